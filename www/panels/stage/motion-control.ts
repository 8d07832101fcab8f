// The stage's motion: its clock, and the row under the stage that tells its beats, replays it and scrubs it.

import { createRef, ref } from "lit-html/directives/ref.js";
import type { Viewer } from "../../element/engine.ts";
import type { MotionPlan, PlannedBeat } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { withValue } from "../common/widgets.ts";

interface Sources {
  viewer(): Viewer | undefined;
  speed(): number;
  pause(): void;
  repaint(): void;
}

export const prefersStills = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class MotionControl {
  readonly #player: Player;
  readonly #sources: Sources;
  readonly #scrubber = createRef<HTMLInputElement>();
  #plan?: MotionPlan;
  /** It runs between these fractions of the motion, and then stands still. */
  #stretch = { from: 1, to: 1, start: 0, ms: 0 };
  #beat?: PlannedBeat;
  #isScripted = false;
  /** The finer controls are offered to a reader who has shown an interest in the motion. */
  #hasReplayed = false;

  constructor(player: Player, sources: Sources) {
    this.#player = player;
    this.#sources = sources;
  }

  /** The beat that was last painted. */
  get beat(): PlannedBeat | undefined {
    return this.#beat;
  }

  get msLeft(): number {
    return Math.max(this.#stretch.start + this.#stretch.ms - performance.now(), 0);
  }

  /** The run is at another place, or is shown in another way. */
  refresh(): void {
    this.#isScripted = this.#sources.viewer()?.isScripted() === true;
    if (!this.#isScripted && this.#plan?.beats.length) this.finish();
  }

  /** The motion to the present picture. It takes `ms`, unless it tells an explanation. */
  start(ms: number): void {
    this.#plan = ms > 0 ? this.#sources.viewer()?.motionPlan() : undefined;
    this.#run(0, 1, this.#plan ? this.#plannedMs() : ms);
  }

  finish(): void {
    this.start(0);
  }

  replay(): void {
    this.#offerFinerControls();
    this.#sources.pause();
    this.#prepare();
    this.#run(0, 1, this.#plannedMs());
  }

  /** For a reader who prefers no motion: the beats of the present explanation, if it has any, one after another. */
  showStills(): void {
    if (!this.#isScripted) return;
    this.#prepare();
    this.#run(0, 1, this.#plannedMs());
  }

  /** Runs on to where the next beat has arrived. After the last one it starts again. */
  nextStill(): void {
    const from = this.#fraction() % 1;
    this.#offerFinerControls();
    this.#sources.pause();
    this.#prepare();
    const to = this.#plan?.beats.find((beat) => beat.arrival > from)?.arrival ?? 1;
    this.#run(from, to, prefersStills() ? 0 : (to - from) * this.#plannedMs());
  }

  /** The fraction of the motion to paint now, and whether more frames follow. */
  tick(): { t: number; isRunning: boolean } {
    const isRunning = this.msLeft > 0;
    const t = this.#fraction();
    const beat = this.#plan?.beats.find(({ end }) => t < end);
    if (this.#scrubber.value) this.#scrubber.value.valueAsNumber = t;
    if (beat !== this.#beat) {
      this.#beat = beat;
      this.#player.update();
    }
    return { t: prefersStills() ? (beat?.arrival ?? 1) : t, isRunning };
  }

  /** It keeps its room while it is empty, so that the picture keeps its size from one idea to the next. */
  template({ frame, isEditing }: PlayerState): TemplateResult {
    const scrub = (value: string): void => {
      this.#sources.pause();
      this.#prepare();
      this.#run(Number(value), Number(value), 0);
    };
    return html`
      <div id="motion" class=${this.#isScripted ? "row" : "row empty"}
        ?hidden=${isEditing || frame?.detail !== "story" || frame.quiz !== null}>
        <button type="button" id="replay" class="link" aria-label="Replay" title="Play the motion again (R)"
          @click=${() => this.replay()}>${icon("replay")}<span>Replay</span></button>
        <button type="button" id="still" class="link" aria-label="Still by still" ?hidden=${!this.#hasReplayed}
          title="Go through the motion one still at a time (N)"
          @click=${() => this.nextStill()}>${icon("still")}<span>Still by still</span></button>
        <input id="motion-scrubber" type="range" min="0" max="1" step="any" value="1" aria-label="Place in the motion"
          ?hidden=${!this.#hasReplayed} aria-valuetext=${this.#beat?.caption ?? "The end"} ${ref(this.#scrubber)}
          @input=${withValue(scrub)} @pointerup=${this.#player.focus} />
        <p id="beat" aria-live=${this.msLeft > 0 && this.#stretch.to === 1 ? "off" : "polite"}>${this.#beat?.caption}</p>
      </div>`;
  }

  #offerFinerControls(): void {
    this.#hasReplayed = true;
    this.#player.update();
  }

  #fraction(): number {
    const { from, to, ms } = this.#stretch;
    return ms > 0 ? to - ((to - from) * this.msLeft) / ms : to;
  }

  #plannedMs(): number {
    return ((this.#plan?.seconds ?? 0) * 1000) / this.#sources.speed();
  }

  #run(from: number, to: number, ms: number): void {
    this.#stretch = { from, to, ms, start: performance.now() };
  }

  #prepare(): void {
    this.#sources.repaint();
    this.#sources.viewer()?.replay();
    this.#plan ??= this.#sources.viewer()?.motionPlan();
  }
}
