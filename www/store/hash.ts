/** Two FNV-1a hashes and the length. Released `kept=` addresses hold this hash of a link, so it must not change. */
export function hashOf(text: string): string {
  let [first, second] = [0x811c9dc5, 0x01234567];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(text.length - 1 - at), 0x01000193);
  }
  return [first >>> 0, second >>> 0, text.length].map((part) => part.toString(36)).join("-");
}
