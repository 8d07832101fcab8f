// The score and the button below a lesson, and the warning that they cannot be saved.

import { html, type TemplateResult } from "../../shell/template.ts";
import type { LessonProgress } from "./progress.ts";

const NOT_SAVED =
  "Your progress cannot be saved, because this browser’s storage is full or blocked. What you do now will be forgotten when you leave this page.";

export const storageWarning = (isSaved: boolean): TemplateResult =>
  html`<p class="not-saved" role="status">${isSaved ? "" : NOT_SAVED}</p>`;

function describeScore({ answers = {}, right = 0, asked = 0, best }: LessonProgress): string {
  const all = Object.values(answers);
  const rightNow = all.filter(Boolean).length;
  const sentences = [
    all.length > 0 && `You have answered ${rightNow} of ${all.length} rightly at the first try in this lesson.`,
    asked > 0 && `On earlier visits, you answered ${right} of ${asked} rightly.`,
    best && `Your best as the machine is ${best.right} of ${best.moves}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function lessonFooter(progress: LessonProgress, isLast: boolean, onDone: () => void): TemplateResult {
  const label = isLast ? "Done: finish the course" : "Done: on to the next lesson";
  return html`
    <p id="score" class="score" role="status">${describeScore(progress)}</p>
    <button type="button" id="onward" class="primary" @click=${onDone}>${label}</button>
  `;
}
