// The reader's programs, kept in the browser. Each has a key of its own, so that two tabs do not undo each other.

import { readItem, storedKeys, writeItem } from "./storage.ts";

const PREFIX = "program:";
const LAST = "last-program";

export interface StoredProgram {
  version: 1;
  name: string;
  text: string;
  /** The latest text that could be run, as it stands in the address. */
  link?: string;
  challenge?: string;
  isSolved?: boolean;
}

function read(key: string): StoredProgram[] {
  try {
    const program = JSON.parse(readItem(key) ?? "");
    return typeof program.name === "string" && typeof program.text === "string" ? [program] : [];
  } catch {
    return [];
  }
}

export const all = (): StoredProgram[] =>
  storedKeys()
    .filter((key) => key.startsWith(PREFIX))
    .sort()
    .flatMap(read);

export const last = (): StoredProgram | undefined => read(PREFIX + readItem(LAST))[0];

/** Says whether it worked. */
export const store = (program: StoredProgram): boolean =>
  writeItem(PREFIX + program.name, JSON.stringify(program)) && writeItem(LAST, program.name);

export const remove = (name: string): boolean => writeItem(PREFIX + name, null);

export function unusedName(wanted: string): string {
  let name = wanted;
  for (let nth = 2; readItem(PREFIX + name) !== null; nth++) name = `${wanted} ${nth}`;
  return name;
}
