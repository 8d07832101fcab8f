// Paper: a player prints as its picture and sentences, and the browser's print dialog makes PDFs.

import { make, sheetOf } from "./dom.ts";

/** Opens the print dialog on a page of ours. Its style is set by script, which a strict policy allows. */
export async function printPage(page: string, beside: HTMLElement): Promise<void> {
  const [head = "", style = "", body = ""] = page.split(/<\/?style>/);
  beside.querySelector("iframe")?.remove();
  const frame = make("iframe", { title: "Pages to print", ariaHidden: "true", tabIndex: -1 });
  await new Promise((loaded) => {
    frame.onload = loaded;
    beside.append(frame);
  });
  const view = frame.contentWindow as (Window & typeof globalThis) | null;
  if (!view) throw new Error("this browser will not print from here; save the slides page, and print that");
  view.document.documentElement.innerHTML = head + body;
  view.document.adoptedStyleSheets = [sheetOf(style, view)];
  view.print();
}
