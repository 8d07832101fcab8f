// The reader's programs, kept in the browser. Each has a key of its own, so that two tabs do not undo each other.

import { keep, keptKeys, recall } from "./storage.ts";

const PREFIX = "program:";
const LAST = "last-program";

export interface Kept {
  version: 1;
  name: string;
  text: string;
  /** The latest text that could be run, as it stands in the address. */
  link?: string;
  challenge?: string;
  isSolved?: boolean;
}

function read(key: string): Kept[] {
  try {
    const kept = JSON.parse(recall(key) ?? "");
    return typeof kept.name === "string" && typeof kept.text === "string" ? [kept] : [];
  } catch {
    return [];
  }
}

export const all = (): Kept[] =>
  keptKeys()
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .flatMap(read);

export const last = (): Kept | undefined => read(PREFIX + recall(LAST))[0];

/** Says whether it worked. */
export const store = (kept: Kept): boolean => keep(PREFIX + kept.name, JSON.stringify(kept)) && keep(LAST, kept.name);

export const remove = (name: string): boolean => keep(PREFIX + name, null);

export function unusedName(wanted: string): string {
  let name = wanted;
  for (let nth = 2; recall(PREFIX + name) !== null; nth++) name = `${wanted} ${nth}`;
  return name;
}
