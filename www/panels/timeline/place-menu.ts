// Says how far the run has got, and opens the ways to another place: by level, by a step's number, or by an event.

import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import type { About, Frame } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { COMMANDS } from "../common/commands.ts";
import { menu, menuItem } from "../common/menu.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { stepOnShow } from "../common/step-number.ts";
import { formatCount } from "../common/widgets.ts";

const INTO = { label: "How?", note: "Open what was just told, in more detail", key: "↓" };
const OUT = { label: "Out", note: "Back to what this is a part of", key: "↑" };

/** The step's field is guarded, so that only a new frame replaces what is being typed. */
export function placeMenu({ about, frame }: PlayerState, player: Player): TemplateResult {
  const { go } = player;
  const { label: title, key } = COMMANDS.goTo;
  const place = frame && (progress(frame) || `Step ${formatCount(stepOnShow(frame))}`);
  const moments = about?.moments.map((label, moment) => menuItem({ label }, () => go({ moment }))) ?? [];
  return menu(
    { id: "place-button", label: html`<span id="press">${place ?? "Go to"}</span>`, title: `${title} (${key})`, key },
    html`
      ${menuItem(INTO, () => go("into"), { isDisabled: frame?.detail === "cycles" })}
      ${menuItem(OUT, () => go("out"))}
      ${menuItem({ label: "To the start", key: "Home" }, () => go("start"))}
      ${menuItem({ label: "To the end", key: "End" }, () => go("end"))}
      ${guard([about, frame], () => stepField(about, frame, player))}
      <div id="moments" ?hidden=${moments.length === 0}><h2>Jump to</h2>${moments}</div>`,
  );
}

/** In scenes or in an exercise's moves. It is empty where the run is not counted in either. */
export function progress({ explanation: scene, score }: Frame): string {
  if (!scene) return score ? `${score.made} of ${score.moves} moves made, ${score.right} right` : "";
  const [nth, count] = scene;
  return nth === 0 ? `${count} ${count === 1 ? "scene" : "scenes"}` : `${nth} of ${count}`;
}

function stepField(about: About | undefined, frame: Frame | undefined, { go }: Player): TemplateResult {
  const jump = ({ currentTarget }: Event): void => {
    const typed = (currentTarget as HTMLInputElement).valueAsNumber;
    const step = Number.isNaN(typed) ? (frame?.step ?? 0) : Math.trunc(typed);
    go({ step: Math.min(Math.max(step, 0), about?.steps ?? 0) });
  };
  return html`
    <div class="menu-item">
      <label>
        Machine step
        <input id="step" type="number" min="0" max=${about?.steps ?? nothing}
          .value=${live(frame ? String(stepOnShow(frame)) : "")} @change=${jump} />
        <span id="steps">${about && `of ${formatCount(about.steps)}`}</span>
      </label>
    </div>`;
}
