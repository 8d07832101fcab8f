// The bar at the top: what is running, and the ways to present it, share it and do more.

import { guard } from "lit-html/directives/guard.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { COMMANDS } from "../common/commands.ts";
import { selectValue } from "../common/directives.ts";
import { isOwnPage, type Player, type PlayerState } from "../common/player.ts";
import { options, withValue } from "../common/widgets.ts";
import { galleryButtons } from "../gallery/buttons.ts";
import type { GraphSelection, RunSelection } from "./selection.ts";

export function menuBar(
  state: PlayerState,
  run: RunSelection | undefined,
  graphs: GraphSelection | undefined,
  more: unknown,
  player: Player,
): TemplateResult {
  return html`
    <header ?hidden=${!state.panels.has("menu") || state.isPresenting}>
      <h1>${isOwnPage(player.host) ? html`<a href="index.html">pram-mst</a>` : "pram-mst"}</h1>
      ${galleryButtons(state, run, graphs, player)}
      ${player.host.hasAttribute("data-playground") ? modelMenu(run, player) : nothing}
      <span class="spacer"></span>
      <button type="button" id="present" class="quiet" title="Full screen, in large type (F)"
        @click=${player.togglePresenting}>Present</button>
      <button type="button" id="share-button" class="quiet" title="A link, slides or a handout (${COMMANDS.share.key})"
        @click=${() => player.openDialog("share")}>Share</button>
      ${more}
    </header>`;
}

/** A program's author tries one model after another, so there the choice stays on show. */
function modelMenu(run: RunSelection | undefined, player: Player): TemplateResult {
  return html`
    <select id="model-menu" aria-label="Machine model" @change=${withValue((model) => chooseModel(model, player))}>
      ${guard([run], () => run && modelOptions(run))}
    </select>`;
}

function modelOptions({ catalogue, about }: RunSelection): unknown[] {
  const models = catalogue.models.map(({ name, title, rule }) => ({ value: name, label: title, title: rule }));
  return [options(models), selectValue(about?.model)];
}

function chooseModel(model: string, { host, closeEditor }: Player): void {
  closeEditor();
  host.setAttribute("model", model);
}
