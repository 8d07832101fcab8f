// The element's `state` property, from which links and snippets are made.

import { attributesOf, DISPLAY_ATTRIBUTES, RUN_ATTRIBUTES } from "./attributes.ts";
import { loadedCatalogue } from "./engine.ts";
import type { Run } from "./run.ts";

/** The attributes with which another player would show the same. */
export function linkState(host: HTMLElement, run: Run | undefined): Record<string, string> {
  const all = {
    ...(run?.attributes ?? attributesOf(host, RUN_ATTRIBUTES)),
    ...attributesOf(host, ["detail", "range", "predict", "breakpoints", ...DISPLAY_ATTRIBUTES]),
    // A link has a `step`, so it has to name any example but the one that old links mean.
    ...(run?.impliedExample && run.impliedExample !== exampleOfOldLinks(run) && { example: run.impliedExample }),
    ...(run && { program: run.program, graph: run.link, src: null, weight: null, step: run.frame.step || null }),
    ...run?.viewer.bookmark(),
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])),
  );
}

function exampleOfOldLinks({ about }: Run): string | undefined {
  const catalogue = loadedCatalogue();
  const algorithms = catalogue ? [...catalogue.algorithms, catalogue.playground] : [];
  return algorithms.find(({ name }) => name === about.algorithm)?.exampleOfOldAddresses;
}
