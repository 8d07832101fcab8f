// The program in the editor, and how it stands to the stored one, which another tab may change.

import type { Program, ProgramStore, StoredProgram } from "../../store/programs.ts";

export class OpenProgram {
  readonly #store: ProgramStore;
  #program: Program;
  /** The revision that this tab last read or wrote. There is none until the first edit. */
  #record?: StoredProgram;
  #hasForked = false;

  constructor(store: ProgramStore, source: Program | StoredProgram) {
    this.#store = store;
    if ("value" in source) this.#record = source;
    this.#program = "value" in source ? source.value : source;
  }

  get program(): Program {
    return this.#program;
  }

  get record(): StoredProgram | undefined {
    return this.#record;
  }

  /** Whether an edit was kept as a second version, because another tab had changed the first. */
  get hasForked(): boolean {
    return this.#hasForked;
  }

  /** What is stored now. It differs from `record` if another tab has changed or deleted the program. */
  get latest(): StoredProgram | undefined {
    return this.#record && this.#store.latest(this.#record);
  }

  edit(text: string): void {
    this.catchUp();
    const program = { ...this.#program, text };
    if (this.#record) {
      const { record, conflict } = this.#store.save(this.#record, program);
      this.#hasForked ||= conflict === "changed";
      this.#take(record);
    } else this.#take(this.#store.add({ ...program, name: this.#store.unusedName(program.name) }));
  }

  /** It marks the latest revision, so that a stale tab writes no old text. */
  markSolved(): void {
    const { latest } = this;
    if (latest) this.#store.save(latest, { ...latest.value, isSolved: true });
    this.catchUp();
  }

  /** Moves on to the latest revision, if that has the same text. */
  catchUp(): void {
    const { latest } = this;
    if (latest?.value.text === this.#program.text) this.#take(latest);
  }

  #take(record: StoredProgram): void {
    this.#record = record;
    this.#program = record.value;
  }
}
