// index.html has two faces: the front page, and the player.

export type Face = "front" | "player";

/** `location.hash` is empty for a bare `#`, which is the player's address too. */
export const faceOfAddress = (): Face => (location.href.includes("#") || window !== parent ? "player" : "front");

/** Tells the style sheet which face to show. Other pages have no such attribute. */
export function markFace(): void {
  const { dataset } = document.documentElement;
  if (dataset.face) dataset.face = faceOfAddress();
}
