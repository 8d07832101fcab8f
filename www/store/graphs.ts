// The reader's named graphs, and the text that is no graph yet. docs/graphs.md gives the stored form.

import { readItem, storedKeys, writeItem } from "./storage.ts";

export interface StoredGraph {
  name: string;
  link: string;
  /** When it was added, in milliseconds since 1970. */
  added: number;
}

export const UNNAMED = "Your graph";
export const NOT_STORED =
  "this graph cannot be kept in the browser, whose storage is full or blocked; keep it as a file, with Edit and Save as…";
const VERSION = 1;
const GRAPHS = "graphs/";
/** The one graph that was kept before there was a list. */
const SINGLE_GRAPH = "graph";
/** Marks the entry that it became, which is what an address with an empty `kept` means. */
const MIGRATED = "migrated";

/** From the content, so that no tab can put another graph under it. Two FNV-1a hashes and the length. */
export function keyOf(link: string): string {
  let [first, second] = [0x811c9dc5, 0x01234567];
  for (let at = 0; at < link.length; at++) {
    first = Math.imul(first ^ link.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ link.charCodeAt(link.length - 1 - at), 0x01000193);
  }
  return [first >>> 0, second >>> 0, link.length].map((part) => part.toString(36)).join("-");
}

/** Only the player of the page at `/` stores anything. One that is embedded remembers until its page is left. */
export class GraphStore {
  readonly #isStored: () => boolean;
  /** What is not in storage, or did not fit there. */
  readonly #unstored = new Map<string, string>();

  constructor(isStored: () => boolean) {
    this.#isStored = isStored;
  }

  /** The oldest first. */
  entries(): StoredGraph[] {
    this.#migrate();
    const keys = new Set([...(this.#isStored() ? storedKeys() : []), ...this.#unstored.keys()]);
    const entries = [...keys].flatMap((key) => (key.startsWith(GRAPHS) ? (this.#entry(key) ?? []) : []));
    return entries.sort((a, b) => a.added - b.added);
  }

  find(key: string): StoredGraph | undefined {
    this.#migrate();
    return this.#entry(GRAPHS + (key || this.#get(MIGRATED)));
  }

  /** Whether the graph would be lost with the page, though the page is one that keeps graphs. */
  isUnsaved(link: string): boolean {
    return this.#isStored() && this.#unstored.has(GRAPHS + keyOf(link));
  }

  /** A graph that is there already keeps its entry. */
  add(link: string, wanted: string): void {
    if (this.find(keyOf(link))) return;
    const taken = new Set(this.entries().map(({ name }) => name));
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
    this.put({ name, link, added: Date.now() });
  }

  put(entry: StoredGraph): boolean {
    return this.#set(GRAPHS + keyOf(entry.link), JSON.stringify({ ...entry, version: VERSION }));
  }

  /** Gives an entry a changed graph or, if another tab has done so first, adds one. */
  replace(oldLink: string | undefined, link: string, name: string): void {
    const old = oldLink === undefined ? undefined : this.find(keyOf(oldLink));
    if (!old || this.find(keyOf(link))) this.add(link, name);
    // What is stored stays until its successor is.
    else if (this.put({ ...old, link }) || this.#unstored.has(GRAPHS + keyOf(old.link))) this.remove(old.link);
  }

  remove(link: string): void {
    this.#set(GRAPHS + keyOf(link), null);
  }

  draft(place: string): string | undefined {
    return this.#read<{ text?: string }>(`drafts/${place}`)?.text;
  }

  /** Undefined forgets it. */
  keepDraft(place: string, text?: string): void {
    this.#set(`drafts/${place}`, text ? JSON.stringify({ version: VERSION, text }) : null);
  }

  #migrate(): void {
    const link = this.#isStored() ? readItem(SINGLE_GRAPH) : null;
    if (!link) return;
    const key = keyOf(link);
    // A large one fits only once the old copy has made room.
    writeItem(SINGLE_GRAPH, null);
    this.add(link, UNNAMED);
    if (!this.#set(MIGRATED, key) || this.isUnsaved(link)) writeItem(SINGLE_GRAPH, link);
  }

  #entry(key: string): StoredGraph | undefined {
    const { name, link, added } = this.#read<Partial<StoredGraph>>(key) ?? {};
    return typeof name === "string" && typeof link === "string" ? { name, link, added: Number(added) } : undefined;
  }

  /** What is damaged or of a later version is left alone. */
  #read<T>(key: string): T | undefined {
    try {
      const value = JSON.parse(this.#get(key) ?? "null");
      return value?.version === VERSION ? value : undefined;
    } catch {
      return undefined;
    }
  }

  #get(key: string): string | null {
    return this.#unstored.get(key) ?? (this.#isStored() ? readItem(key) : null);
  }

  #set(key: string, value: string | null): boolean {
    const isWritten = this.#isStored() && writeItem(key, value);
    if (isWritten || value === null) this.#unstored.delete(key);
    else this.#unstored.set(key, value);
    return isWritten;
  }
}
