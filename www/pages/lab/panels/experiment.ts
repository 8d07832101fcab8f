// The lab's form, and the runs that it asks for.

import type { Measured } from "../../../generated/pram_mst.js";
import { html } from "../../../shell/template.ts";
import { formatNumber } from "../../format.ts";
import { viewNamed } from "../../view.ts";
import { errorList } from "../error-list.ts";
import { ChecklistField, type Choice, type Field, MenuField, valuesOf } from "../fields.ts";
import type { Measurement } from "../orders.ts";
import type { Titles } from "../titles.ts";
import { IntegerField, SizesField } from "../typed-fields.ts";
import { WorkerQueue } from "../worker-queue.ts";

const DEFAULT_ALGORITHMS = ["boruvka", "johnson-metaxas", "chong-han-lam", "pettie-ramachandran"];
const SORTS: Choice[] = [
  ["network", "network"],
  ["cole", "Cole’s"],
];

interface Listeners {
  /** Gets all the runs that belong to the settings on show, whenever they change. */
  onRuns(runs: Measured[]): void;
  /** No more runs will come. */
  onStop(isComplete: boolean): void;
}

export class Experiment {
  readonly #view = viewNamed("experiment");
  readonly #queue = new WorkerQueue();
  readonly #titles: Titles;
  readonly #listeners: Listeners;

  readonly #algorithms: ChecklistField;
  readonly #family: MenuField;
  readonly #sizes = new SizesField("sizes", "16, 64, 256, 1024");
  readonly #seed = new IntegerField("seed", 0, { subject: "The seed", min: 0, max: 2 ** 32 - 1 });
  readonly #sort = new MenuField("sort", SORTS);
  #isRunning = false;
  #status = "";
  #errors: string[] = [];
  /** The settings to which the runs and the errors belong. */
  #settings = "";

  constructor(titles: Titles, families: Choice[], listeners: Listeners) {
    this.#titles = titles;
    this.#listeners = listeners;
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
      <form id="experiment" class="card" @submit=${onSubmit}
        @input=${() => this.render()} @change=${() => this.#onChange()}>
        ${this.#algorithms.template("Algorithms")}
        <div class="fields">
          ${this.#family.template("Graphs")}
          ${this.#sizes.template("Sizes")}
          ${this.#sort.template("Sort")}
          ${this.#seed.template("Seed")}
          <div class="actions">
            <button type="submit" class="primary">Run</button>
            <button type="button" id="cancel" ?disabled=${!this.#isRunning} @click=${onCancel}>Cancel</button>
            <span id="status" role="status" class="muted">${this.#status}</span>
          </div>
        </div>
      </form>
      ${errorList("errors", this.#errors)}
    `);
  }

  run(): void {
    this.#clear();
    const orders = this.#orders();
    if (orders.length > 0) this.#start(orders);
    else {
      this.#algorithms.errors.push("Choose at least one algorithm.");
      this.render();
    }
  }

  #onChange(): void {
    if (valuesOf(this.fields) === this.#settings) this.render();
    else {
      this.#clear();
      this.#stop("The settings have changed. Press Run to measure them.");
    }
  }

  #clear(): void {
    this.#settings = valuesOf(this.fields);
    this.#errors = [];
    this.#listeners.onRuns([]);
  }

  /** The small graphs first, so that the plots fill from the left. */
  #orders(): Measurement[] {
    const shared = { sort: this.#sort.value, family: this.#family.value, seed: this.#seed.number };
    return this.#sizes.sizes.flatMap((n) => this.#algorithms.chosen.map((algorithm) => ({ algorithm, n, ...shared })));
  }

  #start(orders: Measurement[]): void {
    const runs: Measured[] = [];
    const names = orders.map(({ algorithm, n }) => `${this.#titles.get(algorithm)}, n = ${formatNumber(n)}`);
    const announce = (nth: number): void => {
      this.#status = `Run ${nth + 1} of ${orders.length}: ${names[nth]}`;
      this.render();
    };
    this.#queue.start<Measured>(orders, {
      onReply: (reply, nth) => {
        if ("error" in reply) this.#errors.push(`${names[nth]}: ${reply.error}`);
        else runs.push(reply.answer);
        this.#listeners.onRuns(runs);
        if (nth + 1 < orders.length) announce(nth + 1);
        else this.#stop(`${runs.length > 0 ? "Done" : "Failed"}: ${runs.length} of ${orders.length} runs.`, true);
      },
      onFailure: (message) => {
        this.#errors.push(message);
        this.#stop("Failed.");
      },
    });
    this.#isRunning = true;
    announce(0);
  }

  #stop(status: string, isComplete = false): void {
    this.#queue.stop();
    this.#isRunning = false;
    this.#status = status;
    this.render();
    this.#listeners.onStop(isComplete);
  }
}
