// What random sampling gains: work against density, and one graph under many seeds.

import { densityChart, densityFinding, trialChart, trialFinding } from "../../../element/engine.ts";
import type { Chart, SamplesOfGraph, Trial } from "../../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../../shell/template.ts";
import { type View, viewNamed } from "../../view.ts";
import { ChartBox, legendTemplate } from "../chart-box.ts";
import { errorList } from "../error-list.ts";
import { type Choice, type Field, MenuField, valuesOf } from "../fields.ts";
import type { Order } from "../orders.ts";
import { IntegerField } from "../typed-fields.ts";
import { WorkerQueue } from "../worker-queue.ts";

interface SamplingForm<Answer> {
  /** The name of its view, and the start of its ids. */
  id: string;
  fields: Field[];
  /** The words on its button. */
  action: string;
  controls(): TemplateResult;
  orders(): Order[];
  charts: ((answers: Answer[], ...style: ChartBox["style"]) => Chart)[];
  finding(answers: Answer[]): string;
}

/** A form whose answers fill in its charts and its sentence as they come. */
class SamplingPanel<Answer> {
  readonly #view: View;
  readonly #queue = new WorkerQueue();
  readonly #form: SamplingForm<Answer>;
  readonly #boxes: ChartBox[];
  #answers: Answer[] = [];
  #errors: string[] = [];
  #status = "";
  /** The settings to which the answers and the errors belong. */
  #settings = "";

  constructor(form: SamplingForm<Answer>) {
    this.#view = viewNamed(form.id);
    this.#form = form;
    this.#boxes = form.charts.map(() => new ChartBox(() => this.render()));
  }

  get fields(): Field[] {
    return this.#form.fields;
  }

  render(): void {
    const { id, action, controls, charts, finding } = this.#form;
    const hasAnswers = this.#answers.length > 0;
    const figures = this.#boxes.flatMap((box, nth) => {
      const chart = hasAnswers && charts[nth]?.(this.#answers, ...box.style);
      return chart ? [box.template(chart), legendTemplate(chart.legend)] : [];
    });
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      this.#run();
    };
    this.#view(html`
      <form id=${id} class="card fields" @submit=${onSubmit}
        @input=${() => this.render()} @change=${() => this.#onChange()}>
        ${controls()}
        <div class="actions">
          <button type="submit" class="primary">${action}</button>
          <span id=${`${id}-status`} role="status" class="muted">${this.#status}</span>
        </div>
      </form>
      ${errorList(`${id}-errors`, this.#errors)}
      <div id=${`${id}-charts`} class="card charts" ?hidden=${!hasAnswers}>${figures}</div>
      <p id=${`${id}-finding`}>${hasAnswers ? finding(this.#answers) : ""}</p>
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
    this.#queue.start<Answer>(orders, {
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

export function densityPanel(): SamplingPanel<SamplesOfGraph> {
  const sizes = ["64", "128", "256", "512"].map((n): Choice => [n, n]);
  const size = new MenuField("density-size", sizes, "256");
  const form: SamplingForm<SamplesOfGraph> = {
    id: "density",
    fields: [size],
    action: "Plot work against density",
    controls: () => size.template("Vertices n"),
    orders: () =>
      Array.from({ length: Math.log2(size.number) }, (_, power) => ({ n: size.number, density: 2 ** power })),
    charts: [densityChart],
    finding: densityFinding,
  };
  return new SamplingPanel(form);
}

export function trialsPanel(): SamplingPanel<Trial> {
  const algorithm = new MenuField("trials-algorithm", [
    ["poon-ramachandran", "Poon–Ramachandran"],
    ["pettie-ramachandran", "Pettie–Ramachandran, k = 8"],
  ]);
  const rates = ["2", "4", "8"].map((oneIn): Choice => [oneIn, `1/${oneIn}`]);
  const rate = new MenuField("trials-rate", rates, "4");
  const seeds = new IntegerField("trials-seeds", 100, { subject: "The number of runs", min: 1, max: 2000 });
  const form: SamplingForm<Trial> = {
    id: "trials",
    fields: [algorithm, rate, seeds],
    action: "Flip the coins",
    controls: () => html`
      ${algorithm.template("Algorithm")}
      ${rate.template("Probability p")}
      ${seeds.template("Runs")}
    `,
    orders: () =>
      Array.from({ length: seeds.number }, (_, seed) => ({ algorithm: algorithm.value, oneIn: rate.number, seed })),
    charts: [0, 1].map(
      (nth) =>
        (trials, ...style) =>
          trialChart(trials, nth, ...style),
    ),
    finding: trialFinding,
  };
  return new SamplingPanel(form);
}
