// The safeguards that can be switched off, and the warning that marks a flawed run whichever panels are on show.

import { live } from "lit-html/directives/live.js";
import type { About, Flaw } from "../../generated/pram_mst.js";
import { html, nothing } from "../../shell/template.ts";
import type { Player, PlayerState } from "../common/player.ts";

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

/** It brings up the bar, and goes away. */
export function breakButton({ about, frame }: PlayerState, player: Player): unknown {
  const first = about?.flaws[0];
  if (!first || about.namesFlaw || frame?.score) return nothing;
  const breakIt = (): void => {
    chooseFlaw(first.name, player);
    player.focus();
  };
  return html`<button type="button" id="break" class="link" title="Switch a safeguard off, and see what it was for"
    @click=${breakIt}>Break it</button>`;
}

export function safeguardBar(state: PlayerState, player: Player): unknown {
  const { about, frame, panels, isPresenting } = state;
  if (!about?.namesFlaw || about.flaws.length === 0 || frame?.score) return nothing;
  const { flaw } = about;
  const example = player.host.getAttribute("example");
  const switches = offeredFlaws(about, state, example).map(({ name, safeguard }) => {
    const toggle = ({ target }: Event): void =>
      chooseFlaw((target as HTMLInputElement).checked ? "none" : name, player);
    return html`<label><input type="checkbox" role="switch" name=${name} .checked=${live(name !== flaw?.name)}
      @change=${toggle} />${safeguard}</label>`;
  });
  const hasLink = flaw && panels.has("menu") && !isPresenting && example !== flaw.name;
  return html`
    <section id="safeguards" class=${flaw ? "card flawed" : "card"} aria-label="Safeguards">
      <p id="soundness" role="status">${flaw ? html`<b>Flawed run:</b> ${flaw.instead}.` : html`<b>Sound run.</b>`}</p>
      ${
        hasLink
          ? html`<button type="button" id="flaw-example" class="link"
              @click=${() => openExample(flaw, player)}>Smallest example</button>`
          : nothing
      }
      <div id="switches">${switches}</div>
    </section>`;
}
