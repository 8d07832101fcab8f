// What the lab shows of its runs: plots, findings and tables. Rust works all of them out.

import { chart, csv, findings, times } from "../../../element/engine.ts";
import { download, make } from "../../../shell/dom.ts";
import { byId, darkTheme, formatNumber, tableRow } from "../page.ts";
import type { Measured, Sample, Titles } from "../types.ts";

export class Results {
  readonly #titles: Titles;
  #runs: Measured[] = [];
  /** Until the reader chooses a run, the latest is shown. */
  #hasChosen = false;

  constructor(titles: Titles) {
    this.#titles = titles;
    for (const source of [byId("per-element"), byId("without-sorting"), darkTheme]) {
      source.addEventListener("change", () => this.#plot());
    }
    byId("save-csv").addEventListener("click", () => download("costs.csv", [csv(this.#samples)]));
    byId("save-svg").addEventListener("click", () => download("costs.svg", [this.#chart(undefined, false)]));
    byId("one-run").addEventListener("input", ({ target }) => {
      this.#hasChosen ||= target === byId("run");
      this.#showRun();
    });
  }

  show(runs: Measured[]): void {
    this.#runs = runs;
    this.#hasChosen &&= runs.length > 0;
    const [samples, select] = [this.#samples, byId<HTMLSelectElement>("run")];
    const title = ({ algorithm }: Sample): string => this.#titles.get(algorithm) ?? algorithm;
    const chosen = this.#hasChosen ? select.selectedIndex : runs.length - 1;
    select.replaceChildren(...samples.map((it) => new Option(`${title(it)}, n = ${formatNumber(it.n)}`)));
    select.selectedIndex = chosen;
    const columns = ["n", "m", "steps", "time", "work", "processors"] as const;
    byId("points").replaceChildren(
      tableRow(["algorithm", ...columns], "th"),
      ...samples.map((it) => tableRow([title(it), ...columns.map((column) => formatNumber(it[column]))])),
    );
    byId("findings").replaceChildren(...findings(samples).map((text) => make("li", {}, text)));
    this.#plot();
    this.#showRun();
  }

  get #samples(): Sample[] {
    return this.#runs.map(([sample]) => sample);
  }

  #chart(nth: number | undefined, dark: boolean): string {
    const isOn = (id: string): boolean => byId<HTMLInputElement>(id).checked;
    return chart(this.#samples, nth, isOn("per-element"), isOn("without-sorting"), dark);
  }

  #plot(): void {
    byId("charts").innerHTML = [0, 1, 2].map((nth) => this.#chart(nth, darkTheme.matches)).join("");
  }

  #showRun(): void {
    const run = this.#runs[byId<HTMLSelectElement>("run").selectedIndex];
    byId("one-run").hidden = !run;
    if (!run) return;
    const [sample, profile] = run;
    const percent = (part: number, whole: number): string => `${Math.round((100 * part) / Math.max(whole, 1))}%`;
    const rows = sample.spans
      .toSorted((a, b) => b.time - a.time)
      .map((share) => {
        const row = tableRow([share.span]);
        for (const measure of ["time", "work"] as const) {
          const part = percent(share[measure], sample[measure]);
          const cell = row.appendChild(
            make("td", { className: "number" }, `${formatNumber(share[measure])} (${part})`),
          );
          cell.style.setProperty("--share", part);
        }
        return row;
      });
    byId("spans").replaceChildren(tableRow(["span", "time", "work"], "th"), ...rows);

    const { slack, ...others } = times(profile, slider("p"), slider("g"), slider("l"));
    for (const [id, time] of Object.entries<number>({ own: sample.time, ...others }))
      byId(id).textContent = formatNumber(time);
    byId("slack").textContent = percent(slack, sample.time);
  }
}

/** A slider sets a power of two. */
function slider(id: string): number {
  const input = byId<HTMLInputElement>(id);
  const value = 2 ** input.valueAsNumber;
  input.ariaValueText = byId(`${id}-value`).textContent = formatNumber(value);
  return value;
}
