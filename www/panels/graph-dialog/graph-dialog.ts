// Bringing a graph: typed, by picker, drop or paste, from the reader's list, or from a generator.

import { createRef } from "lit-html/directives/ref.js";
import { loadEngine, messageOf, UserGraph } from "../../element/engine.ts";
import { bytesOf } from "../../element/source.ts";
import type { Choices, Listing, Preview } from "../../generated/pram_mst.js";
import type { TemplateResult } from "../../shell/template.ts";
import { type GraphStore, UNNAMED } from "../../store/graphs.ts";
import type { Player } from "../common/player.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import { GraphList } from "./graph-list.ts";
import { paintPreview } from "./import-preview.ts";
import {
  type GraphDialogActions,
  type GraphDialogRefs,
  type GraphDialogState,
  graphDialogTemplate,
} from "./template.ts";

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

interface Callbacks {
  /** Frees the graph. */
  importGraph(graph: UserGraph, name: string, replaced?: string): Promise<void>;
  /** Whether a file may be dropped or pasted on the player. */
  acceptsFiles(): boolean;
  onListChange(): void;
}

export class GraphDialog extends StatefulPanel<GraphDialogState> {
  readonly #graphStore: GraphStore;
  readonly #callbacks: Callbacks;
  readonly #list: GraphList;
  readonly #refs: GraphDialogRefs = {
    dialog: createRef(),
    text: createRef(),
    picker: createRef(),
    picture: createRef(),
  };
  #source: Source = { choices: {} };
  #typingTimer?: number;

  readonly #actions: GraphDialogActions = {
    type: (text) => this.#type(text),
    openFile: (file) => this.#openFile(file, file.name),
    choose: (choices) => this.#read({ ...this.#source, choices }, "preview"),
    run: () => this.#read(this.#source, "run"),
    generate: (family, size, seed) => this.#generate(family, size, seed),
  };

  constructor(player: Player, graphStore: GraphStore, callbacks: Callbacks) {
    super({ text: "", families: [] }, player.update);
    this.#graphStore = graphStore;
    this.#callbacks = callbacks;
    this.#list = new GraphList(player, graphStore, callbacks.onListChange);
    const { host } = player;
    host.addEventListener("dragover", (event) => callbacks.acceptsFiles() && event.preventDefault());
    host.addEventListener("drop", (event) => this.#receive(event, event.dataTransfer));
    host.addEventListener("paste", (event) => this.#receive(event, event.clipboardData));
  }

  offerFamilies({ families }: Listing): void {
    if (families !== this.state.families) this.setState({ families });
  }

  open(): void {
    this.#showModal();
    this.#read(this.#source, "preview");
  }

  close(): void {
    this.#refs.dialog.value?.close();
  }

  /** Whether the dialog can show how this graph was read. */
  hasRead(link: string): boolean {
    return this.#source.link === link;
  }

  template(): TemplateResult {
    return graphDialogTemplate(this.state, this.#list.template(), this.#refs, this.#actions);
  }

  get #isOpen(): boolean {
    return this.#refs.dialog.value?.open === true;
  }

  #showModal(): void {
    if (this.#isOpen) return;
    if (this.state.text === "") this.#setText(this.#graphStore.draft(DRAFT) ?? "");
    this.#list.reload();
    this.#refs.dialog.value?.showModal();
  }

  /** With the line ends that a text area has, so that a position in one is a position in the other. */
  #setText(text: string): void {
    this.setState({ text: text.replace(/\r\n?/g, "\n") });
  }

  #type(text: string): void {
    this.setState({ text });
    this.#source = { name: text ? this.#source.name : undefined, choices: {} };
    this.#graphStore.keepDraft(DRAFT, text);
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.#isOpen && this.#read(this.#source, "preview"), TYPING_PAUSE_MS);
  }

  #receive(event: Event, data: DataTransfer | null): void {
    const file = data?.files[0];
    const pasted = data?.getData("text/plain");
    const isTyping = event.composedPath().some((it) => it instanceof Element && it.matches("input, textarea"));
    if (!this.#callbacks.acceptsFiles() || !(file || (pasted && !isTyping))) return;
    event.preventDefault();
    this.#openFile(file ?? new File([pasted ?? ""], ""), file?.name);
  }

  /** Plain text goes into the text area, to be corrected there, unless that holds a draft. */
  async #openFile(file: File, name?: string): Promise<void> {
    const isFree = this.#graphStore.draft(DRAFT) === undefined;
    const text = isFree && file.size <= MOST_SHOWN_BYTES ? await file.text().catch(() => "") : "";
    const isPlain = text !== "" && !text.includes("\0") && !text.includes("\ufffd");
    if (isFree) this.#setText(isPlain ? text : "");
    // A file can be opened again, but what was pasted may be gone.
    if (isPlain && name === undefined) this.#graphStore.keepDraft(DRAFT, text);
    await this.#read({ file: isPlain ? undefined : file, name, choices: {} }, "run");
  }

  /** A graph with a warning runs only once the reader has seen the warning. */
  async #read(source: Source, purpose: "preview" | "run"): Promise<void> {
    clearTimeout(this.#typingTimer);
    this.#source = source;
    const { file, name, choices, isSeen } = source;
    this.setState({ fileName: name });
    if (!file && purpose === "preview" && this.state.text.trim() === "") {
      return this.setState({ error: undefined, reading: undefined });
    }
    try {
      const [bytes] = await Promise.all([bytesOf(file ?? new Blob([this.state.text])), loadEngine()]);
      if (source !== this.#source) return;
      const graph = UserGraph.read(bytes, choices);
      const account = graph.summary();
      if (purpose === "run" && (account.warnings.length === 0 || isSeen)) return await this.#run(graph, source);
      this.setState({ error: undefined, reading: { preview: graph.preview(), choices, account } });
      this.#showModal();
      if (this.#refs.picture.value) paintPreview(this.#refs.picture.value, graph);
      source.isSeen = true;
      graph.free();
    } catch (error) {
      const { preview } = error as { preview?: Preview };
      const message = messageOf(error);
      this.setState({
        error: name ? `${name}: ${message}` : message,
        reading: preview ? { preview, choices } : undefined,
      });
      this.#showModal();
      const area = this.#refs.text.value;
      if (area && !file && purpose === "run") selectLine(area, Number(/^line (\d+):/.exec(message)?.[1]));
    } finally {
      if (!file && source.link) this.#graphStore.keepDraft(DRAFT);
    }
  }

  #run(graph: UserGraph, source: Source): Promise<void> {
    const replaced = source.link;
    source.link = graph.link();
    // The dialog closes now, so that a long recording can be watched and cancelled.
    this.close();
    return this.#callbacks.importGraph(graph, source.name ?? UNNAMED, replaced);
  }

  async #generate(family: string, size: number, seed: number): Promise<void> {
    try {
      await loadEngine();
      const graph = UserGraph.generate(family, size, seed);
      this.close();
      await this.#callbacks.importGraph(graph, `${family} ${size}, seed ${seed}`);
    } catch (error) {
      this.setState({ error: messageOf(error), reading: undefined });
      this.#showModal();
    }
  }
}

function selectLine(area: HTMLTextAreaElement, number: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  area.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  area.focus();
}
