// The timeline, with a preview of the place that is pointed at.

import { ref } from "lit-html/directives/ref.js";
import type { Canvases } from "../../element/canvases.ts";
import { html, type TemplateResult } from "../../shell/template.ts";
import { cssVariable } from "../common/directives.ts";
import type { PlayerState } from "../common/player.ts";

export function timelinePanel({ panels }: PlayerState, { preview, refs }: Canvases): TemplateResult {
  return html`
    <div id="timeline-panel" class="surface" ?hidden=${!panels.has("timeline")}>
      <canvas id="timeline" role="img" aria-label="Timeline: the spans of the run, over each step's processors"
        ${ref(refs.timeline)}></canvas>
      <div id="preview-box" class="card" ?hidden=${!preview} ${cssVariable("--at", preview?.fraction ?? 0)}>
        <canvas id="preview" ${ref(refs.preview)}></canvas><span id="preview-caption">${preview?.caption}</span>
      </div>
    </div>`;
}
