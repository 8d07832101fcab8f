// Two players on one graph, kept at the same PRAM time, over a plot of their components.

import { messageOf, raceChart, UserGraph } from "../../../element/engine.ts";
import type { PramMstElement } from "../../../element/public.d.ts";
import type { Algorithm } from "../../../element/types.ts";
import { GraphStore, keyOf } from "../../../store/graphs.ts";
import { stored } from "../link.ts";
import { byId, darkTheme, formatNumber } from "../page.ts";
import { WorkerQueue } from "../worker-queue.ts";
import type { Descent, Titles } from "../types.ts";

const PLAY_MS = 1500;
/** A larger graph is named in the link by its key alone, which only this browser can look up. */
const LONGEST_IN_LINK = 100_000;

export class Race {
  readonly #players = [...document.querySelectorAll("pram-mst")];
  readonly #menus = [byId<HTMLSelectElement>("left"), byId<HTMLSelectElement>("right")];
  readonly #graphs = byId<HTMLSelectElement>("race-graph");
  readonly #clock = byId<HTMLInputElement>("clock");
  readonly #queue = new WorkerQueue();
  readonly #algorithms: Algorithm[];
  /** The reader's graphs, by their values in the menu. */
  readonly #own = new Map<string, string>();
  #descents: Descent[] = [];
  #onMove = (): void => {};
  #timer?: number;

  constructor(algorithms: Algorithm[], titles: Titles, families: HTMLOptionElement[]) {
    this.#algorithms = algorithms;
    this.#menus.forEach((menu, side) => {
      menu.append(...[...titles].map(([name, title]) => new Option(title, name)));
      menu.selectedIndex = side;
    });
    this.#graphs.append(...families);
    const linked = stored().get("graph");
    for (const { name, link } of new GraphStore(() => true).entries()) this.#offer(`yours: ${name}`, link);
    if (linked) this.#offer("the graph in this link", linked);
    this.#graphs.value = "grid";
  }

  /** Once the menus are as the link has them. */
  start(onMove: () => void): void {
    this.#onMove = onMove;
    for (const input of [...this.#menus, this.#graphs, byId("race-size")])
      input.addEventListener("change", () => this.#load(0));
    this.#clock.addEventListener("input", () => this.#setClock(this.#clock.valueAsNumber));
    byId("back").addEventListener("click", () => this.#step(-1));
    byId("onward").addEventListener("click", () => this.#step(1));
    byId("play").addEventListener("click", () => this.#play(this.#timer === undefined));
    darkTheme.addEventListener("change", () => this.#plot());
    addEventListener("resize", () => this.#plot());
    this.#load(Number(stored().get("clock")) || 0);
  }

  /** What the link needs besides the controls. */
  get state(): Record<string, string> {
    const graph = this.#own.get(this.#graphs.value);
    return {
      ...(graph && graph.length < LONGEST_IN_LINK && { graph }),
      ...(this.#clock.valueAsNumber > 0 && { clock: this.#clock.value }),
    };
  }

  #offer(title: string, link: string): void {
    if (!this.#own.has(keyOf(link))) this.#graphs.append(new Option(title, keyOf(link)));
    this.#own.set(keyOf(link), link);
  }

  #chosenGraph(): string {
    const [own, size] = [this.#own.get(this.#graphs.value), byId<HTMLInputElement>("race-size")];
    size.disabled = own !== undefined;
    if (own !== undefined) return own;
    if (!size.value || !size.checkValidity()) throw new Error("The number of vertices has to be from 2 to 2,000.");
    const graph = UserGraph.generate(this.#graphs.value, size.valueAsNumber, 1);
    const link = graph.link();
    graph.free();
    return link;
  }

  async #load(time: number): Promise<void> {
    this.#play(false);
    this.#descents = [];
    try {
      const graph = this.#chosenGraph();
      const sides = this.#menus.map(({ value }) => {
        const [algorithm = "", variant] = value.split("/");
        return { algorithm, graph, set: variant ? `variant=${variant}` : "" };
      });
      this.#queue.start<Descent>(sides, (reply, side) => {
        if ("answer" in reply) this.#descents[side] = reply.answer;
        this.#plot();
      });
      await customElements.whenDefined("pram-mst");
      await Promise.all(sides.map((attributes, side) => this.#open(this.#players[side], attributes)));
      this.#clock.max = String(Math.max(...this.#players.map(endOf)));
      await this.#setClock(time);
    } catch (error) {
      byId("race-status").textContent = messageOf(error);
    }
  }

  /** Each algorithm's first view is the input graph, so both sides keep to that. */
  async #open(player: PramMstElement | undefined, attributes: Record<string, string>): Promise<void> {
    player?.removeAttribute("view");
    for (const [name, value] of Object.entries(attributes)) player?.setAttribute(name, value);
    await player?.ready;
    const view = this.#algorithms.find(({ name }) => name === player?.getAttribute("algorithm"))?.views[0];
    if (view) player?.setAttribute("view", view);
  }

  get #titles(): string[] {
    return this.#menus.map((menu) => menu.selectedOptions[0]?.text ?? "");
  }

  async #setClock(wanted: number): Promise<void> {
    this.#clock.valueAsNumber = wanted;
    const time = this.#clock.valueAsNumber;
    await Promise.all(this.#players.map((player) => player.seekTime(time)));
    const [titles, ends] = [this.#titles, this.#players.map(endOf)];
    const standings = ends.map(
      (end, side) => `${titles[side]} ${time >= end ? "ended" : "ends"} at ${formatNumber(end)}.`,
    );
    const [least, most] = [Math.min(...ends), Math.max(...ends)];
    const verdict =
      least === most
        ? "It is a tie."
        : `${titles[ends.indexOf(least)]} wins here, by a factor of ${(most / least).toFixed(1)}.`;
    byId("race-status").textContent = `Time ${formatNumber(time)}. ${standings.join(" ")} ${verdict}`;
    this.#plot();
    this.#onMove();
  }

  #plot(): void {
    const [plot, sides] = [byId("race-plot"), this.#titles.map((title, side) => [title, this.#descents[side] ?? []])];
    plot.innerHTML = raceChart(sides, this.#clock.valueAsNumber, plot.clientWidth, darkTheme.matches);
  }

  /** To the nearest time in that direction at which either story has something to tell. */
  async #step(direction: 1 | -1): Promise<void> {
    const now = this.#clock.valueAsNumber;
    await Promise.all(this.#players.map((player) => (direction > 0 ? player.next() : player.previous())));
    const distances = this.#players.map((player) => (player.time - now) * direction).filter((it) => it > 0);
    const next = now + direction * Math.min(...distances);
    await this.#setClock(Math.min(Math.max(next, 0), Number(this.#clock.max)));
    if (distances.length === 0) this.#play(false);
  }

  #play(on: boolean): void {
    clearInterval(this.#timer);
    this.#timer = on ? setInterval(() => this.#step(1), PLAY_MS) : undefined;
    byId("play").textContent = on ? "Pause" : "Play";
  }
}

const endOf = (player: PramMstElement): number => player.result?.time ?? 0;
