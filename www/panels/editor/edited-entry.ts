// Which entry of the reader's list the editor is changing.

import type { Run } from "../../element/run.ts";
import type { Edit } from "../../generated/pram_mst.js";
import { type GraphStore, type StoredGraph, UNNAMED } from "../../store/graphs.ts";
import { hashOf } from "../../store/hash.ts";

/** An empty graph ends one entry and starts another, so a graph that is cleared stays in the list. */
export class EditedEntry {
  readonly #store: GraphStore;
  /** Without one, the next change makes a new entry. */
  #entry?: StoredGraph;
  #isEmpty = false;
  /** The entries that Undo and Redo lead to, beyond an empty graph. */
  readonly #earlier: (StoredGraph | undefined)[] = [];
  #later: (StoredGraph | undefined)[] = [];
  #place: string;

  constructor(store: GraphStore, { link, attributes, impliedExample }: Run) {
    this.#store = store;
    this.#entry = store.opened(link);
    const listed = this.#entry ?? store.holding(link);
    this.#place = listed?.id ?? (link ? hashOf(link) : `example ${attributes.example || impliedExample}`);
  }

  /** Names the graph that a draft belongs to. */
  get place(): string {
    return this.#place;
  }

  /** `edit` is what led to this graph, unless that was the pointer. */
  store(link: string, isEmpty: boolean, edit?: Edit): void {
    if (edit !== "undo" && edit !== "redo") this.#later = [];
    if (isEmpty && !this.#isEmpty) {
      (edit === "undo" ? this.#later : this.#earlier).push(this.#entry);
      this.#entry = undefined;
    } else if (!isEmpty && this.#isEmpty) {
      if (edit === "undo") this.#entry = this.#earlier.pop();
      if (edit === "redo") this.#entry = this.#later.pop();
    }
    this.#isEmpty = isEmpty;
    if (!isEmpty) this.#entry = this.#entry ? this.#store.edit(this.#entry, link) : this.#store.add(link, UNNAMED);
    this.#place = this.#entry?.id ?? hashOf(link);
  }
}
