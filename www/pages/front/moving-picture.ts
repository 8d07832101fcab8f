// A canvas in a player's `picture` slot. It moves only while it is in view and the page is not paused.

import type { PramMst } from "../../element/element.ts";
import type { Illustration, Viewer } from "../../generated/pram_mst.js";
import { make } from "../../shell/dom.ts";
import { isDarkPage, watchTheme } from "../../shell/theme.ts";
import type { Frame } from "./figures.ts";
import { type PauseSwitch, prefersStills } from "./pause-switch.ts";

/** After a frame that took longer, as in a hidden tab, the motion goes on from where it was. */
const LONGEST_FRAME_MS = 100;
const FADE_MS = 250;

export class MovingPicture {
  readonly #player: PramMst;
  readonly #pause: PauseSwitch;
  readonly #frame?: Frame;
  readonly #canvas = make("canvas", { slot: "picture" });
  #illustration?: Illustration;
  /** How far the illustration's motion has got, from 0 to 1. */
  #t = 1;
  #isInView = false;
  #waiting: (() => void)[] = [];

  /** With no frame, all that an illustration draws is shown. */
  constructor(player: PramMst, pause: PauseSwitch, frame?: Frame) {
    this.#frame = frame;
    this.#player = player;
    this.#pause = pause;
    const wake = (): void => {
      for (const resume of this.#waiting.splice(0)) resume();
    };
    pause.watch(wake);
    new IntersectionObserver((entries) => {
      this.#isInView = entries.at(-1)?.isIntersecting === true;
      wake();
    }).observe(player);
    new ResizeObserver(() => this.#paint()).observe(this.#canvas);
    watchTheme(() => this.#paint());
  }

  /** The player's run. Asking for it starts the player. */
  async viewer(): Promise<Viewer> {
    for (;;) {
      await this.#until(() => this.#isInView);
      await this.#player.ready;
      // A player that has left the document meanwhile has no run.
      if (this.#player.shell.viewer) return this.#player.shell.viewer;
      await new Promise(requestAnimationFrame);
    }
  }

  /** The canvas takes the place of the still. The illustration that was on show is freed. */
  show(illustration: Illustration, t: number): void {
    if (illustration !== this.#illustration) this.#illustration?.free();
    this.#illustration = illustration;
    this.#t = t;
    if (!this.#canvas.parentNode) this.#player.append(this.#canvas);
    this.#paint();
  }

  /** Makes this the start of a motion from the picture on show to the illustration's. */
  leadTo(illustration: Illustration): void {
    if (this.#illustration) illustration.comeFrom(this.#illustration, this.#t);
    this.show(illustration, this.#illustration && !prefersStills() ? 0 : 1);
  }

  /** Plays the rest of the motion. A reader who prefers no motion sees its beats as stills. */
  async play(speed: number, signal?: AbortSignal): Promise<void> {
    const illustration = this.#illustration;
    if (!illustration) return;
    const from = this.#t;
    const arrivals = [...illustration.arrivals()];
    await this.#elapse(((1 - from) * illustration.seconds()) / speed, signal, (done) => {
      const t = from + (1 - from) * done;
      this.show(illustration, prefersStills() ? (arrivals.find((arrival) => arrival >= t) ?? 1) : t);
    });
  }

  rest(seconds: number, signal?: AbortSignal): Promise<void> {
    return this.#elapse(seconds, signal, () => {});
  }

  /** Goes back to the motion's start. */
  async rewind(): Promise<void> {
    const duration = prefersStills() ? 0 : FADE_MS;
    await this.#canvas.animate({ opacity: [1, 0] }, duration).finished;
    if (this.#illustration) this.show(this.#illustration, 0);
    this.#canvas.animate({ opacity: [0, 1] }, duration);
  }

  /** Only the time in which the picture may move counts. */
  async #elapse(seconds: number, signal: AbortSignal | undefined, onFrame: (done: number) => void): Promise<void> {
    const mayMove = (): boolean => this.#isInView && !this.#pause.isOn;
    let last = performance.now();
    for (let ms = 0; ms < seconds * 1000; ) {
      await this.#until(mayMove);
      await new Promise(requestAnimationFrame);
      if (signal?.aborted) return;
      if (!mayMove()) continue;
      const now = performance.now();
      ms += Math.min(now - last, LONGEST_FRAME_MS);
      last = now;
      onFrame(Math.min(ms / (seconds * 1000), 1));
    }
  }

  async #until(condition: () => boolean): Promise<void> {
    while (!condition()) await new Promise<void>((resume) => this.#waiting.push(resume));
  }

  /** Fitted and centred as a browser does it for the still. */
  #paint(): void {
    const canvas = this.#canvas;
    const context = canvas.getContext("2d");
    const box = canvas.getBoundingClientRect();
    if (!this.#illustration || !context || box.width === 0) return;
    const [width, height] = [Math.round(box.width * devicePixelRatio), Math.round(box.height * devicePixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const [x = 0, y = 0, w = 1, h = 1] = this.#frame ?? this.#illustration.frame();
    const scale = Math.min(width / w, height / h);
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(scale, 0, 0, scale, (width - w * scale) / 2 - x * scale, (height - h * scale) / 2 - y * scale);
    this.#illustration.paint(context, isDarkPage(), this.#t);
  }
}
