// The keyboard. It listens on the element, so keys reach only the player that has the focus.

import type { EditorPanel } from "../panels/editor/editor.ts";
import type { Parts } from "../shell/dom.ts";
import type { Canvases } from "./canvases.ts";
import type { Move } from "./types.ts";

const MOVES: Record<string, Move> = {
  ArrowRight: "next",
  PageDown: "next",
  ArrowLeft: "previous",
  PageUp: "previous",
  ArrowDown: "into",
  ArrowUp: "out",
  Home: "start",
  End: "end",
  Escape: "deselect",
};
const BUTTONS: Record<string, string> = { "?": "help-button", f: "present", t: "words-button" };
const TEXT_SIZE: Record<string, string> = { "+": "larger", "=": "larger", "-": "smaller" };

interface Targets {
  togglePlay(): void;
  canvases: Canvases;
  editor: EditorPanel;
}

export function bindKeys(
  host: HTMLElement,
  parts: Parts,
  go: (move: Move) => void,
  { togglePlay, canvases, editor }: Targets,
): void {
  /** Says whether the key meant anything. */
  function act(event: KeyboardEvent, target: Element): boolean {
    const { key } = event;
    const [move, button, rove] = [
      MOVES[key],
      BUTTONS[key] ?? (host.hasAttribute("presenting") && TEXT_SIZE[key]),
      ",.<>".indexOf(key),
    ];
    if (editor.isOpen && editor.press(event)) return true;
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    if (rove >= 0) canvases.rove(rove < 2 ? "stage" : "memory", rove % 2 === 0 ? -1 : 1);
    else if (key === "Enter" && target === host) canvases.click();
    else if (key === "Escape" && host.hasAttribute("presenting")) parts("present").click();
    else if (move) go(move);
    else if (button) parts(button).click();
    else if (key === " " && !target.matches("button, summary")) togglePlay();
    else return false;
    return true;
  }

  host.addEventListener("keydown", (event) => {
    const [target] = event.composedPath();
    if (!(target instanceof Element)) return;
    // A clicker has only the page keys, and must work wherever the focus was left.
    const typing = target.matches("input, select, textarea") && !event.key.startsWith("Page");
    if (typing || target.closest("dialog")) return event.stopPropagation();
    if (!act(event, target)) return;
    event.preventDefault();
    event.stopPropagation();
  });

  // After a control is used with the mouse, the arrows and Space should steer the run and not that control.
  let usedPointer = false;
  const release = ({ target }: Event): void => {
    const done = target instanceof Element && target.closest("button, select") && !target.closest("dialog");
    if (done && usedPointer && !host.shadowRoot?.querySelector("dialog[open]")) host.focus({ preventScroll: true });
  };
  const player = parts("player");
  for (const type of ["pointerdown", "keydown"]) {
    player.addEventListener(type, () => {
      usedPointer = type === "pointerdown";
    });
  }
  player.addEventListener("change", release);
  player.addEventListener(
    "click",
    (event) => event.target instanceof Element && event.target.closest("button") && release(event),
  );
  for (const dialog of player.querySelectorAll("dialog")) {
    dialog.addEventListener("close", () => usedPointer && !dialog.open && host.focus({ preventScroll: true }));
  }
}
