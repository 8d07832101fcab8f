// Where each paper wins: the forecasts, with small runs of their own and the reader's as measured points.

import { CrossoverCharts } from "../../../element/engine.ts";
import type { Measured, Sample } from "../../../generated/pram_mst.js";
import { html } from "../../../shell/template.ts";
import { darkTheme } from "../../theme.ts";
import { viewNamed } from "../../view.ts";
import { WorkerQueue } from "../worker-queue.ts";
import type { ErrorList } from "./error-list.ts";

const SIZES = [16, 64, 256];

export class CrossoverChart {
  readonly #view = viewNamed("crossovers");
  readonly #forecasts = new CrossoverCharts();
  readonly #findings = this.#forecasts.findings();
  readonly #ownSamples: Sample[] = [];
  #readerSamples: Sample[] = [];

  constructor(errors: ErrorList) {
    const compared = this.#forecasts.competitors();
    const orders = SIZES.flatMap((n) =>
      compared.map(([algorithm, sort]) => ({ algorithm, sort, family: "random", n, seed: 0 })),
    );
    new WorkerQueue().start<Measured>(orders, (reply) => {
      if ("error" in reply) errors.add(reply.error);
      else this.#ownSamples.push(reply.answer[0]);
      this.render();
    });
  }

  show(runs: Measured[]): void {
    this.#readerSamples = runs.map(([sample]) => sample);
    this.render();
  }

  render(): void {
    const charts = this.#forecasts.charts([...this.#ownSamples, ...this.#readerSamples], darkTheme.matches);
    this.#view(html`
      <div id="forecasts" class="chart-grid" .innerHTML=${charts}></div>
      <ul id="verdicts">${this.#findings.map(([verdict, reason]) => html`<li><b>${verdict}</b> ${reason}</li>`)}</ul>
    `);
  }
}
