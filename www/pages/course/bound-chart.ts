// Draws the sum behind a bound as bars, under its sliders.

import { html, render, type TemplateResult } from "../../shell/template.ts";
import { cssProperty } from "../css-property.ts";
import { type Bar, SUMS, type Sum } from "./bounds.ts";

const total = ({ parts }: Bar): number => parts.reduce((sum, part) => sum + part, 0);

function barTemplate(bar: Bar, longest: number): TemplateResult {
  const parts = bar.parts.map((part) => html`<i ${cssProperty("width", `${(100 * part) / longest}%`)}></i>`);
  return html`
    <div>${`${bar.label}. In all:`} <b>${total(bar).toLocaleString("en", { maximumFractionDigits: 1 })}</b></div>
    <div class="bar">${parts}</div>
  `;
}

function chartTemplate(sum: Sum, values: number[], onSlide: (nth: number, value: number) => void): TemplateResult {
  const sliders = sum.sliders.map(({ label, min, max }, nth) => {
    const onInput = ({ target }: Event): void => onSlide(nth, (target as HTMLInputElement).valueAsNumber);
    return html`<label>${label} <input type="range" min=${min} max=${max} .value=${String(values[nth])}
      @input=${onInput} /> <span>${values[nth]}</span></label>`;
  });
  const bars = sum.bars(...values);
  const longest = Math.max(...bars.map(total));
  return html`
    <div class="row">${sliders}</div>
    <div>${bars.map((bar) => barTemplate(bar, longest))}</div>
    <figcaption>${`The bound’s sum, in ${sum.unit}. Constant factors are left out.`}</figcaption>
  `;
}

export function startBoundChart(figure: HTMLElement): void {
  const sum = SUMS[figure.dataset.sum ?? ""];
  if (!sum) throw new Error(`there is no sum \`${figure.dataset.sum}\``);
  const show = (values: number[]): void => {
    const onSlide = (nth: number, value: number): void => show(values.with(nth, value));
    render(chartTemplate(sum, values, onSlide), figure);
  };
  show(sum.sliders.map(({ value }) => value));
}
