// The course: shows one lesson at a time, and records the reader's progress.

import { viewNamed } from "../view.ts";
import { startBoundChart } from "./bound-chart.ts";
import { startSeedTrials, startWeightSlider } from "./figure-controls.ts";
import { startGlossary } from "./glossary-panel.ts";
import { lessonFooter, lessonList } from "./navigation.ts";
import { type LessonProgress, loadProgress, updateProgress, withAnswer, withScore } from "./progress.ts";
import { fillFacts, startHighlighter } from "./prose.ts";

const lessons = [...document.querySelectorAll("article")].map((article) => {
  const heading = article.querySelector("h1");
  return { id: article.id, title: heading?.textContent ?? "", article, heading };
});
type Lesson = (typeof lessons)[number];

const listView = viewNamed("lesson-list");
const footerView = viewNamed("lesson-footer");

function currentLesson(): Lesson {
  const wanted = location.hash.slice(1) || loadProgress().last;
  return lessons.find(({ id }) => id === wanted) ?? (lessons[0] as Lesson);
}

function render(): void {
  const progress = loadProgress();
  const current = currentLesson();
  listView(lessonList(lessons, current, progress));
  for (const lesson of lessons) lesson.article.hidden = lesson !== current;
  footerView(lessonFooter(progress.lessons[current.id] ?? {}, current === lessons.at(-1), finishLesson));
}

function record(change: (lesson: LessonProgress) => LessonProgress): void {
  updateProgress(currentLesson().id, change);
  render();
}

function finishLesson(): void {
  record((lesson) => ({ ...lesson, done: true }));
  const next = lessons[lessons.indexOf(currentLesson()) + 1];
  if (next) location.hash = next.id;
  else scrollTo(0, 0);
}

addEventListener("hashchange", () => {
  // Nothing changes but which lesson was last open.
  record((lesson) => lesson);
  const { article, heading } = currentLesson();
  fillFacts(article);
  heading?.focus();
  scrollTo(0, 0);
});
document.body.addEventListener("answer", ({ detail }) => record((lesson) => withAnswer(lesson, detail.right)));
document.body.addEventListener("score", ({ detail }) => record((lesson) => withScore(lesson, detail)));

startGlossary();
document.querySelectorAll<HTMLElement>("[data-sum]").forEach(startBoundChart);
document.querySelectorAll<HTMLElement>("[data-highlight]").forEach(startHighlighter);
document.querySelectorAll<HTMLElement>("[data-edge]").forEach(startWeightSlider);
document.querySelectorAll<HTMLElement>("[data-one-in]").forEach(startSeedTrials);
render();
fillFacts(currentLesson().article);
