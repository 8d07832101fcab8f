// The reader's progress through the course, kept in the browser.

import { readItem, writeItem } from "../../store/storage.ts";

interface Score {
  right: number;
  moves: number;
}

export interface LessonProgress {
  done?: boolean;
  right?: number;
  asked?: number;
  /** The best score in the lesson's exercise. */
  best?: Score;
}

export interface Progress {
  version: 1;
  /** The lesson that was last open. */
  last?: string;
  lessons: Record<string, LessonProgress>;
}

const KEY = "course";

export function loadProgress(): Progress {
  try {
    const stored = JSON.parse(readItem(KEY) ?? "");
    if (typeof stored.lessons === "object" && stored.lessons) return stored;
  } catch {}
  return { version: 1, lessons: {} };
}

/** Loads afresh, so that two tabs do not undo each other's progress. */
export function updateProgress(id: string, change: (lesson: LessonProgress) => LessonProgress): void {
  const progress = loadProgress();
  progress.lessons[id] = change(progress.lessons[id] ?? {});
  writeItem(KEY, JSON.stringify({ ...progress, last: id }));
}

export function withAnswer(lesson: LessonProgress, isRight: boolean): LessonProgress {
  return { ...lesson, asked: (lesson.asked ?? 0) + 1, right: (lesson.right ?? 0) + Number(isRight) };
}

export function withScore({ best, ...lesson }: LessonProgress, { right, moves }: Score): LessonProgress {
  return { ...lesson, best: best && best.right / best.moves > right / moves ? best : { right, moves } };
}
