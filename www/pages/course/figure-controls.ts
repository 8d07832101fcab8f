// The button under a figure that tries many seeds. The build writes a marker for it, with its setting as a data attribute.

import type { PramMstElement } from "../../element/public.d.ts";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { viewAt } from "../view.ts";

/** How many seeds one click runs. */
const SEEDS_PER_CLICK = 20;

const playerAbove = (marker: HTMLElement): PramMstElement | null | undefined =>
  marker.closest("figure")?.querySelector("pram-mst");

interface Trial {
  n: number;
  m: number;
  /** How many edges passed the filter. */
  passed: number;
}

async function runTrial(player: PramMstElement, seed: number): Promise<Trial> {
  player.setAttribute("seed", String(seed));
  await player.ready;
  await player.seek(player.steps);
  const { n = 0, m = 0, events = {} } = player.result ?? {};
  return { n, m, passed: m - (events["filtered-edge"] ?? 0) };
}

function trialSummary(trials: Trial[], oneIn: number): TemplateResult | typeof nothing {
  const last = trials.at(-1);
  if (!last) return nothing;
  const counts = trials.map(({ passed }) => passed);
  const mean = counts.reduce((sum, count) => sum + count) / counts.length;
  const latest = `Of ${last.m} edges, these passed: ${counts.slice(-SEEDS_PER_CLICK).join(", ")}.`;
  const verdict = `The mean of ${counts.length} is ${mean.toFixed(1)}, and n / p is ${last.n * oneIn}.`;
  return html`${latest} <b>${verdict}</b>`;
}

/** A button that runs the figure under one seed after another, and lists how many edges pass its filter. */
export function startSeedTrials(marker: HTMLElement): void {
  const view = viewAt(marker);
  const trials: Trial[] = [];
  const show = (isRunning: boolean): void =>
    view(html`
      <button type="button" ?disabled=${isRunning} @click=${run}>Flip the coins twenty times</button>
      <output>${trialSummary(trials, Number(marker.dataset.oneIn))}</output>
    `);
  const run = async (): Promise<void> => {
    const player = playerAbove(marker);
    for (let count = 0; player && count < SEEDS_PER_CLICK; count++) {
      show(true);
      trials.push(await runTrial(player, trials.length + 1));
    }
    show(false);
  };
  show(false);
}
