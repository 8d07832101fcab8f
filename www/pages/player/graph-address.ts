// How the address and its entry of the history name the reader's graph.

import type { GraphStore } from "../../store/graphs.ts";
import { hashOf } from "../../store/hash.ts";

/** A longer address may be refused, so for a larger graph it has only the id under which the browser keeps it. */
const MAX_FRAGMENT_LENGTH = 500_000;
/** Stands for a stored graph that is gone. The player refuses it, so that no other graph is shown in its place. */
export const MISSING = "kept.";

/** What an entry of the history remembers. */
interface Remembered {
  /** The graph has been through the list, so a reload must not add it again, even if it was since changed or deleted. */
  wasListed?: boolean;
  /** The entry of the list that editing changes. */
  id?: string;
  /** A graph that is too large for the address, so that a reload works even where storage is blocked. */
  graph?: string;
  kept?: string;
}

export class GraphAddress {
  readonly #store: GraphStore;
  /** A graph from a link, which joins the list once the player has accepted it. */
  #arriving?: string;

  constructor(store: GraphStore) {
    this.#store = store;
  }

  /** The link of the graph that this address names. */
  read(fragment: URLSearchParams): string | undefined {
    const store = this.#store;
    const remembered: Remembered = history.state ?? {};
    const kept = fragment.has("graph") ? null : fragment.get("kept");
    const named = kept === null ? undefined : store.kept(kept);
    const isRemembered = remembered.graph !== undefined && kept === (remembered.kept ?? hashOf(remembered.graph));
    const link = fragment.get("graph") ?? (isRemembered ? remembered.graph : named?.value.link);
    const known = remembered.wasListed ? store.all().find(({ id }) => id === remembered.id) : named;
    const entry = known?.value.link === link ? known : undefined;
    store.open(remembered.wasListed ? entry : (entry ?? store.holding(link)));
    this.#arriving = remembered.wasListed ? undefined : link;
    return link ?? (kept === null ? undefined : MISSING);
  }

  /** The player is running on this graph. */
  accept(link: string | undefined): void {
    if (link === undefined || link !== this.#arriving) return;
    this.#arriving = undefined;
    if (!this.#store.holding(link)) this.#store.add(link, "From a link");
  }

  /** The graph's part of the address, and what the history is to remember. */
  write(link: string): [Record<string, string>, Remembered] {
    const opened = this.#store.opened(link);
    const entry = this.#store.holding(link);
    const remembered = { wasListed: link !== this.#arriving && !entry?.isRefused, id: opened?.id };
    if (link.length < MAX_FRAGMENT_LENGTH) return [{ graph: link }, remembered];
    const kept = entry?.id ?? hashOf(link);
    return [{ kept }, { ...remembered, graph: link, kept }];
  }
}
