// What the menus offer. The help lists these keys, and a key presses whichever control carries it.

export interface Command {
  label: string;
  /** A few words for a reader who has not used it yet. */
  note?: string;
  /** As it is shown. */
  key?: string;
}

export const COMMANDS = {
  algorithm: { label: "Choose an algorithm", key: "A" },
  graph: { label: "Your graph…", note: "Paste, open or generate one", key: "G" },
  edit: { label: "Edit", note: "Draw on this graph", key: "E" },
  tree: { label: "Your tree…", note: "Choose the tree to verify", key: "V" },
  share: { label: "Share", key: "S" },
  export: { label: "Export…", note: "Slides, figures and handouts", key: "S" },
  settings: { label: "Model and settings", note: "The machine’s rule, and parameters", key: "M" },
  costs: { label: "Costs", note: "Time, work and processors", key: "C" },
  seed: { label: "Another seed", note: "Run again with new coin flips", key: "Z" },
  predict: { label: "Predict", note: "Ask me before each move", key: "Q" },
  breakIt: { label: "Break it", note: "Switch a safeguard off", key: "B" },
  compare: { label: "Compare…", note: "Race another algorithm", key: "K" },
  theme: { label: "Dark theme", key: "D" },
  goTo: { label: "Go to a step or an event", key: "J" },
  history: { label: "History", note: "What becomes of an edge, and why", key: "H" },
  lemmas: { label: "Lemmas", note: "Do they hold in this run?", key: "L" },
  paper: { label: "Paper", note: "From its sections into the run", key: "P" },
  counters: { label: "Count as it goes", note: "Time and work so far, under the code", key: "#" },
  why: { label: "Why this line?", note: "The general argument, and its cost", key: "Y" },
  lines: { label: "Run to a line", note: "Makes the outline’s lines clickable", key: "U" },
} satisfies Record<string, Command>;

/** The key is the control's `data-key`, so it works exactly while the control is offered. Says whether there was one. */
export function pressControlWithKey(root: ShadowRoot, key: string): boolean {
  const controls = root.querySelectorAll<HTMLElement>("[data-key]");
  const control = [...controls].find((it) => it.dataset.key === key.toUpperCase() && !it.closest("[hidden]"));
  control?.click();
  return control !== undefined;
}
