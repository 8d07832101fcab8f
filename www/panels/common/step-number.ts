import type { Frame } from "../../generated/pram_mst.js";

/** `frame.step` counts the steps that are done. In the middle of a step, the reader is looking at the one after. */
export function stepOnShow({ step, detail, cycle, cycles }: Frame): number {
  return step + Number(detail === "cycles" && (cycle ?? 0) + 1 < cycles.length);
}
