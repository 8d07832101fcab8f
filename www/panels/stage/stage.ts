// The stage: the picture of a scene, under a bar with its views, its tools and its legend.

import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import { type Canvases, ZOOM_STEP } from "../../element/canvases.ts";
import type { LegendEntry } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { menu, menuItem } from "../common/menu.ts";
import { hasTools, type Player, type PlayerState } from "../common/player.ts";
import { withValue } from "../common/widgets.ts";
import { legendItem } from "./legend.ts";
import type { MotionControl } from "./motion-control.ts";
import type { WeightControl } from "./weight-control.ts";

export function stagePanel(
  state: PlayerState,
  legend: LegendEntry[],
  canvases: Canvases,
  weights: WeightControl,
  motion: MotionControl,
  player: Player,
): TemplateResult {
  return html`
    <section id="stage-panel" class="card" ?hidden=${!state.panels.has("stage")}>
      <div id="stage-bar">
        ${tools(state, canvases, player)}
        <ul id="marks" aria-label="Legend" class=${motion.beat ? "of-beat" : nothing} ?hidden=${state.isEditing}>
          ${guard([legend], () => legend.map(legendItem))}${weights.resetItem()}
          ${motion.beat ? html`<li id="beat-marks"><ul>${motion.beat.legend.map(legendItem)}</ul></li>` : nothing}
        </ul>
      </div>
      ${weights.statusLine()}
      <div class="surface">
        <canvas id="stage" role="img"
          aria-label=${state.frame?.isWholeRun ? "The whole run, which T gives as text" : "The picture that the narration describes"}
          ${ref(canvases.refs.stage)}></canvas>
        ${weights.hint(state)}
      </div>
      ${motion.template(state)}
    </section>`;
}

function tools(state: PlayerState, canvases: Canvases, { go, verifyTree }: Player): TemplateResult {
  const { frame, isEditing } = state;
  return html`
    <div id="stage-tools" ?hidden=${!hasTools(state)}>
      ${viewMenu(state, canvases, go)}
      <button type="button" id="unpin" class="link" title="Let the view follow the algorithm again"
        ?hidden=${isEditing || !frame?.pinned} @click=${() => go({ pin: null })}>Unpin</button>
      ${slider(state, go)}
      <button type="button" id="cancel-tree" class="link" ?hidden=${!frame?.drafting}
        @click=${() => go({ draft: false })}>Cancel</button>
      <button type="button" id="submit-tree" class="primary" aria-disabled=${!frame?.draft} ?hidden=${!frame?.drafting}
        @click=${() => frame?.draft && verifyTree(frame.draft)}>Verify it</button>
    </div>`;
}

/** Choosing a view pins it, and choosing it again lets the view follow the algorithm. */
function viewMenu({ about, frame, isEditing }: PlayerState, canvases: Canvases, go: Player["go"]): TemplateResult {
  const titles = (!isEditing && about?.views) || [];
  const views = titles.map((label, view) => {
    const togglePin = (): void => go({ pin: frame?.pinned && frame.view === view ? null : view });
    return menuItem({ label, key: String(view + 1) }, togglePin, { isOn: frame?.view === view });
  });
  const shown = titles[frame?.view ?? 0];
  return menu(
    { id: "view-button", label: shown ? html`<span><span class="muted">View:</span> ${shown}</span>` : "Zoom" },
    html`
      <div id="views" ?hidden=${!shown}>${views}<hr /></div>
      ${menuItem({ label: "Zoom in", key: "I" }, () => canvases.zoom(ZOOM_STEP), { keepsMenuOpen: true })}
      ${menuItem({ label: "Zoom out", key: "O" }, () => canvases.zoom(1 / ZOOM_STEP), { keepsMenuOpen: true })}
      ${menuItem({ label: "Show all of the picture", key: "0" }, () => canvases.fit())}`,
  );
}

function slider({ frame, isEditing }: PlayerState, go: Player["go"]): TemplateResult {
  const [{ label, stops }, notch] = frame?.slider ?? [{ label: "Slider", stops: [""] }, 0];
  return html`
    <label id="slider" ?hidden=${isEditing || !frame?.slider}>
      <span id="slider-label">${label}</span>
      <input id="slider-input" type="range" min="0" max=${stops.length - 1} .value=${live(String(notch))}
        aria-valuetext=${stops[notch]} @input=${withValue((value) => go({ slide: Number(value) }))} />
      <span id="slider-stop" aria-hidden="true">${stops[notch]}</span>
    </label>`;
}
