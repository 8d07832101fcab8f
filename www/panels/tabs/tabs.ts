// The panel beside the stage: its tabs, and what the open one shows.

import type { Tab } from "../../generated/pram_mst.js";
import { html, nothing } from "../../shell/template.ts";
import { COMMANDS } from "../common/commands.ts";
import { menu, menuItem } from "../common/menu.ts";
import { type Extra, hasTabs, type Player, type PlayerState, shownCode, shownTab } from "../common/player.ts";
import { choiceButtons } from "../common/widgets.ts";
import { historyTab } from "../history/history.ts";
import { lemmaList } from "../lemmas/lemmas.ts";

const LABELS: Record<Tab, string> = { outline: "Outline", history: "History", lemmas: "Lemmas", paper: "Paper" };

/** `firstTab` has the outline and the step's code, of which at most one is on show. */
export function sidePanel(state: PlayerState, firstTab: unknown[], paper: unknown, player: Player): unknown {
  const isShown = !state.isEditing && (state.panels.has("pseudocode") || shownCode(state) !== undefined);
  const isTabbed = isShown && hasTabs(state);
  return html`
    <div id="side" class=${isTabbed ? "card" : nothing}>
      ${isTabbed ? tabRow(state, player) : nothing}${firstTab}${tabCard(state, paper, player)}
    </div>`;
}

/** The first tab is what a first visit needs, so there the others stand in one menu. */
function tabRow(state: PlayerState, player: Player): unknown {
  const tabs = state.about?.tabs ?? [];
  const shown = shownTab(state);
  const labels = tabs.map((tab) => (tab === "outline" && state.frame?.stepCode ? "Code" : LABELS[tab]));
  const choose = (index: number): void => player.go({ tab: tabs[index] ?? "outline" });
  const items = tabs.map((tab, index) => (tab === "outline" ? nothing : menuItem(COMMANDS[tab], () => choose(index))));
  return html`
    <div id="tabs" role="group" aria-label="Beside the picture">
      ${shown === "outline" ? html`<h2>${shownCode(state)?.title ?? labels[0]}</h2>` : choiceButtons(labels, tabs.indexOf(shown), choose)}
      <div id="tab-menu" class=${shown === "outline" ? nothing : "keys-only"}>
        ${menu({ id: "tab-button", label: "Ask about this run" }, html`${items}${shown === "outline" ? extraItems(state, player) : nothing}`)}
      </div>
    </div>`;
}

/** A player without a top bar always has its counters, and its lines can always be clicked. */
function extraItems(state: PlayerState, { toggleExtra }: Player): unknown {
  const [isOutline, hasMenuBar] = [!shownCode(state), state.panels.has("menu")];
  const offered: Record<Extra, boolean> = { why: isOutline, lines: isOutline && hasMenuBar, counters: hasMenuBar };
  const items = (Object.keys(offered) as Extra[])
    .filter((extra) => offered[extra])
    .map((extra) => menuItem(COMMANDS[extra], () => toggleExtra(extra), { isOn: state.extras.has(extra) }));
  return items.length > 0 ? html`<hr />${items}` : nothing;
}

function tabCard(state: PlayerState, paper: unknown, player: Player): unknown {
  const tab = shownTab(state);
  if (tab === "outline") return nothing;
  const contents = {
    history: () => historyTab(state, player),
    lemmas: () => lemmaList(state, player),
    paper: () => paper,
  };
  return html`
    <section id="tab-card" class="card" tabindex="0" aria-label=${LABELS[tab]} aria-busy=${state.frame?.hasWork}>
      ${contents[tab]()}
    </section>`;
}
