// The one store of the reader's graphs, drafts and programs. docs/graphs.md gives the stored form.
//
// Local storage has no lock, and a tab sees another's writes late. So no key is ever overwritten: each revision has a
// key of its own, and a write removes only the revision that it started from. Two writes at once leave both versions.

import { hashOf } from "./hash.ts";
import { readItem, replaceItem, storedKeys, watchItems, writeItem } from "./storage.ts";

export interface StoredRecord<Value> {
  /** Stays the same through edits. */
  readonly id: string;
  /** A count of the writes, a dash, and a random part. */
  readonly revision: string;
  /** In milliseconds since 1970. */
  readonly added: number;
  readonly value: Value;
  /** Storage is full or blocked, so this revision lasts only as long as the page. */
  readonly isRefused: boolean;
}

export interface Saved<Value> {
  /** What the next write starts from. */
  record: StoredRecord<Value>;
  /** What another tab did first. After "changed", `record` is a copy with a new id; after "deleted", it is back. */
  conflict?: "changed" | "deleted";
}

export interface RecordKind<Value> {
  name: string;
  /** Records of another version, and damaged ones, are left alone. */
  version: number;
  isValid(value: Partial<Value>): boolean;
  /** Marks the second of two versions, as by its name. */
  asCopy(value: Value): Value;
}

interface Entry<Value> extends StoredRecord<Value> {
  /** The key of the stored item that this one succeeds. */
  readonly replaces?: string;
  /** The id that it is stored with, if another revision that was written at the same time has that too. */
  readonly copyOf?: string;
}

const randomId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
const countOf = ({ revision }: StoredRecord<unknown>): number => Number.parseInt(revision, 10);
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export class RecordStore<Value> {
  readonly #kind: RecordKind<Value>;
  readonly #prefix: string;
  readonly #usesStorage: () => boolean;
  /** By key: what is not in storage. */
  readonly #unstored = new Map<string, Entry<Value>>();
  /** By key. An item never changes, so it is parsed once. */
  #parsed = new Map<string, Entry<Value> | undefined>();

  /** Without storage, records last as long as the page, and none counts as refused. */
  constructor(kind: RecordKind<Value>, usesStorage: () => boolean = () => true) {
    this.#kind = kind;
    this.#prefix = `records/${kind.name}/`;
    this.#usesStorage = usesStorage;
  }

  /** The oldest first. */
  all(): StoredRecord<Value>[] {
    return this.#entries();
  }

  get(id: string): StoredRecord<Value> | undefined {
    return this.all().find((record) => record.id === id);
  }

  /** The record as it is now, unless it was deleted. If two tabs wrote at once, it may have become a copy with a new id. */
  latest({ id, revision }: StoredRecord<Value>): StoredRecord<Value> | undefined {
    return this.#entry(revision) ?? this.get(id);
  }

  add(value: Value): StoredRecord<Value> {
    return this.#put({ id: randomId(), revision: `1-${randomId()}`, added: Date.now(), value });
  }

  /** Changes a record. If `base` is no longer its latest revision, both versions are kept. */
  save(base: StoredRecord<Value>, value: Value): Saved<Value> {
    if (isSame(value, base.value)) return { record: base };
    const entry = this.#entry(base.revision);
    if (entry) {
      const replaces = this.#unstored.delete(this.#keyOf(entry)) ? entry.replaces : this.#keyOf(entry);
      if (entry.copyOf !== base.id) return { record: this.#putNext(entry, value, replaces) };
      return { record: this.#putNext(entry, this.#kind.asCopy(value), replaces), conflict: "changed" };
    }
    const newer = this.get(base.id);
    if (!newer) return { record: this.#putNext(base, value), conflict: "deleted" };
    if (isSame(value, newer.value)) return { record: newer };
    if (isSame(base.value, newer.value)) return this.save(newer, value);
    return { record: this.add(this.#kind.asCopy(value)), conflict: "changed" };
  }

  /** Says whether it did: a revision that the caller has not seen is never deleted. */
  remove({ revision }: StoredRecord<Value>): boolean {
    const entry = this.#entry(revision);
    if (!entry) return false;
    // A copy has to be stored under its own id first, or it would take over this one's.
    for (const copy of this.#entries().filter(({ copyOf }) => copyOf === entry.id)) {
      this.#putNext(copy, copy.value, this.#keyOf(copy));
    }
    const key = this.#unstored.delete(this.#keyOf(entry)) ? entry.replaces : this.#keyOf(entry);
    if (key !== undefined) writeItem(key, null);
    return true;
  }

  /** Undoes `remove`. */
  restore(record: StoredRecord<Value>): StoredRecord<Value> {
    const present = this.get(record.id);
    if (!present) return this.#putNext(record, record.value);
    return isSame(present.value, record.value) ? present : this.add(this.#kind.asCopy(record.value));
  }

  /**
   * Turns an item of an earlier release into a record. The item stays until the record is stored. Two tabs that do this
   * at once write the same key, so there is one record.
   */
  migrate(oldKey: string, id: string, value: Value, added: number): void {
    if ([...this.#unstored.values()].some(({ replaces }) => replaces === oldKey)) return;
    const revision = `0-${hashOf(JSON.stringify([id, value]))}`;
    const entry = this.#put({ id, revision, added, value, replaces: oldKey });
    // With no room for the record, the old item still keeps it.
    if (entry.isRefused) this.#unstored.set(this.#keyOf(entry), { ...entry, isRefused: false });
  }

  /** Calls back when another tab may have changed these records. */
  follow(onChange: () => void, signal?: AbortSignal): void {
    watchItems(this.#prefix, () => this.#usesStorage() && onChange(), signal);
  }

  #keyOf({ revision }: Pick<Entry<Value>, "revision">): string {
    return this.#prefix + revision;
  }

  #entry(revision: string): Entry<Value> | undefined {
    return this.#entries().find((entry) => entry.revision === revision);
  }

  #entries(): Entry<Value>[] {
    for (const [key, entry] of this.#unstored) {
      // Another tab has migrated or deleted the old item that this stood for.
      if (countOf(entry) === 0 && readItem(entry.replaces ?? "") === null) this.#unstored.delete(key);
    }
    const keys = this.#usesStorage() ? storedKeys().filter((key) => key.startsWith(this.#prefix)) : [];
    this.#parsed = new Map(keys.map((key) => [key, this.#parsed.get(key) ?? this.#read(key)]));
    const found = [...new Map([...this.#parsed, ...this.#unstored]).values()].flatMap((entry) => entry ?? []);
    const replaced = new Set(found.map(({ replaces }) => replaces));
    const ids = new Set<string>();
    // Of two revisions with one id, every tab takes the same one for the copy.
    const entries = found
      .filter((entry) => !replaced.has(this.#keyOf(entry)))
      .sort((a, b) => countOf(b) - countOf(a) || (a.revision < b.revision ? -1 : 1))
      .map((entry) => {
        const { id, revision, value } = entry;
        if (ids.has(id)) return { ...entry, id: revision, copyOf: id, value: this.#kind.asCopy(value) };
        ids.add(id);
        return entry;
      });
    return entries.sort((a, b) => a.added - b.added || (a.id < b.id ? -1 : 1));
  }

  #read(key: string): Entry<Value> | undefined {
    try {
      const { version, id, added, value, replaces } = JSON.parse(readItem(key) ?? "");
      if (version !== this.#kind.version || typeof id !== "string" || !this.#kind.isValid(value)) return undefined;
      return { id, revision: key.slice(this.#prefix.length), added: Number(added), value, replaces, isRefused: false };
    } catch {
      return undefined;
    }
  }

  #putNext(base: StoredRecord<Value>, value: Value, replaces?: string): Entry<Value> {
    return this.#put({
      id: base.id,
      revision: `${countOf(base) + 1}-${randomId()}`,
      added: base.added,
      value,
      replaces,
    });
  }

  #put(fields: Omit<Entry<Value>, "isRefused">): Entry<Value> {
    const { id, added, value, replaces } = fields;
    const key = this.#keyOf(fields);
    const item = JSON.stringify({ version: this.#kind.version, id, added, replaces, value });
    const isWritten = this.#usesStorage() && replaceItem(replaces, key, item);
    const entry = { ...fields, isRefused: this.#usesStorage() && !isWritten };
    if (!isWritten) this.#unstored.set(key, entry);
    return entry;
  }
}
