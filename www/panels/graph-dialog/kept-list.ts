// A list in the dialog of things that the reader keeps: open, delete, and undo a deletion.

import { guard } from "lit-html/directives/guard.js";
import { repeat } from "lit-html/directives/repeat.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { StoredRecord } from "../../store/records.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";

interface Row<Value> {
  record: StoredRecord<Value>;
  /** A deleted record keeps its row until the page is left, so that it can be restored. */
  isDeleted: boolean;
}

export interface ListedKind<Value> {
  /** Of the list's element. */
  id: string;
  title: string;
  all(): StoredRecord<Value>[];
  label(record: StoredRecord<Value>, isDeleted: boolean): TemplateResult;
  open(record: StoredRecord<Value>): void;
  remove(record: StoredRecord<Value>): boolean;
  restore(record: StoredRecord<Value>): void;
}

export class KeptList<Value> extends StatefulPanel<{ rows: Row<Value>[]; message: string }> {
  readonly #kind: ListedKind<Value>;
  readonly #deleted = new Map<string, StoredRecord<Value>>();

  constructor(kind: ListedKind<Value>, update: () => void) {
    super({ rows: [], message: "" }, update);
    this.#kind = kind;
  }

  /** The message stays until the next one. */
  reload(message = this.state.message): void {
    const rows = this.#kind.all().map((record) => ({ record, isDeleted: false }));
    for (const { record } of rows) this.#deleted.delete(record.id);
    for (const record of this.#deleted.values()) rows.push({ record, isDeleted: true });
    rows.sort(({ record: a }, { record: b }) => b.added - a.added || (a.id < b.id ? 1 : -1));
    this.setState({ rows, message });
  }

  template(): TemplateResult {
    const { rows, message } = this.state;
    const { id, title } = this.#kind;
    const idOf = ({ record }: Row<Value>): string => record.id;
    return html`
      <section id=${id} class="kept" ?hidden=${rows.length === 0 && !message}>
        <h2>${title}</h2>
        <ul id="${id}-list">${guard([rows], () => repeat(rows, idOf, (row) => this.#row(row)))}</ul>
        <p role="status">${message}</p>
      </section>`;
  }

  #row({ record, isDeleted }: Row<Value>): TemplateResult {
    const toggle = (): void => (isDeleted ? this.#restore(record) : this.#remove(record));
    return html`
      <li class=${isDeleted ? "row deleted" : "row"}>
        ${this.#kind.label(record, isDeleted)}
        ${record.isRefused && !isDeleted ? html`<small>not stored</small>` : nothing}
        <button type="button" ?disabled=${isDeleted} @click=${() => this.#kind.open(record)}>Open</button>
        <button type="button" @click=${toggle}>${isDeleted ? "Restore" : "Delete"}</button>
      </li>`;
  }

  #remove(record: StoredRecord<Value>): void {
    // First, since the store's listener reloads the list, and a row that went away would lose the focus.
    this.#deleted.set(record.id, record);
    const isRemoved = this.#kind.remove(record);
    const isChanged = !isRemoved && this.#kind.all().some(({ id }) => id === record.id);
    this.reload(isChanged ? "Another tab has just changed this one, so it was not deleted." : "");
  }

  #restore(record: StoredRecord<Value>): void {
    this.#deleted.delete(record.id);
    this.#kind.restore(record);
    this.reload("");
  }
}
