// Runs a program at many sizes, for its plot or for a challenge's verdict.

import { Grader, inSlices, release } from "../../element/engine.ts";
import type { CostPoint, Finding } from "../../generated/pram_mst.js";

export type Grade =
  | { kind: "verdict"; findings: Finding[]; isSolved: boolean }
  | { kind: "plot"; findings: Finding[]; charts: Record<"light" | "dark", string>; costs: CostPoint[] };

export interface GradingRequest {
  text: string;
  model: string | undefined;
  /** With none, the costs are plotted. */
  challenge: string | undefined;
}

/** Returns nothing if it is aborted. */
export async function grade(
  { text, model, challenge }: GradingRequest,
  signal: AbortSignal,
): Promise<Grade | undefined> {
  const grader = new Grader(text, model, challenge);
  try {
    const advance = (): boolean => grader.advance();
    if (!(await inSlices(advance, signal, () => {}))) return undefined;
    const findings = grader.findings();
    if (challenge) return { kind: "verdict", findings, isSolved: findings.every((finding) => finding.holds) };
    const charts = { light: grader.chart(false), dark: grader.chart(true) };
    return { kind: "plot", findings, charts, costs: grader.costs() };
  } finally {
    release(grader);
  }
}
