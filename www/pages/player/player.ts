// The page at /, and the playground: keeps the one player and the address's fragment in step.

import type { PramMst } from "../../element/element.ts";
import { GraphStore, keyOf, NOT_STORED } from "../../store/graphs.ts";
import { Address } from "../address.ts";

const KEYS =
  "algorithm program example graph model seed params set tree exercise detail range view slider positions predict breakpoints at step panels theme autoplay loop speed".split(
    " ",
  );
/** Links without a `v` have this format too. */
const VERSION = "1";
/** A longer address may be refused, so for a larger graph it has only the key under which the browser keeps it. */
const MAX_FRAGMENT_LENGTH = 500_000;

/** Stands for a stored graph that is gone. The player refuses it, so that no other graph is shown in its place. */
const MISSING = "kept.";

const player = document.querySelector("pram-mst") as PramMst;
const address = new Address(describe);
let lastStored: string | undefined;
let lastGraph: string | undefined;

/** The history's entry holds the graph too, so a reload works even where storage is blocked. */
function storedGraph(key: string): string | undefined {
  const remembered: unknown = history.state?.graph;
  return typeof remembered === "string" && keyOf(remembered) === key
    ? remembered
    : new GraphStore(() => true).find(key)?.link;
}

function restore(): void {
  address.follow();
  const fragment = new URLSearchParams(location.hash.slice(1));
  const kept = fragment.has("graph") ? null : fragment.get("kept");
  const link = kept === null ? undefined : storedGraph(kept);
  if (link) fragment.set("graph", link);
  else if (kept !== null) fragment.set("graph", MISSING);
  if ((fragment.get("v") ?? VERSION) !== VERSION) fragment.set("graph", `${fragment.get("v")}.`);
  lastGraph = fragment.get("graph") ?? undefined;
  const changes = KEYS.filter((key) => key === "step" || player.getAttribute(key) !== fragment.get(key));
  const apply = (key: string): void =>
    fragment.has(key) ? player.setAttribute(key, fragment.get(key) ?? "") : player.removeAttribute(key);
  changes.forEach(apply);
  // After the step, so that it can overrule one that has gone stale.
  player.removeAttribute("at");
  apply("at");
  if (!fragment.has("step") && !fragment.has("at") && player.result) player.step = 0;
}

function describe(): [string, unknown] | undefined {
  const { graph, ...state } = player.state;
  const isLarge = graph !== undefined && graph.length >= MAX_FRAGMENT_LENGTH;
  if (isLarge && graph !== lastStored && player.result) {
    lastStored = graph;
    const { graphStore, notice } = player.shell;
    graphStore.add(graph, "From a link");
    if (graphStore.isUnsaved(graph)) notice.report("", [NOT_STORED]);
  }
  lastGraph = graph ?? lastGraph;
  if (state.example === "") delete state.example;
  if (graph === MISSING) return undefined;
  const challenge = player.getAttribute("challenge");
  const own = graph && (isLarge ? { kept: keyOf(graph) } : { graph });
  const fragment = new URLSearchParams({ ...(challenge && { challenge }), ...state, ...own } as Record<string, string>);
  return [String(fragment) ? `#${fragment}` : location.pathname + location.search, isLarge ? { graph } : null];
}

restore();
addEventListener("hashchange", restore);
player.addEventListener("statechange", () => {
  // A new graph is saved at once, since it is the one thing that could not be had again.
  const graph = player.getAttribute("graph");
  address.save(graph !== lastGraph && player.state.graph === graph ? 0 : undefined);
});
