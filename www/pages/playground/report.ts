// What stands under the editor: a plot of the costs, a challenge's verdict or a note, and the program's warnings.

import type { ProgramError } from "../../element/public.d.ts";
import type { CostPoint, FailedRun, Finding } from "../../generated/pram_mst.js";
import { withInlineCode } from "../../shell/inline-code.ts";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { isDarkPage } from "../../shell/theme.ts";
import { formatNumber } from "../format.ts";
import type { Grade } from "./grading.ts";

export type Report = Grade | { kind: "note"; text: string };

/** Gets the attributes with which a player shows the run. */
type ShowRun = (attributes: FailedRun) => void;

/** The table has only the largest sizes. */
const TABLE_COLUMNS = 4;

export function reportTemplate(report: Report | undefined, warnings: ProgramError[], showRun: ShowRun): TemplateResult {
  const body = report ? content(report, showRun) : nothing;
  return html`<div id="report" role="status">${warnings.length > 0 ? warningList(warnings) : nothing}${body}</div>`;
}

function warningList(warnings: ProgramError[]): TemplateResult {
  const items = warnings.map(
    ({ line, message }) => html`<li>${withInlineCode(`Warning, line ${line}: ${message}`)}</li>`,
  );
  return html`<ul id="warnings" tabindex="0" aria-label="Warnings">${items}</ul>`;
}

function content(report: Report, showRun: ShowRun): TemplateResult {
  switch (report.kind) {
    case "note":
      return html`${report.text}`;
    case "verdict":
      return html`<b>${report.isSolved ? "Solved." : "Not yet."}</b>${findingList(report.findings, showRun)}`;
    case "plot": {
      const { charts, costs, findings } = report;
      const chart = isDarkPage() ? charts.dark : charts.light;
      return html`${costs.length > 0 ? costPlot(chart, costs) : nothing}${findingList(findings, showRun)}`;
    }
  }
}

function findingList(findings: Finding[], showRun: ShowRun): TemplateResult {
  const items = findings.map(
    ({ holds, text }) => html`<li class=${holds ? "holds" : "fails"}>${withInlineCode(text)}</li>`,
  );
  const buttons = findings
    .flatMap((finding) => (finding.case ? [finding.case] : []))
    .map((attributes) => html`<button type="button" @click=${() => showRun(attributes)}>Show this run</button>`);
  return html`<ul>${items}</ul>${buttons}`;
}

function costPlot(chart: string, costs: CostPoint[]): TemplateResult {
  const largest = costs.slice(-TABLE_COLUMNS);
  const row = (title: string, column: 0 | 1 | 2): TemplateResult =>
    html`<tr><th>${title}</th>${largest.map((point) => html`<td>${formatNumber(point[column])}</td>`)}</tr>`;
  return html`<div .innerHTML=${chart}></div><table>${row("n", 0)}${row("time", 1)}${row("work", 2)}</table>`;
}
