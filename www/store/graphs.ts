// The reader's named graphs, and which of them is on show. docs/graphs.md gives the stored form.

import { hashOf } from "./hash.ts";
import { type RecordKind, RecordStore, type StoredRecord } from "./records.ts";
import { readItem, readJson, storedKeys, writeItem } from "./storage.ts";

interface NamedGraph {
  name: string;
  link: string;
}

export type StoredGraph = StoredRecord<NamedGraph>;

export const UNNAMED = "Your graph";

const GRAPH: RecordKind<NamedGraph> = {
  name: "graph",
  version: 2,
  isValid: ({ name, link }) => typeof name === "string" && typeof link === "string",
  asCopy: ({ name, link }) => ({ name: `${name} (other version)`, link }),
};

/** Version 1 kept each graph under this and the hash of its link. That hash becomes the id. */
const OLD_LIST = "graphs/";
/** The one graph that was kept before there was a list, and the id that it gets. */
const OLD_SINGLE = "graph";
const SINGLE_ID = "single";
/** Where version 1 noted the hash of that graph. */
const OLD_SINGLE_HASH = "migrated";

interface Listener {
  /** This tab or another has changed the list. */
  onChange(): void;
  /** Without a text, the earlier warning on this topic no longer holds. */
  warn(topic: string, text?: string): void;
}

/** Only the player of the site's own pages stores anything. One that is embedded remembers until its page is left. */
export class GraphStore {
  readonly #records: RecordStore<NamedGraph>;
  readonly #usesStorage: () => boolean;
  readonly #listener: Listener;
  /** The revision that this tab opened or last wrote. Two entries may hold the same graph, so a link cannot name it. */
  #opened?: StoredGraph;

  constructor(usesStorage: () => boolean, listener: Listener = { onChange() {}, warn() {} }) {
    this.#records = new RecordStore(GRAPH, usesStorage);
    this.#usesStorage = usesStorage;
    this.#listener = listener;
  }

  /** The oldest first. */
  all(): StoredGraph[] {
    if (this.#usesStorage()) this.#migrate();
    return this.#records.all();
  }

  /** What `kept=` means in an address: the hash of a link, an id, or, if it is empty, the first release's one graph. */
  kept(key: string): StoredGraph | undefined {
    const all = this.all();
    const keys = key ? [key] : [SINGLE_ID, readItem(OLD_SINGLE_HASH)];
    return all.find(({ value }) => keys.includes(hashOf(value.link))) ?? all.find(({ id }) => keys.includes(id));
  }

  /** The entry that holds this graph now. Of several, it is the one that was opened. */
  holding(link: string | null | undefined): StoredGraph | undefined {
    const holders = this.all().filter(({ value }) => value.link === link);
    return holders.find(({ id }) => id === this.#opened?.id) ?? holders[0];
  }

  /** The entry that editing this graph changes. Another tab may have changed it since. */
  opened(link: string | undefined): StoredGraph | undefined {
    return this.#opened?.value.link === link ? this.#opened : undefined;
  }

  open(graph: StoredGraph | undefined): void {
    this.#opened = graph;
  }

  /** A graph that is listed already is not listed twice, and is not opened: editing the newcomer must not change it. */
  bring(link: string, name: string): void {
    if (this.holding(link)) this.#opened = undefined;
    else this.add(link, name);
  }

  add(link: string, wanted: string): StoredGraph {
    const taken = new Set(this.all().map(({ value }) => value.name));
    let name = wanted;
    for (let nth = 2; taken.has(name); nth++) name = `${wanted} ${nth}`;
    this.#opened = this.#records.add({ name, link });
    return this.#report(this.#opened);
  }

  /** Gives an entry a changed graph. */
  edit(seen: StoredGraph, link: string): StoredGraph {
    const latest = this.#records.latest(seen);
    // A new name is no conflict.
    const base = latest?.id === seen.id && latest.value.link === seen.value.link ? latest : seen;
    const named = latest?.id === seen.id ? latest : seen;
    const { record, conflict } = this.#records.save(base, { name: named.value.name, link });
    if (conflict === "changed") this.#warnOfCopy(named, record);
    if (conflict === "deleted") {
      this.#listener.warn("conflict", `“${record.value.name}” had been deleted. Your change put it back in the list.`);
    }
    this.#opened = record;
    return this.#report(record);
  }

  /** Says whether it did: a graph that has been deleted stays so. */
  rename(seen: StoredGraph, name: string): boolean {
    const latest = this.#records.latest(seen);
    if (latest) this.#report(this.#records.save(latest, { name, link: latest.value.link }).record);
    return latest !== undefined;
  }

  /** Says whether it did: a change that this tab has not shown is not deleted. */
  remove(seen: StoredGraph): boolean {
    const isRemoved = this.#records.remove(seen);
    if (isRemoved) this.#listener.warn(seen.id);
    this.#listener.onChange();
    return isRemoved;
  }

  restore(graph: StoredGraph): void {
    this.#report(this.#records.restore(graph));
  }

  /** Follows other tabs until the signal aborts. */
  follow(signal: AbortSignal): void {
    this.#records.follow(() => {
      const opened = this.#opened;
      const latest = opened && this.#records.latest(opened);
      // Another tab wrote at the same moment, and this tab's revision became the copy.
      if (opened && latest && latest.id !== opened.id) {
        this.#opened = latest;
        this.#warnOfCopy(opened, latest);
      }
      this.#listener.onChange();
    }, signal);
  }

  #warnOfCopy(original: StoredGraph, copy: StoredGraph): void {
    const text = `“${original.value.name}” was also changed in another tab, so both versions are in the list.`;
    this.#listener.warn("conflict", `${text} The one from this tab is “${copy.value.name}”.`);
  }

  #report(graph: StoredGraph): StoredGraph {
    const refusal = `“${graph.value.name}” cannot be kept in the browser, whose storage is full or blocked.`;
    const advice = "To keep it as a file, use Edit and then Save as…";
    this.#listener.warn(graph.id, graph.isRefused ? `${refusal} ${advice}` : undefined);
    this.#listener.onChange();
    return graph;
  }

  /** It runs at each reading, since a tab with an earlier release may still be open. */
  #migrate(): void {
    for (const key of storedKeys().filter((key) => key.startsWith(OLD_LIST))) {
      const { version, name, link, added } = readJson(key) ?? {};
      if (version !== 1 || typeof name !== "string" || typeof link !== "string") continue;
      this.#records.migrate(key, key.slice(OLD_LIST.length), { name, link }, Number(added) || 0);
    }
    const link = readItem(OLD_SINGLE)?.trim();
    if (!link) return;
    const hash = hashOf(link);
    // Version 1 may have listed it already.
    if (this.#records.get(hash)?.value.link === link && writeItem(OLD_SINGLE_HASH, hash)) writeItem(OLD_SINGLE, null);
    else this.#records.migrate(OLD_SINGLE, SINGLE_ID, { name: UNNAMED, link }, 0);
  }
}
