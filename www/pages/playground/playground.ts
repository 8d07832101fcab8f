// The playground: an editor that sets its player's `program`. page.js keeps the player and the address in step.

import { setAttributes } from "../../element/attributes.ts";
import { errorIn, linkOfProgram, loadEngine, messageOf, samples } from "../../element/engine.ts";
import type { PramMstElement, ProgramError } from "../../element/public.d.ts";
import type { Samples } from "../../generated/pram_mst.js";
import { html } from "../../shell/template.ts";
import * as programs from "../../store/programs.ts";
import { viewNamed } from "../view.ts";
import {
  attemptAt,
  blankProgram,
  type MenuEntry,
  type MenuGroup,
  menuGroups,
  type OpenProgram,
  programInFragment,
} from "./choices.ts";
import { Editor } from "./editor.ts";
import { grade } from "./grading.ts";
import { withInlineCode } from "./inline-code.ts";
import { type Report, reportTemplate } from "./report.ts";
import { type ToolbarActions, toolbar } from "./toolbar.ts";

/** Typing has to pause for this long before the program is run. */
const TYPING_PAUSE_MS = 500;
const NOT_STORED = "This browser will not keep the program: copy it, or its link, before you leave.";

const modelLine = (text: string): string | undefined => text.match(/^\s*model\s+\S+/m)?.[0].trim();

class Playground {
  readonly #view = viewNamed("program");
  readonly #player = document.querySelector("pram-mst") as PramMstElement;
  readonly #editor = new Editor({
    edited: () => this.#onEdit(),
    breakpointsChanged: (lines) => this.#player.setAttribute("breakpoints", lines.join(" ")),
    run: () => this.#actions.run(),
  });
  readonly #actions: ToolbarActions = {
    choose: (entry) => this.#choose(entry),
    run: () => this.#showFailureOf(this.#run()),
    plot: () => this.#showFailureOf(this.#grade(undefined)),
    check: () => this.#showFailureOf(this.#grade(this.#current?.program.challenge)),
    remove: () => this.#remove(),
  };

  #samples: Samples = { examples: [], challenges: [] };
  #current?: OpenProgram;
  #menu: MenuGroup[] = [];
  #message = "";
  #report?: Report;
  #hasStorageFailed = false;
  #typingTimer?: number;
  #grading?: AbortController;
  /** The run whose fault, or lack of one, is on show. */
  #shownRun = "";

  start(): void {
    this.#render();
    this.#showFailureOf(this.#connect());
  }

  async #connect(): Promise<void> {
    await loadEngine();
    this.#samples = samples();
    await customElements.whenDefined("pram-mst");
    this.#player.addEventListener("statechange", () => this.#followPlayer());
    addEventListener("hashchange", () => this.#openFromAddress());
    this.#openFromAddress();
  }

  #render(): void {
    const message = [this.#message, this.#hasStorageFailed ? NOT_STORED : ""].join(" ").trim();
    this.#view(html`
      ${toolbar(this.#menu, this.#current, this.#actions)}
      ${this.#editor.element}
      <p id="slip" role="status">${withInlineCode(message)}</p>
      ${reportTemplate(this.#report, (attributes) => this.#showCase({ ...attributes }))}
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
    this.#editor.underline(error);
    this.#showMessage(error ? `Line ${error.line}: ${error.message}` : "");
  }

  /** Ends any grading, whose result would replace this report. */
  #showReport(report: Report | undefined): void {
    this.#grading?.abort();
    this.#report = report;
    this.#render();
  }

  /** It reads the storage, so it is not done at every render. */
  #refreshMenu(): void {
    if (this.#current) this.#menu = menuGroups(this.#samples, this.#current);
  }

  #open(opened: OpenProgram): void {
    this.#current = opened;
    this.#editor.open(opened.program.text);
    setAttributes(this.#player, { challenge: opened.program.challenge || null });
    this.#refreshMenu();
    this.#showReport(undefined);
    this.#load();
  }

  #openFromAddress(): void {
    try {
      this.#open(programInFragment(new URLSearchParams(location.hash.slice(1)), this.#samples));
    } catch (error) {
      this.#open(blankProgram());
      this.#showReport({ kind: "note", text: `The link could not be opened: ${messageOf(error)}.` });
    }
  }

  #choose(entry: MenuEntry): void {
    for (const name of ["model", "set", "seed", "step", "at", "detail"]) this.#player.removeAttribute(name);
    this.#open(entry.resolve());
  }

  #remove(): void {
    const program = this.#current?.program;
    if (!program || !confirm(`Delete “${program.name}” from this browser?`)) return;
    programs.remove(program.name);
    const challenge = this.#samples.challenges.find(({ name }) => name === program.challenge);
    this.#open(challenge ? attemptAt(challenge) : blankProgram());
  }

  #updateProgram(changes: Partial<programs.StoredProgram>): void {
    const current = this.#current;
    if (!current) return;
    current.program = { ...current.program, ...changes };
    if (current.isStored) this.#hasStorageFailed = !programs.store(current.program);
  }

  #onEdit(): void {
    const current = this.#current;
    if (!current) return;
    const { text } = this.#editor;
    // The later of the two choices counts: the menu's, or the text's.
    if (modelLine(text) !== modelLine(current.program.text)) this.#player.removeAttribute("model");
    if (current.isStored) this.#updateProgram({ text });
    else {
      current.isStored = true;
      this.#updateProgram({ text, name: programs.unusedName(current.program.name) });
      this.#refreshMenu();
    }
    this.#showReport(undefined);
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.#load(), TYPING_PAUSE_MS);
  }

  /** Hands the text to the player, unless it cannot be read. Returns whether the player now shows the editor's text. */
  async #load(): Promise<boolean> {
    clearTimeout(this.#typingTimer);
    const { text } = this.#editor;
    const error = errorIn(text);
    this.#showProgramError(error);
    // What it shows is an earlier text's run.
    this.#player.inert = error !== undefined;
    if (error) return false;
    const link = linkOfProgram(text);
    this.#updateProgram({ link });
    this.#player.setAttribute("program", link);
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
    const { step: _step, at: _at, detail: _detail, ...run } = state;
    if (JSON.stringify(run) === this.#shownRun) return;
    this.#shownRun = JSON.stringify(run);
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
    if (result.kind === "verdict" && result.isSolved) {
      this.#updateProgram({ isSolved: true });
      this.#refreshMenu();
    }
    this.#showReport(result);
  }

  #showCase(attributes: Record<string, string>): void {
    setAttributes(this.#player, attributes);
    this.#player.resume().catch(() => {});
  }
}

new Playground().start();
