// The keyboard. It listens on the element, so keys reach only the player that has the focus.

import type { Move, Panel } from "../generated/pram_mst.js";
import { pressControlWithKey } from "../panels/common/commands.ts";
import { hasOpenMenu } from "../panels/common/menu.ts";
import type { Player } from "../panels/common/player.ts";
import type { EditorPanel } from "../panels/editor/editor.ts";
import type { Presenting } from "../panels/presenting/presenting.ts";
import type { MotionControl } from "../panels/stage/motion-control.ts";
import type { WeightControl } from "../panels/stage/weight-control.ts";
import { type Canvases, ZOOM_STEP } from "./canvases.ts";

const MOVES: Record<string, Move> = {
  ArrowRight: "forward",
  PageDown: "forward",
  ArrowLeft: "back",
  PageUp: "back",
  ArrowDown: "into",
  ArrowUp: "out",
  Home: "start",
  End: "end",
  Escape: "deselect",
  w: "whyPointed",
};
const CURSOR_MOVES: Record<string, [Panel, by: number]> = {
  ",": ["stage", -1],
  ".": ["stage", 1],
  "<": ["memory", -1],
  ">": ["memory", 1],
};
const PANS: Record<string, [across: number, down: number]> = {
  ArrowRight: [0.2, 0],
  ArrowLeft: [-0.2, 0],
  ArrowDown: [0, 0.2],
  ArrowUp: [0, -0.2],
};
/** In Present, + and − resize the text instead. */
const ZOOMS: Record<string, 1 | -1> = { i: 1, o: -1, "+": 1, "=": 1, "-": -1 };
const TEXT_RESIZES: Record<string, 1 | -1> = { "+": 1, "=": 1, "-": -1 };

interface Targets {
  canvases: Canvases;
  editor: EditorPanel;
  presenting: Presenting;
  weights: WeightControl;
  motion: MotionControl;
}

export function bindKeys(player: Player, { canvases, editor, presenting, weights, motion }: Targets): void {
  const { host } = player;

  /** Enter is for the cursor from now on, and not for a button that had the focus. */
  function moveCursor(panel: Panel, by: number): void {
    player.focus();
    canvases.moveCursor(panel, by);
  }

  /** Says whether the key meant anything. */
  function act(event: KeyboardEvent, target: Element): boolean {
    if (editor.isOpen && editor.handleKey(event)) return true;
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    // A letter means the same with Shift or Caps Lock.
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (weights.handleKey(key)) return true;
    if (CURSOR_MOVES[key]) moveCursor(...CURSOR_MOVES[key]);
    else if (key === "Enter" && target === host) canvases.click();
    else if (key === "f" || (key === "Escape" && presenting.isOn)) presenting.toggle();
    else if (event.shiftKey && PANS[key] && !editor.isOpen) canvases.pan(...PANS[key]);
    else if (MOVES[key]) player.go(MOVES[key]);
    else if (key === "r" && !editor.isOpen) motion.replay();
    else if (key === "n" && !editor.isOpen) motion.nextStill();
    else if (key === "?") player.openDialog("help");
    else if (key === "t") player.openDialog("text");
    else if (TEXT_RESIZES[key] && presenting.isOn) presenting.resizeText(TEXT_RESIZES[key]);
    else if (ZOOMS[key]) canvases.zoom(ZOOM_STEP ** ZOOMS[key]);
    else if (key === "0") canvases.fit();
    else if (key === " " && !target.matches("button, summary, input")) player.togglePlay();
    else return pressControlWithKey(host.shadowRoot as ShadowRoot, key);
    return true;
  }

  host.addEventListener("keydown", (event) => {
    const [target] = event.composedPath();
    if (!(target instanceof Element)) return;
    // A clicker has only the page keys, and must work wherever the focus was left.
    const typing = target.matches("input:not([type=checkbox]), select, textarea") && !event.key.startsWith("Page");
    if (typing || target.closest("dialog")) return event.stopPropagation();
    if (!act(event, target)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}

/** After a control is used with the mouse, the arrows and Space should move through the run, and not that control. */
export function bindFocusReturn(root: ShadowRoot, focusHost: () => void): void {
  let usedPointer = false;
  for (const type of ["pointerdown", "keydown"]) {
    root.addEventListener(type, () => {
      usedPointer = type === "pointerdown";
    });
  }
  // The path, and not the target: rendering may have taken the clicked text or icon out of its button by now.
  const isWithin = (event: Event, selector: string): boolean => {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(root)).some((node) => node instanceof Element && node.matches(selector));
  };
  const returnFrom = (selector: string) => (event: Event) => {
    const isDone = isWithin(event, selector) && !isWithin(event, "dialog") && !hasOpenMenu(root);
    // What Tab does not reach was given the focus on purpose.
    const hasMovedOn = root.activeElement?.matches('#words [tabindex="-1"]');
    if (isDone && usedPointer && !hasMovedOn && !root.querySelector("dialog[open]")) focusHost();
  };
  root.addEventListener("change", returnFrom("select"));
  root.addEventListener("click", returnFrom("button"));
  // A dialog's `close` does not bubble.
  root.addEventListener("close", ({ target }) => usedPointer && !(target as HTMLDialogElement).open && focusHost(), {
    capture: true,
  });
}
