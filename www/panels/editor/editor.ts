// The panel beside the stage while a graph is being drawn. The editing itself is Rust's.

import { guard } from "lit-html/directives/guard.js";
import { createRef } from "lit-html/directives/ref.js";
import type { Canvases } from "../../element/canvases.ts";
import { Editor, messageOf } from "../../element/engine.ts";
import type { RunControl } from "../../element/run.ts";
import type { Edit } from "../../generated/pram_mst.js";
import { download } from "../../shell/dom.ts";
import { Draft, type DraftStore, WHERE_DRAFTS_ARE } from "../../store/drafts.ts";
import type { GraphStore } from "../../store/graphs.ts";
import type { Player } from "../common/player.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import type { Notice } from "../notice/notice.ts";
import { EditedEntry } from "./edited-entry.ts";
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
const CLOSED: EditorPanelState = {
  isOpen: false,
  hint: "",
  fieldValue: "",
  text: "",
  warnings: [],
  canUndo: false,
  canRedo: false,
};

interface Surroundings {
  runs: RunControl;
  canvases: Canvases;
  notice: Notice;
  graphStore: GraphStore;
  draftStore: DraftStore;
}

/** What lasts from opening the editor to closing it. */
interface Editing {
  editor: Editor;
  entry: EditedEntry;
  draft: Draft;
  revision: number;
}

export class EditorPanel extends StatefulPanel<EditorPanelState> {
  readonly #player: Player;
  readonly #around: Surroundings;
  readonly #field = createRef<HTMLInputElement>();
  #editing?: Editing;
  #typingTimer?: number;
  /** The editor put the focus in the field, for a new edge's weight, and the reader has not used it yet. */
  #isFieldOffered = false;

  readonly #actions: EditorActions = {
    edit: (edit) => this.#command(edit),
    typeField: (typedValue) => this.setState({ typedValue, remark: undefined }),
    pressInField: (event) => this.#pressInField(event),
    leaveField: () => this.#commitField(),
    typeText: (text) => this.#typeText(text),
    setTextAside: () => this.#setTextAside(),
    save: (format) => {
      this.#commit();
      if (this.#editing) download(FILE_NAMES[format], [this.#editing.editor.save(format)]);
    },
    close: () => this.close(),
  };

  constructor(player: Player, surroundings: Surroundings) {
    super(CLOSED, player.update);
    this.#player = player;
    this.#around = surroundings;
    // A tap selects another vertex before the field loses the focus, so waiting for that would rename the wrong one.
    const onPress = (event: Event): void => {
      const [target] = event.composedPath();
      this.#isFieldOffered = false;
      if (target !== this.#field.value) this.#commitField();
      // A button commits the text when it is clicked. A notice that came sooner would move it from under the pointer.
      if (target instanceof HTMLCanvasElement) this.#commitText();
    };
    player.host.addEventListener("pointerdown", onPress, { capture: true });
  }

  get isOpen(): boolean {
    return this.state.isOpen;
  }

  /** It is shown in the narration's place. */
  get hint(): string {
    return this.state.hint;
  }

  open(): void {
    const { runs, canvases, notice, graphStore, draftStore } = this.#around;
    const run = runs.run();
    if (!run) return;
    const entry = new EditedEntry(graphStore, run);
    const draft = new Draft(draftStore, entry.place);
    canvases.editor = new Editor(run.viewer);
    this.#editing = { editor: canvases.editor, entry, draft, revision: 0 };
    notice.warn("editor");
    this.setState({ isOpen: true });
    this.sync();
    const text = draft.resume();
    if (text !== undefined) {
      this.setState({ text });
      this.#readText();
    }
    this.#player.focus();
  }

  close(): void {
    const editing = this.#editing;
    if (!editing) return;
    const { runs, canvases, notice } = this.#around;
    this.#commit();
    const { textError, remark } = this.state;
    const whereabouts = editing.draft.warning || `They are kept ${WHERE_DRAFTS_ARE}.`;
    const leftOut = `The lines that you typed are not in the graph, because of an error (${textError}). ${whereabouts}`;
    notice.warn("editor", [remark, textError && leftOut].filter(Boolean).join("\n"));
    this.#editing = undefined;
    canvases.editor = undefined;
    editing.editor.free();
    this.setState({ ...CLOSED, textError: undefined, draftWarning: undefined, remark: undefined });
    canvases.repaint();
    runs.refresh();
  }

  /** Says whether the key is one of the editor's. */
  handleKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const withControl: Record<string, Edit> = { z: shiftKey ? "redo" : "undo", y: "redo" };
    const edit = ctrlKey || metaKey ? withControl[key.toLowerCase()] : KEYS[key.length === 1 ? key.toLowerCase() : key];
    if (key === "F2") this.#selectField(false);
    else if (edit) this.#command(edit);
    return key === "F2" || edit !== undefined;
  }

  /** Takes over the editor's state after this edit, or after the pointer's. Records the run again if the graph changed. */
  sync(edit?: Edit): void {
    const editing = this.#editing;
    if (!editing) return;
    const { revision, text, tree, hint, field, warnings, canUndo, canRedo } = editing.editor.state();
    const [fieldName, fieldValue = ""] = field ?? [];
    const hasChanged = revision !== editing.revision;
    const isFromField = typeof edit === "object" && "label" in edit;
    const isFromText = typeof edit === "object" && "text" in edit;
    // Lines with an error stay until they are corrected or set aside.
    const keepsText = isFromText || this.state.textError !== undefined;
    editing.revision = revision;
    this.setState({ hint, fieldName, fieldValue, warnings, canUndo, canRedo, ...(!keepsText && { text }) });
    if (hasChanged && !isFromField && fieldName === "Weight") this.#selectField(true);
    if (hasChanged) {
      const link = editing.editor.link();
      editing.entry.store(link, text === "", edit);
      editing.draft.moveTo(editing.entry.place);
      this.#around.runs.runGraph(link, warnings, tree).catch(() => {});
    }
    this.#around.canvases.repaint();
  }

  template(): unknown {
    return guard([this.state], () => editorTemplate(this.state, this.#field, this.#actions));
  }

  /** An edit by a button or a key. */
  #command(edit: Edit): void {
    this.#commit();
    this.setState({ remark: undefined });
    if (edit === "clear" && this.state.textError !== undefined) this.#setTextAside();
    const refusal = this.#apply(edit);
    if (refusal === undefined) this.sync(edit);
    else this.setState({ remark: refusal });
  }

  /** Gives the reason, if the editor refuses it. */
  #apply(edit: Edit): string | undefined {
    try {
      this.#editing?.editor.edit(edit);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  #commit(): void {
    this.#commitField();
    this.#commitText();
  }

  #selectField(isOffered: boolean): void {
    this.#field.value?.focus();
    this.#field.value?.select();
    this.#isFieldOffered = isOffered;
  }

  /** Until something is typed, Undo and Redo are the graph's, and so is Delete just after an edge is drawn. */
  #pressInField(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, isComposing } = event;
    if (isComposing) return;
    const isHistoryKey = (ctrlKey || metaKey) && /^[zy]$/i.test(key);
    const isForGraph =
      this.state.typedValue === undefined && (isHistoryKey || (key === "Delete" && this.#isFieldOffered));
    this.#isFieldOffered = false;
    if (key !== "Enter" && key !== "Escape" && !isForGraph) return;
    event.preventDefault();
    if (key === "Escape") this.setState({ typedValue: undefined });
    this.#commitField();
    this.#player.focus();
    if (isForGraph) this.handleKey(event);
  }

  #commitField(): void {
    const { typedValue: label, fieldName = "", fieldValue } = this.state;
    if (label === undefined) return;
    const refusal = this.#apply({ label });
    const remark = refusal && `The ${fieldName.toLowerCase()} stays “${fieldValue}”: ${refusal}.`;
    this.setState({ typedValue: undefined, remark });
    this.sync({ label });
  }

  #typeText(text: string): void {
    const draft = this.#editing?.draft;
    draft?.keep(text);
    this.setState({ text, draftWarning: draft?.warning, remark: undefined });
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.#readText(), TYPING_PAUSE_MS);
  }

  /** Does not wait for the pause in typing. */
  #commitText(): void {
    if (this.#typingTimer !== undefined) this.#readText();
  }

  #readText(): void {
    clearTimeout(this.#typingTimer);
    this.#typingTimer = undefined;
    const edit = { text: this.state.text };
    const textError = this.#apply(edit);
    if (textError === undefined) this.#editing?.draft.finish();
    this.setState({ textError, draftWarning: this.#editing?.draft.warning });
    if (textError === undefined) this.sync(edit);
  }

  #setTextAside(): void {
    const draft = this.#editing?.draft;
    draft?.setAside();
    const remark = `The lines that you typed are now ${WHERE_DRAFTS_ARE}.`;
    this.setState({ textError: undefined, draftWarning: undefined, remark });
    this.sync();
  }
}
