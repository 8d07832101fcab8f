// The reader's programs, and which of them was last open. docs/playground.md gives the stored form.

import { hashOf } from "./hash.ts";
import { type RecordKind, RecordStore, type StoredRecord } from "./records.ts";
import { readItem, replaceItem, storedKeys } from "./storage.ts";

export interface Program {
  name: string;
  text: string;
  /** The challenge that Check holds it to. */
  challenge?: string;
  /** It began as a link's text, so it is not the reader's attempt at its challenge. */
  isFromLink?: boolean;
  /** This text, or an earlier one, has passed Check. */
  isSolved?: boolean;
}

export type StoredProgram = StoredRecord<Program>;

export const FROM_LINK = "From a link";

const LAST = "last-program-id";
/** Version 1 knew a program by its name. */
const OLD_PREFIX = "program:";
const OLD_LAST = "last-program";

const PROGRAMS: RecordKind<Program> = {
  name: "programs",
  version: 2,
  isValid: ({ name, text }) => typeof name === "string" && typeof text === "string",
  asCopy: (program) => ({ ...program, name: `${program.name} (second version)` }),
};

const idOfOldName = (name: string): string => `name-${hashOf(name)}`;

/** What is damaged or of another version is left alone. */
function readOldProgram(key: string): Program | undefined {
  try {
    const { version, name, text, challenge, isSolved } = JSON.parse(readItem(key) ?? "");
    if (version !== 1 || !PROGRAMS.isValid({ name, text })) return undefined;
    return { name, text, challenge, isFromLink: name.startsWith(FROM_LINK) || undefined, isSolved };
  } catch {
    return undefined;
  }
}

export class ProgramStore extends RecordStore<Program> {
  constructor() {
    super(PROGRAMS);
    for (const key of storedKeys().filter((key) => key.startsWith(OLD_PREFIX))) {
      const program = readOldProgram(key);
      if (program) this.migrate(key, idOfOldName(program.name), program, 0);
    }
    const oldLast = readItem(OLD_LAST);
    if (oldLast !== null) this.setLast(idOfOldName(oldLast));
  }

  last(): StoredProgram | undefined {
    // The old item is still there if storage had no room for the new one.
    const oldLast = readItem(OLD_LAST);
    return this.get(oldLast === null ? (readItem(LAST) ?? "") : idOfOldName(oldLast));
  }

  setLast(id: string): void {
    replaceItem(OLD_LAST, LAST, id);
  }

  /** The oldest, so that a later copy cannot take its place. */
  attemptAt(challenge: string): StoredProgram | undefined {
    return this.all().find(({ value }) => value.challenge === challenge && !value.isFromLink);
  }

  unusedName(wanted: string): string {
    const taken = new Set(this.all().map(({ value }) => value.name));
    let name = wanted;
    for (let nth = 2; taken.has(name); nth++) name = `${wanted} ${nth}`;
    return name;
  }
}
