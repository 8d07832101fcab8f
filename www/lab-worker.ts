// Runs the cost lab's measurements off the page's thread. The page cancels them by ending the worker.

import init, { descent, measure, measureDensity, trial, UserGraph } from "../target/bindings/pram_mst.js";
import { messageOf } from "./engine.ts";
import type { Order, Reply } from "./lab/types.ts";

const loading = init({ module_or_path: new URL("pram-mst.wasm", import.meta.url) });

function carryOut(order: Order): unknown {
  if ("graph" in order) return descent(order, UserGraph.ofLink(order.graph));
  if ("density" in order) return measureDensity(order.n, order.density);
  if ("oneIn" in order) return trial(order.algorithm, order.oneIn, order.seed);
  return measure(order.algorithm, order.sort, order.family, order.n, order.seed);
}

addEventListener("message", async ({ data }: MessageEvent<Order>) => {
  const reply: Reply<unknown> = await loading
    .then(() => ({ answer: carryOut(data) }))
    .catch((error) => ({ error: messageOf(error) }));
  postMessage(reply);
});
