import { make, sheetOf } from "../../shell/dom.ts";

/**
 * Opens the print dialog, which also makes PDFs, on a page of ours in a frame inside `container`. The page's style is
 * set by script, which a strict security policy allows.
 */
export async function printPage(page: string, container: HTMLElement): Promise<void> {
  const [head = "", style = "", body = ""] = page.split(/<\/?style>/);
  const frame = make("iframe", { title: "Pages to print", ariaHidden: "true", tabIndex: -1 });
  await new Promise((loaded) => {
    frame.onload = loaded;
    container.replaceChildren(frame);
  });
  const view = frame.contentWindow as (Window & typeof globalThis) | null;
  if (!view) throw new Error("this browser will not print from here; save the slides page, and print that");
  view.document.documentElement.innerHTML = head + body;
  view.document.adoptedStyleSheets = [sheetOf(style, view)];
  view.print();
}
