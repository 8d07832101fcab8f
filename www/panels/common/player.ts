// What every panel knows of the player: the state that its template shows, and what it may ask for.

import type { PramMstElement } from "../../element/public.d.ts";
import type { About, CodeView, Frame, LemmaPanel, Move, Pointing, Tab } from "../../generated/pram_mst.js";
import type { StoredGraph } from "../../store/graphs.ts";

/** The names in the `panels` attribute. */
export const PANEL_NAMES = [
  "menu",
  "narration",
  "stage",
  "pseudocode",
  "code",
  "memory",
  "timeline",
  "controls",
  "transport",
] as const;

export type PanelName = (typeof PANEL_NAMES)[number];
/** What the outline shows only when it is asked for: the costs so far, the lit line's reason, and lines to click. */
export type Extra = "counters" | "why" | "lines";
export type DialogName =
  "algorithms" | "examples" | "graph" | "share" | "text" | "model" | "settings" | "costs" | "help";

/** Plain data: a template never calls into the Wasm, whose objects may have been freed. */
export interface PlayerState {
  /** There is none until the first run has been recorded, nor a frame. */
  about?: About;
  frame?: Frame;
  /** What the pointer or the keyboard's cursor is on. */
  pointing?: Pointing;
  lemmas?: LemmaPanel;
  /** The panels that are on show. */
  panels: ReadonlySet<PanelName>;
  extras: ReadonlySet<Extra>;
  isDark: boolean;
  isEditing: boolean;
  isPresenting: boolean;
  isPredicting: boolean;
  isPlaying: boolean;
  isAutoplay: boolean;
  /** Whether the attributes name a graph, so that another seed does not change it. */
  isGraphFixed: boolean;
}

export interface Player {
  /** A panel chooses a run or a mode by setting the element's attributes. */
  host: PramMstElement;
  /** Renders the shadow tree, at once. */
  update(): void;
  /** Gives the focus to the element, so that the keys move through the run. */
  focus(): void;
  go(move: Move): void;
  nextSeed(): void;
  /** Runs again with these edges as the tree to verify. */
  verifyTree(edges: number[]): void;
  openStoredGraph(graph: StoredGraph): void;
  openDialog(name: DialogName): void;
  toggleExtra(extra: Extra): void;
  togglePlay(): void;
  togglePresenting(): void;
  toggleEditor(): void;
  closeEditor(): void;
}

/** A figure with neither a menu nor controls has no small tools either. */
export const hasTools = ({ panels }: PlayerState): boolean => panels.has("menu") || panels.has("controls");

export const hasTabs = (state: PlayerState): boolean => hasTools(state) && (state.about?.tabs.length ?? 0) > 1;

/** Whether the player is the site's page of that name, and not a frame in someone else's. */
export const isOwnPage = (host: HTMLElement): boolean =>
  host.hasAttribute("data-page") && !host.hasAttribute("data-playground") && window.top === window;

/** The step's code takes the pseudocode's place. */
export const shownCode = ({ frame, panels, isEditing }: PlayerState): CodeView | undefined =>
  (panels.has("code") && !isEditing && frame?.stepCode) || undefined;

/** A player without tools has no row of tabs, so there the outline returns when the reader lets go of an edge. */
export function shownTab(state: PlayerState): Tab {
  const { frame, panels, isEditing } = state;
  if (!frame || !panels.has("pseudocode") || isEditing) return "outline";
  return frame.tab === "history" && !frame.history && !hasTools(state) ? "outline" : frame.tab;
}
