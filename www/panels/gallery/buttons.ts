// The two buttons that name what is running, and open the gallery.

import { html, type TemplateResult } from "../../shell/template.ts";
import { COMMANDS } from "../common/commands.ts";
import { icon } from "../common/icons.ts";
import type { Player, PlayerState } from "../common/player.ts";
import type { GraphSelection, RunSelection } from "../menu-bar/selection.ts";

const labelled = (label: string, name?: string): string => (name ? `${label}: ${name}` : label);

export function galleryButtons(
  state: PlayerState,
  run: RunSelection | undefined,
  graphs: GraphSelection | undefined,
  player: Player,
): TemplateResult {
  const algorithm = run?.isProgram ? "Your program" : run?.algorithm?.title;
  const graph = graphs?.choices.find(({ value }) => value === graphs.value)?.title;
  return html`
    <button type="button" id="algorithm" class="quiet gallery-button" aria-haspopup="dialog"
      aria-label=${labelled("Algorithm", algorithm)} title="${COMMANDS.algorithm.label} (${COMMANDS.algorithm.key})"
      data-key=${COMMANDS.algorithm.key} ?hidden=${run?.isAlgorithmFixed} ?disabled=${!run}
      @click=${() => player.openDialog("algorithms")}>
      <span>${algorithm ?? "Algorithm"}</span>${icon("caret", "filled")}
    </button>
    <button type="button" id="example" class="quiet gallery-button" aria-haspopup="dialog"
      aria-label=${labelled("Example", graph)} title="Choose an example, or a graph of your own"
      ?hidden=${state.about?.takesGraph === false} ?disabled=${!run} @click=${() => player.openDialog("examples")}>
      <span>${graph ?? "Example"}</span>${icon("caret", "filled")}
    </button>`;
}
