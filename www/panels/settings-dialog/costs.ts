// What time, work and processors mean, and how much of each the run takes.

import type { About, Cost, Frame } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { cssVariable } from "../common/directives.ts";
import { formatCount } from "../common/widgets.ts";

interface Measure {
  name: keyof Cost;
  title: string;
  meaning: string;
  unit: [one: string, many: string];
  tell(soFar: TemplateResult, whole: TemplateResult): TemplateResult;
}

const MEASURES: Measure[] = [
  {
    name: "time",
    title: "Time",
    meaning: "How long you would wait. In one cycle, every processor can read or write one cell, all at once.",
    unit: ["cycle", "cycles"],
    tell: (soFar, whole) => html`So far the run has taken ${soFar}. In all it takes ${whole}.`,
  },
  {
    name: "work",
    title: "Work",
    meaning: "The reads and writes of all processors together: about the time that one processor alone would need.",
    unit: ["operation", "operations"],
    tell: (soFar, whole) => html`So far they have done ${soFar}. In all they do ${whole}.`,
  },
  {
    name: "processors",
    title: "Processors",
    meaning: "How large the machine has to be: the most processors that take part in one step.",
    unit: ["processor", "processors"],
    tell: (soFar, whole) => html`So far it has needed ${soFar}. The whole run needs ${whole}.`,
  },
];

export function costsPart(about: About | undefined, frame: Frame | undefined): TemplateResult {
  if (!about || !frame) return html`<h2>What this run costs</h2><p>There is no run to measure.</p>`;
  const rows = MEASURES.map(({ name, title, meaning, unit, tell }) => {
    const amount = (cost: Cost): TemplateResult =>
      html`<b>${formatCount(cost[name])} ${unit[cost[name] === 1 ? 0 : 1]}</b>`;
    return html`
      <section>
        <h3>${title}</h3>
        <p>${meaning}</p>
        <p>${tell(amount(frame.cost), amount(about.cost))}</p>
        <div class="share" ${cssVariable("--share", frame.cost[name] / (about.cost[name] || 1))}></div>
      </section>`;
  });
  const stop = about.conflicts > 0 ? " This run stops early, where it breaks its model’s rule." : "";
  return html`
    <h2>What this run costs</h2>
    <p>A good parallel algorithm takes little time, and does little more work than a sequential one.${stop}</p>
    <div id="costs">${rows}</div>`;
}
