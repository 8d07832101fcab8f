// Where the panels stand in the player's shadow tree.

import { cssVariable } from "../panels/common/directives.ts";
import { type PlayerState, shownCode } from "../panels/common/player.ts";
import { html, nothing, type TemplateResult } from "../shell/template.ts";

export interface Layout {
  /** After a fatal error, only the notice is on show. */
  isBroken: boolean;
  textScale: number;
  /** What the keyboard's cursor is on, for a screen reader. */
  spoken: string;
  printout: unknown;
  menuBar: unknown;
  notice: unknown;
  safeguards: unknown;
  compare: unknown;
  narration: unknown;
  stage: unknown;
  side: unknown;
  ending: unknown;
  /** As text, or `nothing`. */
  text: unknown;
  editor: unknown;
  memory: unknown;
  controlBar: unknown;
  presenting: unknown;
  dialogs: unknown[];
}

/** The bar with Next comes first, for the Tab key. The styles put it at the bottom. */
export function layoutTemplate(state: PlayerState, layout: Layout): TemplateResult {
  const { frame, panels } = state;
  const modes = {
    dark: state.isDark,
    editing: state.isEditing,
    conflict: frame?.conflicts,
    broken: layout.isBroken,
    asking: frame?.quiz,
    "has-stage": panels.has("stage"),
    "whole-run": frame?.isWholeRun,
  };
  const classes = Object.entries(modes).flatMap(([name, isOn]) => (isOn ? [name] : []));
  // A click in the picture of the whole run must not move that picture.
  const isStrip = frame?.isStrip || (frame?.isWholeRun && !panels.has("memory"));
  const hasMiddle = panels.has("stage") || panels.has("pseudocode") || shownCode(state) || layout.text !== nothing;
  return html`
    <slot name="picture"></slot>
    ${layout.printout}
    <div id="player" class="palette ${classes.join(" ")}" data-memory=${isStrip ? "strip" : "whole"}
      ${cssVariable("--text-scale", layout.textScale)}>
      ${layout.controlBar}
      ${layout.menuBar}
      ${layout.notice}
      ${layout.safeguards}
      ${layout.compare}
      ${layout.narration}
      <span id="spoken" aria-live="polite">${layout.spoken}</span>
      <div id="middle" ?hidden=${!hasMiddle}>
        ${layout.stage}
        ${layout.side}
        ${layout.ending}
        ${layout.text}
        ${layout.editor}
      </div>
      ${layout.memory}
      ${layout.presenting}
      ${layout.dialogs}
    </div>`;
}
