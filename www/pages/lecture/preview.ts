// Shows an exported page inside this one.

import { make } from "../../shell/dom.ts";

/** Takes a page of slides or of paper. A strict security policy refuses its styles, so this page's own stand in. */
export function showPreview(container: HTMLElement, page: string): void {
  const body = page.slice(page.indexOf("</style>")).replaceAll(' style="color:', ' data-color="');
  const { content } = make("template", { innerHTML: body });
  for (const words of content.querySelectorAll<HTMLElement>("[data-color]"))
    words.style.color = words.dataset.color ?? "";
  // A sheet's title is no heading of this page.
  for (const title of content.querySelectorAll("h1"))
    title.replaceWith(make("p", { className: "title" }, ...title.childNodes));
  const paper = content.querySelector("main");
  container.replaceChildren(
    ...(paper ? [make("div", { className: "paper" }, ...paper.childNodes)] : content.querySelectorAll("svg[role=img]")),
  );
}
