// Runs a program at many sizes, for its plot or for a challenge's verdict.

import { inSlices, Prover, release } from "../../element/engine.ts";
import { darkTheme } from "../theme.ts";

export interface Finding {
  holds: boolean;
  text: string;
  /** The attributes that show the run that went wrong. */
  case: Record<string, string> | null;
}

export type CostPoint = [n: number, time: number, work: number];

export type Grade =
  | { kind: "verdict"; findings: Finding[]; isSolved: boolean }
  | { kind: "plot"; findings: Finding[]; chart: string; costs: CostPoint[] };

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
  const grader = new Prover(text, model, challenge);
  try {
    const advance = (): boolean => grader.advance();
    if (!(await inSlices(advance, signal, () => {}))) return undefined;
    const findings = grader.findings() as Finding[];
    if (challenge) return { kind: "verdict", findings, isSolved: findings.every((finding) => finding.holds) };
    return { kind: "plot", findings, chart: grader.chart(darkTheme.matches), costs: grader.costs() as CostPoint[] };
  } finally {
    release(grader);
  }
}
