// The dialog that tells the machine's model, the algorithm's settings and the run's costs, in words.

import { guard } from "lit-html/directives/guard.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import { closeDialogButton } from "../common/widgets.ts";
import type { RunSelection } from "../menu-bar/selection.ts";
import { costsPart } from "./costs.ts";
import { modelPart } from "./model.ts";
import { settingsPart } from "./settings.ts";

const PARTS = { model: "Model", settings: "Settings", costs: "Costs" };
type Part = keyof typeof PARTS;

export class SettingsDialog extends StatefulPanel<{ part?: Part }> {
  readonly #player: Player;
  readonly #dialog = createRef<HTMLDialogElement>();

  constructor(player: Player) {
    super({}, player.update);
    this.#player = player;
  }

  open(part: Part): void {
    this.setState({ part });
    this.#dialog.value?.showModal();
    this.#dialog.value?.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
  }

  /** The fields are guarded, so that each keeps the reader's choice while its run is being recorded. */
  template({ frame }: PlayerState, run: RunSelection | undefined): TemplateResult {
    const { part } = this.state;
    const buttons = Object.entries(PARTS).map(
      ([name, label]) => html`
        <button type="button" aria-pressed=${name === part}
          @click=${() => this.setState({ part: name as Part })}>${label}</button>`,
    );
    const fields = part === "model" ? modelPart : settingsPart;
    return html`
      <dialog id="settings-dialog" aria-label="Model, settings and costs" ${ref(this.#dialog)}>
        <div class="segmented">${buttons}</div>
        ${closeDialogButton()}
        ${part === "costs" ? costsPart(run?.about, frame) : nothing}
        ${guard([run, part], () => (run && part && part !== "costs" ? fields(run, this.#player) : nothing))}
      </dialog>`;
  }
}
