// The course: shows one lesson at a time, and records the reader's progress.

import { viewNamed } from "../view.ts";
import { startBoundChart } from "./bound-chart.ts";
import { Contents } from "./contents.ts";
import { startSeedTrials } from "./figure-controls.ts";
import { startGlossary } from "./glossary-panel.ts";
import { lessonFooter, storageWarning } from "./lesson-footer.ts";
import { addressedPart, currentLesson, LESSONS, type Part, sectionInView } from "./lessons.ts";
import {
  isSaved,
  type LessonProgress,
  lastPlace,
  loadProgress,
  updateProgress,
  withAnswer,
  withScore,
} from "./progress.ts";
import { fillFacts, startHighlighter } from "./prose.ts";

const contents = new Contents();
const footerView = viewNamed("lesson-footer");
/** A lesson is long, so the warning stands at both of its ends. */
const warningViews = ["warning-above", "warning-below"].map(viewNamed);
let markedSection: Part | undefined;

function render(): void {
  const progress = loadProgress();
  const current = currentLesson();
  contents.show(progress, markedSection);
  for (const lesson of LESSONS) lesson.element.hidden = lesson !== current;
  footerView(lessonFooter(progress.lessons[current.id] ?? {}, current === LESSONS.at(-1), finishLesson));
  for (const view of warningViews) view(storageWarning(isSaved()));
}

function record(change: (lesson: LessonProgress) => LessonProgress): void {
  updateProgress(currentLesson().id, change);
  render();
}

function finishLesson(): void {
  record((lesson) => ({ ...lesson, done: true }));
  const next = LESSONS[LESSONS.indexOf(currentLesson()) + 1];
  if (next) location.hash = next.id;
  else scrollTo(0, 0);
}

/** A question is known by its figure's place in the lesson, its kind and its step. */
function recordAnswer({ target, detail }: HTMLElementEventMap["answer"]): void {
  const player = target as HTMLElement;
  // An exercise has a score of its own.
  if (player.hasAttribute("exercise")) return;
  const figure = [...currentLesson().element.querySelectorAll<HTMLElement>("pram-mst")].indexOf(player);
  record((lesson) => withAnswer(lesson, `${figure + 1} ${detail.kind} ${detail.step}`, detail.right));
}

function markSection(): void {
  const section = sectionInView();
  markedSection = section;
  record((lesson) => ({ ...lesson, section: section?.title }));
}

function openLesson(isScrolledTo: boolean): void {
  render();
  const part = addressedPart();
  if (isScrolledTo && part === currentLesson()) scrollTo(0, 0);
  else if (isScrolledTo) part.element.scrollIntoView();
  markSection();
  fillFacts(currentLesson().element);
}

/** After a reload, or Back from another page, the browser returns to where the reader was. */
function isFreshVisit(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type === "navigate";
}

// The address names the lesson from the start, so that neither Back nor another tab can change what it means.
if (!location.hash) history.replaceState(null, "", `#${lastPlace()?.address ?? currentLesson().id}`);

addEventListener("storage", render);
addEventListener("scroll", () => sectionInView() === markedSection || markSection());
addEventListener("hashchange", () => {
  openLesson(true);
  addressedPart().heading?.focus({ preventScroll: true });
});
document.body.addEventListener("answer", recordAnswer);
document.body.addEventListener("score", ({ detail }) => record((lesson) => withScore(lesson, detail)));

startGlossary();
document.querySelectorAll<HTMLElement>("[data-sum]").forEach(startBoundChart);
document.querySelectorAll<HTMLElement>("[data-highlight]").forEach(startHighlighter);
document.querySelectorAll<HTMLElement>("[data-one-in]").forEach(startSeedTrials);
openLesson(isFreshVisit());
