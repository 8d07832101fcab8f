// Keeps a page's one player and the address's fragment in step.

import { LINK_ATTRIBUTES } from "../../element/attributes.ts";
import type { PramMst } from "../../element/element.ts";
import { Address } from "../address.ts";
import { GraphAddress, MISSING } from "./graph-address.ts";

/** Links without a `v` have this format too. */
const VERSION = "1";

/** Until the signal aborts. `blank` is the address of a player whose state is empty. */
export async function followAddress(player: PramMst, blank: string, signal?: AbortSignal): Promise<void> {
  // A page's script runs before the one that defines the element, whose list of graphs it needs.
  await customElements.whenDefined("pram-mst");
  // In a browser that is too old, the element only says so.
  if (!player.shell || signal?.aborted) return;
  const graphAddress = new GraphAddress(player.shell.graphStore);
  const address = new Address(describe);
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
    if (fragment.get("dialog") === "graph") openGraphDialog();
  }

  async function openGraphDialog(): Promise<void> {
    try {
      await player.ready;
    } catch {
      // The player has said why it cannot start.
      return;
    }
    if (player.isConnected) player.shell.openDialog("graph");
  }

  function describe(): [string, unknown] | undefined {
    const { graph, ...state } = player.state;
    lastGraph = graph ?? lastGraph;
    if (state.example === "") delete state.example;
    if (graph === MISSING || signal?.aborted) return undefined;
    const challenge = player.getAttribute("challenge");
    const [own, remembered] = graph ? graphAddress.write(graph) : [];
    const all = { ...(challenge && { challenge }), ...state, ...own };
    const fragment = String(new URLSearchParams(all as Record<string, string>));
    return [fragment ? `#${fragment}` : blank, remembered];
  }

  function save(): void {
    if (player.result) graphAddress.accept(player.state.graph);
    // A new graph is saved at once, since it is the one thing that could not be had again.
    const graph = player.getAttribute("graph");
    address.save(graph !== lastGraph && player.state.graph === graph ? 0 : undefined);
  }

  restore();
  addEventListener("hashchange", restore, { signal });
  player.addEventListener("statechange", save, { signal });
}
