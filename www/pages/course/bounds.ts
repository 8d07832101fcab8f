// The sum behind each bound, with its constant factors left out.

export interface Bar {
  label: string;
  /** The terms of the sum. */
  parts: number[];
}

export interface Sum {
  unit: string;
  sliders: { label: string; min: number; max: number; value: number }[];
  bars: (...values: number[]) => Bar[];
}

/** The terms that `part` gives for each of 1 to `count`. */
const terms = (count: number, part: (nth: number) => number[]): number[] =>
  Array.from({ length: count }, (_, nth) => part(nth + 1)).flat();
const log = (x: number): number => Math.ceil(Math.log2(x));
const logN = (value: number, max = 64): Sum["sliders"][number] => ({ label: "log n", min: 4, max, value });
const boruvka = (l: number): Bar => ({ label: `Borůvka: ${l} rounds of ${l}`, parts: terms(l, () => [l]) });

/** log m, then the logarithm of that, and so on down to 2. */
const iteratedLogs = (k: number): number[] => (k > 2 ? [k, ...iteratedLogs(Math.floor(Math.log2(k)))] : [k]);

/** The sets that Process i still lacks as each of its phases begins. */
const gaps = (gap: number): number[] => (gap > 1 ? [gap, ...gaps(Math.floor(gap / 2))] : []);

export const SUMS: Record<string, Sum> = {
  brent: {
    unit: "steps to add up 1,024 numbers",
    sliders: [{ label: "log p", min: 0, max: 9, value: 3 }],
    bars: (l) => [
      { label: "One processor", parts: terms(10, (level) => [1024 >> level]) },
      { label: `p = ${2 ** l} processors`, parts: terms(10, (level) => [Math.ceil((1024 >> level) / 2 ** l)]) },
    ],
  },
  boruvka: {
    unit: "time",
    sliders: [logN(10)],
    bars: (l) => [boruvka(l), { label: `With concurrent writes: ${l} rounds of 1`, parts: terms(l, () => [1]) }],
  },
  "johnson-metaxas": {
    unit: "time",
    sliders: [logN(36), { label: "log B", min: 1, max: 32, value: 2 }],
    bars: (l, b) => [
      boruvka(l),
      {
        label: `Johnson–Metaxas: ${Math.ceil(l / b)} phases, each ${b} × ${b} in sub-phases (solid) and ${l} to clean up (faint)`,
        parts: terms(Math.ceil(l / b), () => [b * b, l]),
      },
    ],
  },
  verification: {
    unit: "table cells for each vertex",
    sliders: [logN(16, 100)],
    bars: (l) =>
      [
        "No cut: a row of log n cells for every leaf",
        "One cut: rows for 1 leaf in √log n",
        "Two cuts: rows for 1 leaf in log n",
      ].map((label, cuts) => ({ label, parts: [l / Math.sqrt(l) ** cuts] })),
  },
  "chong-han-lam": {
    unit: "time",
    sliders: [logN(16)],
    bars: (l) => [
      boruvka(l),
      { label: "Processes in turn: Process i takes i", parts: terms(l, (i) => [i]) },
      { label: "Overlapping: each adds only its last phase", parts: terms(l, () => [1]) },
      {
        label: `Meanwhile, the phases of Process ${l}, with gaps of ${gaps(l).join(", ")}`,
        parts: gaps(l).map((gap) => Math.ceil(Math.floor(gap / 2) / 2)),
      },
    ],
  },
  "poon-ramachandran": {
    unit: "work for each edge of the input",
    sliders: [{ label: "log m", min: 8, max: 1024, value: 20 }],
    bars: (l) => {
      const k = iteratedLogs(l).slice(0, -1).reverse();
      const level = (own: number, depth: number): number => (2 ** depth * log(own)) / (k[depth - 1] ?? 1) ** 3;
      return [
        { label: `Borůvka: ${l} rounds over all the edges`, parts: [l] },
        { label: `Poon–Ramachandran: its levels have k = ${k.join(", then ")}`, parts: k.map(level) },
      ];
    },
  },
  "pettie-ramachandran": {
    unit: "time",
    sliders: [{ label: "log log n", min: 4, max: 24, value: 12 }],
    bars: (loglog) => {
      const [l, calls] = [2 ** loglog, 2 ** (iteratedLogs(2 ** loglog).length - 1)];
      return [
        { label: `Poon–Ramachandran: ${calls} calls of log n · log log n`, parts: terms(calls, () => [l * loglog]) },
        {
          label: `Pettie–Ramachandran: log n to select, ${calls} calls of about k each, log n to contract, log n for Phase 2`,
          parts: [l, calls * loglog ** 2, l, l],
        },
      ];
    },
  },
};
