// The ways of taking the product to class. A way's snippet and its demonstration are both made from its `source`.

import type { Format } from "../../panels/share-dialog/saving.ts";

export type Attributes = Record<string, string>;

/** A run, and the part of it that is exported. */
export type Excerpt = { algorithm: string; example: string } & ({ range: string } | { at: string });

export type Source =
  /** A link to the player, beside a player with the link's attributes. */
  | { kind: "link" | "present"; attributes: Attributes }
  | { kind: "element"; attributes: Attributes; graph?: string[] }
  | { kind: "iframe"; attributes: Attributes }
  /** The command makes the first of the files, and each file has a button. */
  | { kind: "export"; excerpt: Excerpt; files: [Format, label: string][]; preview?: Format }
  | { kind: "worksheets"; algorithm: string; count: number };

export interface Way {
  id: string;
  title: string;
  /** HTML. */
  text: string;
  source: Source;
  /** HTML, for under the snippet. */
  note?: string;
  /** Its line in the page's overview, if it has one. */
  overview?: [name: string, summary: string];
}

export interface Group {
  title: string;
  ways: Way[];
}

const TOWNS = { algorithm: "boruvka", example: "eight-towns" };

const FOR_SLIDES: Way[] = [
  {
    id: "slides",
    title: "Slides",
    overview: ["Slides", "PDF, Beamer or web"],
    text: `One idea to a slide, with its picture, its two sentences and its legend. These are Borůvka’s first round. For
      any other run, <a href="index.html#algorithm=boruvka">open it in the player</a> and press Share.`,
    source: {
      kind: "export",
      excerpt: { ...TOWNS, range: "Round 1" },
      files: [
        ["slides.pdf", "Save as PDF…"],
        ["slides.tex", "Download Beamer"],
        ["slides.html", "Download web slides"],
      ],
      preview: "slides.html",
    },
    note: `The file’s ending chooses the format: <code>.tex</code> for Beamer, <code>.html</code> for the web, and
      <code>.png</code> for a picture of each slide.`,
  },
  {
    id: "figures",
    title: "Figures",
    overview: ["Figures", "SVG, TikZ or PNG"],
    text: "Any moment of a run, as one picture for your own slides, notes or exam. The TikZ file compiles by itself.",
    source: {
      kind: "export",
      excerpt: { ...TOWNS, at: "Round 1/Hook" },
      files: [
        ["svg", "Download SVG"],
        ["tex", "Download TikZ"],
        ["png", "Download PNG"],
      ],
    },
    note: "End the name in <code>.tex</code> for TikZ, or in <code>.png</code> or <code>.pdf</code>.",
  },
  {
    id: "gif",
    title: "A GIF",
    overview: ["A GIF", "with all the motion"],
    text: "One operation with all its motion, in a loop. It plays in any slide program that shows a GIF.",
    source: { kind: "export", excerpt: { ...TOWNS, range: "Round 1/Hook" }, files: [["gif", "Download the GIF"]] },
  },
];

const ON_PAPER: Way[] = [
  {
    id: "handout",
    title: "A handout",
    overview: ["A handout", "the run on paper"],
    text: "The pseudocode, and then a figure for each idea, to print.",
    source: {
      kind: "export",
      excerpt: { ...TOWNS, range: "Round 1" },
      files: [["handout.html", "Download the handout"]],
      preview: "handout.html",
    },
    note: "End the name in <code>.pdf</code> for A4 pages.",
  },
  {
    id: "worksheets",
    title: "Worksheets",
    overview: ["Worksheets", "with a key"],
    text: `Up to 200 sheets that ask the same kinds of question on different graphs. The key gives each answer with its
      reason, and a link that replays it.`,
    source: { kind: "worksheets", algorithm: "boruvka", count: 2 },
    note: "The command writes the key too, as <code>boruvka-key.pdf</code>.",
  },
];

const IN_CLASS: Way[] = [
  {
    id: "present",
    title: "Present",
    overview: ["Present", "full screen, with a clicker"],
    text: `The player fills the screen, with type that the back row can read. A clicker or the arrow keys go from one idea
      to the next, and Escape ends it.`,
    source: { kind: "present", attributes: { algorithm: "boruvka", example: "three-rounds" } },
    note: "Open this link in class, and press F.",
  },
  {
    id: "link",
    title: "A link to one moment",
    overview: ["A link", "to one moment of a run"],
    text: `The player’s address always holds the graph, the run and the moment on show. Go to what you want to discuss,
      and copy the address, or press Share.`,
    source: { kind: "link", attributes: { algorithm: "boruvka", example: "three-rounds", at: "Round 2/Hook" } },
  },
];

const ON_A_PAGE: Way[] = [
  {
    id: "embed",
    title: "A figure that loops",
    overview: ["A live figure", "in a few lines"],
    text: `Put <a href="pram-mst.js" download>pram-mst.js</a> and <a href="pram-mst.wasm" download>pram-mst.wasm</a> beside
      your page on any web server, with <a href="THIRD-PARTY-NOTICES.txt" download>their licence notices</a>, and paste the
      snippet. This figure plays one round over and over, while it is in view.`,
    source: {
      kind: "element",
      attributes: { example: "three-rounds", range: "Round 1", panels: "stage narration", autoplay: "", loop: "" },
    },
    note: "A page needs the script tag once, however many figures it has.",
  },
  {
    id: "conflict",
    title: "A figure stopped on a conflict",
    text: `The obvious way to find each root is to jump to the parent’s parent. On EREW, where no two processors may read
      one cell at once, the machine stops at the first step and shows why.`,
    source: {
      kind: "element",
      attributes: { algorithm: "pointer-jumping", model: "erew", step: "1", panels: "stage narration memory" },
    },
  },
  {
    id: "questions",
    title: "Questions on your own graph",
    overview: ["Questions", "on your own graph"],
    text: "Write the graph into the page, an edge to a line. The student presses Next, and is asked to predict each edge.",
    source: {
      kind: "element",
      attributes: { predict: "edge", panels: "stage narration transport" },
      graph: [
        "Oslo Bergen 463",
        "Oslo Hamar 126",
        "Hamar Molde 372",
        "Molde Bergen 440",
        "Oslo Skien 133",
        "Skien Bergen 410",
      ],
    },
  },
  {
    id: "iframe",
    title: "An iframe",
    overview: ["An iframe", "for a course system"],
    text: "A course system that allows no scripts may still allow a frame. Any link to the player will do as its address.",
    source: { kind: "iframe", attributes: { algorithm: "johnson-metaxas" } },
  },
];

export const GROUPS: Group[] = [
  { title: "For your slides", ways: FOR_SLIDES },
  { title: "On paper", ways: ON_PAPER },
  { title: "In the room", ways: IN_CLASS },
  { title: "On your own page", ways: ON_A_PAGE },
];
