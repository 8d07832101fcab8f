// The list of the reader's graphs in the dialog: open, rename, delete.

import { make, type Parts } from "../../shell/dom.ts";
import type { GraphStore, StoredGraph } from "../../store/graphs.ts";

export class GraphList {
  readonly #parts: Parts;
  readonly #graphStore: GraphStore;
  readonly #open: (link: string) => void;
  readonly #onChange: () => void;

  constructor(parts: Parts, graphStore: GraphStore, open: (link: string) => void, onChange: () => void) {
    [this.#parts, this.#graphStore, this.#open, this.#onChange] = [parts, graphStore, open, onChange];
  }

  show(): void {
    const entries = this.#graphStore.entries().reverse();
    this.#parts("kept").hidden = entries.length === 0;
    this.#parts("kept-list").replaceChildren(...entries.map((entry) => this.#row(entry)));
  }

  /** A deleted graph keeps its row while the dialog is open, so that it can be had back. */
  #row(entry: StoredGraph): HTMLElement {
    const name = make("input", { value: entry.name, ariaLabel: "Name of the graph", maxLength: 80 });
    const [open, remove] = [make("button", { type: "button" }, "Open"), make("button", { type: "button" }, "Delete")];
    const store = (): void => {
      name.value = name.value.trim() || entry.name;
      if (name.disabled) this.#graphStore.remove(entry.link);
      else this.#graphStore.put({ ...entry, name: name.value });
      this.#onChange();
    };
    name.addEventListener("change", store);
    open.addEventListener("click", () => this.#open(entry.link));
    remove.addEventListener("click", () => {
      name.disabled = open.disabled = !name.disabled;
      remove.textContent = name.disabled ? "Restore" : "Delete";
      store();
    });
    const risk = this.#graphStore.isUnsaved(entry.link) ? [make("small", {}, "not stored")] : [];
    return make("li", { className: "row" }, name, ...risk, open, remove);
  }
}
