// As text: the picture and the step's accesses in sentences. It stands beside the stage, and follows the run.

import { createRef, ref } from "lit-html/directives/ref.js";
import type { Viewer } from "../../element/engine.ts";
import type { Words } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";
import type { Player, PlayerState } from "../common/player.ts";
import { formatCount } from "../common/widgets.ts";

/** So many lines of a long list are there at first. Each request for more multiplies them. */
const FIRST_LINES = 50;
const GROWTH = 4;

type LongList = "picture" | "accesses";

export class TextPanel {
  readonly #player: Player;
  readonly #viewer: () => Viewer | undefined;
  readonly #heading = createRef<HTMLElement>();
  #isOpen = false;
  #words?: Words;
  #most = { picture: FIRST_LINES, accesses: FIRST_LINES };

  constructor(player: Player, viewer: () => Viewer | undefined) {
    this.#player = player;
    this.#viewer = viewer;
  }

  toggle(): void {
    this.#isOpen = !this.#isOpen;
    this.follow();
    this.#player.update();
    const heading = this.#heading.value;
    if (heading) heading.focus({ preventScroll: true });
    else this.#player.focus();
    heading?.closest("section")?.scrollIntoView({ block: "nearest" });
  }

  /** Reads the place on show. Long lists start short again, so that stepping stays quick. The caller renders. */
  follow(): void {
    this.#most = { picture: FIRST_LINES, accesses: FIRST_LINES };
    this.#read();
  }

  /** The narration speaks each step. Where it is not on show, this panel does. */
  template({ frame, panels, isEditing }: PlayerState): unknown {
    if (!this.#isOpen || isEditing) return nothing;
    const { go } = this.#player;
    return html`
      <section id="words" class="card" aria-labelledby="words-title" @keydown=${(event: KeyboardEvent) => this.#onKey(event)}>
        <div class="row">
          <h2 id="words-title" tabindex="-1" ${ref(this.#heading)}>As text</h2>
          <span class="spacer"></span>
          <button type="button" class="link" aria-disabled=${frame?.atStart ?? true} @click=${() => go("back")}>Step back</button>
          <button type="button" class="link" aria-disabled=${frame?.atEnd ?? true} @click=${() => go("forward")}>Step on</button>
          <button type="button" class="close" aria-label="Close the text" @click=${() => this.toggle()}>${icon("close")}</button>
        </div>
        <div id="words-body" tabindex="0" role="group" aria-labelledby="words-title">
          <p aria-live="polite" ?hidden=${panels.has("narration")}>${frame?.narration}</p>
          ${this.#words && this.#body(this.#words)}
        </div>
      </section>`;
  }

  #body({ summary, highlighted, picture, accesses }: Words): TemplateResult {
    const [[followed, ...others], processors] = accesses;
    const makers = processors === 1 ? "1 processor has" : `${formatCount(processors)} processors have`;
    return html`
      <div id="stage-words">
        <h3>The picture</h3>
        <p>${summary.join(" ")}</p>
        <h3 ?hidden=${highlighted.length === 0}>Highlighted now</h3>
        <ul ?hidden=${highlighted.length === 0}>${items(highlighted)}</ul>
        ${this.#longList("picture", highlighted.length > 0 ? "The rest of the picture" : "Everything in the picture", ...picture)}
      </div>
      <div id="memory-words" ?hidden=${processors === 0}>
        <h3>Reads and writes</h3>
        <p>In the step on show, ${makers} read or written. ${followed}</p>
        ${this.#longList("accesses", "The other processors", others, processors - 1)}
      </div>`;
  }

  #longList(name: LongList, title: string, lines: string[], length: number): TemplateResult {
    const showMore = ({ currentTarget }: Event): void => {
      const list = (currentTarget as Element).previousElementSibling;
      this.#most[name] *= GROWTH;
      this.#read();
      this.#player.update();
      // The reader goes on from the first new line. The button may be gone by now.
      const first = list?.children[lines.length] as HTMLElement | undefined;
      first?.setAttribute("tabindex", "-1");
      first?.focus();
    };
    return html`
      <details ?hidden=${length <= 0}>
        <summary>${title} (${formatCount(length)} ${length === 1 ? "line" : "lines"})</summary>
        <ul>${items(lines)}</ul>
        <button type="button" class="link" ?hidden=${lines.length >= length}
          @click=${showMore}>Show more: ${formatCount(length - lines.length)} are left</button>
      </details>`;
  }

  #read(): void {
    this.#words = this.#isOpen ? this.#viewer()?.words(this.#most.picture, this.#most.accesses) : undefined;
  }

  /** Left and Right go on to the player, and step. The keys that scroll stay here. */
  #onKey(event: KeyboardEvent): void {
    if (event.key === "Escape") this.toggle();
    if (["Escape", "ArrowUp", "ArrowDown"].includes(event.key)) event.stopPropagation();
  }
}

const items = (sentences: string[]): TemplateResult[] => sentences.map((sentence) => html`<li>${sentence}</li>`);
