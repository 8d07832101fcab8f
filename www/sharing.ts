// The Share dialog: a link, a snippet to embed, and files.

import type { Core } from "./core.ts";
import { download, type Parts } from "./dom.ts";
import { Parts as FileParts, inSlices, scriptUrl, standalone, svg, tikz, type Viewer, wasmUrl } from "./engine.ts";
import type { Notice } from "./notice.ts";
import type { PramMstElement } from "./public.d.ts";

/** Mail and chat programs start to cut links off around here. */
const LONG_LINK = 8000;
const MOST_FILE_BYTES = 500 * 2 ** 20;

export class Sharing {
  readonly #host: PramMstElement;
  readonly #parts: Parts;
  readonly #notice: Notice;
  readonly #core: Core;
  #saving?: AbortController;

  constructor(host: PramMstElement, parts: Parts, core: Core, notice: Notice) {
    [this.#host, this.#parts, this.#core, this.#notice] = [host, parts, core, notice];
    parts("share-button").addEventListener("click", () => this.#open());
    for (const id of ["link", "snippet"]) parts(`copy-${id}`).addEventListener("click", () => this.#copy(id));
    const isDark = (): boolean => getComputedStyle(parts("player")).colorScheme === "dark";
    const makers: Record<string, (viewer: Viewer) => Promise<BlobPart[] | undefined>> = {
      html: () => this.#page(),
      svg: async (viewer) => [svg(viewer, isDark())],
      tex: async (viewer) => [tikz(viewer)],
      png: () => this.#png(),
      jsonl: (viewer) => this.#collect(viewer, FileParts.trace(viewer)),
      "handout.html": (viewer) => this.#collect(viewer, FileParts.handout()),
    };
    parts("exports").addEventListener("click", async ({ target }) => {
      const run = core.run();
      if (!(target instanceof HTMLButtonElement) || !run) return;
      parts<HTMLDialogElement>("share-dialog").close();
      const content = await makers[target.value]?.(run.viewer).catch(core.fail);
      if (content) download(`${run.about.algorithm}.${target.value}`, content);
    });
  }

  cancel(): void {
    this.#saving?.abort();
  }

  /** With the algorithm and the example named, so that a link does not depend on what the player opens on. */
  #state(): [string, string][] {
    const { example, ...state } = this.#host.state;
    const chosen = (id: string): string => this.#parts<HTMLSelectElement>(id).value;
    return Object.entries({
      algorithm: chosen("algorithm"),
      ...(!state.graph && { example: example || chosen("example") }),
      ...state,
    });
  }

  #open(): void {
    const [state, script, parts] = [this.#state(), scriptUrl(), this.#parts];
    // A page that was exported to a file has no address to share.
    parts("addresses").hidden = script.protocol === "data:";
    if (!parts("addresses").hidden) {
      const page = this.#host.hasAttribute("data-page")
        ? location.href.split("#")[0]
        : new URL("index.html", script).href;
      const link = `${page}#${new URLSearchParams(state)}`;
      const quoted = (value: string): string =>
        value.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
      const attributes = state.map(([name, value]) => ` ${name}="${quoted(value)}"`).join("");
      parts<HTMLInputElement>("link").value = link;
      parts<HTMLTextAreaElement>("snippet").value =
        `<script type="module" src="${quoted(script.href)}"></script>\n<pram-mst${attributes}></pram-mst>`;
      const warnings = [
        link.length > LONG_LINK &&
          `The link has ${link.length.toLocaleString("en")} characters, and some programs will cut it short.`,
        ["127.0.0.1", "localhost"].includes(script.hostname) &&
          "This address works only on your computer. For others, put pkg/ on a web host, or save the web page.",
      ];
      parts("share-note").textContent = warnings.filter(Boolean).join(" ");
    }
    parts<HTMLDialogElement>("share-dialog").showModal();
  }

  async #copy(id: string): Promise<void> {
    const field = this.#parts<HTMLInputElement>(id);
    field.select();
    const isCopied = await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    );
    this.#parts("share-note").textContent = isCopied ? "Copied." : "It is selected: press Ctrl+C or ⌘C to copy it.";
  }

  async #page(): Promise<BlobPart[]> {
    const bytes = async (url: URL): Promise<Uint8Array> => {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`cannot fetch ${url}: status ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    };
    const [title, state] = [this.#core.run()?.about.title ?? "", this.#state()];
    return [standalone(await bytes(scriptUrl()), await bytes(wasmUrl()), title, state)];
  }

  /** The stage's canvas is transparent, so it goes on a sheet of the theme's paper. */
  async #png(): Promise<BlobPart[]> {
    const stage = this.#parts<HTMLCanvasElement>("stage");
    const sheet = new OffscreenCanvas(stage.width, stage.height);
    const context = sheet.getContext("2d");
    if (!context) throw new Error("this browser cannot make a PNG");
    context.fillStyle = getComputedStyle(this.#parts("stage-panel")).backgroundColor;
    context.fillRect(0, 0, sheet.width, sheet.height);
    context.drawImage(stage, 0, 0);
    return [await sheet.convertToBlob()];
  }

  async #collect(viewer: Viewer, source: FileParts): Promise<BlobPart[] | undefined> {
    const [saving, content] = [new AbortController(), [] as Blob[]];
    let size = 0;
    this.cancel();
    this.#saving = saving;
    const takeOne = (): boolean => {
      if (this.#core.run()?.viewer !== viewer) throw new Error("the run has changed, so the file was not saved");
      const part = source.take(viewer);
      size += part?.length ?? 0;
      if (size > MOST_FILE_BYTES)
        throw new Error("this file would be larger than 500 MB; `pram-mst run --trace` has no such limit");
      if (part) content.push(new Blob([part as BlobPart]));
      return !part;
    };
    const isWhole = await inSlices(takeOne, saving.signal, () =>
      this.#notice.progress("Writing the file…", source.progress()),
    ).finally(() => source.free());
    if (isWhole) this.#notice.clear();
    return isWhole ? content : undefined;
  }
}
