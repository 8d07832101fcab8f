// The table of contents: the lessons, the open lesson's sections, and how many lessons are done.

import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { viewNamed } from "../view.ts";
import { currentLesson, LESSONS, type Lesson, type Part } from "./lessons.ts";
import type { Progress } from "./progress.ts";

export class Contents {
  readonly #view = viewNamed("contents");
  #progress?: Progress;
  #section?: Part;
  /** This matters only on a narrow screen, where the table folds away. */
  #isUnfolded = false;

  constructor() {
    addEventListener("click", ({ target }) => {
      if (!(target as Element).closest("#contents-button")) this.#unfold(false);
    });
    addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || !this.#isUnfolded) return;
      this.#unfold(false);
      document.getElementById("contents-button")?.focus();
    });
  }

  show(progress: Progress, section: Part | undefined): void {
    this.#progress = progress;
    this.#section = section;
    this.#render();
  }

  #unfold(isUnfolded: boolean): void {
    if (isUnfolded === this.#isUnfolded) return;
    this.#isUnfolded = isUnfolded;
    this.#render();
  }

  #render(): void {
    // The map is no lesson.
    const counted = LESSONS.slice(1);
    const done = counted.filter((lesson) => this.#isDone(lesson)).length;
    this.#view(html`
      <button type="button" id="contents-button" aria-expanded=${this.#isUnfolded} aria-controls="contents"
        @click=${() => this.#unfold(!this.#isUnfolded)}>Contents</button>
      <nav id="contents" aria-label="Contents">
        <label id="course-progress">
          ${`${done} of ${counted.length} lessons done`}
          <progress max=${counted.length} value=${done}></progress>
        </label>
        <ol id="lessons">${LESSONS.map((lesson) => this.#lessonItem(lesson))}</ol>
      </nav>
    `);
    keepMarkInView();
  }

  #isDone({ id }: Lesson): boolean {
    return this.#progress?.lessons[id]?.done === true;
  }

  #lessonItem(lesson: Lesson): TemplateResult {
    const isOpen = lesson === currentLesson();
    const isDone = this.#isDone(lesson);
    const sectionItem = (section: Part): TemplateResult =>
      html`<li>${link(section, section === this.#section ? "location" : nothing)}</li>`;
    return html`
      <li class=${isDone ? "done" : nothing}>
        ${link(lesson, isOpen ? "page" : nothing)}
        ${isDone ? html`<span class="spoken">done</span>` : nothing}
        ${isOpen ? html`<ol id="sections">${lesson.sections.map(sectionItem)}</ol>` : nothing}
      </li>
    `;
  }
}

const link = ({ id, title }: Part, current: string | typeof nothing): TemplateResult =>
  html`<a href=${`#${id}`} aria-current=${current}>${title}</a>`;

/** Not `scrollIntoView`, which would scroll the page too. */
function keepMarkInView(): void {
  const table = document.getElementById("contents");
  const mark = [...(table?.querySelectorAll("[aria-current]") ?? [])].at(-1);
  if (!table || !mark) return;
  const outer = table.getBoundingClientRect();
  const inner = mark.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) table.scrollTop += inner.top - outer.top - outer.height / 2;
}
