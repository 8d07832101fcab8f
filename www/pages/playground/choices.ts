// The programs that can be opened: from the menu, or from the address.

import { textOfProgram } from "../../element/engine.ts";
import type { SampleProgram, Samples } from "../../generated/pram_mst.js";
import * as programs from "../../store/programs.ts";

export interface OpenProgram {
  program: programs.StoredProgram;
  /** A program is stored in the browser when it is first edited. */
  isStored: boolean;
}

export interface MenuEntry {
  label: string;
  isCurrent: boolean;
  /** Reads the storage when it is chosen, because another tab may have written to it. */
  resolve(): OpenProgram;
}

export interface MenuGroup {
  label: string;
  entries: MenuEntry[];
}

const FROM_LINK = "From a link";
const BLANK_NAME = "My program";
const BLANK_TEXT = "# A program of your own.\ninput A[n]\n\nfor i in 0..n pardo\n  A[i] = A[i] + 1\n";

const stored = (program: programs.StoredProgram): OpenProgram => ({ program, isStored: true });

const unstored = (name: string, text: string, challenge?: string): OpenProgram => ({
  program: { version: 1, name, text, challenge },
  isStored: false,
});

export const blankProgram = (): OpenProgram => unstored(BLANK_NAME, BLANK_TEXT);

/** The reader's own attempt, if there is one. */
export function attemptAt({ name, title, text }: SampleProgram): OpenProgram {
  const attempt = programs.all().find(({ challenge }) => challenge === name);
  return attempt ? stored(attempt) : unstored(title, text, name);
}

/** Throws if the fragment's program cannot be decoded. */
export function programInFragment(fragment: URLSearchParams, { examples, challenges }: Samples): OpenProgram {
  const link = fragment.get("program");
  const challenge = challenges.find(({ name }) => name === fragment.get("challenge"));
  if (link === null && challenge) return attemptAt(challenge);
  const own = link === null ? programs.last() : [programs.last(), ...programs.all()].find((it) => it?.link === link);
  if (own) return stored(own);
  const text = textOfProgram(link ?? "sum");
  const sample = [...examples, ...challenges].find((it) => it.text === text);
  return unstored(sample?.title ?? FROM_LINK, text, challenge?.name);
}

export function menuGroups({ examples, challenges }: Samples, current: OpenProgram): MenuGroup[] {
  const own = programs.all();
  const isUnedited = (name: string): boolean => !current.isStored && current.program.name === name;
  const isSolved = (name: string): boolean => own.some((it) => it.challenge === name && it.isSolved);
  const exampleEntry = ({ title, text }: SampleProgram): MenuEntry => ({
    label: title,
    isCurrent: isUnedited(title),
    resolve: () => unstored(title, text),
  });
  const challengeEntry = (challenge: SampleProgram): MenuEntry => ({
    label: challenge.title + (isSolved(challenge.name) ? " ✓" : ""),
    isCurrent: isUnedited(challenge.title),
    resolve: () => attemptAt(challenge),
  });
  const ownEntry = (listed: programs.StoredProgram): MenuEntry => ({
    label: listed.name,
    isCurrent: current.isStored && listed.name === current.program.name,
    resolve: () => stored(programs.all().find(({ name }) => name === listed.name) ?? listed),
  });
  const linked = isUnedited(FROM_LINK) ? [{ label: FROM_LINK, isCurrent: true, resolve: () => current }] : [];
  const blank = { label: "A new program", isCurrent: isUnedited(BLANK_NAME), resolve: blankProgram };
  return [
    { label: "Examples", entries: examples.map(exampleEntry) },
    { label: "Challenges", entries: challenges.map(challengeEntry) },
    { label: "Your programs", entries: [...linked, ...own.map(ownEntry), blank] },
  ];
}
