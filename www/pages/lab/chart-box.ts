// A chart on the page. The styles give it a box, and Rust draws it to that box's size, so that its text never shrinks.

import { ref } from "lit-html/directives/ref.js";
import type { Chart, LegendEntry } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { isDarkPage } from "../../shell/theme.ts";

/** The root font size at which a chart's unit is one pixel. On a large screen, a chart grows with the page. */
const BASE_FONT_SIZE = 16;

export class ChartBox {
  readonly #observer: ResizeObserver;
  /** These hold until the box has been laid out. */
  #width = 400;
  #height = 320;

  constructor(onResize: () => void) {
    this.#observer = new ResizeObserver(([entry]) => {
      if (!entry?.contentRect.width) return;
      const scale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / BASE_FONT_SIZE;
      this.#width = Math.floor(entry.contentRect.width / scale);
      this.#height = Math.floor(entry.contentRect.height / scale);
      onResize();
    });
  }

  /** The last arguments of each function that draws a chart. */
  get style(): [width: number, height: number, dark: boolean] {
    return [this.#width, this.#height, isDarkPage()];
  }

  template({ title, svg }: Chart): TemplateResult {
    return html`
      <figure class="chart">
        <figcaption>${title}</figcaption>
        <div class="plot" ${ref(this.#observe)} .innerHTML=${svg}></div>
      </figure>
    `;
  }

  readonly #observe = (box: Element | undefined): void => {
    if (box) this.#observer.observe(box);
    else this.#observer.disconnect();
  };
}

/** `bounds` gives the lines under an entry's name. */
export function legendTemplate(
  entries: LegendEntry[],
  bounds = ({ bound }: LegendEntry, _nth: number): string[] => [bound],
): TemplateResult | typeof nothing {
  const item = (entry: LegendEntry, nth: number): TemplateResult => html`
    <li>
      <span class="swatch" aria-hidden="true" .innerHTML=${entry.swatch}></span>
      <div>${entry.name}${bounds(entry, nth).map((bound) => html`<div class="muted">${bound}</div>`)}</div>
    </li>
  `;
  return entries.length > 0 ? html`<ul class="legend">${entries.map(item)}</ul>` : nothing;
}
