// The shapes that cross from Rust: see src/lab/.

import type { Cost } from "../../element/types.ts";

export interface Sample extends Cost {
  algorithm: string;
  n: number;
  m: number;
  spans: { span: string; time: number; work: number }[];
}

export interface Measurement {
  algorithm: string;
  sort: string;
  family: string;
  n: number;
  seed: number;
}

/** The worker answers a measurement with a `Measured`, and a player's attributes with a `Descent`. Only Rust
 * reads its answers to the other two. */
export type Order =
  | Measurement
  | { algorithm: string; set: string; graph: string }
  | { n: number; density: number }
  | { algorithm: string; oneIn: number; seed: number };

export type Descent = [time: number, components: number][];

/** A sample, and its cycles in a form that only Rust reads. */
export type Measured = [sample: Sample, profile: unknown];

export type Reply<T> = { answer: T } | { error: string };

/** Each algorithm's title, by its name or `NAME/VARIANT`. */
export type Titles = Map<string, string>;
