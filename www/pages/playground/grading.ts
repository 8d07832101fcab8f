// Runs the program at many sizes, and shows its plot or a challenge's verdict.

import { inSlices, Prover, release } from "../../element/engine.ts";
import type { PramMstElement } from "../../element/public.d.ts";
import { setAttributes } from "../../element/source.ts";
import { make } from "../../shell/dom.ts";
import { withInlineCode } from "./inline-code.ts";

interface Finding {
  holds: boolean;
  text: string;
  /** The attributes that show the run that went wrong. */
  case: Record<string, string> | null;
}

let running: AbortController | undefined;

export function clearReport(report: HTMLElement): void {
  running?.abort();
  report.replaceChildren();
}

/** Says whether all that was asked holds. With no challenge, it plots. */
export async function grade(
  report: HTMLElement,
  player: PramMstElement,
  text: string,
  challenge?: string,
): Promise<boolean> {
  clearReport(report);
  running = new AbortController();
  const prover = new Prover(text, player.getAttribute("model") ?? undefined, challenge);
  try {
    report.textContent = "Running it at many sizes…";
    const advance = (): boolean => prover.advance();
    if (!(await inSlices(advance, running.signal, () => {}))) return false;
    const findings = prover.findings() as Finding[];
    const holds = findings.every((finding) => finding.holds);
    const items = findings.map((it) =>
      make("li", { className: it.holds ? "holds" : "fails" }, ...withInlineCode(it.text)),
    );
    const head = challenge ? [make("b", {}, holds ? "Solved." : "Not yet.")] : plot(prover);
    report.replaceChildren(...head, make("ul", {}, ...items), ...findings.flatMap((it) => caseButton(it, player)));
    return holds;
  } finally {
    release(prover);
  }
}

function caseButton({ case: attributes }: Finding, player: PramMstElement): HTMLElement[] {
  if (!attributes) return [];
  const onclick = (): void => {
    setAttributes(player, attributes);
    player.resume().catch(() => {});
  };
  return [make("button", { type: "button", onclick }, "Show this run")];
}

function plot(prover: Prover): HTMLElement[] {
  const costs = prover.costs() as number[][];
  const chart = make("div", { innerHTML: prover.chart(matchMedia("(prefers-color-scheme: dark)").matches) });
  const row = (title: string, nth: number): HTMLElement =>
    make(
      "tr",
      {},
      make("th", {}, title),
      ...costs.slice(-4).map((it) => make("td", {}, it[nth]?.toLocaleString("en") ?? "")),
    );
  return costs.length > 0 ? [chart, make("table", {}, ...["n", "time", "work"].map(row))] : [];
}
