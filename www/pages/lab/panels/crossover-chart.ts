// Where each paper wins: the forecasts, with small runs of their own and the reader's as measured points.

import { CrossoverCharts } from "../../../element/engine.ts";
import type { Measured, Sample } from "../../../generated/pram_mst.js";
import { html } from "../../../shell/template.ts";
import { viewNamed } from "../../view.ts";
import { ChartBox, legendTemplate } from "../chart-box.ts";
import { errorList } from "../error-list.ts";
import { WorkerQueue } from "../worker-queue.ts";

const SIZES = [16, 64, 256];

export class CrossoverChart {
  readonly #view = viewNamed("crossovers");
  readonly #forecasts = new CrossoverCharts();
  readonly #boxes = [0, 1].map(() => new ChartBox(() => this.render()));
  readonly #ownSamples: Sample[] = [];
  readonly #errors: string[] = [];
  #readerSamples: Sample[] = [];

  constructor() {
    const verdicts = this.#forecasts.findings().map(([verdict, reason]) => html`<li><b>${verdict}</b> ${reason}</li>`);
    viewNamed("verdicts")(html`<ul id="verdicts">${verdicts}</ul>`);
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
    const samples = [...this.#ownSamples, ...this.#readerSamples];
    const cards = this.#boxes.map((box, nth) => {
      const chart = this.#forecasts.chart(samples, nth, ...box.style);
      return html`<div class="card charts">${box.template(chart)}${legendTemplate(chart.legend)}</div>`;
    });
    this.#view(html`<div id="forecasts">${cards}</div>${errorList("forecast-errors", this.#errors)}`);
  }
}
