// The code editor: colours, the running line, breakpoints, and an error's underline.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { indentService, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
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

  /** Another program, with an undo history of its own. */
  open(text: string): void {
    this.#view.setState(this.#stateOf(text));
    this.#listeners.breakpointsChanged([]);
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

  underline(error: ProgramError | undefined): void {
    const { state } = this.#view;
    const found = error && error.line >= 1 && error.line <= state.doc.lines ? [error] : [];
    const diagnostics = found.map(({ line, from, to, message }) => {
      const own = state.doc.line(line);
      const bytes = new TextEncoder().encode(own.text);
      const at = (end: number): number => own.from + new TextDecoder().decode(bytes.slice(0, end)).trimEnd().length;
      const start = own.from + new TextDecoder().decode(bytes.slice(0, from)).length;
      return { from: Math.min(start, at(to)), to: at(to), message, severity: "error" as const };
    });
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
        if (state.field(breakpoints) === startState.field(breakpoints)) return;
        const lines: number[] = [];
        state.field(breakpoints).between(0, state.doc.length, (at) => void lines.push(state.doc.lineAt(at).number));
        breakpointsChanged(lines);
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}
