// The legend of the marks that are on the stage.

import type { LegendEntry } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";

/** The outline of each form of mark, in a box of 26 × 14. */
const SAMPLES: Record<LegendEntry["form"], string> = {
  line: "M2 7h22",
  arrow: "M2 7h21m-5-4 5 4-5 4",
  ring: "M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",
  disc: "M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  dot: "M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  area: "M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",
  badge: "M3 1h20v12H3z",
  pill: "M10 1h6a6 6 0 0 1 0 12h-6a6 6 0 0 1 0-12",
  triangle: "M13 1l7 12H6z",
};

export function legendItem({ form, tone, width, dash, meaning }: LegendEntry): TemplateResult {
  return html`
    <li>
      <svg class="${form} tone-${tone}" viewBox="0 0 26 14" aria-hidden="true">
        <path d=${SAMPLES[form]} stroke-width=${form === "ring" ? width * 0.7 : width}
          stroke-dasharray=${dash?.join(" ") ?? nothing} />
      </svg>${meaning}
    </li>`;
}
