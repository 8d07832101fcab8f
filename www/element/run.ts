// What the element and its shadow tree know of each other.

import type { About, Detail, Frame, Move } from "../generated/pram_mst.js";
import type { Viewer } from "./engine.ts";

/** From the coarsest to the finest. */
export const DETAILS: Detail[] = ["story", "steps", "cycles"];

/** The run that is on show. */
export interface Run {
  viewer: Viewer;
  about: About;
  frame: Frame;
  attributes: Record<string, string | null>;
  /** The example, if the attributes leave it to the player to choose. */
  impliedExample?: string;
  /** The graph, unless it is an example. */
  link?: string;
  /** The user's program, even if it is written inside the element. */
  program: string | null;
}

/** What the shadow tree needs from the element. */
export interface RunControl {
  run(): Run | undefined;
  go(move: Move): void;
  /** To be called when a click has changed what the HTML should say. */
  refresh(): void;
  /** Runs on the graph in this link. `tree` is the tree to verify in it. */
  runGraph(link: string, warnings?: string[], tree?: string | null): Promise<void>;
  /** Records the run now if there is none, unless something would have to be fetched. */
  runAtOnce(): Run | undefined;
  /** For an edge of the graph on show. It does nothing while that graph's run is being replaced. */
  setWeight(edge: number, weight: number): void;
  isRecording(): boolean;
  restart(): void;
  cancel(): void;
  fail(error: unknown): void;
}
