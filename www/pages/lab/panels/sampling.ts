// What the coins buy: work against density, and one graph under many seeds.

import { densityChart, trialCharts } from "../../../element/engine.ts";
import { byId, complain, darkTheme } from "../page.ts";
import { WorkerQueue } from "../worker-queue.ts";
import type { Order } from "../types.ts";

type Draw = (answers: unknown[], dark: boolean) => string[];

const numberIn = (id: string): number => Number(byId<HTMLInputElement>(id).value);

/** A form with this id, whose answers fill in its picture and its sentence as they come. */
function offer(id: string, readOrders: () => Order[], draw: Draw): void {
  const queue = new WorkerQueue();
  let answers: unknown[] = [];
  const show = (): void => {
    const [picture = "", finding = ""] = answers.length > 0 ? draw(answers, darkTheme.matches) : [];
    byId(`${id}-charts`).innerHTML = picture;
    byId(`${id}-finding`).textContent = finding;
  };
  darkTheme.addEventListener("change", show);
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    const orders = readOrders();
    const announce = (done: number): void => {
      byId(`${id}-status`).textContent = done < orders.length ? `${done} of ${orders.length}…` : "Done.";
    };
    answers = [];
    queue.start(orders, (reply, nth) => {
      if ("error" in reply) complain(reply.error);
      else answers.push(reply.answer);
      show();
      announce(nth + 1);
    });
    announce(0);
  });
}

export function showSamplingPanels(): void {
  offer(
    "density",
    () => {
      const n = numberIn("density-size");
      return Array.from({ length: Math.log2(n) }, (_, power) => ({ n, density: 2 ** power }));
    },
    densityChart,
  );
  offer(
    "trials",
    () => {
      const [algorithm, oneIn] = [byId<HTMLSelectElement>("trials-algorithm").value, numberIn("trials-rate")];
      return Array.from({ length: numberIn("trials-seeds") }, (_, seed) => ({ algorithm, oneIn, seed }));
    },
    trialCharts,
  );
}
