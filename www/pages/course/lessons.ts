// The lessons and their sections, as the build has written them into the page.

export interface Part {
  /** Its address, without the `#`. */
  id: string;
  title: string;
  element: HTMLElement;
  heading: HTMLElement | null;
}

export interface Lesson extends Part {
  /** Those of the table of contents. A subsection has an address too, but is not listed. */
  sections: Part[];
}

function partOf(element: HTMLElement): Part {
  const heading = element.querySelector<HTMLElement>("h1, h2, h3");
  return { id: element.id, title: heading?.textContent ?? "", element, heading };
}

/** The first is the map. */
export const LESSONS: Lesson[] = [...document.querySelectorAll("article")].map((article) => ({
  ...partOf(article),
  sections: [...article.querySelectorAll<HTMLElement>(":scope > section:has(> h2)")].map(partOf),
}));

/** The lesson of the page's address, or else the map. */
export function currentLesson(): Lesson {
  const [name] = location.hash.slice(1).split("/");
  return LESSONS.find(({ id }) => id === name) ?? (LESSONS[0] as Lesson);
}

/** The section of the page's address, or else its lesson. */
export function addressedPart(): Part {
  const lesson = currentLesson();
  const element = document.getElementById(location.hash.slice(1));
  return element?.parentElement === lesson.element ? partOf(element) : lesson;
}

/** A section is being read once its heading is this far up the window. */
const READING_LINE = 0.35;

/** There is none at the lesson's start. */
export function sectionInView(): Part | undefined {
  const { sections } = currentLesson();
  const top = ({ element }: Part): number => element.getBoundingClientRect().top;
  if (scrollY <= 0) return undefined;
  // The page may end before a heading has come that far, and a short section may have passed it already.
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const passed = sections.filter((section) => top(section) < innerHeight * (isAtEnd ? 1 : READING_LINE));
  return passed.find((section) => `#${section.id}` === location.hash && top(section) > -1) ?? passed.at(-1);
}
