// What the menus offer and have selected, worked out from the attributes and the run.

import { hasOwnGraph, hasProgram, impliedExample } from "../../element/source.ts";
import type { About, AlgorithmEntry, Listing } from "../../generated/pram_mst.js";
import { type GraphStore, type StoredGraph, UNNAMED } from "../../store/graphs.ts";
import type { Option } from "../common/widgets.ts";

/** The value of the option for the element's own graph. */
export const OWN_GRAPH = "";
/** No example's name starts like this. */
const STORED_PREFIX = "kept:";

export interface RunSelection {
  catalogue: Listing;
  /** There is none if the attribute names no algorithm. */
  algorithm?: AlgorithmEntry;
  /** Whether the run is of a user's program. */
  isProgram: boolean;
  isAlgorithmFixed: boolean;
  seed: string;
  /** Without a run, the menus still offer a way out of a wrong attribute. */
  about?: About;
}

export interface GraphSelection {
  /** The examples, and the element's own graph. */
  builtIn: Option[];
  stored: (Option & { graph: StoredGraph })[];
  value?: string;
}

export function findAlgorithm(catalogue: Listing, name: string): AlgorithmEntry | undefined {
  return catalogue.algorithms.find((algorithm) => algorithm.name === name);
}

export function runSelection(host: HTMLElement, catalogue: Listing, about?: About): RunSelection {
  const isProgram = hasProgram(host);
  const name = about?.algorithm ?? host.getAttribute("algorithm") ?? "boruvka";
  return {
    catalogue,
    algorithm: isProgram ? catalogue.playground : findAlgorithm(catalogue, name),
    isProgram,
    // There is no other algorithm to go to in the playground, or from a program that is written inside the element.
    isAlgorithmFixed: host.hasAttribute("data-playground") || (isProgram && !host.hasAttribute("program")),
    seed: host.getAttribute("seed") ?? "0",
    about,
  };
}

export function graphSelection(host: HTMLElement, run: RunSelection | undefined, graphs: GraphStore): GraphSelection {
  const { examples = [], exampleTitles = [] } = run?.algorithm ?? {};
  const builtIn = examples.map((value, at) => ({ value, label: exampleTitles[at] ?? value }));
  const stored = graphs.all().map((graph) => ({ value: STORED_PREFIX + graph.id, label: graph.value.name, graph }));

  const listed = graphs.holding(host.getAttribute("graph"));
  const ownValue = listed ? STORED_PREFIX + listed.id : OWN_GRAPH;
  const own = hasOwnGraph(host) || host.hasAttribute("exercise") ? ownValue : undefined;
  if (own === OWN_GRAPH) {
    const given = stored.length > 0 ? "The graph given here" : UNNAMED;
    builtIn.push({ value: OWN_GRAPH, label: hasOwnGraph(host) ? given : "A fresh graph" });
  }

  const example = host.getAttribute("example");
  const value = own !== undefined && example === null ? own : example || (run && impliedExample(host, run.catalogue));
  return { builtIn, stored, value };
}
