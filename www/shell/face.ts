// index.html has two faces: the front page, and the player.

import { OPERATIONS, stillFile } from "../pages/front/figures.ts";
import { make } from "./dom.ts";
import { isDarkPage } from "./theme.ts";

export type Face = "front" | "player";

/** `location.hash` is empty for a bare `#`, which is the player's address too. */
export const faceOfAddress = (): Face => (location.href.includes("#") || window !== parent ? "player" : "front");

/** Tells the style sheet which face to show. */
export function markFace(): void {
  document.documentElement.dataset.face = faceOfAddress();
}

/** What the face needs first. On the front page the element's script and the Wasm would only hold up the rest. */
function preloadsOf(face: Face): Partial<Pick<HTMLLinkElement, "rel" | "href" | "as" | "crossOrigin">>[] {
  if (face === "player") {
    return [
      { href: "pram-mst.wasm", as: "fetch", crossOrigin: "anonymous" },
      { rel: "modulepreload", href: "pram-mst.js" },
    ];
  }
  const stills = ["hero", ...Object.keys(OPERATIONS)].map((name) => stillFile(name, isDarkPage() ? "dark" : "light"));
  return [
    { href: "source-serif-latin.woff2", as: "font", crossOrigin: "anonymous" },
    ...stills.map((href) => ({ href, as: "image" })),
  ];
}

/** To be called before the first paint, once the theme is chosen. It does nothing on the other pages. */
export function chooseFace(): void {
  if (!document.documentElement.dataset.face) return;
  markFace();
  document.head.append(...preloadsOf(faceOfAddress()).map((link) => make("link", { rel: "preload", ...link })));
}
