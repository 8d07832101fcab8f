// The pages of the site. The build makes the header and the package's files from this list.

export interface Page {
  /** Its name in the package, and so its address. */
  file: string;
  /** The words of a link to it. */
  label: string;
  /** Its HTML, in www/pages/. */
  source: string;
  /** The entry points of its own scripts in www/pages/, by their names in the package without `.js`. */
  scripts: Record<string, string>;
  /** Its own styles in www/pages/, and the package's style sheet that they become part of. */
  styles?: { source: string; sheet: "site.css" | "page.css" };
  /** Whether the player's page, which has no header, links to it. */
  isLinkedFromPlayer: boolean;
}

/** In the order of the header. The names in the package are released, and must not change. */
export const PAGES: Page[] = [
  {
    file: "index.html",
    label: "Player",
    source: "player/player.html",
    scripts: { page: "player/player.ts" },
    styles: { source: "player/player.css", sheet: "page.css" },
    isLinkedFromPlayer: false,
  },
  {
    file: "course.html",
    label: "Course",
    source: "course/course.html",
    scripts: { course: "course/course.ts" },
    styles: { source: "course/course.css", sheet: "site.css" },
    isLinkedFromPlayer: true,
  },
  {
    file: "lab.html",
    label: "Cost lab",
    source: "lab/lab.html",
    scripts: { lab: "lab/lab.ts", "lab-worker": "lab/worker.ts" },
    styles: { source: "lab/lab.css", sheet: "site.css" },
    isLinkedFromPlayer: true,
  },
  {
    file: "playground.html",
    label: "Playground",
    source: "playground/playground.html",
    scripts: { playground: "playground/playground.ts" },
    styles: { source: "playground/playground.css", sheet: "site.css" },
    isLinkedFromPlayer: true,
  },
  {
    file: "lecture.html",
    label: "Sample lecture",
    source: "lecture/lecture.html",
    scripts: {},
    isLinkedFromPlayer: false,
  },
];
