// Ties a lesson's words to its figures: what they point at, and the numbers that they quote.

import type { PramMstElement } from "../../element/public.d.ts";
import { formatNumber } from "../format.ts";

function playerOf(element: HTMLElement): PramMstElement | null | undefined {
  const name = element.dataset.figure;
  return (name ? document.getElementById(name) : element.closest("section"))?.querySelector("pram-mst");
}

/** The reader may go on to change a figure's run, and the prose is about the first. */
const filled = new WeakSet<HTMLElement>();

/** A path such as `events.half-edge` into the run's result. */
async function fill(fact: HTMLElement): Promise<void> {
  const player = playerOf(fact);
  await player?.ready;
  const keys = fact.dataset.fact?.split(".") ?? [];
  const value = keys.reduce<unknown>((within, key) => Object(within)[key], player?.result);
  if (typeof value !== "number" || filled.has(fact)) return;
  filled.add(fact);
  fact.textContent = formatNumber(value);
}

export async function fillFacts(article: HTMLElement): Promise<void> {
  await customElements.whenDefined("pram-mst");
  await Promise.allSettled([...article.querySelectorAll<HTMLElement>("[data-fact]")].map(fill));
}

/** While the reader is on these words, the figure highlights what they name. */
export function startHighlighter(words: HTMLElement): void {
  const highlight = (names: string[]): void => {
    playerOf(words)
      ?.highlight(...names)
      .catch(() => {});
  };
  const names = words.dataset.highlight?.split(/,\s*/) ?? [];
  for (const type of ["pointerenter", "focus", "click"]) words.addEventListener(type, () => highlight(names));
  for (const type of ["mouseleave", "blur"]) words.addEventListener(type, () => highlight([]));
}
