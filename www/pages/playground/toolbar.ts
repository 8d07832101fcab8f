// The menu of programs, and the buttons above the editor.

import { html, type TemplateResult } from "../../shell/template.ts";
import { option } from "../option.ts";
import type { Choice, MenuGroup } from "./choices.ts";
import type { OpenProgram } from "./open-program.ts";

export interface ToolbarActions {
  choose(choice: Choice): void;
  run(): void;
  plot(): void;
  check(): void;
  remove(): void;
}

/** No program is open until the Wasm has loaded. */
export function toolbar(menu: MenuGroup[], current: OpenProgram | undefined, actions: ToolbarActions): TemplateResult {
  const isChallenge = Boolean(current?.program.challenge);
  // Nobody is to delete a text that they have not seen.
  const isStale = current?.latest?.revision !== current?.record?.revision;
  return html`
    <div id="tools">
      ${programMenu(menu, actions.choose)}
      <button type="button" id="run" class="primary" title="To the next breakpoint, or to the end (Ctrl+Enter)" ?disabled=${!current}
        @click=${actions.run}>Run</button>
      <button type="button" id="plot" ?disabled=${!current} @click=${actions.plot}>Plot the cost</button>
      <button type="button" id="check" ?hidden=${!isChallenge} @click=${actions.check}>Check</button>
      <button type="button" id="delete" ?hidden=${!current?.latest} ?disabled=${isStale}
        @click=${actions.remove}>${isChallenge && !current?.program.isFromLink ? "Start again" : "Delete program"}</button>
    </div>
  `;
}

/** Each option's value is its place in the whole menu. */
function programMenu(menu: MenuGroup[], choose: ToolbarActions["choose"]): TemplateResult {
  const all = menu.flatMap((group) => group.entries);
  const onChange = ({ target }: Event): void => {
    const entry = all[(target as HTMLSelectElement).selectedIndex];
    if (entry) choose(entry.choice);
  };
  const groups = menu.map(({ label, entries }) => {
    const options = entries.map((entry) => option(String(all.indexOf(entry)), entry.label, entry.isCurrent));
    return html`<optgroup label=${label}>${options}</optgroup>`;
  });
  return html`<select id="programs" aria-label="Program" @change=${onChange}>${groups}</select>`;
}
