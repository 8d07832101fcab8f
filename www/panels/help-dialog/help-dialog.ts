// The dialog that explains the machine and the keys.

import { type Ref, ref } from "lit-html/directives/ref.js";
import type { Listing } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { COMMANDS, type Command } from "../common/commands.ts";
import type { Player } from "../common/player.ts";
import { closeDialogButton } from "../common/widgets.ts";

/** Opens the help at its list of keys. */
export function showKeys({ host, openDialog }: Player): void {
  openDialog("help");
  const heading = host.shadowRoot?.querySelector<HTMLElement>("#keys");
  heading?.closest("dialog")?.scrollTo(0, heading.offsetTop - heading.offsetHeight);
}

function menuKeys(): TemplateResult[] {
  const commands: Command[] = Object.values(COMMANDS);
  return commands.map(({ key, label }) => html`<li><b>${key}</b>${label}</li>`);
}

/** It takes the focus itself, so that the keyboard can scroll it. */
export function helpDialog(catalogue: Listing | undefined, dialog: Ref<HTMLDialogElement>): TemplateResult {
  return html`
    <dialog id="help-dialog" aria-label="Help" tabindex="0" ${ref(dialog)}>
      <h2>What is a PRAM?</h2>
      <p>
        A parallel random-access machine has as many processors as it likes and one memory that they all share. They
        work in lockstep. In a <b>step</b>, each makes a few reads, one in each <b>cycle</b>, and then a few writes.
        <b>Time</b> counts cycles, and <b>work</b> counts the accesses of all processors together. The models differ in
        what happens when processors meet at one cell (E is for exclusive, C for concurrent, Q for queued):
      </p>
      <dl id="rules">${catalogue?.models.map(({ title, rule }) => html`<dt>${title}</dt><dd>${rule}</dd>`)}</dl>
      <h2 id="keys">Keys</h2>
      <dl>
        <dt>Right, Page Down</dt>
        <dd>Next: by one idea, machine step or cycle</dd>
        <dt>Left, Page Up</dt>
        <dd>Back</dd>
        <dt>Down, Up</dt>
        <dd>How? opens what was just told, in more detail. Out returns to it.</dd>
        <dt>Space</dt>
        <dd>Play or pause</dd>
        <dt>R, N</dt>
        <dd>Replay the picture’s motion, or go through it one still at a time</dd>
        <dt>Home, End</dt>
        <dd>To the start or the end</dd>
        <dt>, and .</dt>
        <dd>Move a cursor over the picture (&lt; and &gt;: over the memory). Enter clicks. While the cursor is on
          an edge, Up and Down change its weight.</dd>
        <dt>I, O, 0</dt>
        <dd>Zoom into the picture, out of it, or show all. Shift with an arrow moves the picture.</dd>
        <dt>1, 2, 3…</dt>
        <dd>Pin a view of the picture</dd>
        <dt>[ and ]</dt>
        <dd>Play slower or faster</dd>
        <dt>W</dt>
        <dd>Why is this edge in the forest, or not? It asks about what the cursor is on, or what you have clicked.</dd>
        <dt>F, T, ?</dt>
        <dd>Present, this step as text, this help</dd>
        <dt>In the editor</dt>
        <dd>N adds a vertex, L a loop. Arrows move, F2 renames, Delete removes, Ctrl+Z undoes.</dd>
      </dl>
      <ul id="menu-keys">${menuKeys()}</ul>
      <p>
        Click a vertex or an edge to have a scene told for it, and an underlined word for its meaning. Drag a vertex or
        the picture, and zoom with the wheel or two fingers. On the timeline,
        each bar is a step: its pale part is the processors that take part, its dark part those that write.
      </p>
      <p>
        Drag a weight up or down to change it. The algorithm runs again, and you stay on the same idea. <b>Reset
        weights</b> brings the original ones back.
      </p>
      ${closeDialogButton()}
    </dialog>`;
}
