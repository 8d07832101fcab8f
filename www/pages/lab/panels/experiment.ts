// The lab's form, and the runs that it asks for.

import { messageOf } from "../../../element/engine.ts";
import { make } from "../../../shell/dom.ts";
import { byId, complain, formatNumber } from "../page.ts";
import { WorkerQueue } from "../worker-queue.ts";
import type { Measured, Measurement, Titles } from "../types.ts";

const USUAL = ["boruvka", "johnson-metaxas", "chong-han-lam", "pettie-ramachandran"];

export class Experiment {
  readonly #titles: Titles;
  readonly #show: (runs: Measured[]) => void;
  readonly #queue = new WorkerQueue();

  constructor(titles: Titles, families: HTMLOptionElement[], show: (runs: Measured[]) => void) {
    [this.#titles, this.#show] = [titles, show];
    for (const [value, title] of titles) {
      const box = make("input", { type: "checkbox", value, checked: USUAL.includes(value) });
      byId("algorithms").append(make("label", {}, box, ` ${title}`));
    }
    byId("family").append(...families);
    byId("cancel").addEventListener("click", () => this.#stop("Cancelled. The points so far stay."));
    byId("experiment").addEventListener("submit", (event) => {
      event.preventDefault();
      byId("errors").replaceChildren();
      try {
        this.#start(readOrders());
      } catch (error) {
        complain(messageOf(error));
      }
    });
  }

  #start(orders: Measurement[]): void {
    const runs: Measured[] = [];
    const name = (nth: number): string =>
      `${this.#titles.get(orders[nth]?.algorithm ?? "")}, n = ${formatNumber(orders[nth]?.n ?? 0)}`;
    const announce = (nth: number): void => {
      byId("status").textContent = `Run ${nth + 1} of ${orders.length}: ${name(nth)}`;
    };
    this.#queue.start<Measured>(orders, (reply, nth) => {
      if ("error" in reply) complain(`${name(nth)}: ${reply.error}`);
      else runs.push(reply.answer);
      this.#show(runs);
      if (nth + 1 < orders.length) announce(nth + 1);
      else this.#stop(`Done: ${runs.length} of ${orders.length} runs.`);
    });
    byId<HTMLButtonElement>("cancel").disabled = false;
    this.#show(runs);
    announce(0);
  }

  #stop(status: string): void {
    this.#queue.stop();
    byId<HTMLButtonElement>("cancel").disabled = true;
    byId("status").textContent = status;
  }
}

/** The small graphs first, so that the plots fill from the left. */
function readOrders(): Measurement[] {
  const algorithms = [...byId("algorithms").querySelectorAll<HTMLInputElement>(":checked")].map((box) => box.value);
  const words = byId<HTMLInputElement>("sizes")
    .value.split(/[\s,;]+/)
    .filter(Boolean);
  // A leading zero is refused, or else 1,024 would be read as 1 and 24.
  const wrong = words.find((word) => !/^[1-9]\d{0,8}$/.test(word));
  if (wrong)
    throw new Error(`The size \`${wrong}\` is not a whole number of vertices. Write sizes like 64, 256, 1024.`);
  if (algorithms.length === 0 || words.length === 0) throw new Error("Choose at least one algorithm and one size.");
  const [family, seed] = [byId<HTMLSelectElement>("family").value, byId<HTMLInputElement>("seed").valueAsNumber];
  const sort = byId<HTMLSelectElement>("sort").value;
  const sizes = [...new Set(words.map(Number))].sort((a, b) => a - b);
  return sizes.flatMap((n) => algorithms.map((algorithm) => ({ algorithm, sort, family, n, seed })));
}
