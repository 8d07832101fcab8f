// The shapes that cross from Rust: see src/player/frame.rs, src/player/moves.rs and src/lessons/catalogue.rs.

export type Detail = "story" | "steps" | "cycles";
export type Panel = "stage" | "memory" | "timeline";

export type Move =
  | "next"
  | "nextOrBreak"
  | "continue"
  | "previous"
  | "into"
  | "out"
  | "how"
  | "unfold"
  | "start"
  | "end"
  | "lastWrite"
  | "nextWrite"
  | "deselect"
  | "replay"
  | { step: number }
  | { scrub: number }
  | { line: number }
  | { cycle: number }
  | { lane: number }
  | { draft: boolean }
  | { answer: number }
  | { time: number }
  | { detail: Detail }
  | { pin: number | null }
  | { slide: number };

export interface Cost {
  steps: number;
  time: number;
  work: number;
  processors: number;
}

/** A stretch of a sentence: plain words, a term of art with its definition, or a mention with its number. */
export interface Piece {
  text: string;
  definition: string | null;
  mention: number | null;
  tone: string | null;
}

export interface LegendEntry {
  form: "line" | "arrow" | "ring" | "disc" | "dot" | "area" | "badge" | "triangle";
  tone: string;
  width: number;
  dash: [number, number] | null;
  meaning: string;
}

export interface Pointing {
  mentions: number[];
  meaning: string | null;
}

export interface Frame {
  step: number;
  atStart: boolean;
  atEnd: boolean;
  atBreak: boolean;
  quiz: { kind: string; buttons: string[]; isRight: boolean | null } | null;
  score: { right: number; made: number; moves: number } | null;
  detail: Detail;
  path: string[];
  skipped: string | null;
  canUnfold: boolean;
  narration: string;
  what: Piece[];
  because: Piece[];
  press: [nth: number, of: number] | null;
  code: string[];
  gauge: { title: string; bars: [name: string, value: number][] } | null;
  line: number | null;
  why: string;
  cost: Cost;
  conflicts: number;
  view: number;
  pinned: boolean;
  slider: [{ label: string; stops: string[] }, notch: number] | null;
  memoryCaption: string;
  isStrip: boolean;
  meanings: string | null;
  canReplay: boolean;
  isReplaying: boolean;
  cycles: string[];
  cycle: number | null;
  lanes: string[];
  lane: number;
  inspection: string | null;
  hasCell: boolean;
  drafting: boolean;
  draft: number[] | null;
}

export interface About {
  takesTree: boolean;
  takesGraph: boolean;
  flipsCoins: boolean;
  algorithm: string;
  title: string;
  model: string;
  params: string | null;
  settings: string[];
  views: string[];
  moments: [title: string, step: number][];
  steps: number;
}

export interface Setting {
  name: string;
  about: string;
  choices?: string[];
  min?: number;
  max?: number;
}

export interface Algorithm {
  name: string;
  title: string;
  buildingBlock: boolean;
  corollary: boolean;
  settings: Setting[];
  examples: string[];
  views: string[];
  exampleTitles: string[];
  exampleOfOldAddresses: string;
}

export interface Catalogue {
  algorithms: Algorithm[];
  /** What stands in the place of an algorithm for a user's program. */
  playground: Algorithm;
  models: { name: string; title: string; rule: string }[];
  families: [name: string, about: string][];
}

export interface Bookmark {
  at: string | null;
  view: string | null;
  slider: string | null;
  positions: string | null;
}

export type Edit =
  | "addVertex"
  | "addLoop"
  | "delete"
  | "clear"
  | "deselect"
  | "replay"
  | "undo"
  | "redo"
  | { label: string }
  | { text: string }
  | { nudge: [x: number, y: number] };

export interface EditorState {
  revision: number;
  text: string;
  hint: string;
  field: [name: string, value: string] | null;
  warnings: string[];
  canUndo: boolean;
  canRedo: boolean;
}

export type Layout = "edges" | "matrix" | "neighbours";
export type Role = "from" | "to" | "both" | "weight" | "unused";

/** What the reader has settled about a file. Columns go by number, from 1. */
export interface Choices {
  weight?: string | null;
  ends?: string;
  layout?: Layout;
  header?: boolean;
}

export interface Preview {
  layout: Layout | null;
  header: boolean | null;
  columns: [name: string, role: Role][];
  rows: [line: number | null, label: string, cells: string[]][];
  more: number;
  attributes: string[];
  weight: string | null;
}

export interface Account {
  summary: string;
  warnings: string[];
  drawnEdges: number | null;
}
