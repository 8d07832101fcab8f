// The reader's progress through the course, kept in the browser.

import { readItem, writeItem } from "../../store/storage.ts";
import { sectionAddress } from "./section-address.ts";

interface Score {
  right: number;
  moves: number;
}

export interface LessonProgress {
  done?: boolean;
  /** Whether the first answer to each question was right. */
  answers?: Record<string, boolean>;
  /** With `asked`, the totals of releases that counted every answer and did not note its question. */
  right?: number;
  asked?: number;
  /** The best score in the lesson's exercise. */
  best?: Score;
  /** The heading of the section that was last in view, unless that was the lesson's start. */
  section?: string;
}

export interface Progress {
  version: 1;
  /** The lesson that was last open. */
  last?: string;
  lessons: Record<string, LessonProgress>;
}

const KEY = "course";

type Change = (lesson: LessonProgress) => LessonProgress;

/** The changes that storage has refused. They hold while the page is open, and are tried again with the next. */
let unsaved: [id: string, change: Change][] = [];

export const isSaved = (): boolean => unsaved.length === 0;

function storedProgress(): Progress {
  try {
    const stored = JSON.parse(readItem(KEY) ?? "");
    if (typeof stored.lessons === "object" && stored.lessons) return stored;
  } catch {}
  return { version: 1, lessons: {} };
}

export function loadProgress(): Progress {
  const progress = storedProgress();
  for (const [id, change] of unsaved) progress.lessons[id] = change(progress.lessons[id] ?? {});
  return progress;
}

/** Loads afresh, so that two tabs do not undo each other's progress. */
export function updateProgress(id: string, change: Change): void {
  unsaved.push([id, change]);
  if (writeItem(KEY, JSON.stringify({ ...loadProgress(), last: id }))) unsaved = [];
}

/** Where the reader stopped. */
export interface Place {
  /** In the course's page, without the `#`. */
  address: string;
  /** The lesson's name. */
  lesson: string;
  /** The section's heading. */
  section?: string;
}

/** There is none until the course has been opened. */
export function lastPlace(): Place | undefined {
  const { last: lesson, lessons } = loadProgress();
  if (typeof lesson !== "string") return undefined;
  const section = lessons[lesson]?.section;
  if (typeof section !== "string") return { address: lesson, lesson };
  return { address: sectionAddress(lesson, section), lesson, section };
}

/** Only the first answer counts, since the player then shows the right one. */
export function withAnswer(lesson: LessonProgress, question: string, isRight: boolean): LessonProgress {
  return { ...lesson, answers: { [question]: isRight, ...lesson.answers } };
}

export function withScore({ best, ...lesson }: LessonProgress, { right, moves }: Score): LessonProgress {
  return { ...lesson, best: best && best.right / best.moves > right / moves ? best : { right, moves } };
}
