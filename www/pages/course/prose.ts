// Ties a lesson's words to its figures: what they point at, the numbers that they quote, and the controls under them.

import type { PramMstElement } from "../../element/public.d.ts";
import { make } from "../../shell/dom.ts";

const FLIPS = 20;

function playerOf(element: HTMLElement): PramMstElement | null | undefined {
  const name = element.dataset.figure;
  return (name ? document.getElementById(name) : element.closest("section"))?.querySelector("pram-mst");
}

/** A path such as `events.half-edge` into the run's result. */
async function fill(fact: HTMLElement): Promise<void> {
  const player = playerOf(fact);
  await player?.ready;
  const keys = fact.dataset.fact?.split(".") ?? [];
  const value = keys.reduce<unknown>((within, key) => Object(within)[key], player?.result);
  if (typeof value === "number") fact.textContent = value.toLocaleString("en");
}

export async function fillFacts(article: HTMLElement): Promise<void> {
  await customElements.whenDefined("pram-mst");
  await Promise.allSettled([...article.querySelectorAll<HTMLElement>("[data-fact]")].map(fill));
}

/** A player reads its own text only once, so a copy with the new weight takes its place. */
function reweigh(input: HTMLInputElement): void {
  const player = input.closest("figure")?.querySelector("pram-mst");
  const copy = player?.cloneNode(true) as HTMLElement | undefined;
  const script = copy?.querySelector("script");
  if (!player || !copy || !script) return;
  const edge = `${input.dataset.edge} [weight=`;
  const lines = script.text.split("\n").map((line) => (line.startsWith(edge) ? `${edge}${input.value}]` : line));
  script.text = lines.join("\n");
  copy.setAttribute("at", player.state.at ?? "");
  copy.style.minHeight = `${player.offsetHeight}px`;
  player.replaceWith(copy);
}

/** Runs the figure under one seed after another, and lists how many edges pass its filter. */
async function runSeeds(button: HTMLButtonElement, counts: number[]): Promise<void> {
  const [player, output] = [playerOf(button), button.nextElementSibling];
  button.disabled = true;
  for (let flip = 0; player && flip < FLIPS; flip++) {
    player.setAttribute("seed", String(counts.length + 1));
    await player.ready;
    await player.seek(player.steps);
    const { n = 0, m = 0, events = {} } = player.result ?? {};
    counts.push(m - (events["filtered-edge"] ?? 0));
    const mean = counts.reduce((sum, count) => sum + count) / counts.length;
    const verdict = `The mean of ${counts.length} is ${mean.toFixed(1)}, and n / p is ${n * Number(button.dataset.oneIn)}.`;
    output?.replaceChildren(
      `Of ${m} edges, these passed: ${counts.slice(-FLIPS).join(", ")}. `,
      make("b", {}, verdict),
    );
  }
  button.disabled = false;
}

export function tieProse(main: HTMLElement): void {
  for (const word of main.querySelectorAll<HTMLElement>("[data-things]")) {
    const light = (names: string[]) => (): unknown =>
      playerOf(word)
        ?.highlight(...names)
        .catch(() => {});
    for (const type of ["pointerenter", "focus", "click"])
      word.addEventListener(type, light(word.dataset.things?.split(/,\s*/) ?? []));
    for (const type of ["mouseleave", "blur"]) word.addEventListener(type, light([]));
  }
  for (const input of main.querySelectorAll<HTMLInputElement>("[data-edge]")) {
    input.addEventListener("input", () => input.nextElementSibling?.replaceChildren(input.value));
    input.addEventListener("change", () => reweigh(input));
  }
  for (const button of main.querySelectorAll<HTMLButtonElement>("[data-one-in]")) {
    const counts: number[] = [];
    button.addEventListener("click", () => runSeeds(button, counts));
  }
}
