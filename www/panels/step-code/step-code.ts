// The panel beside the stage while one step is on show: its code, with the followed processor's cells and values.

import { createRef, ref } from "lit-html/directives/ref.js";
import type { AccessView, CodeView, LineView, Token } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { counters } from "../common/counters.ts";
import { cssVariable } from "../common/directives.ts";
import { type Player, type PlayerState, shownCode, shownTab } from "../common/player.ts";

/** So many lines have room to stand further apart. */
const FEW_LINES = 10;

export class StepCodePanel {
  readonly #player: Player;
  readonly #list = createRef<HTMLElement>();
  #shownLines = "";

  constructor(player: Player) {
    this.#player = player;
  }

  /** Scrolls to the lit line, or to the top of new code. Not scrollIntoView, which would scroll the host page too. */
  reveal(code: CodeView | null): void {
    const list = this.#list.value;
    const lines = JSON.stringify(code?.lines.map(({ tokens }) => tokens.map(({ text }) => text).join("")));
    const lit = list?.querySelector<HTMLElement>(".lit");
    if (list && lit) list.scrollTop = lit.offsetTop - (list.clientHeight - lit.offsetHeight) / 2;
    else if (list && lines !== this.#shownLines) list.scrollTop = 0;
    this.#shownLines = lines;
  }

  template(state: PlayerState): unknown {
    const code = shownCode(state);
    if (!code || shownTab(state) !== "outline") return nothing;
    const { go } = this.#player;
    const isChosen = state.frame?.follow != null && !state.frame.quiz;
    return html`
      <section id="step-code" class="card">
        <div class="row">
          <h2>${code.title}</h2>
          <span class="spacer"></span>
          <span id="followed" class="caption">values for ${/^\d/.test(code.processor) ? "processor " : ""}<b>${code.processor}</b></span>
          <button type="button" id="follow" class="link" ?hidden=${!code.absence}
            @click=${() => go("follow")}>Follow it</button>
          <button type="button" id="unfollow" class="link" ?hidden=${!isChosen}
            @click=${() => go("deselect")}>Let go</button>
        </div>
        <p id="absence" class="caption" ?hidden=${!code.absence}>${code.absence}</p>
        <ol id="step-lines" class=${code.lines.length <= FEW_LINES ? "short" : ""} tabindex="0" aria-label="The step’s code" translate="no" ${ref(this.#list)}>
          ${code.lines.map((line, at) => lineTemplate(line, at === code.lit, this.#player))}
        </ol>
        <p id="exclusive" class="caption" ?hidden=${!code.reason}><b>Why no conflict:</b> ${code.reason}</p>
        ${counters(state, this.#player)}
      </section>`;
  }
}

function lineTemplate(line: LineView, isLit: boolean, player: Player): TemplateResult {
  const { indent, tokens, isReached, accesses, outcome, crowd } = line;
  return html`
    <li class="${isLit ? "lit" : ""} ${isReached ? "" : "unreached"}" aria-current=${isLit ? "step" : nothing}>
      <span class="cycles">${accesses.map((access) => cycleButton(access, player))}</span>
      <span class="line">
        <code ${cssVariable("--indent", indent)}>${tokens.map(tokenTemplate)}</code>
        <span class="values">
          ${accesses.map((access) => valueTemplate(access, player))}
          ${outcome === null ? nothing : html`<b class="outcome">${outcome}</b>`}
          ${crowd === null ? nothing : html`<span class="crowd">${crowd}</span>`}
        </span>
      </span>
    </li>`;
}

function tokenTemplate({ text, isKeyword, isArray, isLit }: Token): TemplateResult {
  const classes = [isKeyword && "keyword", isArray && "array", isLit && "now"].filter(Boolean).join(" ");
  return html`<span class=${classes}>${text}</span>`;
}

function cycleButton({ cycle, isWrite }: AccessView, { go }: Player): TemplateResult {
  const label = `Cycle ${cycle + 1}, a ${isWrite ? "write" : "read"}`;
  return html`<button type="button" class=${isWrite ? "write" : "read"} aria-label=${label} title=${label}
    @click=${() => go({ cycle })}>${cycle + 1}</button>`;
}

function valueTemplate({ cycle, isWrite, cell, value }: AccessView, { go }: Player): unknown {
  if (cell === null) return nothing;
  if (isWrite) return html`<span class="access write">${cell} ← <b>${value}</b></span>`;
  return html`<button type="button" class="access read" title="Where did this value come from?"
    @click=${() => go({ origin: cycle })}>${cell} = <b>${value}</b></button>`;
}
