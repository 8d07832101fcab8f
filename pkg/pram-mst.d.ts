/** What is wrong with a program. Lines count from 1, and `from` and `to` are bytes of that line in UTF-8. */
export interface ProgramError {
  line: number;
  from: number;
  to: number;
  message: string;
}

/** @deprecated The released name of `ProgramError`. */
export type Slip = ProgramError;

/** What a run found and what it cost. */
export interface Result {
  algorithm: string;
  model: string;
  n: number;
  m: number;
  components: number;
  /** Ascending positions of edges in the input, from 0. */
  forest: number[];
  weight: number;
  steps: number;
  time: number;
  work: number;
  processors: number;
  conflicts: number;
  events: Record<string, number>;
  /** Why the graph, or the program, may not be the one that its text meant. */
  warnings: string[];
  /** The answer of a building block or of a problem on top of connectivity, by array. */
  output?: Record<string, (number | null)[]>;
  /** The safeguard that was switched off, if any. */
  flaw?: string;
  /** Of a flawed run that has broken no rule: whether its answer is wrong. */
  wrong?: boolean;
  /** What the graph lacks, if the run has stopped for that. */
  refusal?: string;
  /** Why the run has ended early. */
  fault?: { step: number; message: string; source?: ProgramError };
  stages?: number[][];
  minimum?: boolean;
  violations?: { edge: number; heaviest: number }[];
}

/** The body of the step on show. */
export interface StepCode {
  lines: string[];
  /** At Cycles, the index of the line with the followed processor's access, and the name of the array that it touches. */
  lit: number | null;
  array: string | null;
}

/** Each means what the option of `pram-mst run` with the same name means. */
export interface RunOptions {
  /** By default, the weakest on which the algorithm is legal. */
  model?: string;
  seed?: number | bigint | string;
  /** `paper`, which is the default, `classroom` or `tuned`. */
  params?: string;
  /** Settings of the algorithm, as `{ B: 4, sort: "cole" }` or `"B=4 sort=cole"`. */
  set?: Record<string, string | number> | string;
  /** For `verify`: the ids of the proposed tree's edges. */
  tree?: number[] | string;
  /** The column or attribute that holds the weights, or `none`. */
  weight?: string;
  /** A table's two columns of ends, as `"from,to"` or `"1,2"`. */
  ends?: string;
  /** What each row of a table is. The command calls it `--read-as`. */
  layout?: "edges" | "matrix" | "neighbours";
  /** Whether a table's first row names its columns. */
  header?: boolean;
}

/**
 * Runs an algorithm on a graph file's text or bytes, with no element. It works in a page and in Node.
 *
 * The promise is rejected if the input is bad. A run that stops early still has a result, with `fault` or `refusal`.
 */
export declare function run(algorithm: string, graph: string | Uint8Array, options?: RunOptions): Promise<Result>;

export interface PramMstElement extends HTMLElement {
  /** Settles when the run that the attributes describe is on show. Asking for it starts a player that is out of sight. */
  readonly ready: Promise<void>;
  /** How many machine steps are done. */
  step: number;
  readonly steps: number;
  /** The PRAM time so far. */
  readonly time: number;
  /** The line of pseudocode, or of a program, that is lit; from 1. */
  readonly line: number | null;
  /** At Machine steps and Cycles. */
  readonly code: StepCode | null;
  readonly result: Result | null;
  /** The attributes with which another player would show the same. */
  readonly state: Record<string, string>;
  /** Runs on this graph file's text. If it cannot be read, the promise is rejected and the previous graph stays. */
  load(text: string): Promise<void>;
  /**
   * Gives the edge with this id, which is its position in the input from 0, another weight. The player stays on the same
   * idea. If the graph has no such edge, or the weight is not a finite number, the promise is rejected and nothing changes.
   */
  setWeight(edge: number, weight: number): Promise<void>;
  seek(step: number): Promise<void>;
  /** Goes to the last step that has ended by this PRAM time. */
  seekTime(time: number): Promise<void>;
  next(): Promise<void>;
  previous(): Promise<void>;
  /** Goes on to the next step at one of a program's `breakpoints`, or else to the end. */
  resume(): Promise<void>;
  play(): void;
  pause(): void;
  /** Lights these in the picture: vertices, `A→B`, `A–B`, `A–B (3)` or weights. Rejected if the graph lacks one. */
  highlight(...names: string[]): Promise<void>;
}

export declare const PramMst: { new (): PramMstElement; prototype: PramMstElement };

declare global {
  interface HTMLElementTagNameMap {
    "pram-mst": PramMstElement;
  }
  interface HTMLElementEventMap {
    stepchange: CustomEvent<{ step: number }>;
    statechange: CustomEvent<{ step: number }>;
    answer: CustomEvent<{ step: number; kind: string; right: boolean }>;
    score: CustomEvent<{ step: number; right: number; moves: number; seed: number }>;
  }
}
