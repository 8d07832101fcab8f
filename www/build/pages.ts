// Makes a page's HTML from its source, by replacing each `<!-- include NAME -->`.

import { readFileSync } from "node:fs";
import { playerLinks, siteHeader, startupHelp } from "../shell/header.ts";
import type { Page } from "../shell/pages.ts";
import { renderLessons } from "./course/lessons.ts";
import { renderLanguageReference } from "./language-reference.ts";

const INCLUDES: Record<string, () => string> = {
  header: siteHeader,
  "player-links": playerLinks,
  "startup-help": startupHelp,
  lessons: renderLessons,
  "language-reference": renderLanguageReference,
};

export function renderPage({ source }: Page): string {
  const path = `www/pages/${source}`;
  return readFileSync(path, "utf8").replace(/<!-- include (\S+) -->/g, (_, name: string) => {
    const include = INCLUDES[name];
    if (!include) throw new Error(`${path}: there is no \`${name}\` to include`);
    return include();
  });
}
