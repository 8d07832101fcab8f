// Compare: the run on show races another algorithm, in the place of the player's other panels.

import { reflectAttributes, setAttributes } from "../../element/attributes.ts";
import { loadedCatalogue, messageOf } from "../../element/engine.ts";
import { emit, emitError } from "../../element/events.ts";
import type { Run } from "../../element/run.ts";
import type { About } from "../../generated/pram_mst.js";
import { withInlineCode } from "../../shell/inline-code.ts";
import { html, nothing } from "../../shell/template.ts";
import { selectValue } from "../common/directives.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { options, withValue } from "../common/widgets.ts";
import { canRace, entrants } from "../race/entrants.ts";
import { Race, type Sides } from "../race/race.ts";

/** The other run would give an exercise away. */
export function canCompare(host: HTMLElement, about: About | undefined): boolean {
  const algorithm = loadedCatalogue()?.algorithms.find(({ name }) => name === about?.algorithm);
  return algorithm !== undefined && canRace(algorithm) && !host.hasAttribute("exercise");
}

/** Every paper sets out to beat Borůvka. */
export function startComparing({ host, closeEditor }: Player, about: About | undefined): void {
  if (!canCompare(host, about) || host.hasAttribute("compare")) return;
  closeEditor();
  host.pause();
  setAttributes(host, { clock: null, compare: about?.algorithm === "boruvka" ? "johnson-metaxas" : "boruvka" });
}

export const stopComparing = (host: HTMLElement): void => setAttributes(host, { compare: null, clock: null });

export class ComparePanel {
  readonly #player: Player;
  readonly #isDark: () => boolean;
  /** It is made when it is first wanted, since it has players of its own. */
  #race?: Race;
  /** What the race was last started from, while it is on show. */
  #started?: { rival: string; run: Run; weights: string };

  constructor(player: Player, isDark: () => boolean) {
    this.#player = player;
    this.#isDark = isDark;
  }

  /** While it is on show. */
  get race(): Race | undefined {
    return this.#started && this.#race;
  }

  /** Follows the attributes and the run. With no run, the race ends. The caller renders. */
  follow(run: Run | undefined): void {
    const { host } = this.#player;
    const rival = host.getAttribute("compare");
    if (!run || rival === null || !canCompare(host, run.about)) {
      this.race?.stop();
      this.#started = undefined;
      return;
    }
    const race = this.#race ?? this.#newRace();
    const weights = run.viewer.weights() ?? "";
    const time = Number(host.getAttribute("clock")) || 0;
    const old = this.#started;
    this.#started = { rival, run, weights };
    race.setProjected(host.hasAttribute("presenting"));
    race.setTheme(host.getAttribute("theme"));
    if (old?.rival !== rival || old.run !== run || (old.weights !== weights && race.weights !== weights)) {
      this.#start(race, run, rival, weights, time);
    } else if (time !== race.time && race.error === undefined) race.seek(time);
  }

  template({ about, panels }: PlayerState): unknown {
    const { race } = this;
    if (!race) return nothing;
    const { host, focus } = this.#player;
    const choices = entrants(loadedCatalogue()?.algorithms ?? []).map(([value, label]) => ({ value, label }));
    const close = (): void => {
      stopComparing(host);
      focus();
    };
    return html`
      <section id="compare" aria-label="Two algorithms on one clock">
        <div id="rivals" class="row" ?hidden=${!panels.has("menu")}>
          <label><b>${about?.title}</b> against
            <select id="rival" @change=${withValue((compare) => setAttributes(host, { compare }))}>
              ${options(choices)}${selectValue(this.#started?.rival)}
            </select>
          </label>
          <button type="button" id="end-compare" class="link" @click=${close}>Stop comparing</button>
        </div>
        ${race.controls()}
        <p id="race-error" role="alert" ?hidden=${race.error === undefined}>${withInlineCode(race.error)}</p>
        ${race.sides()}
      </section>`;
  }

  #start(race: Race, { viewer }: Run, rival: string, weights: string, time: number): void {
    try {
      race.load(viewer.raceSides(rival).map(Object.fromEntries) as Sides, weights, time);
    } catch (error) {
      race.fail(messageOf(error));
      emitError(this.#player.host, messageOf(error));
    }
  }

  #newRace(): Race {
    const { host, update } = this.#player;
    const onChange = (): void => {
      reflectAttributes(host, { clock: race.time > 0 ? String(race.time) : null });
      if (race.weights !== (host.getAttribute("weights") ?? "")) host.setAttribute("weights", race.weights);
      emit(host, "statechange");
    };
    const race = new Race({ update, onChange, isDark: this.#isDark });
    this.#race = race;
    return race;
  }
}
