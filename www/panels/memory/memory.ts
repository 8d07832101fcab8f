// The machine: processors wired to shared memory, and a line about the processor or cell that is selected.

import { ref } from "lit-html/directives/ref.js";
import type { Canvases } from "../../element/canvases.ts";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";
import { type Player, type PlayerState, shownCode, shownTab } from "../common/player.ts";
import { choiceButtons } from "../common/widgets.ts";

const HINT = "Click a processor to follow it, or a value to see where it came from.";

export function memoryPanel(state: PlayerState, canvases: Canvases, player: Player): TemplateResult {
  const { frame, panels, isEditing } = state;
  const { go } = player;
  const lanes = choiceButtons(frame?.lanes ?? [], frame?.lane, (lane) => go({ lane }));
  const cycles = frame?.cycles.map(
    (name, cycle) => html`
      <button type="button" class=${name.startsWith("write") ? "write" : "read"} aria-pressed=${cycle === frame.cycle}
        aria-label="Cycle ${cycle + 1}: ${name}" title=${name} @click=${() => go({ cycle })}>${cycle + 1}</button>`,
  );
  return html`
    <section id="memory-panel" class="card" ?hidden=${isEditing || !panels.has("memory")}>
      <div class="row">
        <h2>Shared memory</h2>
        <span id="memory-caption" class="caption">${frame?.memoryCaption}</span>
        <div id="lanes" class="chips">${lanes}</div>
        <div id="cycles" class=${codeHasEveryCycle(state) ? "also-in-code" : nothing}>
          ${cycles?.length ? html`<span class="caption">cycles</span>` : nothing}
          <div class="chips">${cycles}</div>
        </div>
        ${state.isPresenting ? nothing : levelButtons(state, player)}
      </div>
      <div class="surface">
        <canvas id="memory" role="img" aria-label="Processors, wired to the cells they access"
          ${ref(canvases.refs.memory)}></canvas>
      </div>
      ${inspector(state, player)}
    </section>`;
}

function codeHasEveryCycle(state: PlayerState): boolean {
  const lines = shownTab(state) === "outline" ? shownCode(state)?.lines : undefined;
  const numbered = new Set(lines?.flatMap(({ accesses }) => accesses.map(({ cycle }) => cycle)));
  return numbered.size === state.frame?.cycles.length;
}

/** One level down into what has just been told, and back up. Beside a choice of level, only the first way down shows. */
function levelButtons({ frame, panels }: PlayerState, { go }: Player): TemplateResult {
  const hasLevels = panels.has("controls");
  return html`
    <div id="levels" ?hidden=${hasLevels && (frame?.detail !== "story" || frame.atStart)}>
      <button type="button" id="into" class="link" title="Open what was just told, in more detail (↓)"
        aria-disabled=${frame?.detail === "cycles"} @click=${() => go("into")}>How?${icon("down")}</button>
      <button type="button" id="out" class="link" title="Back to the step or the idea that this is part of (↑)"
        ?hidden=${hasLevels} @click=${() => go("out")}>Out${icon("up")}</button>
    </div>`;
}

/** A narrow row has no room for every cycle. Not scrollIntoView, which would scroll the host page too. */
export function revealCycle(root: ShadowRoot): void {
  const row = root.querySelector("#cycles .chips");
  const current = row?.querySelector<HTMLElement>('[aria-pressed="true"]');
  if (row && current) row.scrollLeft = current.offsetLeft - (row.clientWidth - current.offsetWidth) / 2;
}

function inspector({ frame, pointing }: PlayerState, { go }: Player): TemplateResult {
  const text = frame && (frame.inspection ?? pointing?.meaning ?? frame.meanings ?? HINT);
  const hasSelection = frame?.inspection != null;
  return html`
    <div id="inspector" class=${hasSelection ? "row active" : "row"}>
      <span id="inspection" class="caption">${text}</span>
      <button type="button" id="nextWrite" class="link" ?hidden=${!frame?.hasCell}
        @click=${() => go("nextWrite")}>Go to its next write</button>
      <button type="button" id="deselect" class="link" ?hidden=${!hasSelection}
        @click=${() => go("deselect")}>Let go</button>
      <span class="spacer"></span>
      <span id="legend">${icon("up", "read")}read ${icon("down", "write")}write</span>
    </div>`;
}
