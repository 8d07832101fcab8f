// Renders the lessons when the package is built, so that the page needs no Markdown or TeX at run time.

import { readdirSync, readFileSync } from "node:fs";
import { renderLesson } from "./markdown.ts";

const FOLDER = "www/pages/course/lessons";

/** `3-boruvka.md` is the lesson at `#boruvka`. */
function renderArticle(file: string): string {
  const id = file.replace(/^\d*-?|\.md$/g, "");
  const path = `${FOLDER}/${file}`;
  try {
    return `<article id="${id}" hidden>\n${renderLesson(id, readFileSync(path, "utf8"))}</article>`;
  } catch (error) {
    throw new Error(`${path}: ${error instanceof Error ? error.message : error}`);
  }
}

/** An article for each lesson, in the order of their file names. */
export function renderLessons(): string {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(".md"));
  return files.sort().map(renderArticle).join("\n");
}
