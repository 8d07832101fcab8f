// Playing: pressing Next at a pace that leaves time to read.

import type { Frame, Move } from "../generated/pram_mst.js";
import { type MotionControl, prefersStills } from "../panels/stage/motion-control.ts";

const MOTION_MS = { story: 1300, steps: 550, cycles: 400 };
const READING_MS_PER_CHARACTER = { story: 22, steps: 6, cycles: 6 };

const FIRST_LOOK_MS = 1200;
const LAST_LOOK_MS = 400;
const SLOWEST = 0.25;
const FASTEST = 16;

export class Playback {
  speed = 1;
  /** The menu's usual speeds, and any other that the attribute has had. */
  readonly offeredSpeeds = [SLOWEST, 0.5, 1, 2, 4, FASTEST];
  readonly #host: HTMLElement;
  readonly #frame: () => Frame | undefined;
  readonly #go: (move: Move) => void;
  readonly #update: () => void;
  readonly #motion: MotionControl;
  #timer?: number;
  #isVisible = true;

  constructor(
    host: HTMLElement,
    frame: () => Frame | undefined,
    go: (move: Move) => void,
    update: () => void,
    motion: MotionControl,
  ) {
    this.#host = host;
    this.#frame = frame;
    this.#go = go;
    this.#update = update;
    this.#motion = motion;
  }

  get isPlaying(): boolean {
    return this.#timer !== undefined;
  }

  /** Takes the speed from its attribute. Says what is wrong with that, if anything. */
  readSpeed(): string | undefined {
    const written = this.#host.getAttribute("speed") ?? "1";
    const isValid = Number(written) >= SLOWEST && Number(written) <= FASTEST;
    this.speed = isValid ? Number(written) : 1;
    if (!this.offeredSpeeds.includes(this.speed)) this.offeredSpeeds.push(this.speed);
    this.#update();
    return isValid ? undefined : `the speed \`${written}\` is not a number from ${SLOWEST} to ${FASTEST}`;
  }

  /** Starts after a moment in which to see the first picture, if the element asks for it. */
  autoplay(): void {
    if (this.#host.hasAttribute("autoplay")) this.#schedule(FIRST_LOOK_MS);
  }

  /** A figure that plays by itself waits while it is out of sight. */
  setVisible(isVisible: boolean): void {
    this.#isVisible = isVisible;
  }

  play(): void {
    if (!this.isPlaying) this.#advance();
  }

  pause(): void {
    this.#schedule(undefined);
  }

  toggle(): void {
    if (this.isPlaying) this.pause();
    else this.play();
  }

  motionMs(): number {
    return prefersStills() ? 0 : MOTION_MS[this.#frame()?.detail ?? "story"] / this.speed;
  }

  #advance(): void {
    this.#schedule(250);
    const timer = this.#timer;
    if (!this.#isVisible && this.#host.hasAttribute("autoplay")) return;
    this.#go(this.#frame()?.atEnd ? "start" : "nextOrBreak");
    const frame = this.#frame();
    // With no run yet, try again shortly. A listener may also have paused meanwhile.
    if (!frame || this.#timer !== timer) return;
    if (prefersStills()) this.#motion.showStills();
    const reading = READING_MS_PER_CHARACTER[frame.detail] * frame.narration.length;
    const stops = frame.quiz !== null || frame.atBreak || (frame.atEnd && !this.#host.hasAttribute("loop"));
    const afterMotion = this.#motion.msLeft + LAST_LOOK_MS / this.speed;
    const delay = Math.max((MOTION_MS[frame.detail] + reading) / this.speed, this.#motion.msLeft && afterMotion);
    this.#schedule(stops ? undefined : delay);
  }

  #schedule(delay: number | undefined): void {
    const wasPlaying = this.isPlaying;
    clearTimeout(this.#timer);
    this.#timer = delay === undefined ? undefined : setTimeout(() => this.#advance(), delay);
    if (this.isPlaying !== wasPlaying) this.#update();
  }
}
