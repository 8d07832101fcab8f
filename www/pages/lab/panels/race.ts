// Two players on one graph, kept at the same PRAM time, over a plot of their components.

import { live } from "lit-html/directives/live.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import { messageOf, raceChart } from "../../../element/engine.ts";
import type { PramMstElement, Result } from "../../../element/public.d.ts";
import type { AlgorithmEntry, Descent, RaceSide } from "../../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../../shell/template.ts";
import { formatNumber } from "../../format.ts";
import { darkTheme } from "../../theme.ts";
import { viewNamed } from "../../view.ts";
import { type Choice, type Field, MenuField, valuesOf } from "../fields.ts";
import type { Order } from "../orders.ts";
import type { Titles } from "../titles.ts";
import { WorkerQueue } from "../worker-queue.ts";
import { errorList } from "./error-list.ts";
import { RaceGraph } from "./race-graph.ts";

const PLAY_INTERVAL_MS = 1500;
/** A larger graph is named in the link by its key alone, which only this browser can look up. */
const MAX_LINKED_GRAPH_LENGTH = 100_000;

export class Race {
  readonly #controlsView = viewNamed("race-controls");
  readonly #plotView = viewNamed("race-plot");
  readonly #plotBox = createRef<HTMLElement>();
  readonly #playersBox = document.getElementById("race") as HTMLElement;
  readonly #players = [...document.querySelectorAll("pram-mst")];
  readonly #queue = new WorkerQueue();
  readonly #algorithms: AlgorithmEntry[];
  readonly #onTimeChange: () => void;

  readonly #sides: [left: MenuField, right: MenuField];
  readonly #graph: RaceGraph;
  /** For each side, how its number of components falls with time. */
  #descents: Descent[] = [];
  #time = 0;
  /** When the slower side ends. */
  #endTime = 0;
  #status = "";
  #errors: string[] = [];
  /** The settings of the latest load. A load that finds another object here has been overtaken. */
  #latest = { settings: "" };
  /** Whether both players have the runs that the fields describe. */
  #isLoaded = false;
  #playTimer?: number;
  /** The weights that the reader has changed, in either player. They hold for both, until the graph changes. */
  #weights: string;
  #graphLink?: string;

  constructor(
    algorithms: AlgorithmEntry[],
    titles: Titles,
    families: Choice[],
    link: URLSearchParams,
    onTimeChange: () => void,
  ) {
    this.#algorithms = algorithms;
    this.#onTimeChange = onTimeChange;
    const [first, second] = titles.keys();
    this.#sides = [new MenuField("left", [...titles], first), new MenuField("right", [...titles], second)];
    this.#graph = new RaceGraph(families, link.get("graph"));
    this.#weights = link.get("weights") ?? "";
    for (const player of this.#players) player.addEventListener("statechange", () => this.#shareWeightsOf(player));
    addEventListener("resize", () => this.render());
  }

  get fields(): Field[] {
    return [...this.#sides, ...this.#graph.fields];
  }

  /** What the link needs besides the fields. */
  get linkEntries(): Record<string, string> {
    const graph = this.#graph.own;
    return {
      ...(graph && graph.length < MAX_LINKED_GRAPH_LENGTH && { graph }),
      ...(this.#weights && { weights: this.#weights }),
      ...(this.#time > 0 && { clock: String(this.#time) }),
    };
  }

  render(): void {
    this.#controlsView(this.#controls());
    this.#plotView(html`<div id="race-plot" ${ref(this.#plotBox)} .innerHTML=${this.#plot()}></div>`);
  }

  #controls(): TemplateResult {
    const [left, right] = this.#sides;
    const isPlaying = this.#playTimer !== undefined;
    const isOff = !this.#isLoaded;
    const onSlide = ({ target }: Event): unknown => this.#seek((target as HTMLInputElement).valueAsNumber);
    return html`
      <div class="row" @change=${() => this.#onChange()}>
        <label>Left ${left.template()}</label>
        <label>Right ${right.template()}</label>
        ${this.#graph.template()}
      </div>
      ${errorList("race-errors", [...this.#graph.refusals, ...this.#errors])}
      <div class="row">
        <button type="button" id="back" ?disabled=${isOff} @click=${() => this.#step(-1)}>Back</button>
        <button type="button" id="onward" ?disabled=${isOff} @click=${() => this.#step(1)}>Next</button>
        <button type="button" id="play" ?disabled=${isOff}
          @click=${() => this.#setPlaying(!isPlaying)}>${isPlaying ? "Pause" : "Play"}</button>
        <input id="clock" type="range" min="0" max=${this.#endTime} aria-label="The common clock" ?disabled=${isOff}
          .value=${live(String(this.#time))} @input=${onSlide} />
        <span id="race-status" role="status">${this.#status}</span>
      </div>
    `;
  }

  /** It is drawn at the width of its box, so the first render has only the box. */
  #plot(): string {
    const box = this.#plotBox.value;
    const sides = this.#sides.map(({ label }, side): RaceSide => [label, this.#descents[side] ?? []]);
    return box ? raceChart(sides, this.#time, box.clientWidth, darkTheme.matches) : "";
  }

  #onChange(): void {
    if (valuesOf(this.fields) === this.#latest.settings) this.render();
    else this.load(0);
  }

  #shareWeightsOf(player: PramMstElement): void {
    const { weights = "" } = player.state;
    if (!this.#isLoaded || weights === this.#weights) return;
    this.#weights = weights;
    this.load(this.#time);
  }

  /** Starts the runs that the fields describe, and goes to this time. */
  async load(time: number): Promise<void> {
    const load = { settings: valuesOf(this.fields) };
    this.#latest = load;
    this.#clear(time);
    try {
      const graph = this.#graph.link();
      if (graph !== (this.#graphLink ?? graph)) this.#weights = "";
      this.#graphLink = graph;
      const orders = this.#sides.map(({ value }) => {
        const [algorithm = "", variant] = value.split("/");
        return { algorithm, graph, weights: this.#weights, set: variant ? `variant=${variant}` : "" };
      });
      this.#startPlot(orders);
      await customElements.whenDefined("pram-mst");
      await Promise.all(this.#players.map((player, side) => this.#open(player, orders[side] ?? {})));
      if (this.#latest !== load) return;
      this.#isLoaded = true;
      this.#endTime = Math.max(...this.#players.map(({ result }) => result?.time ?? 0));
      await this.#seek(time);
    } catch (error) {
      if (this.#latest === load) this.#fail(messageOf(error));
    }
  }

  #clear(time: number): void {
    this.#queue.stop();
    this.#isLoaded = false;
    this.#descents = [];
    this.#errors = [];
    this.#time = time;
    this.#status = "Running both algorithms…";
    this.#playersBox.hidden = false;
    this.#setPlaying(false);
  }

  #fail(message: string): void {
    this.#clear(0);
    // A player that cannot make its new run still shows its old one.
    this.#playersBox.hidden = true;
    this.#errors = [message];
    this.#status = "The race could not be run.";
    this.render();
  }

  #startPlot(orders: Order[]): void {
    const onFailure = (message: string): void => {
      this.#errors.push(`The plot of the components is incomplete. ${message}`);
      this.render();
    };
    this.#queue.start<Descent>(orders, {
      onReply: (reply, side) => {
        if ("error" in reply) return onFailure(reply.error);
        this.#descents[side] = reply.answer;
        this.render();
      },
      onFailure,
    });
  }

  /** Each algorithm's first view is the input graph, so both sides keep to that. */
  async #open(player: PramMstElement, attributes: Record<string, string>): Promise<void> {
    player.removeAttribute("view");
    for (const [name, value] of Object.entries(attributes)) player.setAttribute(name, value);
    await player.ready;
    const view = this.#algorithms.find(({ name }) => name === player.getAttribute("algorithm"))?.views[0];
    if (view) player.setAttribute("view", view);
  }

  async #seek(wanted: number): Promise<void> {
    if (!this.#isLoaded) return;
    const time = Math.min(Math.max(Math.round(wanted), 0), this.#endTime);
    this.#time = time;
    await Promise.all(this.#players.map((player) => player.seekTime(time)));
    if (!this.#isLoaded) return;
    const results = this.#players.map(({ result }) => result);
    const titles = this.#sides.map(({ label }) => label);
    this.#status = describeRace(time, titles, results);
    this.render();
    this.#onTimeChange();
  }

  /** To the nearest time in that direction at which either player has a new scene. */
  async #step(direction: 1 | -1): Promise<void> {
    const now = this.#time;
    await Promise.all(this.#players.map((player) => (direction > 0 ? player.next() : player.previous())));
    const distances = this.#players.map((player) => (player.time - now) * direction).filter((it) => it > 0);
    await this.#seek(now + direction * Math.min(...distances));
    if (distances.length === 0) this.#setPlaying(false);
  }

  #setPlaying(isOn: boolean): void {
    clearInterval(this.#playTimer);
    this.#playTimer = isOn ? setInterval(() => this.#step(1), PLAY_INTERVAL_MS) : undefined;
    this.render();
  }
}

function describeRace(time: number, titles: string[], results: (Result | null)[]): string {
  const stopped = results.findIndex((result) => result?.refusal || result?.fault);
  if (stopped >= 0)
    return `Time ${formatNumber(time)}. ${titles[stopped]} cannot finish on this graph, so neither wins.`;
  const endTimes = results.map((result) => result?.time ?? 0);
  const ends = endTimes.map(
    (end, side) => `${titles[side]} ${time >= end ? "ended" : "ends"} at ${formatNumber(end)}.`,
  );
  const least = Math.min(...endTimes);
  const most = Math.max(...endTimes);
  const winner = titles[endTimes.indexOf(least)];
  const verdict = least === most ? "It is a tie." : `${winner} wins here, by a factor of ${(most / least).toFixed(1)}.`;
  return `Time ${formatNumber(time)}. ${ends.join(" ")} ${verdict}`;
}
