// The programs that can be opened: from the menu, or from the address.

import { textOfProgram } from "../../element/engine.ts";
import type { SampleProgram, Samples } from "../../generated/pram_mst.js";
import { FROM_LINK, type Program, type ProgramStore, type StoredProgram } from "../../store/programs.ts";
import type { OpenProgram } from "./open-program.ts";

/** A program that is stored, or one that will be from its first edit on. */
export type Choice = Program | StoredProgram;

export interface MenuEntry {
  label: string;
  isCurrent: boolean;
  choice: Choice;
}

export interface MenuGroup {
  label: string;
  entries: MenuEntry[];
}

export const BLANK_PROGRAM: Program = {
  name: "My program",
  text: "# A program of your own.\ninput A[n]\n\nfor i in 0..n pardo\n  A[i] = A[i] + 1\n",
};

const exampleProgram = ({ title, text }: SampleProgram): Program => ({ name: title, text });

const startingProgram = ({ name, title, text }: SampleProgram): Program => ({ name: title, text, challenge: name });

/** The reader's own attempt, if there is one. */
export const attemptAt = (challenge: SampleProgram, store: ProgramStore): Choice =>
  store.attemptAt(challenge.name) ?? startingProgram(challenge);

/** A link opens a stored program only if that has exactly the link's text. Throws if the link cannot be decoded. */
export function programInLink(
  link: string | null,
  challenge: SampleProgram | undefined,
  { examples }: Samples,
  store: ProgramStore,
): Choice {
  if (link === null && challenge) return attemptAt(challenge, store);
  const last = store.last();
  if (link === null && last) return last;
  const text = textOfProgram(link ?? "sum");
  const example = challenge ? undefined : examples.find((it) => it.text === text);
  if (example) return exampleProgram(example);
  const own = [last, ...store.all()].find((it) => it?.value.text === text && it.value.challenge === challenge?.name);
  if (own) return own;
  if (text === challenge?.text) return startingProgram(challenge);
  if (text === BLANK_PROGRAM.text && !challenge) return BLANK_PROGRAM;
  return { name: FROM_LINK, text, challenge: challenge?.name, isFromLink: true };
}

export function menuGroups({ examples, challenges }: Samples, store: ProgramStore, open: OpenProgram): MenuGroup[] {
  const own = store.all().sort((a, b) => a.value.name.localeCompare(b.value.name));
  const openId = open.latest?.id;
  const isUnedited = (name: string): boolean => !open.record && open.program.name === name;
  const isSolved = (name: string): boolean =>
    own.some(({ value }) => value.challenge === name && value.isSolved && !value.isFromLink);
  const sampleEntry = (program: Program, label = program.name): MenuEntry => ({
    label,
    isCurrent: isUnedited(program.name),
    choice: program,
  });
  const challengeEntry = (challenge: SampleProgram): MenuEntry => ({
    label: challenge.title + (isSolved(challenge.name) ? " ✓" : ""),
    isCurrent: isUnedited(challenge.title),
    choice: attemptAt(challenge, store),
  });
  const ownEntries = own.map((it): MenuEntry => ({ label: it.value.name, isCurrent: it.id === openId, choice: it }));
  const unlisted: MenuEntry[] = [];
  if (isUnedited(FROM_LINK)) unlisted.push(sampleEntry(open.program));
  if (open.record && openId === undefined)
    unlisted.push({ label: `${open.program.name} (deleted)`, isCurrent: true, choice: open.record });
  return [
    { label: "Examples", entries: examples.map((example) => sampleEntry(exampleProgram(example))) },
    { label: "Challenges", entries: challenges.map(challengeEntry) },
    { label: "Your programs", entries: [...unlisted, ...ownEntries, sampleEntry(BLANK_PROGRAM, "A new program")] },
  ];
}
