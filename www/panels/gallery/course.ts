// Where an algorithm stands in the course.

import type { AlgorithmEntry, ChapterEntry, Listing } from "../../generated/pram_mst.js";
import { findAlgorithm } from "../menu-bar/selection.ts";

/** The lesson that teaches it, at `course.html#` and its `lesson`. */
export function lessonOf({ course }: Listing, name: string): ChapterEntry | undefined {
  return course.find(({ algorithms }) => algorithms.includes(name));
}

export function nextAlgorithm(catalogue: Listing, name: string): AlgorithmEntry | undefined {
  const order = catalogue.course.flatMap(({ algorithms }) => algorithms);
  const next = order.includes(name) ? order[order.indexOf(name) + 1] : undefined;
  return next ? findAlgorithm(catalogue, next) : undefined;
}
