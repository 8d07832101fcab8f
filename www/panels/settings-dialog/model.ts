// The machine's models, each with its rule.

import { live } from "lit-html/directives/live.js";
import type { About } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import type { Player } from "../common/player.ts";
import { formatCount } from "../common/widgets.ts";
import type { RunSelection } from "../menu-bar/selection.ts";

export function modelPart({ catalogue, about, isProgram }: RunSelection, player: Player): TemplateResult {
  const choose = (name: string): void => {
    player.closeEditor();
    player.host.setAttribute("model", name);
  };
  const titleInUse = catalogue.models.find(({ name }) => name === about?.model)?.title;
  const ownTitle = isProgram ? undefined : (about?.ownModel ?? titleInUse);
  const choices = catalogue.models.map(
    ({ name, title, rule }) => html`
      <label>
        <input type="radio" name="model" value=${name} .checked=${live(name === about?.model)}
          @change=${() => choose(name)} />
        <b>${title}</b>
        <span>${rule}${title === ownTitle ? html` <em>${about?.title} is written for this model.</em>` : ""}</span>
      </label>`,
  );
  return html`
    <h2>When processors meet at one cell</h2>
    <p>
      All processors share one memory, and the model is the rule for that. In its name, E is for exclusive, C for
      concurrent and Q for queued; R is for read and W for write.
    </p>
    <div id="model" role="radiogroup" aria-label="Machine model">${choices}</div>
    <p id="model-verdict" role="status" class=${about?.conflicts ? "broken" : ""}>${about && verdict(about, titleInUse)}</p>`;
}

function verdict({ conflicts, cost }: About, model = ""): string {
  return conflicts > 0
    ? `This run breaks the rule of ${model}, and stops at machine step ${formatCount(cost.steps)}.`
    : `The machine has checked every read and write of this run, and none breaks the rule of ${model}.`;
}
