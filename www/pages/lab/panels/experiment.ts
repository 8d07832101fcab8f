// The lab's form, and the runs that it asks for.

import { messageOf } from "../../../element/engine.ts";
import type { Measured } from "../../../generated/pram_mst.js";
import { html } from "../../../shell/template.ts";
import { formatNumber } from "../../format.ts";
import { viewNamed } from "../../view.ts";
import { ChecklistField, type Choice, type Field, IntegerField, MenuField, TextField } from "../fields.ts";
import type { Measurement } from "../orders.ts";
import type { Titles } from "../titles.ts";
import { WorkerQueue } from "../worker-queue.ts";
import type { ErrorList } from "./error-list.ts";

const DEFAULT_ALGORITHMS = ["boruvka", "johnson-metaxas", "chong-han-lam", "pettie-ramachandran"];
const SORTS: Choice[] = [
  ["network", "network"],
  ["cole", "Cole’s"],
];

export class Experiment {
  readonly #view = viewNamed("experiment");
  readonly #queue = new WorkerQueue();
  readonly #titles: Titles;
  readonly #errors: ErrorList;
  readonly #onRuns: (runs: Measured[]) => void;

  readonly #algorithms: ChecklistField;
  readonly #family: MenuField;
  readonly #sizes = new TextField("sizes", "16, 64, 256, 1024");
  readonly #seed = new IntegerField("seed", 0, { min: 0, max: 2 ** 32 - 1 });
  readonly #sort = new MenuField("sort", SORTS);
  #isRunning = false;
  #status = "";

  /** `onRuns` gets all the runs so far, whenever one ends. */
  constructor(titles: Titles, families: Choice[], errors: ErrorList, onRuns: (runs: Measured[]) => void) {
    this.#titles = titles;
    this.#errors = errors;
    this.#onRuns = onRuns;
    this.#algorithms = new ChecklistField("algorithms", [...titles], DEFAULT_ALGORITHMS);
    this.#family = new MenuField("family", families);
  }

  get fields(): Field[] {
    return [this.#algorithms, this.#family, this.#sizes, this.#seed, this.#sort];
  }

  render(): void {
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      this.run();
    };
    const onCancel = (): void => this.#stop("Cancelled. The points so far stay.");
    this.#view(html`
      <form id="experiment" @submit=${onSubmit}>
        ${this.#algorithms.template("Algorithms")}
        <div class="row">
          <label>Graphs ${this.#family.template()}</label>
          <label>Sizes ${this.#sizes.template()}</label>
          <label>Sort ${this.#sort.template()}</label>
          <label>Seed ${this.#seed.template()}</label>
          <button type="submit">Run</button>
          <button type="button" id="cancel" ?disabled=${!this.#isRunning} @click=${onCancel}>Cancel</button>
          <span id="status" role="status" class="muted">${this.#status}</span>
        </div>
      </form>
    `);
  }

  run(): void {
    this.#errors.clear();
    try {
      this.#start(this.#orders());
    } catch (error) {
      this.#errors.add(messageOf(error));
    }
  }

  /** The small graphs first, so that the plots fill from the left. */
  #orders(): Measurement[] {
    const algorithms = this.#algorithms.chosen;
    const sizes = parseSizes(this.#sizes.value);
    if (algorithms.length === 0 || sizes.length === 0) throw new Error("Choose at least one algorithm and one size.");
    const shared = { sort: this.#sort.value, family: this.#family.value, seed: this.#seed.number };
    return sizes.flatMap((n) => algorithms.map((algorithm) => ({ algorithm, n, ...shared })));
  }

  #start(orders: Measurement[]): void {
    const runs: Measured[] = [];
    const names = orders.map(({ algorithm, n }) => `${this.#titles.get(algorithm)}, n = ${formatNumber(n)}`);
    const announce = (nth: number): void => {
      this.#status = `Run ${nth + 1} of ${orders.length}: ${names[nth]}`;
      this.render();
    };
    this.#queue.start<Measured>(orders, (reply, nth) => {
      if ("error" in reply) this.#errors.add(`${names[nth]}: ${reply.error}`);
      else runs.push(reply.answer);
      this.#onRuns(runs);
      if (nth + 1 < orders.length) announce(nth + 1);
      else this.#stop(`Done: ${runs.length} of ${orders.length} runs.`);
    });
    this.#isRunning = true;
    this.#onRuns(runs);
    announce(0);
  }

  #stop(status: string): void {
    this.#queue.stop();
    this.#isRunning = false;
    this.#status = status;
    this.render();
  }
}

/** Distinct, and ascending. */
function parseSizes(text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  // A leading zero is refused, or else 1,024 would be read as 1 and 24.
  const wrong = words.find((word) => !/^[1-9]\d{0,8}$/.test(word));
  if (wrong)
    throw new Error(`The size \`${wrong}\` is not a whole number of vertices. Write sizes like 64, 256, 1024.`);
  return [...new Set(words.map(Number))].sort((a, b) => a - b);
}
