export const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `inner` is HTML already. */
export function tag(name: string, attributes: Record<string, string | undefined>, inner = ""): string {
  const written = Object.entries(attributes).map(([key, text]) =>
    text === undefined ? "" : ` ${key}="${escaped(text)}"`,
  );
  return `<${name}${written.join("")}>${inner}</${name}>`;
}
