// The glossary under the table of contents. A term's link in a lesson opens it at that term.

import { createRef, ref } from "lit-html/directives/ref.js";
import { html } from "../../shell/template.ts";
import { viewNamed } from "../view.ts";
import { TERMS } from "./glossary.ts";

const panel = createRef<HTMLDetailsElement>();
const list = createRef<HTMLElement>();
const headings = new Map(TERMS.map(({ id }) => [id, createRef<HTMLElement>()]));

/** The link that opened the glossary, which gets the focus back. */
let opener: HTMLElement | undefined;

function closeOnEscape({ key }: KeyboardEvent): void {
  if (key !== "Escape" || !panel.value?.open) return;
  panel.value.open = false;
  (opener ?? panel.value.querySelector("summary"))?.focus({ preventScroll: true });
  opener = undefined;
}

function openAt(id: string): void {
  const heading = headings.get(id)?.value;
  if (!panel.value || !list.value || !heading) return;
  panel.value.open = true;
  heading.focus({ preventScroll: true });
  list.value.scrollTop = heading.offsetTop;
}

export function startGlossary(): void {
  const entries = TERMS.map(
    ({ id, name, definition }) =>
      html`<dt id=${id} tabindex="-1" ${ref(headings.get(id))}>${name}</dt><dd>${definition}</dd>`,
  );
  viewNamed("glossary")(html`
    <details id="glossary" ${ref(panel)} @keydown=${closeOnEscape}>
      <summary>Glossary</summary>
      <dl id="terms" ${ref(list)}>${entries}</dl>
    </details>
  `);
  // On the body, because a page's translation may replace a link with a copy.
  document.body.addEventListener("click", (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#term-"]');
    if (!link) return;
    event.preventDefault();
    opener = link;
    openAt(link.hash.slice(1));
  });
}
