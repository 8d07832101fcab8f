// A press in HTML: its two sentences, its legend, and what pointing at either of them or at the picture lights.

import type { Viewer } from "../../element/engine.ts";
import type { Frame, LegendEntry, Piece, Pointing } from "../../element/types.ts";
import { make, type Parts } from "../../shell/dom.ts";

const HINT = "Click a processor to follow it, or a cell to find the steps that write it.";

/** The outline of each form of mark, in a box of 26 × 14. */
const SAMPLES: Record<LegendEntry["form"], string> = {
  line: "M2 7h22",
  arrow: "M2 7h21m-5-4 5 4-5 4",
  ring: "M7.5 7a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",
  disc: "M7 7a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  dot: "M9.5 7a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  area: "M7 1h12a6 6 0 0 1 0 12H7A6 6 0 0 1 7 1",
  badge: "M3 1h20v12H3z",
  triangle: "M13 1l7 12H6z",
};

export class Narration {
  readonly #parts: Parts;
  readonly #viewer: () => Viewer | undefined;
  #frame?: Frame;
  #legend = "";

  constructor(parts: Parts, viewer: () => Viewer | undefined, repaint: () => void) {
    [this.#parts, this.#viewer] = [parts, viewer];
    const pointAt = (target: EventTarget | null): void => {
      const mention = target instanceof HTMLElement ? target.dataset.mention : undefined;
      viewer()?.pointAtMention(mention === undefined ? undefined : Number(mention));
      repaint();
    };
    parts("narration").addEventListener("pointerover", ({ target }) => pointAt(target));
    parts("narration").addEventListener("pointerleave", () => pointAt(null));
    const toggle = (event: Event): void => {
      const term = event.target;
      if (!(term instanceof HTMLElement && term.matches(".term"))) return;
      event.preventDefault();
      event.stopPropagation();
      this.#define(term.ariaExpanded === "true" ? undefined : term);
    };
    parts("narration").addEventListener("click", toggle);
    parts("narration").addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && toggle(event));
    parts("definition").addEventListener("click", () => this.#define(undefined));
  }

  show(frame: Frame): void {
    const hasChanged =
      JSON.stringify([frame.what, frame.because]) !== JSON.stringify([this.#frame?.what, this.#frame?.because]);
    this.#frame = frame;
    // A screen reader would speak the same words again.
    if (hasChanged) {
      const because = frame.because.length > 0 ? [" ", make("b", {}, "Why:"), " ", ...frame.because.map(nodeOf)] : [];
      this.#parts("what").replaceChildren(...frame.what.map(nodeOf));
      this.#parts("because").replaceChildren(...because);
      this.#define(undefined);
    }
    this.showPointing();
  }

  showPointing(): void {
    const pointing = this.#viewer()?.pointing() as Pointing | undefined;
    for (const chip of this.#parts("narration").querySelectorAll<HTMLElement>("[data-mention]")) {
      chip.classList.toggle("lit", pointing?.mentions.includes(Number(chip.dataset.mention)) === true);
    }
    this.#parts("inspection").textContent =
      this.#frame?.inspection ?? pointing?.meaning ?? this.#frame?.meanings ?? HINT;
  }

  showLegend(): void {
    const entries = (this.#viewer()?.legend() ?? []) as LegendEntry[];
    const signature = JSON.stringify(entries);
    if (signature === this.#legend) return;
    this.#legend = signature;
    this.#parts("marks").replaceChildren(...entries.map((entry) => make("li", {}, sampleOf(entry), entry.meaning)));
  }

  /** Opens a term's entry of the glossary under the sentences, or closes the one that is open. */
  #define(term: HTMLElement | undefined): void {
    for (const other of this.#parts("narration").querySelectorAll(".term")) other.ariaExpanded = String(other === term);
    this.#parts("definition").hidden = term === undefined;
    this.#parts("definition").replaceChildren(...(term ? [make("b", {}, `${term.textContent}: `), term.title] : []));
  }
}

function nodeOf({ text, definition, mention, tone }: Piece): Node | string {
  // A real button would not break across lines with the sentence.
  if (definition !== null)
    return make("span", { role: "button", tabIndex: 0, className: "term", title: definition }, text);
  if (tone === null) return text;
  const chip = make("span", { className: `mention tone-${tone}` }, text);
  // A name such as A–B (3) stays on one line, unless it is too long for a phone.
  chip.classList.toggle("short", text.length <= 24);
  chip.dataset.mention = String(mention);
  return chip;
}

function sampleOf({ form, tone, width, dash }: LegendEntry): SVGElement {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag)) as [
    SVGElement,
    SVGElement,
  ];
  svg.setAttribute("viewBox", "0 0 26 14");
  svg.setAttribute("class", `${form} tone-${tone}`);
  svg.ariaHidden = "true";
  path.setAttribute("d", SAMPLES[form]);
  path.setAttribute("stroke-width", String(form === "ring" ? width * 0.7 : width));
  if (dash) path.setAttribute("stroke-dasharray", dash.join(" "));
  svg.append(path);
  return svg;
}
