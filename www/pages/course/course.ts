// The course: shows one lesson at a time, and records the reader's progress.

import { viewNamed } from "../view.ts";
import { startBoundChart } from "./bound-chart.ts";
import { startSeedTrials } from "./figure-controls.ts";
import { startGlossary } from "./glossary-panel.ts";
import { lessonFooter, lessonList, storageWarning } from "./navigation.ts";
import { isSaved, type LessonProgress, loadProgress, updateProgress, withAnswer, withScore } from "./progress.ts";
import { fillFacts, startHighlighter } from "./prose.ts";

const lessons = [...document.querySelectorAll("article")].map((article) => {
  const heading = article.querySelector("h1");
  return { id: article.id, title: heading?.textContent ?? "", article, heading };
});
type Lesson = (typeof lessons)[number];

const listView = viewNamed("lesson-list");
const footerView = viewNamed("lesson-footer");
/** A lesson is long, so the warning stands at both of its ends. */
const warningViews = ["warning-above", "warning-below"].map(viewNamed);

/** The first lesson is the map. */
const lessonNamed = (wanted?: string): Lesson => lessons.find(({ id }) => id === wanted) ?? (lessons[0] as Lesson);

const currentLesson = (): Lesson => lessonNamed(location.hash.slice(1));

function render(): void {
  const progress = loadProgress();
  const current = currentLesson();
  listView(lessonList(lessons, current, progress));
  for (const lesson of lessons) lesson.article.hidden = lesson !== current;
  footerView(lessonFooter(progress.lessons[current.id] ?? {}, current === lessons.at(-1), finishLesson));
  for (const view of warningViews) view(storageWarning(isSaved()));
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

/** A question is known by its figure's place in the lesson, its kind and its step. */
function recordAnswer({ target, detail }: HTMLElementEventMap["answer"]): void {
  const player = target as HTMLElement;
  // An exercise has a score of its own.
  if (player.hasAttribute("exercise")) return;
  const figure = [...currentLesson().article.querySelectorAll<HTMLElement>("pram-mst")].indexOf(player);
  record((lesson) => withAnswer(lesson, `${figure + 1} ${detail.kind} ${detail.step}`, detail.right));
}

function openLesson(): void {
  // Nothing changes but which lesson was last open.
  record((lesson) => lesson);
  fillFacts(currentLesson().article);
}

// The address names the lesson from the start, so that neither Back nor another tab can change what it means.
if (!location.hash) history.replaceState(null, "", `#${lessonNamed(loadProgress().last).id}`);

addEventListener("storage", render);
addEventListener("hashchange", () => {
  openLesson();
  currentLesson().heading?.focus();
  scrollTo(0, 0);
});
document.body.addEventListener("answer", recordAnswer);
document.body.addEventListener("score", ({ detail }) => record((lesson) => withScore(lesson, detail)));

startGlossary();
document.querySelectorAll<HTMLElement>("[data-sum]").forEach(startBoundChart);
document.querySelectorAll<HTMLElement>("[data-highlight]").forEach(startHighlighter);
document.querySelectorAll<HTMLElement>("[data-one-in]").forEach(startSeedTrials);
openLesson();
