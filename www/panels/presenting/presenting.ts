// Full screen, with large type, only the panels that a room can read, and steps by touch.

import type { Run } from "../../element/run.ts";
import type { Move } from "../../element/types.ts";
import type { Parts } from "../../shell/dom.ts";

const MOVES = ["previous", "next", "into", "out"] as const;
const PANELS = ["story", "stage-panel", "code-panel", "memory-panel"];
const TEXT_SIZES = [0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.75];
/** The controls fade once nothing has moved for this long. */
const STILL_MS = 3000;
const SWIPE_PX = 50;
const TAP_PX = 12;
/** A tap in this share of the width, from the left, goes back. */
const BACK_ZONE = 0.3;

export class Presenting {
  readonly #host: HTMLElement;
  readonly #parts: Parts;
  readonly #run: () => Run | undefined;
  /** The panels that the lecturer has switched. */
  readonly #switched = new Map<string, boolean>();
  #textSize = TEXT_SIZES.indexOf(1);
  #fading?: number;

  /** `restyle` lays the panels out as the attributes say, and paints them. */
  constructor(
    host: HTMLElement,
    parts: Parts,
    run: () => Run | undefined,
    go: (move: Move) => void,
    restyle: () => void,
  ) {
    [this.#host, this.#parts, this.#run] = [host, parts, run];
    const turn = (isOn: boolean): void => {
      host.toggleAttribute("presenting", isOn);
      parts("present").ariaPressed = String(isOn);
      host.focus({ preventScroll: true });
      restyle();
      this.#stir();
    };
    const toggle = (): void => {
      turn(!this.isOn);
      // Where full screen is refused, as in some frames, the player still fills the window.
      if (this.isOn) host.requestFullscreen?.().catch(() => {});
      else if (host.matches(":fullscreen")) document.exitFullscreen();
    };
    for (const id of ["present", "remote-exit"]) parts(id).addEventListener("click", toggle);
    host.addEventListener("fullscreenchange", () => turn(host.matches(":fullscreen")));

    for (const move of MOVES) parts(`remote-${move}`).addEventListener("click", () => go(move));
    for (const [id, by] of Object.entries({ smaller: -1, larger: 1 })) {
      parts(id).addEventListener("click", () => {
        this.#textSize = Math.min(Math.max(this.#textSize + by, 0), TEXT_SIZES.length - 1);
        parts("player").style.setProperty("--text-size", String(TEXT_SIZES[this.#textSize]));
        restyle();
      });
    }
    for (const id of PANELS) {
      parts(`${id}-switch`).addEventListener("click", () => {
        this.#switched.set(id, parts(id).hidden === true);
        restyle();
      });
    }
    for (const type of ["pointermove", "pointerdown"]) parts("player").addEventListener(type, () => this.#stir());
    this.#bindTouch(go);
  }

  get isOn(): boolean {
    return this.#host.hasAttribute("presenting");
  }

  /** One finger steps through the run, unless the picture is waiting for an answer. */
  get takesFinger(): boolean {
    const frame = this.#run()?.frame;
    return this.isOn && frame?.quiz?.isRight !== null && !frame?.drafting;
  }

  show(): void {
    const [parts, run] = [this.#parts, this.#run()];
    if (!this.isOn || !run) return;
    const { frame, about } = run;
    for (const id of PANELS) {
      // Memory comes by itself when the lecturer goes into the machine's steps.
      const usual = id === "memory-panel" ? !frame.isStrip : !parts(id).hidden;
      parts(id).hidden = !(this.#switched.get(id) ?? usual);
      parts(`${id}-switch`).ariaPressed = String(!parts(id).hidden);
    }
    const [nth, last] = frame.detail === "story" ? run.viewer.place() : [frame.step, about.steps];
    parts("indicator").textContent = `${frame.detail === "story" ? "" : "Step "}${nth} of ${last}`;
    parts("remote").style.setProperty("--done", String((nth ?? 0) / (last || 1)));
  }

  #stir(): void {
    if (!this.isOn) return;
    clearTimeout(this.#fading);
    this.#parts("remote").classList.add("stirred");
    this.#fading = setTimeout(() => this.#parts("remote").classList.remove("stirred"), STILL_MS);
  }

  #bindTouch(go: (move: Move) => void): void {
    const player = this.#parts("player");
    let start: PointerEvent | undefined;
    // A second finger makes it a pinch, and no step.
    player.addEventListener("pointerdown", (event) => {
      start = event.pointerType === "touch" && event.isPrimary && this.takesFinger ? event : undefined;
    });
    player.addEventListener("pointerup", ({ pointerId, clientX, clientY, target }) => {
      if (start?.pointerId !== pointerId || !(target instanceof Element) || target.closest("dialog, input")) return;
      const [across, down] = [clientX - start.clientX, clientY - start.clientY];
      const isTap = Math.hypot(across, down) < TAP_PX && !target.closest("button, select, .term, #definition, #remote");
      if (Math.abs(across) > Math.max(SWIPE_PX, Math.abs(down))) go(across < 0 ? "next" : "previous");
      else if (isTap) go(clientX < BACK_ZONE * innerWidth ? "previous" : "next");
    });
  }
}
