// The playground: an editor that sets its player's `program`. page.js keeps the player and the address in step.

import { POSITION_ATTRIBUTES, RUN_ATTRIBUTES, setAttributes } from "../../element/attributes.ts";
import type { PramMst } from "../../element/element.ts";
import { errorIn, linkOfProgram, loadEngine, messageOf, samples } from "../../element/engine.ts";
import type { ProgramError } from "../../element/public.d.ts";
import type { Samples } from "../../generated/pram_mst.js";
import { withInlineCode } from "../../shell/inline-code.ts";
import { html } from "../../shell/template.ts";
import { watchTheme } from "../../shell/theme.ts";
import { ProgramStore, type StoredProgram } from "../../store/programs.ts";
import { programOfEntry, recoverProgramOfEntry, setProgramOfEntry } from "../address.ts";
import { viewNamed } from "../view.ts";
import { attemptAt, BLANK_PROGRAM, type Choice, menuGroups, programInLink } from "./choices.ts";
import { Editor } from "./editor.ts";
import { grade } from "./grading.ts";
import { OpenProgram } from "./open-program.ts";
import { type Report, reportTemplate } from "./report.ts";
import { type NoticeActions, storageNotices } from "./storage-notices.ts";
import { type ToolbarActions, toolbar } from "./toolbar.ts";

/** Typing has to pause for this long before the program is run. */
const TYPING_PAUSE_MS = 500;
const NOT_STORED =
  "This browser’s storage is full or blocked, so it will not keep the program. Copy it before you leave.";
const EARLIER_RUN = "The dimmed player shows the last text that could be run.";
/** These belong to one program, and go when the reader chooses another. */
const PROGRAM_ATTRIBUTES = ["program", "model", "set", "seed", "range", ...POSITION_ATTRIBUTES];

const modelLine = (text: string): string | undefined => text.match(/^\s*model\s+\S+/m)?.[0].trim();

class Playground {
  readonly #view = viewNamed("program");
  readonly #player = document.querySelector("pram-mst") as PramMst;
  readonly #store = new ProgramStore();
  readonly #editor = new Editor({
    edited: () => this.#onEdit(),
    breakpointsChanged: (lines) => setAttributes(this.#player, { breakpoints: lines.join(" ") || null }),
    run: () => this.#actions.run(),
  });
  readonly #actions: ToolbarActions = {
    choose: (choice) => this.#choose(choice),
    run: () => this.#showFailureOf(this.#run()),
    plot: () => this.#showFailureOf(this.#grade(undefined)),
    check: () => this.#showFailureOf(this.#grade(this.#current?.program.challenge)),
    remove: () => this.#remove(),
  };
  readonly #noticeActions: NoticeActions = {
    open: (record) => this.#choose(record),
    undoDeletion: () => this.#undoDeletion(),
  };

  #samples: Samples = { examples: [], challenges: [] };
  #current?: OpenProgram;
  /** What can be brought back, with the latest deletion last. */
  readonly #deleted: StoredProgram[] = [];
  #message = "";
  #report?: Report;
  /** The player's `model` attribute when the report was made. */
  #reportModel: string | null = null;
  #warnings: ProgramError[] = [];
  #typingTimer?: number;
  #grading?: AbortController;
  /** The run whose fault, or lack of one, is on show. */
  #shownRun = "";

  start(): void {
    recoverProgramOfEntry();
    this.#render();
    this.#showFailureOf(this.#connect());
  }

  async #connect(): Promise<void> {
    await loadEngine();
    this.#samples = samples();
    await customElements.whenDefined("pram-mst");
    this.#player.addEventListener("statechange", () => this.#followPlayer());
    new MutationObserver(() => this.#followModel()).observe(this.#player, { attributeFilter: ["model"] });
    this.#store.follow(() => {
      this.#current?.catchUp();
      this.#render();
    });
    watchTheme(() => this.#render());
    addEventListener("hashchange", () => this.#openFromAddress());
    this.#openFromAddress();
  }

  #render(): void {
    const current = this.#current;
    const menu = current ? menuGroups(this.#samples, this.#store, current) : [];
    const message = [this.#message, current?.record?.isRefused ? NOT_STORED : ""].join(" ").trim();
    const showsEarlierRun = this.#player.inert && !this.#player.hidden;
    this.#view(html`
      ${toolbar(menu, current, this.#actions)}
      ${storageNotices(current, this.#deleted.at(-1), this.#noticeActions)}
      ${this.#editor.element}
      <p id="slip" role="status">${withInlineCode(message)}</p>
      <small id="earlier-run" ?hidden=${!showsEarlierRun}>${EARLIER_RUN}</small>
      ${reportTemplate(this.#report, this.#warnings, (attributes) => this.#showCase({ ...attributes }))}
    `);
  }

  #showMessage(message: string): void {
    this.#message = message;
    this.#render();
  }

  #showFailureOf(action: Promise<void>): void {
    action.catch((error) => this.#showMessage(messageOf(error)));
  }

  #showProgramError(error: ProgramError | undefined): void {
    this.#editor.underline(error, this.#warnings);
    this.#showMessage(error ? `Line ${error.line}: ${error.message}` : "");
  }

  /** Ends any grading, whose result would replace this report. */
  #showReport(report: Report | undefined): void {
    this.#grading?.abort();
    this.#report = report;
    this.#reportModel = this.#player.getAttribute("model");
    this.#render();
  }

  #followModel(): void {
    if (this.#player.getAttribute("model") !== this.#reportModel) this.#showReport(undefined);
  }

  #open(choice: Choice, breakpoints: number[] = []): void {
    this.#current = new OpenProgram(this.#store, choice);
    const { text, challenge = null } = this.#current.program;
    this.#rememberOpenProgram();
    this.#editor.open(text, breakpoints);
    setAttributes(this.#player, { challenge });
    // If this text cannot be run, what the player has is another program's run.
    if (errorIn(text)) this.#player.hidden = true;
    this.#showReport(undefined);
    this.#load();
  }

  /** For a reload, and for the next visit. */
  #rememberOpenProgram(): void {
    const id = this.#current?.record?.id;
    setProgramOfEntry(id);
    if (id !== undefined) this.#store.setLast(id);
  }

  #openFromAddress(): void {
    const fragment = new URLSearchParams(location.hash.slice(1));
    const wanted = fragment.get("challenge");
    const challenge = this.#samples.challenges.find(({ name }) => name === wanted);
    const breakpoints = fragment.get("breakpoints")?.split(/\s+/).map(Number);
    const tell = (text: string): void => this.#showReport({ kind: "note", text });
    try {
      const own = this.#store.get(programOfEntry() ?? "");
      this.#open(own ?? programInLink(fragment.get("program"), challenge, this.#samples, this.#store), breakpoints);
      if (wanted !== null && !challenge)
        tell(`There is no challenge called “${wanted}”. The menu above the editor lists the challenges.`);
    } catch (error) {
      this.#open(BLANK_PROGRAM);
      tell(`The link could not be opened: ${messageOf(error)}.`);
    }
  }

  #choose(choice: Choice): void {
    for (const name of PROGRAM_ATTRIBUTES) this.#player.removeAttribute(name);
    this.#open(choice);
  }

  #remove(): void {
    const record = this.#current?.record;
    if (record && this.#store.remove(record)) {
      this.#deleted.push(record);
      const challenge = this.#samples.challenges.find(({ name }) => name === record.value.challenge);
      this.#choose(challenge ? attemptAt(challenge, this.#store) : BLANK_PROGRAM);
    } else this.#render();
  }

  #undoDeletion(): void {
    const record = this.#deleted.pop();
    if (record) this.#choose(this.#store.restore(record));
  }

  #onEdit(): void {
    const current = this.#current;
    if (!current) return;
    const { text } = this.#editor;
    // The later of the two choices counts: the menu's, or the text's.
    if (modelLine(text) !== modelLine(current.program.text)) this.#player.removeAttribute("model");
    current.edit(text);
    this.#rememberOpenProgram();
    this.#warnings = [];
    this.#showReport(undefined);
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.#load(), TYPING_PAUSE_MS);
  }

  /** Hands the text to the player, unless it cannot be read. Returns whether the player now shows the editor's text. */
  async #load(): Promise<boolean> {
    clearTimeout(this.#typingTimer);
    const { text } = this.#editor;
    const error = errorIn(text);
    this.#warnings = [];
    // What it shows is an earlier text's run.
    this.#player.inert = error !== undefined;
    this.#showProgramError(error);
    if (error) return false;
    this.#player.setAttribute("program", linkOfProgram(text));
    this.#player.hidden = false;
    await this.#player.ready.catch(() => {});
    this.#shownRun = "";
    this.#followPlayer();
    return this.#editor.text === text;
  }

  /** The player may also have run the text again, as under another model. */
  #followPlayer(): void {
    const { state, line } = this.#player;
    if (state.program !== linkOfProgram(this.#editor.text)) return;
    this.#editor.showRunningLine(line);
    const run = RUN_ATTRIBUTES.map((name) => state[name]);
    if (JSON.stringify(run) === this.#shownRun) return;
    this.#shownRun = JSON.stringify(run);
    this.#warnings = this.#player.shell.programWarnings;
    this.#showProgramError(this.#player.result?.fault?.source);
  }

  async #run(): Promise<void> {
    if (!this.#current || !(await this.#load())) return;
    if (this.#player.step === this.#player.steps) await this.#player.seek(0);
    await this.#player.resume();
  }

  async #grade(challenge: string | undefined): Promise<void> {
    if (!(await this.#load())) return;
    this.#showReport({ kind: "note", text: "Running it at many sizes…" });
    this.#grading = new AbortController();
    const model = this.#player.getAttribute("model") ?? undefined;
    const result = await grade({ text: this.#editor.text, model, challenge }, this.#grading.signal).catch((error) => {
      this.#showReport(undefined);
      throw error;
    });
    if (!result) return;
    if (result.kind === "verdict" && result.isSolved) this.#current?.markSolved();
    this.#showReport(result);
  }

  #showCase(attributes: Record<string, string>): void {
    setAttributes(this.#player, attributes);
    // This run is one that the report speaks of, so the report stays.
    this.#reportModel = this.#player.getAttribute("model");
    this.#player.resume().catch(() => {});
  }
}

new Playground().start();
