// The <pram-mst> element: its properties, methods and callbacks. The work is done by the classes that it holds.

import type { DialogName } from "../panels/common/player.ts";
import { FileMaker, type ProgressNotice } from "../panels/share-dialog/saving.ts";
import type { GraphStore } from "../store/graphs.ts";
import {
  type Attributes,
  DISPLAY_ATTRIBUTES,
  isReflecting,
  OLD_LINK_ATTRIBUTES,
  POSITION_ATTRIBUTES,
  RUN_ATTRIBUTES,
  reflectAttributes,
  VIEWER_ATTRIBUTES,
  WEIGHTS,
} from "./attributes.ts";
import { FatalError, messageOf, type Viewer } from "./engine.ts";
import { emit, emitError } from "./events.ts";
import { linkState } from "./link-state.ts";
import { PlayerUi } from "./player-ui.ts";
import type { PramMstElement, ProgramError, Result, StepCode } from "./public.d.ts";
import { RunLoader } from "./run-loader.ts";
import { RunNavigator } from "./run-navigator.ts";

/** For the site's own pages and for a race, and no part of the element's interface. */
interface Shell {
  graphStore: GraphStore;
  programWarnings: ProgramError[];
  viewer?: Viewer;
  /** A page's own script has another instance of the Wasm, which cannot use this `viewer`. */
  fileMaker(notice: ProgressNotice): FileMaker;
  closeEditor(): void;
  openDialog(name: DialogName): void;
  /** Runs again, on what its child script says now. */
  restart(): void;
  /** Shows what a fresh player with these attributes would, whatever the reader has done since they were last set. */
  followLink(attributes: Attributes): void;
}

/** Node has no `HTMLElement`, and must still be able to import this module. */
const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? class {};

export class PramMst extends BaseElement implements PramMstElement {
  static readonly observedAttributes = [
    ...RUN_ATTRIBUTES,
    WEIGHTS,
    ...VIEWER_ATTRIBUTES,
    ...POSITION_ATTRIBUTES,
    ...DISPLAY_ATTRIBUTES,
  ];

  readonly #ui: PlayerUi;
  readonly #loader: RunLoader;
  readonly #navigator: RunNavigator;
  #connection?: AbortController;

  constructor() {
    super();
    const fail = (error: unknown): unknown => this.#fail(error);
    this.#ui = new PlayerUi(this, {
      run: () => this.#loader.run,
      go: (move) => this.#navigator.go(move),
      refresh: () => this.#navigator.showFrame(),
      runGraph: (link, warnings, tree) => this.#loader.runGraph(link, warnings, tree),
      runAtOnce: () => this.#loader.runAtOnce(),
      setWeight: (edge, weight) => this.#loader.isReplacing || this.#loader.setWeight(edge, weight),
      isRecording: () => this.#loader.isRecording,
      restart: () => this.#loader.restart(),
      cancel: () => this.#loader.cancel(),
      fail,
    });
    this.#loader = new RunLoader(this, this.#ui, {
      onRun: (isFirst, kept) => this.#navigator.openRun(isFirst, kept),
      onWeights: () => this.#navigator.showNewWeights(),
      fail,
    });
    this.#navigator = new RunNavigator(this, this.#ui, this.#loader, fail);
    // A value that was set before this class was defined would hide its accessor for good.
    const early = Object.getOwnPropertyDescriptor(this, "step");
    if (early && Reflect.deleteProperty(this, "step")) this.step = early.value;
  }

  get ready(): Promise<void> {
    this.#loader.start();
    return this.#loader.ready;
  }

  get step(): number {
    return this.#navigator.step;
  }

  set step(step: number) {
    this.seek(step).catch((error) => this.#fail(error));
  }

  get time(): number {
    return this.#loader.run?.frame.cost.time ?? 0;
  }

  get line(): number | null {
    const line = this.#loader.run?.frame.line ?? null;
    return line === null ? null : line + 1;
  }

  get code(): StepCode | null {
    const { stepCode, detail } = this.#loader.run?.frame ?? {};
    if (!stepCode || detail === "story") return null;
    const lines = stepCode.lines.map(
      ({ indent, tokens }) => " ".repeat(indent) + tokens.map(({ text }) => text).join(""),
    );
    return { lines, lit: stepCode.lit, array: stepCode.array };
  }

  get steps(): number {
    return this.#loader.run?.about.steps ?? 0;
  }

  get result(): Result | null {
    return this.#loader.run?.viewer.result() ?? null;
  }

  get state(): Record<string, string> {
    return linkState(this, this.#loader.run);
  }

  load(text: string): Promise<void> {
    return this.#loader.runText(text);
  }

  async setWeight(edge: number, weight: number): Promise<void> {
    // Either may come as text, from a form's field.
    if (!/^\d+$/.test(String(edge))) throw new RangeError(`the edge \`${edge}\` is not a whole number from 0 up`);
    if (!/^\S+$/.test(String(weight))) throw new RangeError(`the weight \`${weight}\` is not a number`);
    const loader = this.#loader;
    if (this.isConnected) await this.ready.catch((error) => (loader.run ? undefined : Promise.reject(error)));
    this.#ui.closeEditor();
    loader.setWeight(edge, weight);
    await loader.ready;
  }

  async seek(step: number): Promise<void> {
    if (Number.isNaN(Number(step))) throw new RangeError(`the step \`${step}\` is not a number`);
    await this.#navigator.goWhenReady({ step: Math.min(Math.max(Math.trunc(step), 0), 2 ** 31) });
  }

  seekTime(time: number): Promise<void> {
    return this.#navigator.goWhenReady({ time: Math.min(Math.max(Math.trunc(time) || 0, 0), Number.MAX_SAFE_INTEGER) });
  }

  next(): Promise<void> {
    return this.#navigator.goWhenReady("next");
  }

  previous(): Promise<void> {
    return this.#navigator.goWhenReady("previous");
  }

  resume(): Promise<void> {
    return this.#navigator.goWhenReady("continue");
  }

  play(): void {
    this.#loader.start();
    this.#ui.playback.play();
  }

  pause(): void {
    this.#ui.playback.pause();
  }

  async highlight(...names: string[]): Promise<void> {
    await this.ready;
    this.#loader.run?.viewer.highlight(names);
    this.#ui.canvases.repaint();
  }

  get shell(): Shell {
    return {
      graphStore: this.#ui.graphStore,
      programWarnings: this.#loader.run?.about.programWarnings ?? [],
      viewer: this.#loader.run?.viewer,
      fileMaker: (notice) => new FileMaker(notice),
      closeEditor: () => this.#ui.closeEditor(),
      openDialog: (name) => this.#ui.openDialog(name),
      restart: () => this.#loader.isActive && this.#loader.restart(),
      followLink: (attributes) => this.#followLink(attributes),
    };
  }

  connectedCallback(): void {
    const loader = this.#loader;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#ui.connect(signal, () => loader.start());
    if (this.#navigator.hasPendingMoves) loader.start();
    loader.schedulePrefetch(signal);
    if (loader.isActive && loader.isOutdated) loader.restart();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#navigator.rememberStep();
      this.#loader.stop();
    });
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (isReflecting(this) || (old === value && name !== "step" && name !== WEIGHTS)) return;
    const loader = this.#loader;
    if (RUN_ATTRIBUTES.includes(name) || name === WEIGHTS) {
      // Closing commits what was half typed, which sets attributes too. This change is the later one.
      this.#ui.closeEditor();
      if (this.getAttribute(name) !== value) reflectAttributes(this, { [name]: value });
      if (name === "src" && loader.run) reflectAttributes(this, { graph: null, example: null });
      if (name === WEIGHTS) loader.takeWeights();
      else if (loader.isActive) loader.restart();
    } else if (DISPLAY_ATTRIBUTES.includes(name)) {
      this.#ui.applyDisplayAttribute(name);
      emit(this, "statechange");
    } else {
      this.#navigator.queueAttribute(name, value);
      if (OLD_LINK_ATTRIBUTES.includes(name) && loader.isActive && loader.impliesAnotherExample) loader.restart();
      else if (!loader.isRecording) this.#navigator.applyAttributes();
    }
  }

  #followLink(attributes: Attributes): void {
    const loader = this.#loader;
    const changed = Object.keys(attributes).filter((name) => this.getAttribute(name) !== attributes[name]);
    reflectAttributes(this, attributes);
    const step = attributes.step ?? (loader.run && attributes.at === null ? "0" : null);
    const place: Attributes = { ...attributes, step };
    for (const name of [...VIEWER_ATTRIBUTES, ...POSITION_ATTRIBUTES]) {
      this.#navigator.queueAttribute(name, place[name] ?? null);
    }
    const isAnotherRun = changed.some((name) => RUN_ATTRIBUTES.includes(name)) || loader.impliesAnotherExample;
    // A link's weights are for its own graph, even if the last graph had the same.
    if (isAnotherRun || changed.includes(WEIGHTS)) loader.takeWeights();
    if (isAnotherRun && loader.isActive) loader.restart();
    else if (!loader.isRecording) this.#navigator.applyAttributes();
    for (const name of DISPLAY_ATTRIBUTES) if (changed.includes(name)) this.#ui.applyDisplayAttribute(name);
  }

  /** Reports an error, and returns what a promise is to be rejected with. */
  #fail(error: unknown): unknown {
    const message = messageOf(error);
    this.#ui.notice.error(message, error instanceof FatalError);
    emitError(this, message);
    return error instanceof WebAssembly.RuntimeError ? new Error(message) : error;
  }
}
