// How the runs' costs grow with n: plots, findings and a table. Rust works out the plots and the findings.

import { csv, findings, growthChart, growthSvg } from "../../../element/engine.ts";
import type { LegendEntry, Measured, Sample } from "../../../generated/pram_mst.js";
import { download } from "../../../shell/dom.ts";
import { html, type TemplateResult } from "../../../shell/template.ts";
import { formatNumber } from "../../format.ts";
import { viewNamed } from "../../view.ts";
import { ChartBox, legendTemplate } from "../chart-box.ts";
import { CheckboxField, type Field } from "../fields.ts";
import type { Titles } from "../titles.ts";

const MEASURES = ["time", "work", "processors"];
const COLUMNS = ["n", "m", "steps", "time", "work", "processors"] as const;

export class Growth {
  readonly #plotsView = viewNamed("growth");
  readonly #findingsView = viewNamed("findings");
  readonly #pointsView = viewNamed("points");
  readonly #titles: Titles;
  readonly #boxes = MEASURES.map(() => new ChartBox(() => this.render()));

  readonly #perElement = new CheckboxField("per-element", true);
  readonly #withoutSorting = new CheckboxField("without-sorting", false);
  #samples: Sample[] = [];

  constructor(titles: Titles) {
    this.#titles = titles;
  }

  get fields(): Field[] {
    return [this.#perElement, this.#withoutSorting];
  }

  show(runs: Measured[]): void {
    this.#samples = runs.map(([sample]) => sample);
    this.render();
  }

  render(): void {
    this.#plotsView(this.#plots());
    this.#findingsView(html`<ul id="findings">${findings(this.#samples).map((text) => html`<li>${text}</li>`)}</ul>`);
    this.#pointsView(pointsTable(this.#samples, this.#titles));
  }

  #plots(): TemplateResult {
    const options = [this.#perElement.isOn, this.#withoutSorting.isOn] as const;
    const plots = this.#boxes.map((box, nth) => ({
      box,
      chart: growthChart(this.#samples, nth, ...options, ...box.style),
    }));
    const claims = ({ bound }: LegendEntry, series: number): string[] =>
      bound ? plots.map(({ chart }, nth) => `${MEASURES[nth]}: ${chart.legend[series]?.bound}`) : [];
    const saveCsv = (): void => download("costs.csv", [csv(this.#samples)]);
    const saveSvg = (): void => download("costs.svg", [growthSvg(this.#samples, ...options)]);
    return html`
      <div id="charts" class="card charts">
        ${plots.map(({ box, chart }) => box.template(chart))}
        ${legendTemplate(plots[0]?.chart.legend ?? [], claims)}
        <div class="fields" @change=${() => this.render()}>
          ${this.#perElement.template("Divide by n + m, so that linear work is level")}
          ${this.#withoutSorting.template("Leave sorting out")}
          <div class="actions">
            <button type="button" id="save-csv" @click=${saveCsv}>Save CSV</button>
            <button type="button" id="save-svg" @click=${saveSvg}>Save SVG</button>
          </div>
        </div>
      </div>
    `;
  }
}

function pointsTable(samples: Sample[], titles: Titles): TemplateResult {
  const row = (sample: Sample): TemplateResult => html`
    <tr>
      <th>${titles.get(sample.algorithm) ?? sample.algorithm}</th>
      ${COLUMNS.map((column) => html`<td class="number">${formatNumber(sample[column])}</td>`)}
    </tr>
  `;
  return html`
    <details>
      <summary>The points as a table</summary>
      <div class="wide">
        <table id="points">
          <tr><th>algorithm</th>${COLUMNS.map((column) => html`<th class="number">${column}</th>`)}</tr>
          ${samples.map(row)}
        </table>
      </div>
    </details>
  `;
}
