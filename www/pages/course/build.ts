// Prints course.html. It runs when the package is built, so the page needs no Markdown or TeX at run time.

import { readFileSync } from "node:fs";
import { renderLesson } from "./markdown.ts";
import page from "./page.html";

declare const process: { argv: string[] };

/** `3-boruvka.md` is the lesson at `#boruvka`. */
const articles = process.argv.slice(2).map((path) => {
  const id = path.replace(/^.*[\\/]\d*-?|\.md$/g, "");
  try {
    return `<article id="${id}" hidden>\n${renderLesson(id, readFileSync(path, "utf8"))}</article>`;
  } catch (error) {
    throw new Error(`${path}: ${error instanceof Error ? error.message : error}`);
  }
});
console.log(page.replace("<!-- lessons -->", () => articles.join("\n")));
