// Bringing a graph: typed, by picker, drop or paste, from the reader's list, or from a generator.

import { loadEngine, messageOf, UserGraph } from "../../element/engine.ts";
import { bytesOf } from "../../element/source.ts";
import type { Account, Catalogue, Choices, Preview } from "../../element/types.ts";
import type { Parts } from "../../shell/dom.ts";
import { type GraphStore, UNNAMED } from "../../store/graphs.ts";
import { ImportPreview } from "./import-preview.ts";

const TYPING_PAUSE_MS = 250;
/** A larger file would make the text area slow. */
const MOST_SHOWN_BYTES = 200_000;
const DRAFT = "dialog";

/** What is being read. */
interface Source {
  /** Without one, the text area is read. */
  file?: File;
  /** Of the file that the text area was filled from. */
  name?: string;
  choices: Choices;
  /** Whether its preview has been on show. */
  isSeen?: boolean;
  /** The graph that it last gave, whose entry in the list a new reading takes over. */
  link?: string;
}

/** Uses the graph up. */
export type Adopt = (graph: UserGraph, name: string, replaced?: string) => Promise<void>;

export class GraphDialog {
  readonly #parts: Parts;
  readonly #graphStore: GraphStore;
  readonly #adopt: Adopt;
  readonly #onOpen: () => void;
  readonly #preview: ImportPreview;
  readonly #dialog: HTMLDialogElement;
  readonly #text: HTMLTextAreaElement;
  #source: Source = { choices: {} };
  #typing?: number;

  constructor(host: HTMLElement, parts: Parts, graphStore: GraphStore, adopt: Adopt, onOpen: () => void) {
    [this.#parts, this.#graphStore, this.#adopt, this.#onOpen] = [parts, graphStore, adopt, onOpen];
    [this.#dialog, this.#text] = [parts<HTMLDialogElement>("graph-dialog"), parts<HTMLTextAreaElement>("graph-text")];
    this.#preview = new ImportPreview(parts, (choices) => this.#read({ ...this.#source, choices }, false));
    const picker = parts<HTMLInputElement>("graph-file");
    for (const id of ["graph-button", "show-rows"]) parts(id).addEventListener("click", () => this.#reopen());
    parts("graph-run").addEventListener("click", () => this.#read(this.#source, true));
    parts("graph-pick").addEventListener("click", () => picker.click());
    parts("generator").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#generate();
    });
    picker.addEventListener("change", () => {
      if (picker.files?.[0]) this.#take(picker.files[0], picker.files[0].name);
      // Otherwise the same file, once mended, could not be chosen again.
      picker.value = "";
    });
    this.#text.addEventListener("input", () => {
      this.#source = { name: this.#text.value ? this.#source.name : undefined, choices: {} };
      graphStore.keepDraft(DRAFT, this.#text.value);
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#dialog.open && this.#read(this.#source, false), TYPING_PAUSE_MS);
    });
    host.addEventListener("dragover", (event) => parts("graph-button").checkVisibility() && event.preventDefault());
    host.addEventListener("drop", (event) => this.#receive(event, event.dataTransfer));
    host.addEventListener("paste", (event) => this.#receive(event, event.clipboardData));
  }

  offer({ families }: Catalogue): void {
    const select = this.#parts<HTMLSelectElement>("family");
    if (select.length === 0) select.append(...families.map(([name, about]) => new Option(`${name}: ${about}`, name)));
  }

  close(): void {
    this.#dialog.close();
  }

  /** A figure without a menu keeps its graph. */
  #receive(event: Event, data: DataTransfer | null): void {
    const [file, pasted] = [data?.files[0], data?.getData("text/plain")];
    const isTyping = event.composedPath().some((it) => it instanceof Element && it.matches("input, textarea"));
    if (!this.#parts("graph-button").checkVisibility() || !(file || (pasted && !isTyping))) return;
    event.preventDefault();
    this.#take(file ?? new File([pasted ?? ""], ""), file?.name);
  }

  /** Plain text goes into the text area, to be mended there, unless something in it is still being worked on. */
  async #take(file: File, name?: string): Promise<void> {
    const isFree = this.#graphStore.draft(DRAFT) === undefined;
    const text = isFree && file.size <= MOST_SHOWN_BYTES ? await file.text().catch(() => "") : "";
    const isPlain = text !== "" && !text.includes("\0") && !text.includes("\ufffd");
    if (isFree) this.#text.value = isPlain ? text : "";
    // A file can be opened again, but what was pasted may be gone.
    if (isPlain && name === undefined) this.#graphStore.keepDraft(DRAFT, text);
    await this.#read({ file: isPlain ? undefined : file, name, choices: {} }, true);
  }

  #open(): void {
    if (this.#dialog.open) return;
    this.#text.value ||= this.#graphStore.draft(DRAFT) ?? "";
    this.#onOpen();
    this.#dialog.showModal();
  }

  #reopen(): void {
    this.#open();
    this.#read(this.#source, false);
  }

  /** A graph with a doubt runs only once the reader has seen the doubt. */
  async #read(source: Source, isToRun: boolean): Promise<void> {
    clearTimeout(this.#typing);
    this.#source = source;
    const { file, choices, isSeen } = source;
    this.#parts("graph-source").textContent = source.name ?? "";
    if (!file && !isToRun && this.#text.value.trim() === "") return this.#showError("");
    try {
      const [bytes] = await Promise.all([bytesOf(file ?? new Blob([this.#text.value])), loadEngine()]);
      if (source !== this.#source) return;
      const graph = UserGraph.read(bytes, choices);
      const isClean = (graph.account() as Account).warnings.length === 0;
      if (isToRun && (isClean || isSeen)) return await this.#run(graph, source);
      this.#showError("");
      this.#open();
      this.#preview.show(graph.preview(), choices, graph);
      this.#parts("graph-run").textContent = isClean ? "Run on this graph" : "Run as it was read";
      source.isSeen = true;
      graph.free();
    } catch (error) {
      const { preview } = error as { preview?: Preview };
      this.#showError(source.name ? `${source.name}: ${messageOf(error)}` : messageOf(error));
      this.#open();
      if (preview) this.#preview.show(preview, choices);
      if (!file && isToRun) selectLine(this.#text, Number(/^line (\d+):/.exec(messageOf(error))?.[1]));
    } finally {
      if (!file && source.link) this.#graphStore.keepDraft(DRAFT);
    }
  }

  #showError(message: string): void {
    this.#parts("graph-error").textContent = message;
    this.#parts("graph-run").textContent = "Run on this graph";
    this.#preview.hide();
  }

  #run(graph: UserGraph, source: Source): Promise<void> {
    const replaced = source.link;
    source.link = graph.link();
    // The dialog closes now, so that a long recording can be watched and cancelled.
    this.close();
    return this.#adopt(graph, source.name ?? UNNAMED, replaced);
  }

  async #generate(): Promise<void> {
    const family = this.#parts<HTMLSelectElement>("family").value;
    const [size = 0, seed = 0] = ["family-size", "family-seed"].map(
      (id) => this.#parts<HTMLInputElement>(id).valueAsNumber,
    );
    try {
      await loadEngine();
      const graph = UserGraph.generate(family, size, seed);
      this.close();
      await this.#adopt(graph, `${family} ${size}, seed ${seed}`);
    } catch (error) {
      this.#showError(messageOf(error));
      this.#open();
    }
  }

  /** Whether the dialog can show how this graph was read. */
  hasRead(link: string): boolean {
    return this.#source.link === link;
  }
}

function selectLine(area: HTMLTextAreaElement, number: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  area.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  area.focus();
}
