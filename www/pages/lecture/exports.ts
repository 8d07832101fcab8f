// Makes the files of one of the page's sections from its player, as the Share dialog does.

import type { PramMst } from "../../element/element.ts";
import { printPage } from "../../panels/share-dialog/print-page.ts";
import type { Format } from "../../panels/share-dialog/saving.ts";
import { download } from "../../shell/dom.ts";
import { showPreview } from "./preview.ts";

async function makeFile(player: PramMst, format: Format, onProgress: (fraction: number) => void): Promise<Blob> {
  await player.ready;
  const { viewer, fileMaker } = player.shell;
  if (!viewer) throw new Error("the run has not been made");
  const [, lastScene = 0] = viewer.place();
  const maker = fileMaker({ progress: (_, fraction) => onProgress(fraction), clear: () => {} });
  const content = await maker.make(format, {
    viewer,
    // Scene 0 is what comes before the range.
    picture: { panels: "stage", dark: false, beats: false, explanations: [1, lastScene], speed: 1 },
    worksheets: { count: Number(player.dataset.sheets), seed: 0, site: new URL("index.html", location.href).href },
    state: player.state,
  });
  return new Blob(content);
}

async function save(player: PramMst, format: Format, tell: (text: string) => void): Promise<void> {
  const file = await makeFile(player, format, (fraction) => tell(`Writing the file… ${Math.round(100 * fraction)}%`));
  if (format.endsWith("pdf")) {
    tell("In the print dialog, choose “Save as PDF”.");
    await printPage(await file.text(), document.getElementById("print-frame") as HTMLElement);
  } else {
    const name = `${player.getAttribute("algorithm")}.${format}`;
    download(name, [file]);
    tell(`Look for ${name} in your downloads.`);
  }
}

function whenInView(element: Element, action: () => void): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    action();
  });
  observer.observe(element);
}

const failure = (error: unknown): string =>
  `The file could not be made. ${error instanceof Error ? error.message : error}`;

export function startExports(way: Element, player: PramMst): void {
  const status = way.querySelector(".buttons [role=status]") as HTMLElement;
  const tell = (text: string): void => status.replaceChildren(text);
  for (const button of way.querySelectorAll<HTMLElement>("[data-save]")) {
    button.addEventListener("click", async () => {
      // Not `disabled`, which would drop the focus.
      if (button.getAttribute("aria-disabled")) return;
      button.setAttribute("aria-disabled", "true");
      await save(player, button.dataset.save as Format, tell).catch((error) => tell(failure(error)));
      button.removeAttribute("aria-disabled");
    });
  }

  const preview = way.querySelector<HTMLElement>("[data-preview]");
  if (!preview) return;
  whenInView(preview, () =>
    makeFile(player, preview.dataset.preview as Format, () => {})
      .then(async (file) => showPreview(preview, await file.text()))
      .catch((error) => preview.replaceChildren(failure(error))),
  );
}
