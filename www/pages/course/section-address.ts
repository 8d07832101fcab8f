/** A section's address without the `#`, and the id of its element: `boruvka/why-it-is-right`. */
export function sectionAddress(lesson: string, heading: string): string {
  const letters = heading
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}’']/gu, "");
  return `${lesson}/${letters.match(/[a-z\d]+/g)?.join("-") ?? ""}`;
}
