// The bar at the bottom: the buttons that move through a run, the timeline, and the level of detail.

import { DETAILS } from "../../element/run.ts";
import type { Detail } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { placeMenu, progress } from "../timeline/place-menu.ts";

const DETAIL_LABELS: Record<Detail, string> = { story: "Story", steps: "Machine steps", cycles: "Cycles" };

interface Parts {
  timeline: unknown;
  hint: unknown;
  /** In a player without a top bar. */
  more: unknown;
}

export function controlBar(state: PlayerState, { timeline, hint, more }: Parts, player: Player): TemplateResult {
  const { panels, frame } = state;
  const hasTransport = panels.has("controls") || panels.has("transport");
  const hasPlaceMenu = panels.has("controls") || panels.has("timeline");
  return html`
    <footer id="controls" class=${hasPlaceMenu ? "full" : nothing} ?hidden=${state.isPresenting || (!hasTransport && !hasPlaceMenu)}>
      ${hint}
      <div id="transport" class="row" ?hidden=${!hasTransport}>
        ${hasPlaceMenu ? nothing : startButton(state, player)}${transport(state, player)}
      </div>
      <div id="place" class="row">
        ${timeline}
        ${hasPlaceMenu ? placeMenu(state, player) : html`<span id="press">${frame && progress(frame)}</span>`}
        ${more}
      </div>
      <div id="details" class="segmented" role="group" aria-label="Level of detail" ?hidden=${!panels.has("controls")}>
        ${DETAILS.map((detail) => levelButton(detail, state, player))}
      </div>
    </footer>`;
}

function startButton({ frame }: PlayerState, { go }: Player): TemplateResult {
  return html`
    <button type="button" id="start" class="quiet" aria-label="To the start" title="To the start (Home)"
      aria-disabled=${frame?.atStart ?? nothing} @click=${() => go("start")}>${icon("start")}</button>`;
}

/** A button at the end of the run is only marked as disabled, so that it keeps the focus. */
function transport({ frame, panels, isPlaying }: PlayerState, { go, togglePlay }: Player): TemplateResult {
  const { atStart = nothing, atEnd = nothing } = frame ?? {};
  const playLabel = isPlaying ? "Pause" : "Play";
  return html`
    <button type="button" id="previous" aria-label="Back" title="Back (←)" aria-disabled=${atStart}
      @click=${() => go("back")}>${icon("back")}<span class="label">Back</span></button>
    <button type="button" id="next" class="primary" title="Next (→)" aria-disabled=${atEnd}
      @click=${() => go("forward")}>Next${icon("forward")}</button>
    <button type="button" id="play" class="quiet" aria-label=${playLabel} title="${playLabel} (Space)"
      ?hidden=${!panels.has("controls")} @click=${togglePlay}>
      ${isPlaying ? icon("pause") : icon("play", "filled")}<span id="play-label" class="label">${playLabel}</span>
    </button>`;
}

function levelButton(detail: Detail, { frame }: PlayerState, { go }: Player): TemplateResult {
  const label = DETAIL_LABELS[detail];
  return html`
    <button type="button" aria-label=${label} aria-pressed=${detail === frame?.detail} @click=${() => go({ detail })}>
      ${detail === "steps" ? html`<span class="label">${label}</span><span class="short-label">Steps</span>` : label}
    </button>`;
}
