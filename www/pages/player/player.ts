// The page at /, and the playground: keeps the one player and the address's fragment in step.

import type { PramMst } from "../../element/element.ts";
import { Address } from "../address.ts";
import { GraphAddress, MISSING } from "./graph-address.ts";

const KEYS =
  "algorithm program example graph model seed params set tree exercise detail range view slider positions predict breakpoints at step panels theme autoplay loop speed".split(
    " ",
  );
/** Links without a `v` have this format too. */
const VERSION = "1";

const player = document.querySelector("pram-mst") as PramMst;
const address = new Address(describe);
let graphAddress: GraphAddress;
let lastGraph: string | undefined;

function restore(): void {
  address.follow();
  const fragment = new URLSearchParams(location.hash.slice(1));
  const link = graphAddress.read(fragment);
  if (link !== undefined) fragment.set("graph", link);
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
  lastGraph = graph ?? lastGraph;
  if (state.example === "") delete state.example;
  if (graph === MISSING) return undefined;
  const challenge = player.getAttribute("challenge");
  const [own, remembered] = graph ? graphAddress.write(graph) : [];
  const fragment = new URLSearchParams({ ...(challenge && { challenge }), ...state, ...own } as Record<string, string>);
  return [String(fragment) ? `#${fragment}` : location.pathname + location.search, remembered];
}

// The page's script runs before the one that defines the element, whose list of graphs it needs.
customElements.whenDefined("pram-mst").then(() => {
  // In a browser that is too old, the element only says so.
  if (!player.shell) return;
  graphAddress = new GraphAddress(player.shell.graphStore);
  restore();
  addEventListener("hashchange", restore);
  player.addEventListener("statechange", saveAddress);
});

function saveAddress(): void {
  if (player.result) graphAddress.accept(player.state.graph);
  // A new graph is saved at once, since it is the one thing that could not be had again.
  const graph = player.getAttribute("graph");
  address.save(graph !== lastGraph && player.state.graph === graph ? 0 : undefined);
}
