// Makes a page's HTML from its source, by replacing each `<!-- include NAME -->`.

import { readFileSync } from "node:fs";
import { pageHead, playerLinks, siteHeader, startupHelp } from "../shell/header.ts";
import type { Page } from "../shell/pages.ts";
import { renderLessons } from "./course/lessons.ts";
import { renderLanguageReference } from "./language-reference.ts";
import { renderWayOverview, renderWays } from "./lecturers/page.ts";

const INCLUDES: Record<string, (page: Page) => string> = {
  head: pageHead,
  header: siteHeader,
  "front-header": () => siteHeader(),
  "front-page": (page) => renderFile("front/front.html", page),
  "player-links": playerLinks,
  "startup-help": startupHelp,
  lessons: renderLessons,
  "language-reference": renderLanguageReference,
  "way-overview": renderWayOverview,
  ways: renderWays,
};

export const renderPage = (page: Page): string => renderFile(page.source, page);

function renderFile(source: string, page: Page): string {
  const path = `www/pages/${source}`;
  return readFileSync(path, "utf8").replace(/<!-- include (\S+) -->/g, (_, name: string) => {
    const include = INCLUDES[name];
    if (!include) throw new Error(`${path}: there is no \`${name}\` to include`);
    return include(page);
  });
}
