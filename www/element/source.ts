// From the element's attributes to a run that is ready to be recorded.

import type { Listing } from "../generated/pram_mst.js";
import { type Attributes, OLD_LINK_ATTRIBUTES } from "./attributes.ts";
import { linkOfProgram, messageOf, mostBytes, Recorder, release, UserGraph } from "./engine.ts";

const inlineText = (host: HTMLElement): string | undefined =>
  host.querySelector('script[type="text/plain"]')?.textContent;

const inlineProgram = (host: HTMLElement): string | undefined =>
  host.querySelector('script[type="text/x-pram"]')?.textContent;

export const hasProgram = (host: HTMLElement): boolean =>
  host.hasAttribute("program") || inlineProgram(host) !== undefined;

/** As the attribute would have it. The Wasm has to be loaded. */
export function programOf(host: HTMLElement): string | null {
  const text = inlineProgram(host)
    ?.replace(/^\s*\n/, "")
    .trimEnd();
  return host.getAttribute("program") ?? (text === undefined ? null : linkOfProgram(text));
}

/** An `example` is shown in preference to it, but it is kept. */
export function hasOwnGraph(host: HTMLElement): boolean {
  return host.hasAttribute("graph") || host.hasAttribute("src") || inlineText(host) !== undefined;
}

/** The example that an element means by naming none, unless it has a graph of its own. */
export function impliedExample(host: HTMLElement, catalogue: Listing): string | undefined {
  const example = host.getAttribute("example");
  if (example || (example === null && (hasOwnGraph(host) || host.hasAttribute("exercise")))) return undefined;
  const algorithm = hasProgram(host)
    ? catalogue.playground
    : catalogue.algorithms.find(({ name }) => name === (host.getAttribute("algorithm") ?? "boruvka"));
  const isStored = OLD_LINK_ATTRIBUTES.some((name) => host.hasAttribute(name));
  return isStored ? algorithm?.exampleOfOldAddresses : algorithm?.examples[0];
}

/** At most one byte more than the limit, so that the reader can refuse a huge file at once. */
export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.slice(0, mostBytes() + 1).arrayBuffer());
}

/** The address of the file that the element is to show, if it is to show one. */
export function sourceFile(host: HTMLElement): string | null {
  return host.hasAttribute("example") || host.hasAttribute("graph") ? null : host.getAttribute("src");
}

export async function fetchFile(src: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(src, { signal }).catch((error) => new Error(messageOf(error)));
  if (response instanceof Error || !response.ok) {
    throw new Error(
      `cannot fetch ${src}: ${response instanceof Error ? response.message : `status ${response.status}`}`,
    );
  }
  return bytesOf(await response.blob());
}

/** With the graph in the form of a link, unless it is an example. `known` are the warnings about a link's graph. */
export function prepare(
  host: HTMLElement,
  attributes: Attributes,
  implied: string | undefined,
  known: string[],
  file?: Uint8Array,
): [Recorder, string?] {
  const request = { ...attributes, algorithm: attributes.algorithm ?? "boruvka", program: programOf(host) };
  if (attributes.exercise != null && attributes.example == null && !hasOwnGraph(host))
    return [Recorder.ofExercise(request)];
  if (attributes.example != null || !hasOwnGraph(host))
    return [Recorder.ofExample(request, attributes.example || implied)];
  const graph =
    attributes.graph != null
      ? UserGraph.ofLink(attributes.graph)
      : UserGraph.read(file ?? new TextEncoder().encode(inlineText(host)), { weight: attributes.weight });
  try {
    const warnings = [...known, ...graph.summary().warnings];
    return [Recorder.ofGraph({ ...request, warnings }, graph), attributes.graph ?? graph.link()];
  } finally {
    release(graph);
  }
}
