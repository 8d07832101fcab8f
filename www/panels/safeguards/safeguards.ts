// The safeguards that can be switched off, and the warning that marks a flawed run whichever panels are on show.

import { live } from "lit-html/directives/live.js";
import type { About, Flaw } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { COMMANDS } from "../common/commands.ts";
import { menuItem } from "../common/menu.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { firstFailureButton } from "../lemmas/lemmas.ts";

/** `none` is written out: it overrules an example's own flaw, and keeps the switches on show. */
function chooseFlaw(name: string, { host, closeEditor }: Player): void {
  closeEditor();
  const written = host.getAttribute("set")?.split(/\s+/) ?? [];
  const others = written.filter((assignment) => assignment && !assignment.startsWith("flaw="));
  host.setAttribute("set", [...others, `flaw=${name}`].join(" "));
}

function openExample({ name }: Flaw, { host, closeEditor }: Player): void {
  closeEditor();
  for (const attribute of ["set", "range", "weights", "model", "seed"]) host.removeAttribute(attribute);
  host.setAttribute("example", name);
}

/** A figure of one flaw's example has only that flaw's switch, unless the run has another. */
function offeredFlaws({ flaws, flaw }: About, { panels }: PlayerState, example: string | null): Flaw[] {
  const isOfOneFlaw = !panels.has("menu") && flaws.some(({ name }) => name === example);
  return flaws.filter(({ name }) => !isOfOneFlaw || name === example || name === flaw?.name);
}

/** It goes away when it is used, so it hands the focus to the element. */
function link(label: string, action: () => void, { focus }: Player): TemplateResult {
  const act = (): void => {
    action();
    focus();
  };
  return html`<button type="button" class="link" @click=${act}>${label}</button>`;
}

export function breakItem({ about, frame }: PlayerState, player: Player): unknown {
  const first = about?.flaws[0];
  if (!first || about.namesFlaw || frame?.score) return nothing;
  return menuItem(COMMANDS.breakIt, () => chooseFlaw(first.name, player));
}

export function safeguardBar(state: PlayerState, player: Player): unknown {
  const { about, frame, panels, isPresenting } = state;
  if (!about?.namesFlaw || about.flaws.length === 0 || frame?.score) return nothing;
  const { flaw, ownModel } = about;
  const example = player.host.getAttribute("example");
  const switches = offeredFlaws(about, state, example).map(({ name, safeguard }) => {
    const toggle = ({ target }: Event): void =>
      chooseFlaw((target as HTMLInputElement).checked ? "none" : name, player);
    return html`<label><input type="checkbox" role="switch" name=${name} .checked=${live(name !== flaw?.name)}
      @change=${toggle} />${safeguard}</label>`;
  });
  const hasMenu = panels.has("menu") && !isPresenting;
  const links = [
    flaw && hasMenu && example !== flaw.name && link("Smallest example", () => openExample(flaw, player), player),
    // Without a menu, this is the only way back from "Go on under…".
    flaw && !hasMenu && ownModel && link(`Back to ${ownModel}`, () => player.host.removeAttribute("model"), player),
  ];
  const verdict = flaw ? html`<b>Flawed run</b><span id="instead">: ${flaw.instead}.</span>` : html`<b>Sound run.</b>`;
  return html`
    <section id="safeguards" class=${flaw ? "card flawed" : "card"} aria-label="Safeguards">
      <div id="switches">${switches}</div>
      <p id="soundness" role="status">${verdict}</p>
      ${firstFailureButton(state, player)}
      ${links.filter(Boolean)}
    </section>`;
}
