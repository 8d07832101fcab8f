// The list of the reader's graphs in the dialog: open, rename, delete.

import { make, type Parts } from "../../shell/dom.ts";
import type { Entry, Library } from "../../store/graphs.ts";

export class GraphList {
  readonly #parts: Parts;
  readonly #library: Library;
  readonly #open: (link: string) => void;
  readonly #onChange: () => void;

  constructor(parts: Parts, library: Library, open: (link: string) => void, onChange: () => void) {
    [this.#parts, this.#library, this.#open, this.#onChange] = [parts, library, open, onChange];
  }

  show(): void {
    const entries = this.#library.entries().reverse();
    this.#parts("kept").hidden = entries.length === 0;
    this.#parts("kept-list").replaceChildren(...entries.map((entry) => this.#row(entry)));
  }

  /** A deleted graph keeps its row while the dialog is open, so that it can be had back. */
  #row(entry: Entry): HTMLElement {
    const name = make("input", { value: entry.name, ariaLabel: "Name of the graph", maxLength: 80 });
    const [open, remove] = [make("button", { type: "button" }, "Open"), make("button", { type: "button" }, "Delete")];
    const store = (): void => {
      name.value = name.value.trim() || entry.name;
      if (name.disabled) this.#library.remove(entry.link);
      else this.#library.put({ ...entry, name: name.value });
      this.#onChange();
    };
    name.addEventListener("change", store);
    open.addEventListener("click", () => this.#open(entry.link));
    remove.addEventListener("click", () => {
      name.disabled = open.disabled = !name.disabled;
      remove.textContent = name.disabled ? "Restore" : "Delete";
      store();
    });
    const risk = this.#library.isAtRisk(entry.link) ? [make("small", {}, "not stored")] : [];
    return make("li", { className: "row" }, name, ...risk, open, remove);
  }
}
