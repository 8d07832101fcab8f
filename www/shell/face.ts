// index.html has two faces: the front page, and the player.

import { make } from "./dom.ts";

export type Face = "front" | "player";

/** `location.hash` is empty for a bare `#`, which is the player's address too. */
export const faceOfAddress = (): Face => (location.href.includes("#") || window !== parent ? "player" : "front");

/** Tells the style sheet which face to show. */
export function markFace(): void {
  document.documentElement.dataset.face = faceOfAddress();
}

/** What each face needs first. On the front page the Wasm would only hold up the text. */
const PRELOADS: Record<Face, { href: string; as: string }> = {
  front: { href: "source-serif-latin.woff2", as: "font" },
  player: { href: "pram-mst.wasm", as: "fetch" },
};

/** To be called before the first paint. It does nothing on the other pages. */
export function chooseFace(): void {
  if (!document.documentElement.dataset.face) return;
  markFace();
  document.head.append(make("link", { rel: "preload", crossOrigin: "anonymous", ...PRELOADS[faceOfAddress()] }));
}
