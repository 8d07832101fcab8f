// The bar at the top: what is running, and the ways to present it, share it and do more.

import { guard } from "lit-html/directives/guard.js";
import type { AlgorithmEntry } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { COMMANDS } from "../common/commands.ts";
import { selectValue } from "../common/directives.ts";
import { isOwnPage, type Player, type PlayerState } from "../common/player.ts";
import { options, withValue } from "../common/widgets.ts";
import { canCompare, startComparing } from "../compare/compare.ts";
import { findAlgorithm, type GraphSelection, OWN_GRAPH, type RunSelection } from "./selection.ts";

const ALGORITHM_GROUPS: [label: string, isMember: (algorithm: AlgorithmEntry) => boolean][] = [
  ["Algorithms", (it) => !it.buildingBlock && !it.corollary],
  ["On top of connectivity", (it) => it.corollary],
  ["Building blocks", (it) => it.buildingBlock],
];

/** The value of the menu's one option that is no algorithm. */
const COMPARE = "?";

/** These mean nothing to another algorithm. */
const PER_ALGORITHM_ATTRIBUTES = [
  "model",
  "set",
  "tree",
  "range",
  "step",
  "cycle",
  "at",
  "case",
  "jump",
  "paper",
  "question",
  "lemma",
  "pair",
  "process",
  "follow",
  "positions",
  "exercise",
  "program",
];

/** The menus are guarded, so that each keeps the reader's choice while its run is being recorded. */
export function menuBar(
  state: PlayerState,
  run: RunSelection | undefined,
  graphs: GraphSelection | undefined,
  more: unknown,
  player: Player,
): TemplateResult {
  const chooseOrCompare = ({ currentTarget }: Event): void => {
    const menu = currentTarget as HTMLSelectElement;
    if (menu.value === COMPARE) {
      menu.value = run?.algorithm?.name ?? "";
      startComparing(player, state.about);
    } else if (run) chooseAlgorithm(menu.value, run, player);
  };
  const isGraphless = state.about?.takesGraph === false;
  return html`
    <header ?hidden=${!state.panels.has("menu") || state.isPresenting}>
      <h1>${isOwnPage(player.host) ? html`<a href="index.html">pram-mst</a>` : "pram-mst"}</h1>
      <select id="algorithm" aria-label="Algorithm" ?hidden=${run?.isAlgorithmFixed}
        @change=${chooseOrCompare}>
        ${guard([run], () => run && algorithmOptions(run, canCompare(player.host, run.about)))}
      </select>
      <select id="example" aria-label="Graph" ?hidden=${isGraphless}
        @change=${withValue((value) => graphs && chooseGraph(value, graphs, player))}>
        ${guard([graphs], () => graphs && graphOptions(graphs))}
      </select>
      ${player.host.hasAttribute("data-playground") ? modelMenu(run, player) : nothing}
      <span class="spacer"></span>
      <button type="button" id="present" class="quiet" title="Full screen, in large type (F)"
        @click=${player.togglePresenting}>Present</button>
      <button type="button" id="share-button" class="quiet" title="A link, slides or a handout (${COMMANDS.share.key})"
        @click=${() => player.openDialog("share")}>Share</button>
      ${more}
    </header>`;
}

function algorithmOptions({ catalogue, algorithm, isProgram }: RunSelection, offersCompare: boolean): unknown[] {
  const groups = ALGORITHM_GROUPS.map(([label, isMember]) => {
    const members = catalogue.algorithms.filter(isMember).map(({ name, title }) => ({ value: name, label: title }));
    return html`<optgroup label=${label}>${options(members)}</optgroup>`;
  });
  const program = isProgram ? options([{ value: catalogue.playground.name, label: "Your program" }]) : nothing;
  const compare = offersCompare ? options([{ value: COMPARE, label: "Compare with another…" }]) : nothing;
  return [compare, groups, program, selectValue(algorithm?.name)];
}

function graphOptions({ builtIn, stored, value }: GraphSelection): unknown[] {
  const group = stored.length > 0 ? html`<optgroup label="Your graphs">${options(stored)}</optgroup>` : nothing;
  return [options(builtIn), group, selectValue(value ?? OWN_GRAPH)];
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

function chooseAlgorithm(name: string, { catalogue }: RunSelection, { host, closeEditor }: Player): void {
  closeEditor();
  const examples = findAlgorithm(catalogue, name)?.examples ?? [];
  const example = host.getAttribute("example");
  if (example !== null && !examples.includes(example)) host.setAttribute("example", examples[0] ?? "");
  for (const attribute of PER_ALGORITHM_ATTRIBUTES) host.removeAttribute(attribute);
  host.setAttribute("algorithm", name);
}

function chooseGraph(value: string, { stored }: GraphSelection, { host, closeEditor, openStoredGraph }: Player): void {
  closeEditor();
  for (const attribute of ["set", "tree", "range", "weights"]) host.removeAttribute(attribute);
  const graph = stored.find((option) => option.value === value)?.graph;
  if (graph) openStoredGraph(graph);
  else if (value === OWN_GRAPH) host.removeAttribute("example");
  else host.setAttribute("example", value);
}

function chooseModel(model: string, { host, closeEditor }: Player): void {
  closeEditor();
  host.setAttribute("model", model);
}
