// The runs behind the front page's small pictures. The build makes their stills, and the page plays the operations.

export type Frame = [x: number, y: number, width: number, height: number];

export interface Figure {
  /** As the element's attributes. */
  run: { algorithm: string; example: string; view?: string; at?: string; range?: string };
  /** The area in which it is laid out. A larger one gives thinner lines, since the picture is then scaled to fit. */
  size: [width: number, height: number];
  /** The part that is shown, if not all that is drawn. It is twice as wide as it is high, like its place on the page. */
  frame?: Frame;
}

export interface Operation extends Figure {
  /** The beat that the still shows, and from which the motion goes on. The last is −1. */
  beat: number;
}

export const OPERATIONS: Record<string, Operation> = {
  hooking: {
    run: { algorithm: "hooking", example: "eight-towns", range: "Minimum to Roots" },
    size: [380, 190],
    beat: 5,
  },
  "edge-plugging": {
    run: { algorithm: "edge-plugging", example: "five-vertices", range: "Plug" },
    size: [440, 230],
    beat: -1,
  },
  contraction: {
    run: { algorithm: "contraction", example: "eight-towns", range: "Rename to Parallel" },
    size: [380, 190],
    beat: 0,
  },
  shunting: {
    run: { algorithm: "shunting", example: "caterpillar", range: "Round 1/Record to Round 2" },
    size: [340, 370],
    frame: [0, 15, 340, 170],
    beat: 3,
  },
};

export const PAPERS: Record<string, Figure> = {
  "johnson-metaxas": {
    run: { algorithm: "johnson-metaxas", example: "two-phases", view: "Graph", at: "Phase 1/Sub-phase 1/Truncate" },
    size: [460, 230],
  },
  verification: {
    run: { algorithm: "verify", example: "long-road", view: "Both trees", at: "Paths" },
    size: [640, 230],
    frame: [246, 38, 400, 200],
  },
  "chong-han-lam": {
    run: {
      algorithm: "chong-han-lam",
      example: "four-processes",
      view: "Schedule",
      at: "Clock/Process 4/Phase 2/Read",
    },
    size: [460, 268],
    frame: [60, 24, 380, 190],
  },
  "poon-ramachandran": {
    run: { algorithm: "poon-ramachandran", example: "dense", view: "This call", at: "Call/Sample's forest" },
    size: [460, 230],
  },
  "pettie-ramachandran": {
    run: { algorithm: "pettie-ramachandran", example: "both-phases", view: "Input", at: "Call/Phase 1/Shrink" },
    size: [460, 230],
  },
};

export const stillFile = (figure: string, theme: string): string => `still-${figure}-${theme}.svg`;
