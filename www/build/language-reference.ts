// The playground's reference is docs/language.md, so that the language is described once.

import { readFileSync } from "node:fs";
import { marked } from "marked";

/** Its title and first paragraph, which leads to the playground. */
const INTRODUCTION = /^# .*\n\n.*\n.*/;
/** The other pages of the docs are not in the package. */
const LINK_TO_DOCS = /\[(.+?)\]\(.+?\.md.*?\)/g;

export function renderLanguageReference(): string {
  const source = readFileSync("docs/language.md", "utf8");
  return marked.parse(source.replace(INTRODUCTION, "## The language").replace(LINK_TO_DOCS, "$1"), { async: false });
}
