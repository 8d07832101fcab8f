// The list of lessons above a lesson, and the score and the button below it.

import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { LessonProgress, Progress } from "./progress.ts";

interface Lesson {
  id: string;
  title: string;
}

export function lessonList(lessons: Lesson[], current: Lesson, progress: Progress): TemplateResult {
  const item = ({ id, title }: Lesson): TemplateResult => {
    const link = html`<a href=${`#${id}`} aria-current=${id === current.id ? "page" : nothing}>${title}</a>`;
    return html`<li>${link}<span>${progress.lessons[id]?.done ? " done" : ""}</span></li>`;
  };
  return html`<ol id="lessons">${lessons.map(item)}</ol>`;
}

export function lessonFooter(progress: LessonProgress, isLast: boolean, onDone: () => void): TemplateResult {
  const { right = 0, asked = 0, best } = progress;
  const answers = asked > 0 ? `You have answered ${right} of ${asked} rightly in this lesson.` : "";
  const exercise = best ? ` Your best as the machine is ${best.right} of ${best.moves}.` : "";
  const label = isLast ? "Done: finish the course" : "Done: on to the next lesson";
  return html`
    <p id="score" class="score" role="status">${answers + exercise}</p>
    <button type="button" id="onward" @click=${onDone}>${label}</button>
  `;
}
