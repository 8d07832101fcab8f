// `run`: an algorithm's result with no element, in a page or in Node.

import { HeadlessRun, inSlices, loadEngine, messageOf, release } from "./engine.ts";
import type { Result, RunOptions } from "./public.d.ts";

const OPTIONS: (keyof RunOptions)[] = ["model", "seed", "params", "set", "tree", "weight", "ends", "layout", "header"];

export async function run(algorithm: string, graph: string | Uint8Array, options: RunOptions = {}): Promise<Result> {
  const file = typeof graph === "string" ? new TextEncoder().encode(graph) : graph;
  if (typeof algorithm !== "string" || !ArrayBuffer.isView(file))
    throw new TypeError("run takes an algorithm's name, and a graph file as a string or a Uint8Array");
  const unknown = Object.keys(options).find((name) => !OPTIONS.some((known) => known === name));
  if (unknown) throw new TypeError(`run has no option \`${unknown}\`; it has ${OPTIONS.join(", ")}`);

  const { model, seed, params = "paper", set = {}, tree, ...choices } = options;
  const attributes = {
    algorithm,
    model,
    params,
    seed: seed?.toString(),
    set:
      typeof set === "string"
        ? set
        : Object.entries(set)
            .map(([name, value]) => `${name}=${value}`)
            .join(" "),
    tree: tree?.toString(),
  };
  await loadEngine();
  let job: HeadlessRun | undefined;
  try {
    job = new HeadlessRun(attributes, file, choices);
    await inSlices(job.advance.bind(job), new AbortController().signal, () => {});
    return job.result();
  } catch (error) {
    throw new Error(messageOf(error), { cause: error });
  } finally {
    if (job) release(job);
  }
}
