// The files that the Share dialog saves.

import {
  Parts as FileParts,
  inSlices,
  release,
  Snapshot,
  scriptUrl,
  standalone,
  type Viewer,
  wasmUrl,
} from "../../element/engine.ts";
import type { RunControl } from "../../element/run.ts";
import { download, make, type Parts } from "../../shell/dom.ts";
import type { Notice } from "../notice/notice.ts";
import { printPage } from "../printout/printout.ts";

const MOST_FILE_BYTES = 500 * 2 ** 20;

/** Gives nothing if it is cancelled. */
type Maker = (viewer: Viewer) => Promise<BlobPart[] | undefined>;

/** What a file needs to know of the player and its page. */
export interface Origin {
  state(): [string, string][];
  site(): string;
  speed(): number;
}

export class Saving {
  readonly #parts: Parts;
  readonly #notice: Notice;
  readonly #origin: Origin;
  #saving?: AbortController;

  constructor(parts: Parts, runs: RunControl, notice: Notice, origin: Origin) {
    [this.#parts, this.#notice, this.#origin] = [parts, notice, origin];
    const makers: Record<string, Maker> = {
      html: (viewer) => this.#page(viewer.about().title),
      svg: async (viewer) => [this.#snapshot(viewer, (it) => it.svg())],
      tex: async (viewer) => [this.#snapshot(viewer, (it) => it.tikz())],
      png: (viewer) => this.#png(viewer),
      pdf: async (viewer) => [this.#snapshot(viewer, (it) => it.page())],
      "slides.html": async (viewer) => this.#collect(FileParts.slides(viewer, this.#wishes())),
      "slides.pdf": async (viewer) => this.#collect(FileParts.slides(viewer, this.#wishes())),
      "slides.tex": async (viewer) => this.#collect(FileParts.beamer(viewer, this.#wishes())),
      gif: async (viewer) => this.#collect(FileParts.gif(viewer, this.#wishes(), blankCanvas())),
      "handout.html": async (viewer) => this.#collect(FileParts.handout(viewer, this.#wishes())),
      "worksheets.html": (viewer) => this.#worksheets(viewer, false),
      "worksheets-key.html": (viewer) => this.#worksheets(viewer, true),
      jsonl: async (viewer) => this.#collect(FileParts.trace(viewer)),
    };
    parts("exports").addEventListener("click", async ({ target }) => {
      const run = runs.run();
      if (!(target instanceof HTMLButtonElement) || !run) return;
      const fields = target.closest("fieldset")?.querySelectorAll("input") ?? [];
      if (![...fields].every((field) => field.reportValidity())) return;
      parts<HTMLDialogElement>("share-dialog").close();
      try {
        const content = await makers[target.value]?.(run.viewer);
        if (!content) return;
        if (target.value.endsWith("pdf")) await printPage(await new Blob(content).text(), parts("print-frame"));
        else download(`${run.about.algorithm}.${target.value}`, content);
      } catch (error) {
        runs.fail(error);
      }
    });
  }

  /** Offers all the presses of the player's range. */
  offer(viewer: Viewer | undefined): void {
    const [here = 0, last = 0] = viewer?.place() ?? [];
    const range = this.#origin.state().some(([name]) => name === "range");
    Object.assign(this.#field("first-press"), { max: last, value: range ? Math.min(1, last) : 0 });
    Object.assign(this.#field("last-press"), { max: last, value: last });
    this.#parts("present-press").textContent = `You are at ${here}.`;
  }

  cancel(): void {
    this.#saving?.abort();
  }

  #field(id: string): HTMLInputElement {
    return this.#parts<HTMLInputElement>(id);
  }

  #wishes(): object {
    const wanted = ["stage", "memory", "narration"].filter((panel) => this.#field(`with-${panel}`).checked);
    return {
      panels: wanted.join(" "),
      dark: this.#field("in-dark").checked,
      presses: ["first-press", "last-press"].map((id) => Math.max(Math.trunc(this.#field(id).valueAsNumber) || 0, 0)),
      speed: this.#origin.speed(),
    };
  }

  #snapshot<T>(viewer: Viewer, use: (snapshot: Snapshot) => T): T {
    const snapshot = new Snapshot(viewer, this.#wishes(), false);
    try {
      return use(snapshot);
    } finally {
      release(snapshot);
    }
  }

  async #png(viewer: Viewer): Promise<BlobPart[]> {
    const context = blankCanvas();
    this.#snapshot(viewer, (snapshot) => snapshot.paint(context));
    const png = await new Promise<Blob | null>((made) => context.canvas.toBlob(made));
    if (!png) throw new Error("this browser cannot make a PNG");
    return [png];
  }

  async #page(title: string): Promise<BlobPart[]> {
    const bytes = async (url: URL): Promise<Uint8Array> => {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`cannot fetch ${url}: status ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    };
    const state = {
      ...Object.fromEntries(this.#origin.state()),
      theme: this.#field("in-dark").checked ? "dark" : "light",
    };
    return [standalone(await bytes(scriptUrl()), await bytes(wasmUrl()), title, Object.entries(state))];
  }

  async #worksheets(viewer: Viewer, isKey: boolean): Promise<BlobPart[] | undefined> {
    const [count, seed] = [this.#field("sheets").valueAsNumber, this.#field("sheets-seed").valueAsNumber];
    return this.#collect(FileParts.worksheets(viewer, count, seed, this.#origin.site(), isKey));
  }

  async #collect(source: FileParts): Promise<BlobPart[] | undefined> {
    const [saving, content] = [new AbortController(), [] as Blob[]];
    let size = 0;
    this.cancel();
    this.#saving = saving;
    const takeOne = (): boolean => {
      const part = source.take();
      size += part?.length ?? 0;
      if (size > MOST_FILE_BYTES)
        throw new Error("this file would be larger than 500 MB; the command line has no such limit");
      if (part) content.push(new Blob([part as BlobPart]));
      return !part;
    };
    const isWhole = await inSlices(takeOne, saving.signal, () =>
      this.#notice.progress("Writing the file…", source.progress()),
    ).finally(() => release(source));
    if (isWhole) this.#notice.clear();
    return isWhole ? content : undefined;
  }
}

function blankCanvas(): CanvasRenderingContext2D {
  const context = make("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser has no canvas to paint on");
  return context;
}
