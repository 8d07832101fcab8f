// What random sampling gains: work against density, and one graph under many seeds.

import { densityChart, trialCharts } from "../../../element/engine.ts";
import { html, type TemplateResult } from "../../../shell/template.ts";
import { isDarkPage } from "../../../shell/theme.ts";
import { type View, viewNamed } from "../../view.ts";
import { type Choice, type Field, MenuField, valuesOf } from "../fields.ts";
import type { Order } from "../orders.ts";
import { IntegerField } from "../typed-fields.ts";
import { WorkerQueue } from "../worker-queue.ts";
import { errorList } from "./error-list.ts";

interface SamplingForm {
  /** The name of its view, and the start of its ids. */
  id: string;
  fields: Field[];
  /** Why typed text was refused. */
  refusals?(): string[];
  controls(): TemplateResult;
  orders(): Order[];
  /** Returns the charts' SVG, and a sentence about them. */
  draw(answers: unknown[], dark: boolean): string[];
}

/** A form whose answers fill in its charts and its sentence as they come. */
class SamplingPanel {
  readonly #view: View;
  readonly #queue = new WorkerQueue();
  readonly #form: SamplingForm;
  #answers: unknown[] = [];
  #errors: string[] = [];
  #status = "";
  /** The settings to which the answers and the errors belong. */
  #settings = "";

  constructor(form: SamplingForm) {
    this.#view = viewNamed(form.id);
    this.#form = form;
  }

  get fields(): Field[] {
    return this.#form.fields;
  }

  render(): void {
    const { id, controls, refusals, draw } = this.#form;
    const [charts = "", finding = ""] = this.#answers.length > 0 ? draw(this.#answers, isDarkPage()) : [];
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      this.#run();
    };
    this.#view(html`
      <form id=${id} class="row" @submit=${onSubmit} @change=${() => this.#onChange()}>
        ${controls()}
        <span id=${`${id}-status`} role="status" class="muted">${this.#status}</span>
      </form>
      ${errorList(`${id}-errors`, [...(refusals?.() ?? []), ...this.#errors])}
      <div id=${`${id}-charts`} class="chart-row" .innerHTML=${charts}></div>
      <p id=${`${id}-finding`}>${finding}</p>
    `);
  }

  #onChange(): void {
    if (valuesOf(this.fields) !== this.#settings) this.#clear();
    this.render();
  }

  #clear(): void {
    this.#queue.stop();
    this.#settings = valuesOf(this.fields);
    this.#answers = [];
    this.#errors = [];
    this.#status = "";
  }

  #run(): void {
    this.#clear();
    const orders = this.#form.orders();
    const announce = (done: number): void => {
      const failed = orders.length - this.#answers.length;
      if (done < orders.length) this.#status = `${done} of ${orders.length}…`;
      else this.#status = failed === 0 ? "Done." : `${failed} of ${orders.length} failed.`;
      this.render();
    };
    this.#queue.start(orders, {
      onReply: (reply, nth) => {
        if ("error" in reply) this.#errors.push(reply.error);
        else this.#answers.push(reply.answer);
        announce(nth + 1);
      },
      onFailure: (message) => {
        this.#errors.push(message);
        this.#status = "Failed.";
        this.render();
      },
    });
    announce(0);
  }
}

export function densityPanel(): SamplingPanel {
  const sizes = ["64", "128", "256", "512"].map((n): Choice => [n, n]);
  const size = new MenuField("density-size", sizes, "256");
  const form: SamplingForm = {
    id: "density",
    fields: [size],
    controls: () => html`
      <label>Graphs with n = ${size.template()}</label>
      <button type="submit">Plot work against density</button>
    `,
    orders: () =>
      Array.from({ length: Math.log2(size.number) }, (_, power) => ({ n: size.number, density: 2 ** power })),
    draw: densityChart,
  };
  return new SamplingPanel(form);
}

export function trialsPanel(): SamplingPanel {
  const algorithm = new MenuField("trials-algorithm", [
    ["poon-ramachandran", "Poon–Ramachandran"],
    ["pettie-ramachandran", "Pettie–Ramachandran, k = 8"],
  ]);
  const rates = ["2", "4", "8"].map((oneIn): Choice => [oneIn, `1/${oneIn}`]);
  const rate = new MenuField("trials-rate", rates, "4");
  const seeds = new IntegerField("trials-seeds", 100, { subject: "The number of runs", min: 1, max: 2000 });
  const form: SamplingForm = {
    id: "trials",
    fields: [algorithm, rate, seeds],
    refusals: () => seeds.refusals,
    controls: () => html`
      <label>Algorithm ${algorithm.template()}</label>
      <label>p = ${rate.template()}</label>
      <label>Runs ${seeds.template()}</label>
      <button type="submit">Flip the coins</button>
    `,
    orders: () =>
      Array.from({ length: seeds.number }, (_, seed) => ({ algorithm: algorithm.value, oneIn: rate.number, seed })),
    draw: trialCharts,
  };
  return new SamplingPanel(form);
}
