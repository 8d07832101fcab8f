// The panel beside the stage: the pseudocode, the reason for its lit line, and the costs so far.

import { guard } from "lit-html/directives/guard.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import type { About, Frame } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { counters } from "../common/counters.ts";
import { cssVariable } from "../common/directives.ts";
import { hasTabs, type Player, type PlayerState, shownCode, shownTab } from "../common/player.ts";
import { lemmaLine } from "../lemmas/lemmas.ts";

export class PseudocodePanel {
  readonly #player: Player;
  readonly #list = createRef<HTMLElement>();
  /** A list that scrolls takes the focus, so that the keyboard can scroll it. */
  #overflows = false;

  constructor(player: Player) {
    this.#player = player;
  }

  /** Not scrollIntoView, which would scroll the host page too. */
  revealLine(index: number | null | undefined): void {
    const list = this.#list.value;
    const line = list?.querySelectorAll<HTMLElement>(".code-line")[index ?? 0];
    if (list && line) {
      // Near the middle, but with a whole row at the top.
      const centred = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
      const tops = [...list.children].map((row) => (row as HTMLElement).offsetTop);
      const reachable = tops.filter((top) => top <= list.scrollHeight - list.clientHeight);
      const top = reachable.find((top) => top >= centred) ?? reachable.at(-1) ?? 0;
      list.scrollTop = Math.max(top, line.offsetTop + line.offsetHeight - list.clientHeight);
    }
    const overflows = list !== undefined && list.scrollHeight > list.clientHeight;
    if (overflows === this.#overflows) return;
    this.#overflows = overflows;
    this.#player.update();
  }

  /** The reason takes the focus, so that the keyboard can scroll it. */
  template(state: PlayerState): TemplateResult {
    const { about, frame, panels, isEditing, extras } = state;
    const givesWay = shownCode(state) !== undefined || shownTab(state) !== "outline";
    const isWhyOpen = extras.has("why");
    // The whole player keeps its controls few. A figure's outline is there to be clicked.
    const isClickable = extras.has("lines") || !panels.has("menu") || !hasTabs(state);
    const go = isClickable ? this.#player.go : undefined;
    return html`
      <section id="code-panel" class="card" ?hidden=${isEditing || givesWay || !panels.has("pseudocode")}>
        <div class="row" ?hidden=${hasTabs(state)}>
          <h2 id="code-title">${about?.title ?? "Pseudocode"}</h2>
          <span class="spacer"></span>
          <button type="button" id="why-button" class="link" aria-expanded=${isWhyOpen}
            @click=${() => this.#player.toggleExtra("why")}>Why this line?</button>
        </div>
        <div id="code" role="group" aria-label="Outline" tabindex=${!isClickable && this.#overflows ? 0 : nothing} ${ref(this.#list)}>
          ${guard([frame, go], () => frame && codeLines(frame, about?.citations ?? [], go))}
        </div>
        <p id="why" tabindex="0" ?hidden=${!isWhyOpen}>${frame?.why}</p>
        ${lemmaLine(state, this.#player)}
        <div id="gauge">${frame?.gauge ? gauge(frame.gauge) : nothing}</div>
        ${givesWay ? nothing : counters(state, this.#player)}
      </section>`;
  }
}

/** The indentation is padding, so that a line keeps it when it wraps. */
function codeLines({ code, line: lit }: Frame, citations: About["citations"], go?: Player["go"]): TemplateResult[] {
  return code.map((text, line) => {
    const depth = (text.length - text.trimStart().length) / 2;
    const { heading, number, whole } = citations[line] ?? {};
    const title = whole ? `In the paper: ${whole}` : nothing;
    const words = html`${number ? html`<b>${number}</b>` : nothing}${text.trim()}`;
    return html`
      ${heading ? html`<h3 ${cssVariable("--depth", depth)}>${heading}</h3>` : nothing}
      ${
        go
          ? html`<button type="button" class="code-line" aria-current=${line === lit} title=${title}
              ${cssVariable("--depth", depth)} @click=${() => go({ line })}>${words}</button>`
          : html`<p class="code-line" aria-current=${line === lit} title=${title} ${cssVariable("--depth", depth)}>${words}</p>`
      }`;
  });
}

function gauge({ title, bars }: NonNullable<Frame["gauge"]>): TemplateResult {
  const most = Math.max(1, ...bars.map(([, value]) => value));
  const rows = bars.map(
    ([name, value]) =>
      html`<span>${name}</span><span class="bar"><i ${cssVariable("--share", value / most)}></i>${value}</span>`,
  );
  return html`<b>${title}</b>${rows}`;
}
