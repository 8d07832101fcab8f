// The costs so far, under whichever code is on show.

import type { Frame } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import type { Player, PlayerState } from "./player.ts";
import { formatCount } from "./widgets.ts";

/** The whole player shows them when they are asked for, and at a conflict. A program's author always needs them. */
export function counters({ frame, panels, extras }: PlayerState, { host }: Player): TemplateResult {
  const isShown =
    extras.has("counters") || !panels.has("menu") || frame?.conflicts || host.hasAttribute("data-playground");
  const cost = (name: keyof Frame["cost"]): string | undefined => frame && formatCount(frame.cost[name]);
  return html`
    <div id="counters" class="row" ?hidden=${!isShown}>
      <span title="Read and write cycles so far">time <b id="time">${cost("time")}</b> cycles</span>
      <span title="Accesses so far, by all processors together">work <b id="work">${cost("work")}</b></span>
      <span title="The most in one step so far">processors <b id="processors">${cost("processors")}</b></span>
      <span title="Accesses that the model forbids">conflicts <b id="conflicts">${frame?.conflicts}</b></span>
    </div>`;
}
