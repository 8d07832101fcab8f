// The buttons that move through a run, and those that choose its detail and speed.

import { DETAILS } from "../../element/run.ts";
import type { Detail, Frame } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { selectValue } from "../common/directives.ts";
import { icon } from "../common/icons.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { choiceButtons, options, withValue } from "../common/widgets.ts";

const DETAIL_LABELS: Record<Detail, string> = { story: "Story", steps: "Machine steps", cycles: "Cycles" };
const FRACTIONS: Record<number, string> = { 0.25: "¼", 0.5: "½" };

interface Speeds {
  speed: number;
  offeredSpeeds: readonly number[];
}

export const hasControls = ({ panels }: PlayerState): boolean => panels.has("controls") || panels.has("transport");

export function controlsPanel(state: PlayerState, speeds: Speeds, player: Player): TemplateResult {
  return html`
    <div id="controls" ?hidden=${!hasControls(state)}>${transport(state, player)}${depth(state, speeds, player)}</div>`;
}

/** A button at the end of the run is only marked as disabled, so that it keeps the focus. */
function transport({ frame, panels, isPlaying }: PlayerState, { go, togglePlay }: Player): TemplateResult {
  const { atStart = nothing, atEnd = nothing } = frame ?? {};
  return html`
    <div id="transport" class="row ${frame?.score ? "scored" : ""}">
      <button type="button" id="start" aria-label="To the start" title="To the start (Home)" aria-disabled=${atStart}
        @click=${() => go("start")}>${icon("start")}</button>
      <button type="button" id="previous" aria-disabled=${atStart}
        @click=${() => go("back")}>${icon("back")}Back</button>
      <button type="button" id="play" ?hidden=${!panels.has("controls")} @click=${togglePlay}>
        ${isPlaying ? icon("pause") : icon("play", "filled")}
        <span id="play-label">${isPlaying ? "Pause" : "Play"}</span>
      </button>
      <button type="button" id="next" class="primary" aria-disabled=${atEnd}
        @click=${() => go("forward")}>Next${icon("forward")}</button>
      <span id="press">${frame && progress(frame)}</span>
    </div>`;
}

function progress({ explanation: scene, score }: Frame): string {
  if (!scene) return score ? `${score.made} of ${score.moves} moves made, ${score.right} right` : "";
  const [nth, count] = scene;
  return nth === 0 ? `${count} ${count === 1 ? "scene" : "scenes"}` : `${nth} of ${count}`;
}

/** One level down into what has just been told, and back up to it. */
export function levelButtons(frame: Frame | undefined, go: Player["go"]): TemplateResult {
  return html`
    <button type="button" id="into" title="Open what was just told, in more detail (↓)"
      aria-disabled=${frame?.detail === "cycles"} @click=${() => go("into")}>How?${icon("down")}</button>
    <button type="button" id="out" title="Back to the step or the idea that this is part of (↑)"
      @click=${() => go("out")}>Out${icon("up")}</button>`;
}

function depth({ frame, panels }: PlayerState, { speed, offeredSpeeds }: Speeds, { host, go }: Player): TemplateResult {
  const labels = DETAILS.map((detail) => DETAIL_LABELS[detail]);
  const chooseDetail = (index: number): void => go({ detail: DETAILS[index] ?? "story" });
  const speeds = offeredSpeeds.map((factor) => ({
    value: String(factor),
    label: `${FRACTIONS[factor] ?? factor}× speed`,
  }));
  const chooseSpeed = (value: string): void =>
    value === "1" ? host.removeAttribute("speed") : host.setAttribute("speed", value);
  return html`
    <div id="depth" class="row" ?hidden=${!panels.has("controls")}>
      ${levelButtons(frame, go)}
      <div id="details">${frame && choiceButtons(labels, DETAILS.indexOf(frame.detail), chooseDetail)}</div>
      <select id="speed" aria-label="Speed" @change=${withValue(chooseSpeed)}>
        ${options(speeds)}${selectValue(String(speed))}
      </select>
    </div>`;
}
