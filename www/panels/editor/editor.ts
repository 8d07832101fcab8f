// The panel beside the stage while a graph is being drawn. The editing itself is Rust's.

import type { Canvases } from "../../element/canvases.ts";
import { Editor, messageOf } from "../../element/engine.ts";
import type { RunControl } from "../../element/run.ts";
import type { Edit, EditorState } from "../../element/types.ts";
import { download, type Parts } from "../../shell/dom.ts";
import { type GraphStore, keyOf, NOT_STORED, UNNAMED } from "../../store/graphs.ts";

const KEYS: Record<string, Edit> = {
  n: "addVertex",
  l: "addLoop",
  Delete: "delete",
  Backspace: "delete",
  Escape: "deselect",
  ArrowLeft: { nudge: [-1, 0] },
  ArrowRight: { nudge: [1, 0] },
  ArrowUp: { nudge: [0, -1] },
  ArrowDown: { nudge: [0, 1] },
};
const BUTTONS = ["addVertex", "delete", "undo", "redo", "clear"] as const;
const FILES = { edges: "graph.txt", dot: "graph.dot", json: "graph.json" };
const TYPING_PAUSE_MS = 400;

export class EditorPanel {
  readonly #host: HTMLElement;
  readonly #parts: Parts;
  readonly #runs: RunControl;
  readonly #canvases: Canvases;
  readonly #graphStore: GraphStore;
  /** The graph in the reader's list that is being changed. Editing any other makes a new entry. */
  #entry?: string;
  /** Names the graph that the text view belongs to. */
  #draftKey = "";
  #revision = 0;
  #typing?: number;
  /** Text that is no graph yet stays in the text view until it is mended, or the graph is edited. */
  #hasBadText = false;

  constructor(host: HTMLElement, parts: Parts, runs: RunControl, canvases: Canvases, graphStore: GraphStore) {
    this.#graphStore = graphStore;
    [this.#host, this.#parts, this.#runs, this.#canvases] = [host, parts, runs, canvases];
    parts("edit-button").addEventListener("click", () => (this.isOpen ? this.close() : this.#open()));
    parts("editor-done").addEventListener("click", () => this.close());
    for (const edit of BUTTONS) parts(edit).addEventListener("click", () => this.#edit(edit));
    const [field, text, save] = [
      parts<HTMLInputElement>("label"),
      parts<HTMLTextAreaElement>("editor-text"),
      parts<HTMLSelectElement>("save"),
    ];
    // Each keystroke counts at once, so that a click elsewhere cannot send it to another vertex.
    field.addEventListener("input", () => this.#edit({ label: field.value }));
    field.addEventListener(
      "keydown",
      ({ key }) => ["Enter", "Escape"].includes(key) && host.focus({ preventScroll: true }),
    );
    text.addEventListener("input", () => {
      graphStore.keepDraft(this.#draftKey, text.value);
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#readText(), TYPING_PAUSE_MS);
    });
    text.addEventListener("blur", () => this.#typing !== undefined && this.#readText());
    save.addEventListener("change", () => {
      const format = save.value as keyof typeof FILES;
      if (canvases.editor) download(FILES[format], [canvases.editor.save(format)]);
      save.selectedIndex = 0;
    });
  }

  get isOpen(): boolean {
    return this.#canvases.editor !== undefined;
  }

  close(): void {
    if (!this.isOpen) return;
    if (this.#typing !== undefined) this.#readText();
    this.#canvases.editor?.free();
    this.#canvases.editor = undefined;
    this.#showMode();
    this.#runs.refresh();
  }

  /** Says whether the key is one of the editor's. */
  press({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const withControl = { z: shiftKey ? "redo" : "undo", y: "redo" } as Record<string, Edit>;
    const edit = ctrlKey || metaKey ? withControl[key.toLowerCase()] : KEYS[key];
    if (key === "F2") this.#parts<HTMLInputElement>("label").select();
    else if (edit) this.#edit(edit);
    return key === "F2" || edit !== undefined;
  }

  /** Brings the panel in step with the editor, and records the run again if the graph has changed. */
  sync(source?: "label" | "text"): void {
    const [editor, parts] = [this.#canvases.editor, this.#parts];
    if (!editor) return;
    const { revision, text, hint, field, warnings, canUndo, canRedo } = editor.state() as EditorState;
    const [input, hasChanged] = [parts<HTMLInputElement>("label"), revision !== this.#revision];
    parts("editor-hint").textContent = hint;
    parts("label-name").textContent = field?.[0] ?? "Name";
    input.disabled = parts<HTMLButtonElement>("delete").disabled = !field;
    [parts<HTMLButtonElement>("undo").disabled, parts<HTMLButtonElement>("redo").disabled] = [!canUndo, !canRedo];
    if (source !== "label") input.value = field?.[1] ?? "";
    if (source !== "text" && (hasChanged || !this.#hasBadText)) {
      parts<HTMLTextAreaElement>("editor-text").value = text;
      [parts("editor-error").textContent, this.#hasBadText] = ["", false];
    }
    if (hasChanged && !source && field?.[0] === "Weight") input.select();
    this.#revision = revision;
    if (hasChanged) this.#publish(editor.link(), text === "", warnings);
    this.#canvases.repaint();
  }

  /** Clearing a graph starts another, so the one that was there stays in the list. */
  #publish(link: string, isEmpty: boolean, warnings: string[]): void {
    const graphStore = this.#graphStore;
    // Undo can lead back to a graph that is listed, and later changes then belong to that one.
    if (!isEmpty) graphStore.replace(this.#entry, link, UNNAMED);
    this.#entry = isEmpty ? undefined : link;
    graphStore.keepDraft(this.#draftKey);
    this.#draftKey = keyOf(link);
    this.#parts("editor-error").textContent = [...warnings, ...(graphStore.isUnsaved(link) ? [NOT_STORED] : [])].join(
      "\n",
    );
    this.#runs.runGraph(link, warnings).catch(() => {});
  }

  #open(): void {
    const run = this.#runs.run();
    if (!run) return;
    this.#canvases.editor = new Editor(run.viewer);
    [this.#revision, this.#hasBadText, this.#entry] = [0, false, run.link];
    this.#draftKey = run.link ? keyOf(run.link) : `example ${run.attributes.example || run.impliedExample}`;
    this.#showMode();
    this.sync();
    const draft = this.#graphStore.draft(this.#draftKey);
    if (draft !== undefined) {
      this.#parts<HTMLTextAreaElement>("editor-text").value = draft;
      this.#readText();
    }
    this.#host.focus({ preventScroll: true });
  }

  #showMode(): void {
    this.#parts("player").classList.toggle("editing", this.isOpen);
    this.#parts("edit-button").ariaPressed = String(this.isOpen);
    this.#canvases.repaint();
  }

  #readText(): void {
    clearTimeout(this.#typing);
    this.#typing = undefined;
    this.#hasBadText = !this.#edit({ text: this.#parts<HTMLTextAreaElement>("editor-text").value });
    if (!this.#hasBadText) this.#graphStore.keepDraft(this.#draftKey);
  }

  #edit(edit: Edit): boolean {
    try {
      this.#canvases.editor?.edit(edit);
    } catch (error) {
      this.#parts("editor-error").textContent = messageOf(error);
      return false;
    }
    this.#parts("editor-error").textContent = "";
    this.sync(typeof edit === "object" ? (["label", "text"] as const).find((source) => source in edit) : undefined);
    return true;
  }
}
