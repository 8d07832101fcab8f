// The code editor: colours, the running line, breakpoints, and the underlines of errors and warnings.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { indentService, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import keywords from "../../../src/language/keywords.txt";
import type { ProgramError } from "../../element/public.d.ts";
import { sheetOf } from "../../shell/dom.ts";
import styles from "./editor.css";

/** The reserved words, and the words that have a meaning only in certain places. */
const KEYWORDS = new Set(keywords.trim().split(/\s+/));
const OPENS_BLOCK = /^\s*(for|while|if|else|span|procedure)\b/;

/** More lines than a program may have. */
const MAX_INDENTED_LINES = 500;

const language = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^"[^"]*"?/)) return "string";
    if (stream.match(/^\d+/)) return "number";
    if (stream.match(/^[\p{L}_][\p{L}\d_]*/u)) return KEYWORDS.has(stream.current()) ? "keyword" : null;
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "#" } },
});

const indentation = indentService.of((context, at) => {
  const { text } = context.lineAt(at, -1);
  return text.search(/\S|$/) + (OPENS_BLOCK.test(text) ? 2 : 0);
});

/** The continuation of a wrapped line is indented more than its start, so that the blocks can still be seen. */
const hangingIndents = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const lines = Array.from({ length: Math.min(doc.lines, MAX_INDENTED_LINES) }, (_, nth) => doc.line(nth + 1));
  const hang = (text: string): string => `--hang: ${Math.min(text.search(/\S|$/), 20) + 4}ch`;
  return Decoration.set(
    lines.map(({ from, text }) => Decoration.line({ attributes: { style: hang(text) } }).range(from)),
  );
});

const setRunningLine = StateEffect.define<number | null>();
const runningLine = StateField.define({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged }) {
    const at = effects.find((effect) => effect.is(setRunningLine))?.value;
    if (at === undefined) return docChanged ? Decoration.none : decorations;
    return Decoration.set(at === null ? [] : Decoration.line({ class: "running" }).range(at));
  },
  provide: (field) => EditorView.decorations.from(field),
});

const breakpointMarker = new (class extends GutterMarker {
  override elementClass = "breakpoint";
  override toDOM = (): Node => document.createTextNode("●");
})();
const toggleAt = StateEffect.define<number>();
const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, { changes, effects, newDoc }) {
    const [all, at] = [old.map(changes), effects.find((effect) => effect.is(toggleAt))?.value];
    if (at === undefined) return all;
    const rest = all.update({ filter: (from) => newDoc.lineAt(from).from !== at });
    return rest.size < all.size ? rest : all.update({ add: [breakpointMarker.range(at)] });
  },
});

function toggleBreakpoint(view: EditorView, at: number): boolean {
  view.dispatch({ effects: toggleAt.of(view.state.doc.lineAt(at).from) });
  return true;
}

/** Ascending. An edit can bring two markers onto one line. */
function breakpointLines(state: EditorState): number[] {
  const lines = new Set<number>();
  state.field(breakpoints).between(0, state.doc.length, (at) => void lines.add(state.doc.lineAt(at).number));
  return [...lines];
}

const hasLine = (doc: Text, line: number): boolean => Number.isInteger(line) && line >= 1 && line <= doc.lines;

/** Turns a place in bytes of UTF-8 into one in the editor's characters. */
function diagnosticOf(
  doc: Text,
  { line, from, to, message }: ProgramError,
  severity: Diagnostic["severity"],
): Diagnostic {
  const own = doc.line(line);
  const bytes = new TextEncoder().encode(own.text);
  const before = (end: number): string => new TextDecoder().decode(bytes.slice(0, end));
  const end = own.from + before(to).trimEnd().length;
  return { from: Math.min(own.from + before(from).length, end), to: end, message, severity };
}

export interface Listeners {
  edited(): void;
  breakpointsChanged(lines: number[]): void;
  run(): void;
}

export class Editor {
  /** For the page's template to place. */
  readonly element = Object.assign(document.createElement("div"), { id: "editor" });
  readonly #view: EditorView;
  readonly #listeners: Listeners;

  /** In a shadow tree its styles are set by script, which a strict policy allows. */
  constructor(listeners: Listeners) {
    const root = this.element.attachShadow({ mode: "open" });
    this.#listeners = listeners;
    this.#view = new EditorView({ parent: root, root, state: this.#stateOf("") });
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheetOf(styles)];
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Another program, with an undo history of its own. A breakpoint on a line that it lacks is left out. */
  open(text: string, lines: number[]): void {
    let state = this.#stateOf(text);
    for (const line of new Set(lines)) {
      if (hasLine(state.doc, line)) state = state.update({ effects: toggleAt.of(state.doc.line(line).from) }).state;
    }
    this.#view.setState(state);
    this.#listeners.breakpointsChanged(breakpointLines(state));
  }

  showRunningLine(line: number | null): void {
    const { doc } = this.#view.state;
    const at = line !== null && line <= doc.lines ? doc.line(line).from : null;
    this.#view.dispatch({ effects: setRunningLine.of(at) });
    // Not scrollIntoView, which would scroll the page too. Someone who is typing keeps their place.
    if (at === null || this.#view.hasFocus) return;
    const [{ top, bottom }, scroller] = [this.#view.lineBlockAt(at), this.#view.scrollDOM];
    if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight)
      scroller.scrollTop = top - scroller.clientHeight / 2;
  }

  underline(error: ProgramError | undefined, warnings: ProgramError[]): void {
    const { state } = this.#view;
    const marks = (found: ProgramError[], severity: Diagnostic["severity"]): Diagnostic[] =>
      found.filter(({ line }) => hasLine(state.doc, line)).map((it) => diagnosticOf(state.doc, it, severity));
    const diagnostics = [...marks(error ? [error] : [], "error"), ...marks(warnings, "warning")];
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  #stateOf(doc: string): EditorState {
    const { edited, breakpointsChanged, run } = this.#listeners;
    const domEventHandlers = {
      mousedown: (view: EditorView, { from }: { from: number }) => toggleBreakpoint(view, from),
    };
    const runNow = (): boolean => {
      run();
      return true;
    };
    const extensions = [
      gutter({
        markers: (view) => view.state.field(breakpoints),
        initialSpacer: () => breakpointMarker,
        domEventHandlers,
      }),
      lineNumbers({ domEventHandlers }),
      [language, syntaxHighlighting(classHighlighter), indentation, indentUnit.of("  "), history()],
      [runningLine, breakpoints, EditorView.lineWrapping, hangingIndents],
      EditorView.contentAttributes.of({ "aria-label": "The program", tabindex: "0" }),
      keymap.of([
        { key: "Mod-Enter", run: runNow },
        { key: "F9", run: (view) => toggleBreakpoint(view, view.state.selection.main.head) },
        ...defaultKeymap,
        ...historyKeymap,
        indentWithTab,
      ]),
      EditorView.updateListener.of(({ docChanged, state, startState }) => {
        if (docChanged) edited();
        if (state.field(breakpoints) !== startState.field(breakpoints)) breakpointsChanged(breakpointLines(state));
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}
