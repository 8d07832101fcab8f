// Where each paper wins: the forecasts, with small runs of their own and the reader's as measured points.

import { CrossoverCharts } from "../../../element/engine.ts";
import type { Measured, Sample } from "../../../generated/pram_mst.js";
import { html } from "../../../shell/template.ts";
import { isDarkPage } from "../../../shell/theme.ts";
import { viewNamed } from "../../view.ts";
import { WorkerQueue } from "../worker-queue.ts";
import { errorList } from "./error-list.ts";

const SIZES = [16, 64, 256];

export class CrossoverChart {
  readonly #view = viewNamed("crossovers");
  readonly #forecasts = new CrossoverCharts();
  readonly #findings = this.#forecasts.findings();
  readonly #ownSamples: Sample[] = [];
  readonly #errors: string[] = [];
  #readerSamples: Sample[] = [];

  constructor() {
    const compared = this.#forecasts.competitors();
    const orders = SIZES.flatMap((n) =>
      compared.map(([algorithm, sort]) => ({ algorithm, sort, family: "random", n, seed: 0 })),
    );
    const onFailure = (message: string): void => {
      this.#errors.push(`Measured points are missing from these charts. ${message}`);
      this.render();
    };
    new WorkerQueue().start<Measured>(orders, {
      onReply: (reply) => {
        if ("error" in reply) return onFailure(reply.error);
        this.#ownSamples.push(reply.answer[0]);
        this.render();
      },
      onFailure,
    });
  }

  show(runs: Measured[]): void {
    this.#readerSamples = runs.map(([sample]) => sample);
    this.render();
  }

  render(): void {
    const charts = this.#forecasts.charts([...this.#ownSamples, ...this.#readerSamples], isDarkPage());
    this.#view(html`
      <div id="forecasts" class="chart-grid" .innerHTML=${charts}></div>
      ${errorList("forecast-errors", this.#errors)}
      <ul id="verdicts">${this.#findings.map(([verdict, reason]) => html`<li><b>${verdict}</b> ${reason}</li>`)}</ul>
    `);
  }
}
