// The course: shows one lesson at a time, and keeps the reader's progress in the browser.

import { make } from "../../shell/dom.ts";
import { readItem, writeItem } from "../../store/storage.ts";
import { showBoundChart } from "./bound-chart.ts";
import { TERMS } from "./glossary.ts";
import { fillFacts, tieProse } from "./prose.ts";

interface LessonProgress {
  done?: boolean;
  right?: number;
  asked?: number;
  /** The best score in the lesson's exercise. */
  best?: { right: number; moves: number };
}

interface Progress {
  version: 1;
  last?: string;
  lessons: Record<string, LessonProgress>;
}

const articles = [...document.querySelectorAll("article")];
const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

function load(): Progress {
  try {
    const stored = JSON.parse(readItem("course") ?? "");
    if (typeof stored.lessons === "object" && stored.lessons) return stored;
  } catch {}
  return { version: 1, lessons: {} };
}

function current(): HTMLElement {
  const wanted = location.hash.slice(1) || load().last;
  return articles.find(({ id }) => id === wanted) ?? (articles[0] as HTMLElement);
}

/** Loads afresh, so that two tabs do not undo each other's progress. */
function update(change: (standing: LessonProgress) => LessonProgress): void {
  const [progress, { id }] = [load(), current()];
  progress.lessons[id] = change(progress.lessons[id] ?? {});
  writeItem("course", JSON.stringify({ ...progress, last: id }));
  show();
}

function show(): void {
  const [{ lessons }, shown] = [load(), current()];
  const entry = (article: HTMLElement): HTMLElement => {
    const link = make(
      "a",
      { href: `#${article.id}`, ariaCurrent: article === shown ? "page" : null },
      article.querySelector("h1")?.textContent ?? "",
    );
    return make("li", {}, link, make("span", {}, lessons[article.id]?.done ? " done" : ""));
  };
  byId("lessons").replaceChildren(...articles.map(entry));
  for (const article of articles) article.hidden = article !== shown;
  const { right = 0, asked = 0, best } = lessons[shown.id] ?? {};
  const answers = asked > 0 ? `You have answered ${right} of ${asked} rightly in this lesson.` : "";
  byId("score").textContent = answers + (best ? ` Your best as the machine is ${best.right} of ${best.moves}.` : "");
  byId("onward").textContent = shown === articles.at(-1) ? "Done: finish the course" : "Done: on to the next lesson";
}

addEventListener("hashchange", () => {
  update((standing) => standing);
  fillFacts(current());
  current().querySelector("h1")?.focus();
  scrollTo(0, 0);
});
document.body.addEventListener("answer", ({ detail }) => {
  update((standing) => ({
    ...standing,
    asked: (standing.asked ?? 0) + 1,
    right: (standing.right ?? 0) + Number(detail.right),
  }));
});
document.body.addEventListener("score", ({ detail: { right, moves } }) => {
  update(({ best, ...standing }) => ({
    ...standing,
    best: best && best.right / best.moves > right / moves ? best : { right, moves },
  }));
});
byId("onward").addEventListener("click", () => {
  update((standing) => ({ ...standing, done: true }));
  const next = articles[articles.indexOf(current()) + 1];
  if (next) location.hash = next.id;
  else scrollTo(0, 0);
});
for (const { id, name, definition } of TERMS)
  byId("terms").append(make("dt", { id, tabIndex: -1 }, name), make("dd", {}, definition));
for (const link of document.querySelectorAll<HTMLAnchorElement>('a[href^="#term-"]')) {
  const term = byId(link.hash.slice(1));
  link.addEventListener("click", (event) => {
    event.preventDefault();
    (byId("glossary") as HTMLDetailsElement).open = true;
    term.focus({ preventScroll: true });
    byId("terms").scrollTop = term.offsetTop;
  });
}
document.querySelectorAll<HTMLElement>("[data-sum]").forEach(showBoundChart);
tieProse(document.body);
show();
fillFacts(current());
