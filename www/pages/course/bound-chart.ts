// Draws the sum behind a bound as bars, under its sliders.

import { make } from "../../shell/dom.ts";
import { type Bar, SUMS } from "./bounds.ts";

const total = ({ parts }: Bar): number => parts.reduce((sum, part) => sum + part, 0);

function drawBar(bar: Bar, longest: number): HTMLElement[] {
  const parts = bar.parts.map((part) => {
    const block = make("i");
    block.style.width = `${(100 * part) / longest}%`;
    return block;
  });
  const sum = make("b", {}, total(bar).toLocaleString("en", { maximumFractionDigits: 1 }));
  return [make("div", {}, `${bar.label}. In all: `, sum), make("div", { className: "bar" }, ...parts)];
}

export function showBoundChart(figure: HTMLElement): void {
  const sum = SUMS[figure.dataset.sum ?? ""];
  if (!sum) throw new Error(`there is no sum \`${figure.dataset.sum}\``);
  const inputs = sum.sliders.map(({ min, max, value }) =>
    make("input", { type: "range", min: String(min), max: String(max), value: String(value) }),
  );
  const labels = inputs.map((input, nth) => make("label", {}, `${sum.sliders[nth]?.label} `, input, make("span")));
  const bars = make("div");
  const draw = (): void => {
    const all = sum.bars(...inputs.map((input) => input.valueAsNumber));
    bars.replaceChildren(...all.flatMap((bar) => drawBar(bar, Math.max(...all.map(total)))));
    for (const input of inputs) input.nextElementSibling?.replaceChildren(` ${input.value}`);
  };
  const caption = make("figcaption", {}, `The bound’s sum, in ${sum.unit}. Constant factors are left out.`);
  figure.append(make("div", { className: "row" }, ...labels), bars, caption);
  figure.addEventListener("input", draw);
  draw();
}
