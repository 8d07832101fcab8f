// The page at /: keeps its one player and the address's fragment in step.

import type { PramMstElement } from "./public.d.ts";
import { keep, recall } from "./storage.ts";

const KEYS =
  "algorithm example graph model seed params set tree detail range view positions predict at step panels theme autoplay loop".split(
    " ",
  );
/** Links without a `v` have this format too. */
const VERSION = "1";
/** Browsers refuse to rewrite the address many times a second. */
const SAVE_DELAY_MS = 150;
/** A longer address may be refused, so a larger graph is kept only in the browser. */
const LONGEST_FRAGMENT = 500_000;

const player = document.querySelector("pram-mst") as PramMstElement;
let saving: number | undefined;
let lastGraph: string | undefined;

function restore(): void {
  clearTimeout(saving);
  saving = undefined;
  const fragment = new URLSearchParams(location.hash.slice(1));
  // The reader's last graph stays on offer in the menu, behind the example.
  const kept = recall("graph");
  if (kept && !fragment.has("graph")) {
    if (!fragment.has("example") && !fragment.has("kept")) fragment.set("example", "");
    fragment.set("graph", kept);
  }
  if ((fragment.get("v") ?? VERSION) !== VERSION) fragment.set("graph", `${fragment.get("v")}.`);
  // A graph from someone else's link does not push the reader's own out of storage.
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

function save(): void {
  clearTimeout(saving);
  saving = undefined;
  const { graph, ...state } = player.state;
  if (graph && graph !== lastGraph && player.result) keep("graph", graph);
  lastGraph = graph ?? lastGraph;
  if (state.example === "") delete state.example;
  const own = graph && (graph.length < LONGEST_FRAGMENT ? { graph } : { kept: "" });
  const fragment = new URLSearchParams({ ...state, ...own } as Record<string, string>);
  history.replaceState(null, "", fragment.size > 0 ? `#${fragment}` : location.pathname + location.search);
}

restore();
addEventListener("hashchange", restore);
addEventListener("beforeunload", () => saving !== undefined && save());
player.addEventListener("statechange", () => {
  clearTimeout(saving);
  // A new graph is saved at once, since it is the one thing that could not be had again.
  const graph = player.getAttribute("graph");
  if (graph !== lastGraph && player.state.graph === graph) save();
  else saving = setTimeout(save, SAVE_DELAY_MS);
});
