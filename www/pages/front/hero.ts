// The first figure: Borůvka's algorithm plays by itself, and runs again whenever a point is moved.

import type { PramMst } from "../../element/element.ts";
import type { Illustration, Viewer } from "../../generated/pram_mst.js";
import { make } from "../../shell/dom.ts";
import { addHandles } from "./handles.ts";
import {
  captionOf,
  countTrees,
  findLastMoment,
  type Moment,
  momentAfter,
  OPENING,
  openMoment,
  START,
} from "./moments.ts";
import { MovingPicture } from "./moving-picture.ts";
import type { PauseSwitch } from "./pause-switch.ts";
import { AREA, graphOf, scatterPoints } from "./points.ts";

const REST_SECONDS = 1.5;
const FINAL_REST_SECONDS = 3;

export class Hero {
  readonly #points = scatterPoints();
  readonly #graph = make("script", { type: "text/plain", textContent: graphOf(this.#points) });
  readonly #player: PramMst;
  readonly #caption: HTMLElement;
  readonly #layer: HTMLElement;
  readonly #picture: MovingPicture;
  #playing = new AbortController();
  /** Settles when the picture has caught up with the points. */
  #rerun?: Promise<void>;
  #isOutdated = false;
  #isHeld = false;

  constructor(figure: HTMLElement, pause: PauseSwitch) {
    this.#player = figure.querySelector("pram-mst") as PramMst;
    this.#caption = figure.querySelector("#hero-caption") as HTMLElement;
    this.#layer = figure.querySelector("#hero-handles") as HTMLElement;
    this.#player.append(this.#graph);
    this.#picture = new MovingPicture(this.#player, pause);
  }

  /** Settles when the run is on show. */
  async start(): Promise<void> {
    const viewer = await this.#picture.viewer();
    this.#picture.show(this.#goTo(OPENING, viewer), 1);
    addHandles(this.#layer, this.#points, { onMove: () => this.#followPoints(), onRelease: () => this.#playAgain() });
    this.#layer.hidden = false;
    this.#playAfter(OPENING);
  }

  /** Takes the player and the caption to the moment, and gives its picture. */
  #goTo(moment: Moment, viewer: Viewer): Illustration {
    openMoment(moment, viewer);
    const [lead, rest] = captionOf(moment, viewer);
    this.#caption.replaceChildren(make("strong", {}, lead), ` ${rest}`);
    this.#player.setAttribute("step", String(viewer.frame().step));
    return viewer.illustratePoints(AREA.width, AREA.height);
  }

  /** Plays on from the moment on show, or with none from the start, for as long as no point is moved. */
  async #playAfter(shown?: Moment): Promise<void> {
    this.#playing.abort();
    this.#playing = new AbortController();
    const { signal } = this.#playing;
    await this.#picture.rest(REST_SECONDS, signal);
    for (let moment = shown ? momentAfter(shown) : START; !signal.aborted; ) {
      const viewer = await this.#picture.viewer();
      if (signal.aborted) return;
      this.#picture.leadTo(this.#goTo(moment, viewer));
      const isComplete = countTrees(viewer) === 1;
      await this.#picture.play(1, signal);
      await this.#picture.rest(isComplete ? FINAL_REST_SECONDS : REST_SECONDS, signal);
      moment = isComplete ? START : momentAfter(moment);
    }
  }

  /** While a point is held, the figure shows the finished tree. */
  #followPoints(): void {
    this.#playing.abort();
    this.#isHeld = true;
    this.#isOutdated = true;
    this.#rerun ??= this.#runOnPoints().finally(() => {
      this.#rerun = undefined;
    });
  }

  async #runOnPoints(): Promise<void> {
    while (this.#isOutdated) {
      this.#isOutdated = false;
      this.#graph.textContent = graphOf(this.#points);
      this.#player.shell.restart();
      const viewer = await this.#picture.viewer();
      this.#picture.show(this.#goTo(findLastMoment(viewer), viewer), 1);
    }
  }

  async #playAgain(): Promise<void> {
    this.#isHeld = false;
    await this.#rerun;
    if (!this.#isHeld) this.#playAfter();
  }
}
