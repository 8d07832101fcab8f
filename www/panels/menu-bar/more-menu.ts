// More: all that a first visit does not need. It stands in the top bar or, in a player without one, by the level.

import type { Playback } from "../../element/playback.ts";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { chooseSiteTheme, hasSiteTheme } from "../../shell/theme.ts";
import { COMMANDS } from "../common/commands.ts";
import { selectValue } from "../common/directives.ts";
import { menu, menuItem } from "../common/menu.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { options, withValue } from "../common/widgets.ts";
import { canCompare, startComparing } from "../compare/compare.ts";
import { showKeys } from "../help-dialog/help-dialog.ts";
import { breakItem } from "../safeguards/safeguards.ts";

const FRACTIONS: Record<number, string> = { 0.25: "¼", 0.5: "½" };

type Speeds = Pick<Playback, "speed" | "offeredSpeeds">;

export function moreMenu(state: PlayerState, speeds: Speeds, player: Player): TemplateResult {
  const columns = state.panels.has("menu")
    ? [
        html`${graphItems(state, player)}<h2>This run</h2>${machineItems(state, player)}${runItems(state, player)}`,
        html`<h2>Show</h2>${displayItems(state, speeds, player)}${themeItem(state, player)}
          <h2>Help</h2>${helpItems(player)}${siteLinks(player)}`,
      ]
    : [html`${runItems(state, player)}${displayItems(state, speeds, player)}${helpItems(player)}`];
  return menu(
    { id: "more", label: "More" },
    columns.map((column) => html`<div>${column}</div>`),
  );
}

function graphItems({ about, isEditing }: PlayerState, player: Player): unknown {
  if (about?.takesGraph === false) return nothing;
  return html`
    <h2>Graph</h2>
    ${menuItem(COMMANDS.graph, () => player.openDialog("graph"), { id: "graph-button" })}
    ${menuItem(COMMANDS.edit, player.toggleEditor, { id: "edit-button", isOn: isEditing })}`;
}

function machineItems({ about }: PlayerState, player: Player): TemplateResult {
  const offersRace = canCompare(player.host, about) && !player.host.hasAttribute("compare");
  return html`
    ${menuItem(COMMANDS.export, () => player.openDialog("share"))}
    ${menuItem(COMMANDS.settings, () => player.openDialog("model"), { id: "settings-button" })}
    ${menuItem(COMMANDS.costs, () => player.openDialog("costs"))}
    ${offersRace ? menuItem(COMMANDS.compare, () => startComparing(player, about)) : nothing}`;
}

function runItems(state: PlayerState, player: Player): unknown {
  const { about, frame, isEditing, isPredicting } = state;
  const { host, go, nextSeed } = player;
  if (isEditing || host.hasAttribute("compare")) return nothing;
  const chooseTree = (): void => go({ draft: !frame?.drafting });
  return html`
    ${menuItem(COMMANDS.predict, () => host.toggleAttribute("predict"), { id: "predict", isOn: isPredicting })}
    ${breakItem(state, player)}
    ${about?.takesTree ? menuItem(COMMANDS.tree, chooseTree, { id: "propose", isOn: frame?.drafting }) : nothing}
    ${about?.flipsCoins ? menuItem(COMMANDS.seed, nextSeed, { id: "coins" }) : nothing}`;
}

/** The top bar has Present as a button of its own, where it has the room. */
function displayItems({ panels }: PlayerState, speeds: Speeds, player: Player): TemplateResult {
  return html`
    ${menuItem({ label: "Present", key: "F" }, player.togglePresenting, { id: "present-item" })}
    ${panels.has("menu") ? menuItem(COMMANDS.share, () => player.openDialog("share"), { id: "share-item" }) : nothing}
    ${menuItem({ label: "As text", key: "T" }, () => player.openDialog("text"), { id: "words-button" })}
    ${panels.has("controls") ? speedField(speeds, player) : nothing}`;
}

function speedField({ speed, offeredSpeeds }: Speeds, { host }: Player): TemplateResult {
  const choices = offeredSpeeds.map((factor) => ({ value: String(factor), label: `${FRACTIONS[factor] ?? factor}×` }));
  const choose = (value: string): void =>
    value === "1" ? host.removeAttribute("speed") : host.setAttribute("speed", value);
  const keyFor = (key: string, next: number | undefined): TemplateResult =>
    html`<kbd data-key=${key} @click=${() => next && choose(String(next))}>${key}</kbd>`;
  const ascending = [...offeredSpeeds].sort((a, b) => a - b);
  const at = ascending.indexOf(speed);
  return html`
    <div class="menu-item">
      <label>Speed
        <select id="speed" aria-label="Speed" @change=${withValue(choose)}>
          ${options(choices)}${selectValue(String(speed))}
        </select>
      </label>
      <span class="row">${keyFor("[", ascending[at - 1])}${keyFor("]", ascending[at + 1])}</span>
    </div>`;
}

/** On the site the choice holds for every page. An embedded player changes only itself. */
function themeItem({ isDark }: PlayerState, { host }: Player): TemplateResult {
  const toggle = (): void => {
    if (hasSiteTheme()) {
      host.removeAttribute("theme");
      chooseSiteTheme(!isDark);
    } else host.setAttribute("theme", isDark ? "light" : "dark");
  };
  return menuItem(COMMANDS.theme, toggle, { id: "theme", isOn: isDark });
}

function helpItems(player: Player): TemplateResult {
  return html`
    ${menuItem({ label: "What is a PRAM?" }, () => player.openDialog("help"), { id: "help-button" })}
    ${menuItem({ label: "Keys", key: "?" }, () => showKeys(player))}`;
}

function siteLinks({ host }: Player): TemplateResult {
  const hasLinks = host.querySelector(':scope > [slot="links"]') !== null;
  return html`${hasLinks ? html`<h2>Pages</h2>` : nothing}<slot name="links"></slot>`;
}
