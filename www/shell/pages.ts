// The pages of the site. The build makes the header and the package's files from this list.

export interface Page {
  /** Its name in the package, and so its address. */
  file: string;
  /** What a link to it has after the file's name. */
  fragment?: string;
  /** The words of a link to it. */
  label: string;
  /** These two are also what a shared link shows. */
  title: string;
  description: string;
  /** Its HTML, in www/pages/. */
  source: string;
  /** The entry points of its own scripts in www/pages/, by their names in the package without `.js`. */
  scripts: Record<string, string>;
  /** Its own styles in www/pages/, and the package's style sheet that they become part of. */
  styles?: { source: string; sheet: "site.css" | "page.css" };
}

/** In the order of the header. The names in the package are released, and must not change. */
export const PAGES: Page[] = [
  {
    file: "course.html",
    label: "Course",
    title: "The course · pram-mst",
    description:
      "From the PRAM to five papers on parallel minimum spanning trees, with figures that run and exercises that check each move.",
    source: "course/course.html",
    scripts: { course: "course/course.ts" },
    styles: { source: "course/course.css", sheet: "site.css" },
  },
  {
    file: "index.html",
    fragment: "#algorithm=boruvka",
    label: "Player",
    title: "pram-mst: parallel minimum spanning trees, step by step",
    description:
      "Watch many processors find one minimum spanning tree. Five classic papers, run for real on a machine that checks every read and write.",
    source: "index/index.html",
    scripts: { index: "index/index.ts" },
    styles: { source: "index/index.css", sheet: "page.css" },
  },
  {
    file: "playground.html",
    label: "Playground",
    title: "The playground · pram-mst",
    description:
      "Write a PRAM program and step through it, on a machine that catches two processors touching one cell.",
    source: "playground/playground.html",
    scripts: { page: "player/page.ts", playground: "playground/playground.ts" },
    styles: { source: "playground/playground.css", sheet: "site.css" },
  },
  {
    file: "lab.html",
    label: "Cost lab",
    title: "The cost lab · pram-mst",
    description:
      "Measure the time and work of parallel spanning-tree algorithms, race them, and see from what size each paper wins.",
    source: "lab/lab.html",
    scripts: { lab: "lab/lab.ts", "lab-worker": "lab/worker.ts" },
    styles: { source: "lab/lab.css", sheet: "site.css" },
  },
  {
    file: "lecture.html",
    label: "For lecturers",
    title: "For lecturers · pram-mst",
    description:
      "Take parallel spanning-tree algorithms to class: present a run, embed it in a page, or export slides, handouts and worksheets.",
    source: "lecture/lecture.html",
    scripts: { lecture: "lecture/lecture.ts" },
    styles: { source: "lecture/lecture.css", sheet: "site.css" },
  },
];
