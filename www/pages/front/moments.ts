// The moments of Borůvka's algorithm at which the first figure stops, and their captions.

import type { Viewer } from "../../generated/pram_mst.js";

/** Round 0 is the start. */
export interface Moment {
  round: number;
  isMerged: boolean;
}

export const START: Moment = { round: 0, isMerged: true };
/** It has both trees and arrows. Its still is on show until the Wasm arrives, and the figure goes on from there. */
export const OPENING: Moment = { round: 2, isMerged: false };

export function spanOf({ round, isMerged }: Moment): string {
  return round === 0 ? "Prepare" : `Round ${round}/${isMerged ? "Drop" : "Hook"}`;
}

export const openMoment = (moment: Moment, viewer: Viewer): void => viewer.openAt(undefined, undefined, spanOf(moment));

/** Where the viewer is. */
export function countTrees(viewer: Viewer): number {
  const now = viewer.frame().gauge?.bars.at(-1);
  if (!now) throw new Error("this run does not count its components");
  return now[1];
}

export function momentAfter({ round, isMerged }: Moment): Moment {
  return isMerged ? { round: round + 1, isMerged: false } : { round, isMerged: true };
}

/** The first with one tree. The machine's remaining rounds change nothing. */
export function findLastMoment(viewer: Viewer): Moment {
  for (let round = 1; ; round++) {
    const moment = { round, isMerged: true };
    openMoment(moment, viewer);
    if (countTrees(viewer) === 1) return moment;
  }
}

/** Its first words, and the rest. The viewer has to be at that moment. */
export function captionOf({ round, isMerged }: Moment, viewer: Viewer): [string, string] {
  const trees = countTrees(viewer);
  if (round === 0) return ["Borůvka’s algorithm.", `Join ${trees} points most cheaply.`];
  if (trees === 1)
    return [`Done in ${round} ${round === 1 ? "round" : "rounds"}.`, "No tree on these points is shorter."];
  const lead = `Round ${round}.`;
  if (isMerged) return [lead, `The trees merge, and ${trees} are left.`];
  if (round === 1) return [lead, `All ${trees} points pick their nearest neighbour.`];
  return [lead, `${trees === 2 ? "Both" : `All ${trees}`} trees pick their nearest neighbour.`];
}
