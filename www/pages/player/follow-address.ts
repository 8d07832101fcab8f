// The page at /, and the playground: keeps the one player and the address's fragment in step.

import { LINK_ATTRIBUTES } from "../../element/attributes.ts";
import type { PramMst } from "../../element/element.ts";
import { Address } from "../address.ts";
import { GraphAddress, MISSING } from "./graph-address.ts";

/** Links without a `v` have this format too. */
const VERSION = "1";

const player = document.querySelector("pram-mst") as PramMst;
const address = new Address(describe);
let graphAddress: GraphAddress;
let lastGraph: string | undefined;

function restore(): void {
  // First, so that what was half typed goes into the graph that it was typed for.
  player.shell.closeEditor();
  address.follow();
  const fragment = new URLSearchParams(location.hash.slice(1));
  const link = graphAddress.read(fragment);
  if (link !== undefined) fragment.set("graph", link);
  if ((fragment.get("v") ?? VERSION) !== VERSION) fragment.set("graph", `${fragment.get("v")}.`);
  lastGraph = fragment.get("graph") ?? undefined;
  player.shell.followLink(Object.fromEntries(LINK_ATTRIBUTES.map((name) => [name, fragment.get(name)])));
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
