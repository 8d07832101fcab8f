// The <pram-mst> element: its attributes, properties, methods and events.

import { DETAILS } from "../panels/controls/controls.ts";
import type { Notice } from "../panels/notice/notice.ts";
import type { GraphStore } from "../store/graphs.ts";
import {
  FatalError,
  loadEngine,
  loadedCatalogue,
  messageOf,
  type Recorder,
  record,
  recordAtOnce,
  release,
  UserGraph,
  type Viewer,
} from "./engine.ts";
import { PlayerUi } from "./player-ui.ts";
import type { PramMstElement, Result } from "./public.d.ts";
import type { Run } from "./run.ts";
import {
  type Attributes,
  attributesOf,
  fetchFile,
  impliedExample,
  OLD_LINK_ATTRIBUTES,
  prepare,
  programOf,
  RUN_ATTRIBUTES,
  setAttributes,
  sourceFile,
} from "./source.ts";
import type { Bookmark, Catalogue, Frame, Move } from "./types.ts";

/** These go to the viewer as they are. */
const VIEWER_ATTRIBUTES = ["range", "predict", "view", "slider", "positions", "breakpoints"];
const PLACE_ATTRIBUTES = ["step", "at", "detail"];
const LOOK_ATTRIBUTES = ["panels", "theme", "autoplay", "loop", "speed"];
/** A player that is out of sight fetches its files after this long, so that it can be printed. */
const FETCH_AHEAD_MS = 300;

/** What a run is of. */
type Source = Pick<Run, "attributes" | "impliedExample" | "link" | "program">;

export class PramMst extends HTMLElement implements PramMstElement {
  static readonly observedAttributes = [
    ...RUN_ATTRIBUTES,
    ...VIEWER_ATTRIBUTES,
    ...PLACE_ATTRIBUTES,
    ...LOOK_ATTRIBUTES,
  ];

  readonly #ui = new PlayerUi(this, {
    run: () => this.#run,
    go: (move) => this.#go(move),
    refresh: () => this.#show(),
    adopt: (link, warnings) => this.#adopt(link, warnings),
    runAtOnce: () => this.#runAtOnce(),
    restart: () => this.#restart(),
    cancel: () => this.#cancel(),
    fail: (error) => this.#fail(error),
  });

  #run?: Run;
  #catalogue?: Catalogue;
  #ready: Promise<void> = Promise.resolve();
  #recording?: AbortController;
  #connection?: AbortController;
  /** A player does nothing until it is scrolled into view or a script asks for it. */
  #awake = false;
  /** Where the run that is being recorded is to open. */
  #opening: Attributes = {};
  #restoring = false;
  /** The example that the latest recording was started on, if no attribute named it. */
  #implied?: string;
  /** A link does not carry the doubts about the text that it was made from. */
  #doubted?: { link: string; warnings: string[] };
  #reportedStep = 0;
  /** Moves that were asked for while the element was in no document. */
  #owed: Move[] = [];
  #fetchedAhead?: { src: string; file: Uint8Array };

  constructor() {
    super();
    // A value that was set before this class was defined would hide its accessor for good.
    const early = Object.getOwnPropertyDescriptor(this, "step");
    if (early && Reflect.deleteProperty(this, "step")) this.step = early.value;
  }

  get ready(): Promise<void> {
    this.#wake();
    return this.#ready;
  }

  get step(): number {
    if (this.#run || this.isConnected) return this.#run?.frame.step ?? 0;
    const owed = this.#owed.at(-1);
    return typeof owed === "object" && "step" in owed ? owed.step : Number(this.#opening.step) || 0;
  }

  set step(step: number) {
    this.seek(step).catch((error) => this.#fail(error));
  }

  get time(): number {
    return this.#run?.frame.cost.time ?? 0;
  }

  get line(): number | null {
    const line = this.#run?.frame.line ?? null;
    return line === null ? null : line + 1;
  }

  get steps(): number {
    return this.#run?.about.steps ?? 0;
  }

  get result(): Result | null {
    return this.#run?.viewer.result() ?? null;
  }

  get state(): Record<string, string> {
    const run = this.#run;
    const all = {
      ...(run?.attributes ?? attributesOf(this, RUN_ATTRIBUTES)),
      ...attributesOf(this, ["detail", "range", "predict", ...LOOK_ATTRIBUTES]),
      // A link has a `step`, so it has to name any example but the one that old links mean.
      ...(run?.impliedExample && run.impliedExample !== this.#oldExample() && { example: run.impliedExample }),
      ...(run && { program: run.program, graph: run.link, src: null, weight: null, step: run.frame.step || null }),
      ...(run?.viewer.bookmark() as Bookmark | undefined),
    };
    return Object.fromEntries(
      Object.entries(all).flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])),
    );
  }

  async load(text: string): Promise<void> {
    const before = this.#ready;
    const loaded = loadEngine().then(() => this.#ui.adopt(UserGraph.read(new TextEncoder().encode(text), {})));
    // A graph that cannot be read leaves the present run as it is.
    this.#ready = loaded.catch(() => before);
    this.#ready.catch(() => {});
    await loaded.catch((error) => {
      throw this.#fail(error);
    });
  }

  async seek(step: number): Promise<void> {
    if (Number.isNaN(Number(step))) throw new RangeError(`the step \`${step}\` is not a number`);
    await this.#whenReady({ step: Math.min(Math.max(Math.trunc(step), 0), 2 ** 31) });
  }

  seekTime(time: number): Promise<void> {
    return this.#whenReady({ time: Math.min(Math.max(Math.trunc(time) || 0, 0), Number.MAX_SAFE_INTEGER) });
  }

  next(): Promise<void> {
    return this.#whenReady("next");
  }

  previous(): Promise<void> {
    return this.#whenReady("previous");
  }

  resume(): Promise<void> {
    return this.#whenReady("continue");
  }

  play(): void {
    this.#wake();
    this.#ui.playback.play();
  }

  pause(): void {
    this.#ui.playback.pause();
  }

  async highlight(...names: string[]): Promise<void> {
    await this.ready;
    this.#run?.viewer.highlight(names);
    this.#ui.canvases.repaint();
  }

  /** For the page at `/`, and no part of the element's interface. */
  get shell(): { graphStore: GraphStore; notice: Notice } {
    return this.#ui;
  }

  connectedCallback(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#ui.connect(signal, () => this.#wake());
    if (this.#owed.length > 0) this.#wake();
    // If this fails, it fails again and is reported when the player wakes.
    setTimeout(() => this.#fetchAhead(signal).catch(() => {}), FETCH_AHEAD_MS);
    if (this.#awake && RUN_ATTRIBUTES.some((name) => this.getAttribute(name) !== this.#run?.attributes[name]))
      this.#restart();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => this.isConnected || this.#release());
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (this.#restoring || (old === value && name !== "step")) return;
    if (RUN_ATTRIBUTES.includes(name)) {
      if (name === "src" && this.#run) this.#quietly({ graph: null, example: null });
      if (this.#awake && this.isConnected) this.#restart();
    } else if (LOOK_ATTRIBUTES.includes(name)) {
      this.#ui.restyle(name);
      this.#emit("statechange");
    } else {
      this.#opening[name] = value;
      if (name === "step") this.#owed = [];
      if (OLD_LINK_ATTRIBUTES.includes(name) && this.#meansAnotherExample()) this.#restart();
      else if (!this.#recording) this.#open();
    }
  }

  #oldExample(): string | undefined {
    const all = this.#catalogue ? [...this.#catalogue.algorithms, this.#catalogue.playground] : [];
    return all.find(({ name }) => name === this.#run?.about.algorithm)?.exampleOfOldAddresses;
  }

  #meansAnotherExample(): boolean {
    const implied = this.#catalogue && impliedExample(this, this.#catalogue);
    return this.#awake && this.isConnected && implied !== undefined && implied !== this.#implied;
  }

  #wake(): void {
    if (this.#awake || !this.isConnected) return;
    this.#awake = true;
    this.#restart();
  }

  async #fetchAhead(signal: AbortSignal): Promise<void> {
    if (this.#awake || signal.aborted) return;
    await loadEngine();
    const src = sourceFile(this);
    if (src !== null && !this.#awake) this.#fetchedAhead = { src, file: await fetchFile(src, signal) };
  }

  /** Gives the run's memory back, and remembers the place in case the element returns. */
  #release(): void {
    this.#recording?.abort();
    if (this.#run) this.#opening = { ...this.#opening, step: String(this.step) };
    this.#ui.close();
    if (this.#run) release(this.#run.viewer);
    this.#run = this.#recording = undefined;
    this.#awake = false;
  }

  #adopt(link: string, warnings: string[] = []): Promise<void> {
    this.#doubted = { link, warnings };
    this.#quietly({ graph: link, example: null, tree: null, positions: null });
    this.#awake = true;
    this.#restart();
    return this.#ready;
  }

  /** Several attributes that change together start one run, since each start aborts the one before it. */
  #restart(): void {
    this.#recording?.abort();
    const recording = new AbortController();
    this.#recording = recording;
    this.#ready = this.#record(recording.signal).then(
      () => (this.#recording && this.#recording !== recording ? this.#ready : undefined),
      (error) => {
        if (recording.signal.aborted) return this.#recording ? this.#ready : undefined;
        this.#recording = undefined;
        throw this.#fail(error);
      },
    );
    // The reader has been told, so a page that never awaits this need not be.
    this.#ready.catch(() => {});
  }

  async #record(signal: AbortSignal): Promise<void> {
    const catalogue = await loadEngine();
    if (signal.aborted) return;
    if (!this.#run) this.#ui.menus.show(catalogue);
    const src = sourceFile(this);
    const file = src === null ? undefined : await fetchFile(src, signal);
    if (signal.aborted) return;
    const [recorder, source] = this.#prepare(catalogue, file);
    if (this.#run) this.pause();
    const viewer = await record(recorder, signal, (fraction) =>
      this.#ui.notice.progress("Recording the run…", fraction),
    );
    if (viewer) this.#take(catalogue, viewer, source);
  }

  #runAtOnce(): Run | undefined {
    const [catalogue, src, ahead] = [loadedCatalogue(), sourceFile(this), this.#fetchedAhead];
    if (this.#run || !catalogue || (src !== null && src !== ahead?.src)) return this.#run;
    const [recorder, source] = this.#prepare(catalogue, src === null ? undefined : ahead?.file);
    const viewer = recordAtOnce(recorder);
    this.#recording?.abort();
    this.#awake = true;
    this.#take(catalogue, viewer, source);
    return this.#run;
  }

  #prepare(catalogue: Catalogue, file?: Uint8Array): [Recorder, Source] {
    if (this.hasAttribute("exercise") && !this.hasAttribute("seed"))
      this.#quietly({ seed: String(Math.floor(Math.random() * 1e6)) });
    const attributes = attributesOf(this, RUN_ATTRIBUTES);
    const implied = impliedExample(this, catalogue);
    [this.#catalogue, this.#implied, this.#fetchedAhead] = [catalogue, implied, undefined];
    const known = this.#doubted?.link === attributes.graph ? (this.#doubted?.warnings ?? []) : [];
    const [recorder, link] = prepare(this, attributes, implied, known, file);
    return [recorder, { attributes, impliedExample: implied, link, program: programOf(this) }];
  }

  /** Puts a recorded run on show. */
  #take(catalogue: Catalogue, viewer: Viewer, { attributes, impliedExample: implied, link, program }: Source): void {
    // Moved vertices stay where they are as long as the graph does.
    const old = this.#run;
    const isSameGraph =
      old?.link === link &&
      old?.attributes.example === attributes.example &&
      old?.impliedExample === implied &&
      old?.about.algorithm === viewer.about().algorithm;
    const positions = isSameGraph ? (old?.viewer.bookmark() as Bookmark | undefined)?.positions : null;
    this.#opening = {
      ...attributesOf(this, old ? ["range", "predict", "breakpoints"] : VIEWER_ATTRIBUTES),
      ...(positions && { positions }),
      ...this.#opening,
    };
    if (attributes.exercise !== null) viewer.set("exercise", "");
    this.#recording = undefined;
    this.#run = {
      viewer,
      about: viewer.about(),
      frame: viewer.frame(),
      attributes,
      impliedExample: implied,
      link,
      program,
    };
    this.#ui.open(catalogue, this.#run);
    if (old) release(old.viewer);
    const warnings = link !== old?.link && attributes.graph === null ? this.result?.warnings : undefined;
    if (warnings?.length) this.#ui.notice.report("", warnings);
    this.#open();
    for (const move of this.#owed.splice(0)) this.#go(move);
  }

  /** Goes back to the run that is on show, if there is one. */
  #cancel(): void {
    const run = this.#run;
    this.#recording?.abort();
    this.#recording = undefined;
    if (!run) return;
    this.#quietly(run.attributes);
    loadEngine().then((catalogue) => this.#ui.menus.show(catalogue, run.about));
  }

  #quietly(attributes: Attributes): void {
    this.#restoring = true;
    setAttributes(this, attributes);
    this.#restoring = false;
  }

  /** Applies the attributes that are waiting for a run. A wrong one is reported, and the others still hold. */
  #open(): void {
    const viewer = this.#run?.viewer;
    if (!viewer) return;
    const { step, at, ...others } = this.#opening;
    this.#opening = {};
    const changes = VIEWER_ATTRIBUTES.filter((name) => name in others).map(
      (name) => () => viewer.set(name, others[name]),
    );
    for (const change of [...changes, () => this.#place(viewer, step, at)]) {
      try {
        change();
      } catch (error) {
        this.#fail(error);
      }
    }
    this.#show();
    this.#ui.canvases.repaint();
  }

  #place(viewer: Viewer, step?: string | null, at?: string | null): void {
    const written = this.getAttribute("detail") ?? "story";
    const detail = DETAILS.find((known) => known === written);
    if (!detail) throw new Error(`there is no detail \`${written}\`; choose from ${DETAILS.join(", ")}`);
    if (step != null && !/^\d+$/.test(step)) throw new Error(`the step \`${step}\` is not a whole number from 0 up`);
    if (detail !== this.#run?.frame.detail) viewer.go({ detail });
    if (step != null || at != null) viewer.openAt(step == null ? undefined : Math.min(Number(step), this.steps), at);
  }

  async #whenReady(move: Move): Promise<void> {
    if (this.isConnected) await this.ready.catch((error) => (this.#run ? undefined : Promise.reject(error)));
    if (this.#run) this.#ui.steer(move);
    else this.#owed.push(move);
  }

  #go(move: Move): void {
    if (!this.#run) return;
    try {
      const refusal = this.#run.viewer.go(move);
      if (refusal) {
        this.#ui.notice.tell(refusal);
        return;
      }
      if (!this.#recording) this.#ui.notice.clear();
      this.#show();
      this.#ui.animate(move);
    } catch (error) {
      this.pause();
      this.#fail(error);
    }
  }

  #show(): void {
    if (!this.#run) return;
    const [before, frame] = [this.#run.frame, this.#run.viewer.frame() as Frame];
    this.#run.frame = frame;
    this.#ui.show(frame);
    if (frame.detail !== before.detail) this.#quietly({ detail: frame.detail === "story" ? null : frame.detail });
    if (frame.quiz?.isRight != null && before.quiz?.isRight == null)
      this.#emit("answer", { kind: frame.quiz.kind, right: frame.quiz.isRight });
    if (frame.score && frame.score.made === frame.score.moves && frame.score.made > (before.score?.made ?? 0))
      this.#emit("score", {
        right: frame.score.right,
        moves: frame.score.moves,
        seed: Number(this.getAttribute("seed")),
      });
    const moved = frame.step !== this.#reportedStep;
    this.#reportedStep = frame.step;
    if (moved) this.#emit("stepchange");
    this.#emit("statechange");
  }

  #emit(type: string, more: object = {}): void {
    this.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { step: this.step, ...more } }));
  }

  /** Reports it, and gives it in the form in which a promise is rejected with it. */
  #fail(error: unknown): unknown {
    const message = messageOf(error);
    this.#ui.notice.warn(message, error instanceof FatalError);
    // It does not bubble: on the window it would pass for an uncaught exception.
    this.dispatchEvent(Object.assign(new CustomEvent("error", { detail: { message } }), { message }));
    return error instanceof WebAssembly.RuntimeError ? new Error(message) : error;
  }
}
