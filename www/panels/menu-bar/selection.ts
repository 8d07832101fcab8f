// What can be chosen and what is chosen, worked out from the attributes and the run.

import { hasOwnGraph, hasProgram, impliedExample } from "../../element/source.ts";
import type { About, AlgorithmEntry, ExampleEntry, Listing } from "../../generated/pram_mst.js";
import { type GraphStore, type StoredGraph, UNNAMED } from "../../store/graphs.ts";

/** The value of the choice of the element's own graph. */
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
  /** Without a run, the gallery still offers a way out of a wrong attribute. */
  about?: About;
}

export interface GraphChoice {
  value: string;
  title: string;
  line: string;
  example?: ExampleEntry;
  stored?: StoredGraph;
  link?: string | null;
}

export interface GraphSelection {
  /** The examples, the element's own graph, and the reader's. */
  choices: GraphChoice[];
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
  const choices: GraphChoice[] = (run?.algorithm?.gallery ?? []).map((example) => ({
    value: example.name,
    title: example.title,
    line: example.about,
    example,
  }));
  const stored = graphs.all().map((graph) => ({
    value: STORED_PREFIX + graph.id,
    title: graph.value.name,
    line: "From your list of graphs.",
    stored: graph,
    link: graph.value.link,
  }));

  const listed = graphs.holding(host.getAttribute("graph"));
  const ownValue = listed ? STORED_PREFIX + listed.id : OWN_GRAPH;
  const own = hasOwnGraph(host) || host.hasAttribute("exercise") ? ownValue : undefined;
  if (own === OWN_GRAPH && hasOwnGraph(host)) {
    const title = stored.length > 0 ? "The graph given here" : UNNAMED;
    choices.push({ value: own, title, line: "It came with this page or link.", link: host.getAttribute("graph") });
  } else if (own === OWN_GRAPH) choices.push({ value: own, title: "A fresh graph", line: "Made for this exercise." });

  const example = host.getAttribute("example");
  const value = own !== undefined && example === null ? own : example || (run && impliedExample(host, run.catalogue));
  return { choices: [...choices, ...stored], value };
}
