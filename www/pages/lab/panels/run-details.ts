// One of the runs: where its cost goes, and what it would take on other machines.

import { times } from "../../../element/engine.ts";
import type { Measured, Sample } from "../../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../../shell/template.ts";
import { cssProperty } from "../../css-property.ts";
import { formatNumber } from "../../format.ts";
import { option } from "../../option.ts";
import { viewNamed } from "../../view.ts";
import { leftOut } from "../error-list.ts";
import { type Field, labelledControl, PowerOfTwoField } from "../fields.ts";
import type { Titles } from "../titles.ts";

/** A run's time on each machine, and in how many of its cycles BSP's barrier is hidden. */
type MachineTimes = Record<"brent" | "qrqw" | "qsm" | "bsp" | "slack", number>;

const percent = (part: number, whole: number): string => `${Math.round((100 * part) / Math.max(whole, 1))}%`;

/** How a link names a run. */
const nameOf = ([{ algorithm, n }]: Measured): string => `${algorithm} ${n}`;

export class RunDetails {
  readonly #view = viewNamed("one-run");
  readonly #titles: Titles;

  readonly #processors = new PowerOfTwoField("p", 6, 20);
  readonly #gap = new PowerOfTwoField("g", 2, 8);
  readonly #barrier = new PowerOfTwoField("l", 7, 16);
  #runs: Measured[] = [];
  /** The name of the run to show. Until there is such a run, the latest is shown. */
  #chosen: string | null;
  #choiceErrors: string[] = [];

  constructor(titles: Titles, link: URLSearchParams) {
    this.#titles = titles;
    this.#chosen = link.get("run");
  }

  get fields(): Field[] {
    return [this.#processors, this.#gap, this.#barrier];
  }

  /** What the link needs besides the fields. */
  get linkEntries(): Record<string, string> {
    return this.#chosen === null ? {} : { run: this.#chosen };
  }

  /** Gives up waiting for a chosen run that has not come, and says whether there was one. */
  dropMissingChoice(haveAllRunsCome: boolean): boolean {
    const chosen = this.#chosen;
    if (chosen === null || this.#runs.some((run) => nameOf(run) === chosen)) return false;
    this.#chosen = null;
    if (haveAllRunsCome) this.#choiceErrors = [leftOut("run", chosen)];
    this.render();
    return true;
  }

  show(runs: Measured[]): void {
    this.#runs = runs;
    this.#choiceErrors = [];
    this.render();
  }

  render(): void {
    const chosen = this.#runs.findIndex((run) => nameOf(run) === this.#chosen);
    const shown = chosen >= 0 ? chosen : this.#runs.length - 1;
    const run = this.#runs[shown];
    this.#view(html`
      <section id="one-run" class="columns" ?hidden=${!run} @input=${() => this.render()}>
        ${run ? this.#details(run, shown) : nothing}
      </section>
    `);
  }

  #details([sample, profile]: Measured, shown: number): TemplateResult {
    const options = this.#runs.map(([{ algorithm, n }], nth) =>
      option(String(nth), `${this.#titles.get(algorithm) ?? algorithm}, n = ${formatNumber(n)}`, nth === shown),
    );
    const onChoose = ({ target }: Event): void => {
      const run = this.#runs[(target as HTMLSelectElement).selectedIndex];
      this.#chosen = run ? nameOf(run) : null;
      this.#choiceErrors = [];
    };
    const machineTimes = times(profile, this.#processors.power, this.#gap.power, this.#barrier.power);
    const menu = html`<select id="run" aria-describedby="run-field-errors" @input=${onChoose}>${options}</select>`;
    return html`
      <div>
        <h2>Where one run's cost goes</h2>
        <div class="card">
          <div class="fields">${labelledControl("run", "Run", menu, this.#choiceErrors)}</div>
          ${spansTable(sample)}
        </div>
        <p class="muted">Where processes overlap, a step's time goes to the one that works most in it.</p>
      </div>
      <div>
        <h2>The same run on other machines</h2>
        <div class="card">
          <div class="fields">
            ${this.#processors.template("Processors p")}
            ${this.#gap.template("Gap g")}
            ${this.#barrier.template("Barrier L")}
          </div>
          ${machinesTable(sample.time, machineTimes)}
        </div>
        <p>In each cycle of the run, P is how many processors take part, t = ⌈P / p⌉ is how many turns p processors need
          to stand in for them, and κ is the longest queue at one cell, which is 1 on EREW.</p>
        <p>The papers' emulation on BSP hides L only while t is at least L/g + g·log p. That holds in
          <b id="slack">${percent(machineTimes.slack, sample.time)}</b> of this run's cycles. See section 7 of
          Poon–Ramachandran and section 8 of Pettie–Ramachandran.</p>
      </div>
    `;
  }
}

function spansTable(sample: Sample): TemplateResult {
  const cell = (part: number, whole: number): TemplateResult => {
    const share = percent(part, whole);
    return html`<td class="number" ${cssProperty("--share", share)}>${`${formatNumber(part)} (${share})`}</td>`;
  };
  const rows = sample.spans
    .toSorted((a, b) => b.time - a.time)
    .map(
      ({ title, time, work }) => html`<tr><th>${title}</th>${cell(time, sample.time)}${cell(work, sample.work)}</tr>`,
    );
  return html`
    <table id="spans">
      <tr><th>part of the run</th><th class="number">time</th><th class="number">work</th></tr>
      ${rows}
    </table>
  `;
}

function machinesTable(own: number, { brent, qrqw, qsm, bsp }: MachineTimes): TemplateResult {
  const cell = (id: string, time: number): TemplateResult =>
    html`<td id=${id} class="number">${formatNumber(time)}</td>`;
  return html`
    <table id="machines">
      <tr><th>machine</th><th class="number">time</th><th>how it is found</th></tr>
      <tr><th>The run's own PRAM</th>${cell("own", own)}<td><b>Counted:</b> 1 for each cycle</td></tr>
      <tr><th>p processors (Brent)</th>${cell("brent", brent)}<td><b>Counted:</b> t for each cycle</td></tr>
      <tr>
        <th>QRQW</th>${cell("qrqw", qrqw)}
        <td><b>Counted:</b> κ for each cycle, with any number of processors</td>
      </tr>
      <tr><th>QSM</th>${cell("qsm", qsm)}<td><b>Formula</b> over the counts: max(g·t, κ) for each cycle</td></tr>
      <tr>
        <th>BSP</th>${cell("bsp", bsp)}
        <td><b>Estimate:</b> t + g·max(t, κ) + L for each cycle, if hashing spreads the cells evenly</td>
      </tr>
    </table>
  `;
}
