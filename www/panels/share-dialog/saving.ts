// Makes the files that the Share dialog saves.

import {
  FigureExport,
  inSlices,
  Parts,
  release,
  scriptUrl,
  standalone,
  type Viewer,
  wasmUrl,
} from "../../element/engine.ts";
import type { ExportOptions } from "../../generated/pram_mst.js";
import { make } from "../../shell/dom.ts";
import type { Notice } from "../notice/notice.ts";
import type { Race } from "../race/race.ts";

const MOST_FILE_BYTES = 500 * 2 ** 20;

/** How a file's name ends. For a PDF, the file is a page to print. */
export type Format =
  | "svg"
  | "tex"
  | "png"
  | "pdf"
  | "slides.pdf"
  | "slides.tex"
  | "slides.html"
  | "gif"
  | "handout.html"
  | "worksheets.html"
  | "worksheets-key.html"
  | "html"
  | "jsonl";

export interface FileRequest {
  viewer: Viewer;
  /** For pictures and slides. */
  picture: ExportOptions;
  /** While it is on show, a picture is of the race. */
  race?: Race;
  worksheets: { count: number; seed: number; site: string };
  /** The attributes of the player in a saved page. */
  state: Record<string, string>;
}

export type ProgressNotice = Pick<Notice, "progress" | "clear">;

export class FileMaker {
  readonly #notice: ProgressNotice;
  #writing?: AbortController;

  constructor(notice: ProgressNotice) {
    this.#notice = notice;
  }

  /** Gives nothing if it is cancelled. */
  async make(format: Format, request: FileRequest): Promise<BlobPart[] | undefined> {
    const { viewer, picture } = request;
    switch (format) {
      case "svg":
        return [withSnapshot(request, (snapshot) => snapshot.svg())];
      case "tex":
        return [withSnapshot(request, (snapshot) => snapshot.tikz())];
      case "pdf":
        return [withSnapshot(request, (snapshot) => snapshot.page())];
      case "png":
        return [await png(request)];
      case "slides.html":
      case "slides.pdf":
        return this.#collect(Parts.slides(viewer, picture));
      case "slides.tex":
        return this.#collect(Parts.beamer(viewer, picture));
      case "gif":
        return this.#collect(Parts.gif(viewer, picture, blankCanvas()));
      case "handout.html":
        return this.#collect(Parts.handout(viewer, picture));
      case "worksheets.html":
      case "worksheets-key.html": {
        const { count, seed, site } = request.worksheets;
        return this.#collect(Parts.worksheets(viewer, count, seed, site, format === "worksheets-key.html"));
      }
      case "html":
        return [await standalonePage(request)];
      case "jsonl":
        return this.#collect(Parts.trace(viewer));
    }
  }

  cancel(): void {
    this.#writing?.abort();
  }

  async #collect(source: Parts): Promise<BlobPart[] | undefined> {
    this.cancel();
    this.#writing = new AbortController();
    const content: Blob[] = [];
    let size = 0;
    const takeOne = (): boolean => {
      const part = source.take();
      size += part?.length ?? 0;
      if (size > MOST_FILE_BYTES)
        throw new Error("this file would be larger than 500 MB; the command line has no such limit");
      if (part) content.push(new Blob([part as BlobPart]));
      return !part;
    };
    const isWhole = await inSlices(takeOne, this.#writing.signal, () =>
      this.#notice.progress("Writing the file…", source.progress()),
    ).finally(() => release(source));
    if (isWhole) this.#notice.clear();
    return isWhole ? content : undefined;
  }
}

function withSnapshot<T>({ viewer, picture, race }: FileRequest, use: (snapshot: FigureExport) => T): T {
  const snapshot = race?.figure(picture) ?? new FigureExport(viewer, picture, false);
  try {
    return use(snapshot);
  } finally {
    release(snapshot);
  }
}

async function png(request: FileRequest): Promise<Blob> {
  const context = blankCanvas();
  withSnapshot(request, (snapshot) => snapshot.paint(context));
  const blob = await new Promise<Blob | null>((made) => context.canvas.toBlob(made));
  if (!blob) throw new Error("this browser cannot make a PNG");
  return blob;
}

async function standalonePage({ viewer, picture, state }: FileRequest): Promise<string> {
  const { title } = viewer.about();
  const attributes = Object.entries({ ...state, theme: picture.dark ? "dark" : "light" });
  return standalone(await fetchBytes(scriptUrl()), await fetchBytes(wasmUrl()), title, attributes);
}

async function fetchBytes(url: URL): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot fetch ${url}: status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function blankCanvas(): CanvasRenderingContext2D {
  const context = make("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser has no canvas to paint on");
  return context;
}
