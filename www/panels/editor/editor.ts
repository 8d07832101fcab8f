// The panel beside the stage while a graph is being drawn. The editing itself is Rust's.

import { guard } from "lit-html/directives/guard.js";
import { createRef } from "lit-html/directives/ref.js";
import type { Canvases } from "../../element/canvases.ts";
import { Editor, messageOf } from "../../element/engine.ts";
import type { RunControl } from "../../element/run.ts";
import type { Edit } from "../../generated/pram_mst.js";
import { download } from "../../shell/dom.ts";
import { type GraphStore, keyOf, NOT_STORED, UNNAMED } from "../../store/graphs.ts";
import type { Player } from "../common/player.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import { type EditorActions, type EditorPanelState, editorTemplate, type SaveFormat } from "./template.ts";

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
const FILE_NAMES: Record<SaveFormat, string> = { edges: "graph.txt", dot: "graph.dot", json: "graph.json" };
const TYPING_PAUSE_MS = 400;

export class EditorPanel extends StatefulPanel<EditorPanelState> {
  readonly #player: Player;
  readonly #runs: RunControl;
  readonly #canvases: Canvases;
  readonly #graphStore: GraphStore;
  readonly #field = createRef<HTMLInputElement>();
  /** The stored graph that is being changed. Editing any other makes a new entry. */
  #storedLink?: string;
  /** Names the graph that the text view belongs to. */
  #draftKey = "";
  #revision = 0;
  #typingTimer?: number;
  /** Text that is no graph yet stays in the text view until it is corrected, or the graph is edited. */
  #hasBadText = false;

  readonly #actions: EditorActions = {
    edit: (edit) => this.#edit(edit),
    // Each keystroke counts at once, so that a click elsewhere cannot send it to another vertex.
    typeField: (label) => {
      this.setState({ fieldValue: label });
      this.#edit({ label }, "field");
    },
    leaveField: () => this.#player.focus(),
    typeText: (text) => {
      this.setState({ text });
      this.#graphStore.keepDraft(this.#draftKey, text);
      clearTimeout(this.#typingTimer);
      this.#typingTimer = setTimeout(() => this.#readText(), TYPING_PAUSE_MS);
    },
    leaveText: () => this.#readTypedText(),
    save: (format) => {
      const { editor } = this.#canvases;
      if (editor) download(FILE_NAMES[format], [editor.save(format)]);
    },
    close: () => this.close(),
  };

  constructor(player: Player, runs: RunControl, canvases: Canvases, graphStore: GraphStore) {
    super(
      { isOpen: false, hint: "", fieldValue: "", text: "", message: "", canUndo: false, canRedo: false },
      player.update,
    );
    this.#player = player;
    this.#runs = runs;
    this.#canvases = canvases;
    this.#graphStore = graphStore;
  }

  get isOpen(): boolean {
    return this.state.isOpen;
  }

  /** It is shown in the narration's place. */
  get hint(): string {
    return this.state.hint;
  }

  open(): void {
    const run = this.#runs.run();
    if (!run) return;
    this.#canvases.editor = new Editor(run.viewer);
    this.#revision = 0;
    this.#hasBadText = false;
    this.#storedLink = run.link;
    this.#draftKey = run.link ? keyOf(run.link) : `example ${run.attributes.example || run.impliedExample}`;
    this.setState({ isOpen: true });
    this.sync();
    const draft = this.#graphStore.draft(this.#draftKey);
    if (draft !== undefined) {
      this.setState({ text: draft });
      this.#readText();
    }
    this.#player.focus();
  }

  close(): void {
    if (!this.isOpen) return;
    this.#readTypedText();
    this.#canvases.editor?.free();
    this.#canvases.editor = undefined;
    this.setState({ isOpen: false });
    this.#canvases.repaint();
    this.#runs.refresh();
  }

  /** Says whether the key is one of the editor's. */
  handleKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const withControl: Record<string, Edit> = { z: shiftKey ? "redo" : "undo", y: "redo" };
    const edit = ctrlKey || metaKey ? withControl[key.toLowerCase()] : KEYS[key];
    if (key === "F2") this.#field.value?.select();
    else if (edit) this.#edit(edit);
    return key === "F2" || edit !== undefined;
  }

  /** Takes over the editor's state, but for what was just typed in. Records the run again if the graph has changed. */
  sync(typedIn?: "field" | "text"): void {
    const { editor } = this.#canvases;
    if (!editor) return;
    const { revision, text, hint, field, warnings, canUndo, canRedo } = editor.state();
    const [fieldName, fieldValue = ""] = field ?? [];
    const hasChanged = revision !== this.#revision;
    const replacesText = typedIn !== "text" && (hasChanged || !this.#hasBadText);
    if (replacesText) this.#hasBadText = false;
    this.#revision = revision;
    this.setState({
      hint,
      fieldName,
      canUndo,
      canRedo,
      ...(typedIn !== "field" && { fieldValue }),
      ...(replacesText && { text, message: "" }),
    });
    if (hasChanged && !typedIn && fieldName === "Weight") this.#field.value?.select();
    if (hasChanged) this.#storeAndRun(editor.link(), text === "", warnings);
    this.#canvases.repaint();
  }

  template(): unknown {
    return guard([this.state], () => editorTemplate(this.state, this.#field, this.#actions));
  }

  /** Clearing a graph starts another, so the one that was there stays in the list. */
  #storeAndRun(link: string, isEmpty: boolean, warnings: string[]): void {
    const graphStore = this.#graphStore;
    // Undo can lead back to a graph that is listed, and later changes then belong to that one.
    if (!isEmpty) graphStore.replace(this.#storedLink, link, UNNAMED);
    this.#storedLink = isEmpty ? undefined : link;
    graphStore.keepDraft(this.#draftKey);
    this.#draftKey = keyOf(link);
    this.setState({ message: [...warnings, ...(graphStore.isUnsaved(link) ? [NOT_STORED] : [])].join("\n") });
    this.#runs.runGraph(link, warnings).catch(() => {});
  }

  /** Does not wait for the pause in typing. */
  #readTypedText(): void {
    if (this.#typingTimer !== undefined) this.#readText();
  }

  #readText(): void {
    clearTimeout(this.#typingTimer);
    this.#typingTimer = undefined;
    this.#hasBadText = !this.#edit({ text: this.state.text }, "text");
    if (!this.#hasBadText) this.#graphStore.keepDraft(this.#draftKey);
  }

  /** Says whether the editor accepted it. */
  #edit(edit: Edit, typedIn?: "field" | "text"): boolean {
    try {
      this.#canvases.editor?.edit(edit);
    } catch (error) {
      this.setState({ message: messageOf(error) });
      return false;
    }
    this.setState({ message: "" });
    this.sync(typedIn);
    return true;
  }
}
