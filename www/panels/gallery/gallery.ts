// The dialog in which an algorithm or an example is chosen by its picture.

import { guard } from "lit-html/directives/guard.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";
import type { Player } from "../common/player.ts";
import { closeDialogButton } from "../common/widgets.ts";
import { canCompare, startComparing } from "../compare/compare.ts";
import type { GraphSelection, RunSelection } from "../menu-bar/selection.ts";
import { CardKeys } from "./card-keys.ts";
import { algorithmSections, type Card, exampleSections, type Section } from "./cards.ts";
import { type Subject, Thumbnails } from "./thumbnails.ts";

export type GalleryPage = "algorithms" | "examples";

export class Gallery {
  readonly #player: Player;
  readonly #dialog = createRef<HTMLDialogElement>();
  readonly #thumbnails = new Thumbnails();
  readonly #keys = new CardKeys();
  /** There is none while the gallery is closed. */
  #page?: GalleryPage;

  constructor(player: Player) {
    this.#player = player;
  }

  open(page: GalleryPage): void {
    this.#page = page;
    this.#keys.forget();
    this.#player.update();
    this.#dialog.value?.showModal();
    const cards = this.#cards();
    const current = cards.find((card) => card.hasAttribute("aria-current")) ?? cards[0];
    current?.focus();
  }

  template(run: RunSelection | undefined, graphs: GraphSelection | undefined, isDark: boolean): TemplateResult {
    const page = this.#page;
    return html`
      <dialog id="gallery" aria-labelledby="gallery-title" ${ref(this.#dialog)}
        @keydown=${(event: KeyboardEvent) => this.#keys.handle(event, this.#cards())}
        @click=${({ target }: Event) => target === this.#dialog.value && this.#close()}
        @close=${() => this.#dialog.value?.open || this.#close()}>
        ${guard([page, run, graphs, isDark], () => (page && run && graphs ? this.#contents(run, graphs, isDark) : nothing))}
      </dialog>`;
  }

  #contents(run: RunSelection, graphs: GraphSelection, isDark: boolean): TemplateResult {
    const player = this.#player;
    const isAlgorithms = this.#page === "algorithms";
    const sections = isAlgorithms ? algorithmSections(run, player) : exampleSections(run, graphs, player);
    // The canvases exist only when this has been rendered.
    queueMicrotask(() => this.#paint(sections, isDark));
    const subject = run.isProgram ? "your program" : run.algorithm?.title;
    const title = isAlgorithms ? "Choose an algorithm" : `Choose an example${subject ? ` for ${subject}` : ""}`;
    const compare = html`
      <button type="button" @click=${this.#closeAnd(() => startComparing(player, run.about))}>Compare with another…</button>`;
    return html`
      <div class="gallery-head">
        <h2 id="gallery-title">${title}</h2>
        ${isAlgorithms && canCompare(player.host, run.about) ? compare : nothing}
        ${closeDialogButton()}
      </div>
      <div class="gallery-body">
        <div class="gallery-sections">${sections.map((section, nth) => this.#section(section, `gallery-${nth}`))}</div>
      </div>`;
  }

  #section({ heading, cards }: Section, id: string): TemplateResult {
    return html`
      <div role="group" aria-labelledby=${id}>
        <h3 id=${id}>${heading}</h3>
        <div class="gallery-cards">${cards.map((card) => this.#card(card))}</div>
      </div>`;
  }

  #card({ value, title, line, picture, isCurrent, choose }: Card): TemplateResult {
    return html`
      <button type="button" class="card" value=${value ?? nothing} aria-current=${isCurrent ? "true" : nothing}
        @click=${this.#closeAnd(choose)}>
        <span class="gallery-picture">${typeof picture === "string" ? icon(picture) : html`<canvas width="1" height="1"></canvas>`}</span>
        <b>${title}</b>
        <span class="gallery-line">${line}</span>
      </button>`;
  }

  #cards(): HTMLElement[] {
    return [...(this.#dialog.value?.querySelectorAll<HTMLElement>(".card") ?? [])];
  }

  #paint(sections: Section[], isDark: boolean): void {
    const body = this.#dialog.value?.querySelector(".gallery-body");
    if (!body) return;
    const subjects = sections.flatMap(({ cards }) => cards.map(({ picture }) => picture));
    const pictures = this.#cards().flatMap((card, nth): [HTMLCanvasElement, Subject][] => {
      const [canvas, subject] = [card.querySelector("canvas"), subjects[nth]];
      return canvas && typeof subject === "object" ? [[canvas, subject]] : [];
    });
    this.#thumbnails.watch(body, pictures, isDark);
  }

  #closeAnd(action: () => void): () => void {
    return () => {
      this.#close();
      action();
    };
  }

  #close(): void {
    this.#dialog.value?.close();
    this.#thumbnails.stop();
    this.#page = undefined;
    this.#player.update();
  }
}
