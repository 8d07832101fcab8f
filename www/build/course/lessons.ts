// Renders the lessons when the package is built, so that the page needs no Markdown or TeX at run time.

import { readdirSync, readFileSync } from "node:fs";
import { renderLesson } from "./markdown.ts";

const FOLDER = "www/pages/course/lessons";

const lessonFiles = (): string[] =>
  readdirSync(FOLDER)
    .filter((file) => file.endsWith(".md"))
    .sort();

/** `3-boruvka.md` is the lesson at `#boruvka`. */
const idOf = (file: string): string => file.replace(/^\d*-?|\.md$/g, "");

function renderArticle(file: string): string {
  const id = idOf(file);
  const path = `${FOLDER}/${file}`;
  try {
    return `<article id="${id}" hidden>\n${renderLesson(id, readFileSync(path, "utf8"))}</article>`;
  } catch (error) {
    throw new Error(`${path}: ${error instanceof Error ? error.message : error}`);
  }
}

/** An article for each lesson, in the order of their file names. */
export function renderLessons(): string {
  return lessonFiles().map(renderArticle).join("\n");
}

export function lessonTitles(): [id: string, title: string][] {
  const titleOf = (file: string): string => /^# (.*)/m.exec(readFileSync(`${FOLDER}/${file}`, "utf8"))?.[1] ?? "";
  return lessonFiles().map((file) => [idOf(file), titleOf(file)]);
}
