// From the reader's choice to the element's attributes.

import type { Player } from "../common/player.ts";
import { findAlgorithm, type GraphChoice, OWN_GRAPH, type RunSelection } from "../menu-bar/selection.ts";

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

export function chooseAlgorithm(name: string, { catalogue }: RunSelection, { host, closeEditor }: Player): void {
  closeEditor();
  const examples = findAlgorithm(catalogue, name)?.examples ?? [];
  const example = host.getAttribute("example");
  if (example !== null && !examples.includes(example)) host.setAttribute("example", examples[0] ?? "");
  for (const attribute of PER_ALGORITHM_ATTRIBUTES) host.removeAttribute(attribute);
  host.setAttribute("algorithm", name);
}

export function chooseGraph({ value, stored }: GraphChoice, { host, closeEditor, openStoredGraph }: Player): void {
  closeEditor();
  for (const attribute of ["set", "tree", "range", "weights"]) host.removeAttribute(attribute);
  if (stored) openStoredGraph(stored);
  else if (value === OWN_GRAPH) host.removeAttribute("example");
  else host.setAttribute("example", value);
}
