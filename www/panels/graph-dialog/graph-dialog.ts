// Bringing a graph: typed, by picker, drop or paste, from the reader's list, or from a generator.

import { createRef } from "lit-html/directives/ref.js";
import { loadEngine, messageOf, UserGraph } from "../../element/engine.ts";
import { bytesOf } from "../../element/source.ts";
import type { Choices, Listing, Preview } from "../../generated/pram_mst.js";
import type { TemplateResult } from "../../shell/template.ts";
import { Draft, type DraftStore, type StoredDraft, WHERE_DRAFTS_ARE } from "../../store/drafts.ts";
import { type GraphStore, UNNAMED } from "../../store/graphs.ts";
import type { Player } from "../common/player.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import type { Notice } from "../notice/notice.ts";
import { type DraftList, draftList } from "./draft-list.ts";
import { type GraphList, graphList } from "./graph-list.ts";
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

/** What is being read. */
interface Source {
  /** Without one, the text area is read. With one, the text area is empty. */
  file?: File;
  /** Of the file that the text area was filled from. */
  name?: string;
  choices: Choices;
  /** Whether its preview has been on show. */
  isSeen?: boolean;
  /** The graph that it last gave. */
  link?: string;
}

interface Surroundings {
  graphStore: GraphStore;
  draftStore: DraftStore;
  notice: Notice;
  /** Lists the graph before it returns, and frees it. */
  importGraph(graph: UserGraph, name: string): Promise<void>;
  /** Whether a file may be dropped or pasted on the player. */
  acceptsFiles(): boolean;
}

export class GraphDialog extends StatefulPanel<GraphDialogState> {
  readonly #around: Surroundings;
  readonly #draft: Draft;
  readonly #lists: [GraphList, DraftList];
  readonly #refs: GraphDialogRefs = {
    dialog: createRef(),
    text: createRef(),
    picker: createRef(),
    picture: createRef(),
  };
  #source: Source = { choices: {} };
  #typingTimer?: number;

  readonly #player: Player;
  readonly #actions: GraphDialogActions = {
    type: (text) => this.#type(text),
    openFile: (file) => this.#openFile(file, file.name),
    choose: (choices) => this.#read({ ...this.#source, choices }, "preview"),
    run: () => this.#read(this.#source, "run"),
    draw: () => {
      this.close();
      this.#player.closeEditor();
      this.#player.toggleEditor();
    },
    generate: (family, size, seed) => this.#generate(family, size, seed),
  };

  constructor(player: Player, surroundings: Surroundings) {
    super({ text: "", families: [] }, player.update);
    const { graphStore, draftStore, acceptsFiles } = surroundings;
    this.#player = player;
    this.#around = surroundings;
    this.#draft = new Draft(draftStore, "dialog");
    this.#lists = [
      graphList(player, graphStore),
      draftList(draftStore, this.#draft, (draft) => this.#openDraft(draft), player.update),
    ];
    const { host } = player;
    host.addEventListener("dragover", (event) => acceptsFiles() && event.preventDefault());
    host.addEventListener("drop", (event) => this.#receive(event, event.dataTransfer));
    host.addEventListener("paste", (event) => this.#receive(event, event.clipboardData));
  }

  offerFamilies({ families }: Listing): void {
    if (families !== this.state.families) this.setState({ families });
  }

  open(): void {
    this.#around.notice.warn("dialog");
    if (this.state.text === "" && !this.#source.file) this.#setText(this.#draft.resume() ?? "");
    this.#showModal();
    this.#read(this.#source, "preview");
  }

  close(): void {
    this.#refs.dialog.value?.close();
  }

  reloadLists(): void {
    if (this.#isOpen) for (const list of this.#lists) list.reload();
  }

  /** Whether the dialog can show how this graph was read. */
  hasRead(link: string): boolean {
    return this.#source.link === link;
  }

  template(): TemplateResult {
    const lists = this.#lists.map((list) => list.template());
    return graphDialogTemplate(this.state, lists, this.#refs, this.#actions);
  }

  get #isOpen(): boolean {
    return this.#refs.dialog.value?.open === true;
  }

  #showModal(): void {
    if (this.#isOpen) return;
    for (const list of this.#lists) list.reload("");
    this.#refs.dialog.value?.showModal();
  }

  /** The source and the text change together, so that what is on show is what runs. */
  #setSource(source: Source, text = this.state.text): void {
    this.#source = source;
    const hasChoices = Object.keys(source.choices).length > 0;
    this.setState({ text, fileName: source.name, isFileHidden: source.file !== undefined, hasChoices });
  }

  /** With the line ends that a text area has, so that a position in one is a position in the other. */
  #setText(text: string): void {
    this.setState({ text: text.replace(/\r\n?/g, "\n"), draftWarning: this.#draft.warning });
  }

  /** The reader's corrections hold for as long as it is the same table. */
  #type(text: string): void {
    const { name, choices } = this.#source;
    this.#setSource(isEditOf(this.state.text, text) ? { name, choices } : { choices: {} }, text);
    this.#draft.keep(text);
    this.setState({ draftWarning: this.#draft.warning });
    this.reloadLists();
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.#isOpen && this.#read(this.#source, "preview"), TYPING_PAUSE_MS);
  }

  #receive(event: Event, data: DataTransfer | null): void {
    const file = data?.files[0];
    const pasted = data?.getData("text/plain");
    const isTyping = event.composedPath().some((it) => it instanceof Element && it.matches("input, textarea"));
    if (!this.#around.acceptsFiles() || !(file || (pasted && !isTyping))) return;
    event.preventDefault();
    this.#openFile(file ?? new File([pasted ?? ""], ""), file?.name);
  }

  /** Plain text goes into the text area, to be corrected there. */
  async #openFile(file: File, name?: string): Promise<void> {
    const text = file.size <= MOST_SHOWN_BYTES ? await file.text().catch(() => "") : "";
    const isPlain = text !== "" && !text.includes("\0") && !text.includes("\ufffd");
    if (this.#draft.setAside())
      this.#around.notice.warn("dialog", `The text that you had typed is ${WHERE_DRAFTS_ARE}.`);
    // A file can be opened again, but what was pasted may be gone.
    if (isPlain && name === undefined) this.#draft.keep(text);
    this.#setText(isPlain ? text : "");
    this.reloadLists();
    await this.#read({ file: isPlain ? undefined : file, name, choices: {} }, "run");
  }

  #openDraft(draft: StoredDraft): void {
    this.#draft.setAside();
    // Choosing it from the list makes it this tab's, so that correcting it leaves no old copy behind.
    this.#around.draftStore.setOwn(draft, true);
    this.#setText(this.#draft.resume(draft) ?? "");
    this.reloadLists();
    this.#refs.text.value?.focus();
    this.#read({ choices: {} }, "preview");
  }

  /** A graph with a warning runs only once the reader has seen the warning. */
  async #read(source: Source, purpose: "preview" | "run"): Promise<void> {
    clearTimeout(this.#typingTimer);
    this.#setSource(source);
    const { file, name, choices, isSeen } = source;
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
      if (source !== this.#source) return;
      const { preview } = error as { preview?: Preview };
      const message = messageOf(error);
      this.setState({
        error: name ? `${name}: ${message}` : message,
        reading: preview ? { preview, choices } : undefined,
      });
      this.#showModal();
      const area = this.#refs.text.value;
      if (area && !file && purpose === "run") selectLine(area, Number(/^line (\d+):/.exec(message)?.[1]));
    }
  }

  #run(graph: UserGraph, source: Source): Promise<void> {
    source.link = graph.link();
    // The dialog closes now, so that a long recording can be watched and cancelled.
    this.close();
    const imported = this.#around.importGraph(graph, source.name ?? UNNAMED);
    // If the graph was not stored, its text is all that a reload leaves.
    if (!this.#around.graphStore.holding(source.link)?.isRefused) this.#draft.finish();
    this.setState({ draftWarning: this.#draft.warning });
    return imported;
  }

  async #generate(family: string, size: number, seed: number): Promise<void> {
    try {
      await loadEngine();
      const graph = UserGraph.generate(family, size, seed);
      this.close();
      await this.#around.importGraph(graph, `${family} ${size}, seed ${seed}`);
    } catch (error) {
      this.setState({ error: messageOf(error), reading: undefined });
      this.#showModal();
    }
  }
}

/** Whether the new text keeps the old one's first line, or most of its characters. */
function isEditOf(old: string, text: string): boolean {
  const [oldFirst, first] = [old, text].map((lines) => lines.trimStart().split("\n", 1)[0]);
  if (!oldFirst || !first) return false;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  while (start < shorter && old[start] === text[start]) start++;
  let end = 0;
  while (start + end < shorter && old.at(-1 - end) === text.at(-1 - end)) end++;
  return oldFirst === first || 2 * (start + end) > old.length;
}

function selectLine(area: HTMLTextAreaElement, number: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  area.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  area.focus();
}
