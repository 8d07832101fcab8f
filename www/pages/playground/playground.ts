// The playground: an editor that sets its player's `program`. page.js keeps the player and the address in step.

import { marked } from "marked";
import reference from "../../../docs/language.md";
import { linkOfProgram, loadEngine, messageOf, samples, slipIn, textOfProgram } from "../../element/engine.ts";
import type { PramMstElement, ProgramError } from "../../element/public.d.ts";
import { make } from "../../shell/dom.ts";
import * as programs from "../../store/programs.ts";
import { Editor } from "./editor.ts";
import { clearReport, grade } from "./grading.ts";
import { withInlineCode } from "./inline-code.ts";

interface Sample {
  name: string;
  title: string;
  text: string;
}

/** Typing has to pause for this long before the program is run. */
const PAUSE_MS = 500;
const BLANK = "# A program of your own.\ninput A[n]\n\nfor i in 0..n pardo\n  A[i] = A[i] + 1\n";

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const player = document.querySelector("pram-mst") as PramMstElement;
const [menu, report] = [byId<HTMLSelectElement>("programs"), byId("report")];
const editor = new Editor(byId("editor"), {
  edited,
  breakpointsChanged: (lines) => player.setAttribute("breakpoints", lines.join(" ")),
  run: () => void runThrough(),
});

let [examples, challenges]: Sample[][] = [];
/** It goes on the shelf when it is first edited. */
let current: programs.StoredProgram = { version: 1, name: "", text: "" };
let isStored = false;
let pausing: number | undefined;
let cannotKeep = false;
/** The run whose fault, or lack of one, is on show. */
let shownRun = "";

function say(text: string): void {
  const risk = cannotKeep ? " This browser will not keep the program: copy it, or its link, before you leave." : "";
  byId("slip").replaceChildren(...withInlineCode((text + risk).trim()));
}

function showProgramError(slip: ProgramError | undefined): void {
  editor.underline(slip);
  say(slip ? `Line ${slip.line}: ${slip.message}` : "");
}

function keep(changes: Partial<programs.StoredProgram>): void {
  current = { ...current, ...changes };
  if (isStored) cannotKeep = !programs.store(current);
}

const modelLine = (text: string): string | undefined => text.match(/^\s*model\s+\S+/m)?.[0].trim();

function edited(): void {
  const isNew = !isStored;
  if (isNew) current.name = programs.unusedName(current.name);
  isStored = true;
  // The later of the two choices counts: the menu's, or the text's.
  if (modelLine(editor.text) !== modelLine(current.text)) player.removeAttribute("model");
  keep({ text: editor.text });
  if (isNew) showMenu();
  clearReport(report);
  clearTimeout(pausing);
  pausing = setTimeout(load, PAUSE_MS);
}

/** Hands the text to the player, unless it cannot be read. Says whether it has. */
async function load(): Promise<boolean> {
  clearTimeout(pausing);
  const text = editor.text;
  const slip = (slipIn(text) as ProgramError | null) ?? undefined;
  showProgramError(slip);
  // What it shows is an earlier text's run.
  player.inert = slip !== undefined;
  if (slip) return false;
  keep({ link: linkOfProgram(text) });
  player.setAttribute("program", current.link ?? "");
  player.hidden = false;
  await player.ready.catch(() => {});
  shownRun = "";
  showRun();
  return editor.text === text;
}

/** The player may also have run the text again, as under another model. */
function showRun(): void {
  if (player.state.program !== linkOfProgram(editor.text)) return;
  editor.showRunningLine(player.line);
  const { step: _step, at: _at, detail: _detail, ...run } = player.state;
  if (JSON.stringify(run) === shownRun) return;
  shownRun = JSON.stringify(run);
  showProgramError(player.result?.fault?.source);
}

async function runThrough(): Promise<void> {
  if (!(await load())) return;
  if (player.step === player.steps) await player.seek(0);
  await player.resume();
}

function open(kept: Omit<programs.StoredProgram, "version">, isKept: boolean): void {
  [current, isStored] = [{ version: 1, ...kept }, isKept];
  editor.open(kept.text);
  if (kept.challenge) player.setAttribute("challenge", kept.challenge);
  else player.removeAttribute("challenge");
  byId("check").hidden = !kept.challenge;
  clearReport(report);
  showMenu();
  load();
}

/** The reader's own attempt, if there is one. */
function openChallenge({ name, title, text }: Sample): void {
  const attempt = programs.all().find((kept) => kept.challenge === name);
  open(attempt ?? { name: title, text, challenge: name }, attempt !== undefined);
}

function openFromAddress(): void {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const [link, wanted] = [fragment.get("program"), fragment.get("challenge")];
  const challenge = challenges?.find(({ name }) => name === wanted);
  const own =
    link === null ? programs.last() : [programs.last(), ...programs.all()].find((kept) => kept?.link === link);
  if (link === null && challenge) openChallenge(challenge);
  else if (own) open(own, true);
  else {
    try {
      const text = textOfProgram(link ?? "sum");
      const sample = [...(examples ?? []), ...(challenges ?? [])].find((it) => it.text === text);
      open({ name: sample?.title ?? "From a link", text, challenge: challenge?.name }, false);
    } catch (error) {
      open({ name: "My program", text: BLANK }, false);
      report.textContent = `The link could not be opened: ${messageOf(error)}.`;
    }
  }
}

/** Each entry's value is its place in this list. */
let choices: (() => void)[] = [];

function showMenu(): void {
  const kept = programs.all();
  choices = [];
  const entry = (label: string, isCurrent: boolean, choose: () => void): HTMLElement =>
    new Option(label, String(choices.push(choose) - 1), false, isCurrent);
  const isFresh = (title: string): boolean => !isStored && current.name === title;
  const tick = (name: string): string => (kept.some((it) => it.challenge === name && it.isSolved) ? " ✓" : "");
  const groups = {
    Examples: examples?.map(({ title, text }) =>
      entry(title, isFresh(title), () => open({ name: title, text }, false)),
    ),
    Challenges: challenges?.map((it) => entry(it.title + tick(it.name), isFresh(it.title), () => openChallenge(it))),
    "Your programs": [
      ...(isFresh("From a link") ? [entry(current.name, true, () => {})] : []),
      ...kept.map((it) => entry(it.name, isStored && it.name === current.name, () => openKept(it))),
      entry("A new program", isFresh("My program"), () => open({ name: "My program", text: BLANK }, false)),
    ],
  };
  menu.replaceChildren(...Object.entries(groups).map(([label, all = []]) => make("optgroup", { label }, ...all)));
  byId("delete").hidden = !isStored;
  byId("delete").textContent = current.challenge ? "Start again" : "Delete program";
}

/** As it is now, which may be newer than the menu. */
const openKept = (listed: programs.StoredProgram): void =>
  open(programs.all().find((it) => it.name === listed.name) ?? listed, true);

async function measure(challenge?: string): Promise<void> {
  if (!(await load())) return;
  const holds = await grade(report, player, editor.text, challenge);
  if (!challenge || !holds) return;
  keep({ isSolved: true });
  showMenu();
}

async function start(): Promise<void> {
  byId("reference").innerHTML = await marked.parse(
    reference.replace(/^# .*\n\n.*\n.*/, "## The language").replace(/\[(.+?)\]\(.+?\.md.*?\)/g, "$1"),
  );
  await loadEngine();
  [examples, challenges] = samples() as Sample[][];
  const onClick = (id: string, action: () => unknown): void =>
    byId(id).addEventListener("click", () => Promise.resolve(action()).catch((error) => say(messageOf(error))));
  onClick("run", runThrough);
  onClick("plot", () => measure());
  onClick("check", () => measure(current.challenge));
  onClick("delete", () => {
    if (!confirm(`Delete “${current.name}” from this browser?`)) return;
    programs.remove(current.name);
    const challenge = challenges?.find(({ name }) => name === current.challenge);
    if (challenge) openChallenge(challenge);
    else open({ name: "My program", text: BLANK }, false);
  });
  menu.addEventListener("change", () => {
    for (const name of ["model", "set", "seed", "step", "at", "detail"]) player.removeAttribute(name);
    choices[Number(menu.value)]?.();
  });
  await customElements.whenDefined("pram-mst");
  player.addEventListener("statechange", showRun);
  addEventListener("hashchange", openFromAddress);
  openFromAddress();
}

start().catch((error) => say(messageOf(error)));
