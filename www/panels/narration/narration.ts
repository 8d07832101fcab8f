// The words of a scene: where it is in the run, its two sentences, and the buttons of a question.

import { keyed } from "lit-html/directives/keyed.js";
import type { Frame, Piece } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { whyButton } from "../history/history.ts";

/** A name such as A–B (3) stays on one line, unless it is longer than this, which is too long for a phone. */
const LONGEST_UNBROKEN_MENTION = 24;

type Sentences = Pick<Frame, "what" | "because" | "isReason">;

export class Narration {
  readonly #player: Player;
  readonly #pointAtMention: (mention: number | undefined) => void;
  #sentences: Sentences = { what: [], because: [], isReason: false };
  /** The term whose definition is on show. */
  #openTerm?: Piece;

  constructor(player: Player, pointAtMention: (mention: number | undefined) => void) {
    this.#player = player;
    this.#pointAtMention = pointAtMention;
    // On the way down, since Escape would otherwise also let go of what is followed.
    const closeDefinition = (event: KeyboardEvent): void => {
      if (event.key !== "Escape" || !this.#openTerm) return;
      event.stopPropagation();
      this.#define(undefined);
    };
    player.host.addEventListener("keydown", closeDefinition, { capture: true });
  }

  /** Equal sentences are left alone, since a screen reader would speak them again. The caller renders. */
  setSentences({ what, because, isReason }: Sentences): void {
    if (JSON.stringify({ what, because, isReason }) === JSON.stringify(this.#sentences)) return;
    this.#sentences = { what, because, isReason };
    this.#openTerm = undefined;
  }

  template(state: PlayerState, editorHint: string): TemplateResult {
    const quiz = state.frame?.quiz;
    const term = this.#openTerm;
    return html`
      <section id="story" data-quiz=${quiz ? String(quiz.isRight) : ""} ?hidden=${!state.panels.has("narration")}>
        ${breadcrumbRow(state, this.#player)}
        <div class="row">
          ${this.#paragraph(state)}
          <p id="editor-hint" aria-live="polite" ?hidden=${!state.isEditing}>${editorHint}</p>
          ${quizButtons(state, this.#player)}
          ${modelOffer(state, this.#player)}
        </div>
        <p id="definition" class="card" role="status" ?hidden=${!term}
          @click=${() => this.#define(undefined)}>${term && html`<b>${term.text}: </b>${term.definition}`}</p>
      </section>`;
  }

  /** New sentences get new nodes throughout, so that a screen reader and a translator take them whole. */
  #paragraph({ pointing, isEditing, isPlaying, isAutoplay }: PlayerState): TemplateResult {
    const sentences = this.#sentences;
    const pieces = (all: Piece[]): unknown[] => all.map((piece) => this.#piece(piece, pointing?.mentions ?? []));
    const what = keyed(sentences, html`${pieces(sentences.what)}`);
    const because = keyed(
      sentences,
      sentences.because.length > 0
        ? html` ${sentences.isReason ? html`<b>Why:</b> ` : nothing}${pieces(sentences.because)}`
        : nothing,
    );
    const point = ({ target }: Event): void => {
      const mention = (target as Element).closest<HTMLElement>("[data-mention]")?.dataset.mention;
      this.#pointAtMention(mention === undefined ? undefined : Number(mention));
    };
    // A figure that loops by itself would never let a screen reader finish.
    const liveness = isPlaying && isAutoplay ? "off" : "polite";
    return html`
      <p id="narration" aria-live=${liveness} ?hidden=${isEditing} @pointerover=${point}
        @pointerleave=${() => this.#pointAtMention(undefined)}
      ><span id="what">${what}</span><span id="because">${because}</span></p>`;
  }

  #piece(piece: Piece, litMentions: number[]): TemplateResult | string {
    const { text, definition, mention, tone } = piece;
    if (definition !== null) return this.#term(piece);
    if (tone === null) return text;
    const isShort = text.length <= LONGEST_UNBROKEN_MENTION;
    const isLit = mention !== null && litMentions.includes(mention);
    const classes = `mention tone-${tone}${isShort ? " short" : ""}${isLit ? " lit" : ""}`;
    return html`<span class=${classes} data-mention=${mention ?? nothing} .textContent=${text}></span>`;
  }

  /** A real button would not break across lines with the sentence. */
  #term(term: Piece): TemplateResult {
    const isOpen = term === this.#openTerm;
    const toggle = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
      this.#define(isOpen ? undefined : term);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" || event.key === " ") toggle(event);
    };
    return html`<span class="term" role="button" tabindex="0" title=${term.definition} aria-expanded=${isOpen}
      @click=${toggle} @keydown=${onKey}>${term.text}</span>`;
  }

  #define(term: Piece | undefined): void {
    this.#openTerm = term;
    this.#player.update();
  }
}

function breadcrumbRow(state: PlayerState, player: Player): TemplateResult {
  const { frame, isEditing } = state;
  return html`
    <div id="breadcrumb" class="row">
      <span id="path" class="caption" ?hidden=${isEditing}>${frame?.path.join("  ›  ")}</span>
      <span id="skipped" class="caption" ?hidden=${isEditing}>${frame?.skipped}</span>
      <button type="button" id="unfold" class="link" ?hidden=${isEditing || !frame?.canUnfold}
        @click=${() => player.go("unfold")}>Show every scene</button>
      ${whyButton(state, player)}
    </div>`;
}

/** Each of these goes away when it is used, so it hands the focus to the element. */
function quizButtons({ frame, isGraphFixed }: PlayerState, { go, nextSeed, focus }: Player): TemplateResult {
  const thenFocus = (action: () => void) => (): void => {
    action();
    focus();
  };
  const answers = frame?.quiz?.buttons.map((label, answer) => {
    const choose = thenFocus(() => go({ answer }));
    return html`<button type="button" class="primary" @click=${choose}>${label}</button>`;
  });
  const isFinished = frame?.score && frame.atEnd;
  return html`
    <div id="answers" ?hidden=${!answers?.length}>${answers}</div>
    <button type="button" id="replay" ?hidden=${!isFinished}
      @click=${thenFocus(() => go("replay"))}>Replay the run</button>
    <button type="button" id="again" class="primary" ?hidden=${!isFinished || isGraphFixed}
      @click=${thenFocus(nextSeed)}>Another graph</button>`;
}

function modelOffer({ frame, isEditing }: PlayerState, { host, focus }: Player): unknown {
  if (!frame?.modelToGoOn || isEditing) return nothing;
  const [name, title] = frame.modelToGoOn;
  const goOn = (): void => {
    host.setAttribute("model", name);
    focus();
  };
  return html`<button type="button" id="go-on" class="primary" @click=${goOn}>Go on under ${title}</button>`;
}
