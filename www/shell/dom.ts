/** Finds the parts of a player's shadow tree by id. */
export type Parts = <T extends HTMLElement = HTMLElement>(id: string) => T;

export function partsOf(root: ShadowRoot): Parts {
  return <T extends HTMLElement>(id: string) => root.getElementById(id) as T;
}

/** Text goes in as text, never as markup. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Shows a row of buttons with one pressed. Buttons are reused, so that the focused one keeps the focus. */
export function showChoices(row: HTMLElement, labels: string[], pressed: number | null): void {
  while (row.children.length > labels.length) row.lastElementChild?.remove();
  labels.forEach((label, index) => {
    const button = row.children[index] ?? row.appendChild(make("button", { type: "button", value: String(index) }));
    button.textContent = label;
    button.ariaPressed = String(index === pressed);
  });
}

export function onChoice(row: HTMLElement, choose: (index: number) => void): void {
  row.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) choose(Number(target.value));
  });
}

/** A strict content security policy refuses a `<style>` element, but not this. */
export function sheetOf(css: string, view: typeof globalThis = globalThis): CSSStyleSheet {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

export function download(name: string, content: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(content, { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
