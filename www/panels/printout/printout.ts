// Paper: a player prints as its picture and sentences, and the browser's print dialog makes PDFs.

import { messageOf, release, Snapshot, type Viewer } from "../../element/engine.ts";
import { make, type Parts, sheetOf } from "../../shell/dom.ts";

/** `viewerAtOnce` may not wait for anything, since the browser does not. */
export function watchPrinting(
  host: HTMLElement,
  parts: Parts,
  viewerAtOnce: () => Viewer | undefined,
  onEnd: () => void,
  signal: AbortSignal,
): void {
  const printout = parts("printout");
  const begin = (): void => {
    if (printout.hasChildNodes() || host.getClientRects().length === 0) return;
    try {
      const viewer = viewerAtOnce();
      if (viewer) printout.innerHTML = picture(viewer, parts);
      else
        printout.textContent = parts("notice-text").textContent || "The PRAM player had not loaded yet. Print again.";
    } catch (error) {
      printout.textContent = messageOf(error);
    }
  };
  const end = (): void => {
    printout.replaceChildren();
    onEnd();
  };
  addEventListener("beforeprint", begin, { signal });
  addEventListener("afterprint", end, { signal });
  // Some tools that make PDFs only switch the medium.
  matchMedia("print").addEventListener("change", ({ matches }) => (matches ? begin() : end()), { signal });
}

function picture(viewer: Viewer, parts: Parts): string {
  const hasMemory = !parts("memory-panel").hidden;
  const hasStage = !parts("stage-panel").hidden || !hasMemory;
  const panels = `narration ${hasStage ? "stage" : ""} ${hasMemory ? "memory" : ""}`;
  const snapshot = new Snapshot(viewer, { panels, dark: false, speed: 1 }, true);
  try {
    return snapshot.svg();
  } finally {
    release(snapshot);
  }
}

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
