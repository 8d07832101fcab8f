// Where each paper wins: the forecasts, with small runs of their own and the reader's as measured points.

import { Contests } from "../../../element/engine.ts";
import { make } from "../../../shell/dom.ts";
import { byId, complain, darkTheme } from "../page.ts";
import { WorkerQueue } from "../worker-queue.ts";
import type { Measured, Sample } from "../types.ts";

const SIZES = [16, 64, 256];

export class CrossoverChart {
  readonly #contests = new Contests();
  readonly #own: Sample[] = [];
  #readers: Sample[] = [];

  constructor() {
    const findings = this.#contests.findings() as [verdict: string, reason: string][];
    byId("verdicts").append(
      ...findings.map(([verdict, reason]) => make("li", {}, make("b", {}, verdict), ` ${reason}`)),
    );
    darkTheme.addEventListener("change", () => this.#plot());
    const entrants = this.#contests.entrants() as [algorithm: string, sort: string][];
    const orders = SIZES.flatMap((n) =>
      entrants.map(([algorithm, sort]) => ({ algorithm, sort, family: "random", n, seed: 0 })),
    );
    new WorkerQueue().start<Measured>(orders, (reply) => {
      if ("error" in reply) complain(reply.error);
      else this.#own.push(reply.answer[0]);
      this.#plot();
    });
    this.#plot();
  }

  show(runs: Measured[]): void {
    this.#readers = runs.map(([sample]) => sample);
    this.#plot();
  }

  #plot(): void {
    byId("forecasts").innerHTML = this.#contests.charts([...this.#own, ...this.#readers], darkTheme.matches);
  }
}
