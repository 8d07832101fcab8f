// Playing: pressing Next at a pace that leaves time to read.

import type { Parts } from "../shell/dom.ts";
import type { Frame, Move } from "./types.ts";

const MOTION_MS = { story: 1300, steps: 550, cycles: 400 };
const READING_MS_PER_CHARACTER = { story: 22, steps: 6, cycles: 6 };

const FIRST_LOOK_MS = 1200;
const [SLOWEST, FASTEST] = [0.25, 16];

export class Playback {
  speed = 1;
  readonly #host: HTMLElement;
  readonly #parts: Parts;
  readonly #frame: () => Frame | undefined;
  readonly #go: (move: Move) => void;
  #timer?: number;
  #isVisible = true;

  constructor(host: HTMLElement, parts: Parts, frame: () => Frame | undefined, go: (move: Move) => void) {
    [this.#host, this.#parts, this.#frame, this.#go] = [host, parts, frame, go];
    parts("play").addEventListener("click", () => this.toggle());
    const menu = parts<HTMLSelectElement>("speed");
    menu.addEventListener("change", () =>
      menu.value === "1" ? host.removeAttribute("speed") : host.setAttribute("speed", menu.value),
    );
  }

  /** Takes the speed from its attribute. Says what is wrong with that, if anything. */
  readSpeed(): string | undefined {
    const [written, menu] = [this.#host.getAttribute("speed") ?? "1", this.#parts<HTMLSelectElement>("speed")];
    const isKnown = Number(written) >= SLOWEST && Number(written) <= FASTEST;
    this.speed = isKnown ? Number(written) : 1;
    const value = String(this.speed);
    if (![...menu.options].some((option) => option.value === value)) menu.add(new Option(`${value}× speed`, value));
    menu.value = value;
    return isKnown ? undefined : `the speed \`${written}\` is not a number from ${SLOWEST} to ${FASTEST}`;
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
    if (this.#timer === undefined) this.#advance();
  }

  pause(): void {
    this.#schedule(undefined);
  }

  toggle(): void {
    if (this.#timer === undefined) this.play();
    else this.pause();
  }

  motionMs(): number {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    return still ? 0 : MOTION_MS[this.#frame()?.detail ?? "story"] / this.speed;
  }

  #advance(): void {
    this.#schedule(250);
    const timer = this.#timer;
    if (!this.#isVisible && this.#host.hasAttribute("autoplay")) return;
    this.#go(this.#frame()?.atEnd ? "start" : "nextOrBreak");
    const frame = this.#frame();
    // With no run yet, try again shortly. A listener may also have paused meanwhile.
    if (!frame || this.#timer !== timer) return;
    const reading = READING_MS_PER_CHARACTER[frame.detail] * frame.narration.length;
    const stops = frame.quiz !== null || frame.atBreak || (frame.atEnd && !this.#host.hasAttribute("loop"));
    this.#schedule(stops ? undefined : (MOTION_MS[frame.detail] + reading) / this.speed);
  }

  #schedule(delay: number | undefined): void {
    clearTimeout(this.#timer);
    this.#timer = delay === undefined ? undefined : setTimeout(() => this.#advance(), delay);
    this.#parts("play").classList.toggle("playing", delay !== undefined);
    // A figure that loops by itself would never let a screen reader finish.
    this.#parts("narration").ariaLive = delay !== undefined && this.#host.hasAttribute("autoplay") ? "off" : "polite";
    this.#parts("play-label").textContent = delay === undefined ? "Play" : "Pause";
  }
}
