// Text that the reader typed and that is no graph yet. docs/graphs.md gives the stored form.

import { type RecordKind, RecordStore, type StoredRecord } from "./records.ts";
import { readJson, readTabItem, storedKeys, writeTabItem } from "./storage.ts";

interface DraftText {
  /** Where it was typed: in the dialog, or in the editor of one graph. */
  place: string;
  text: string;
  /** It stays in the list, but does not fill its place's text area again. */
  isSetAside?: boolean;
}

export type StoredDraft = StoredRecord<DraftText>;

const DRAFT: RecordKind<DraftText> = {
  name: "draft",
  version: 2,
  isValid: ({ place, text }) => typeof place === "string" && typeof text === "string",
  asCopy: (draft) => draft,
};

/** Version 1 kept one draft under this and each place. */
const OLD_DRAFTS = "drafts/";
/** The ids of the drafts that were typed in this tab. */
const OWN_IDS = "drafts";

export const WHERE_DRAFTS_ARE = "under “Your graph…”, in “Unfinished texts”";
const NOT_STORED =
  "This text cannot be kept in the browser, whose storage is full or blocked. Copy it before you leave.";
const BOTH_KEPT = `This text was also changed in another tab. Both versions are ${WHERE_DRAFTS_ARE}.`;

export class DraftStore {
  readonly records: RecordStore<DraftText>;
  readonly #usesStorage: () => boolean;
  readonly #ownIds = new Set(readTabItem(OWN_IDS)?.split(" "));

  constructor(usesStorage: () => boolean) {
    this.records = new RecordStore(DRAFT, usesStorage);
    this.#usesStorage = usesStorage;
  }

  /** The oldest first. */
  all(): StoredDraft[] {
    if (this.#usesStorage()) this.#migrate();
    return this.records.all();
  }

  /** The draft to go on with: this tab's own, or else the newest. */
  at(place: string): StoredDraft | undefined {
    const here = this.all().filter(({ value }) => value.place === place);
    here.reverse();
    return here.find((draft) => this.isOwn(draft)) ?? here.find(({ value }) => !value.isSetAside);
  }

  isOwn({ id }: StoredDraft): boolean {
    return this.#ownIds.has(id);
  }

  setOwn({ id }: StoredDraft, isOwn: boolean): void {
    if (isOwn) this.#ownIds.add(id);
    else this.#ownIds.delete(id);
    if (this.#usesStorage()) writeTabItem(OWN_IDS, [...this.#ownIds].join(" "));
  }

  #migrate(): void {
    for (const key of storedKeys().filter((key) => key.startsWith(OLD_DRAFTS))) {
      const { version, text } = readJson(key) ?? {};
      const place = key.slice(OLD_DRAFTS.length);
      if (version === 1 && typeof text === "string") this.records.migrate(key, encodeURI(place), { place, text }, 0);
    }
  }
}

/** The draft of one text area. Typing over a draft from another tab starts a new one, since that tab may still need it. */
export class Draft {
  readonly #store: DraftStore;
  #place: string;
  #record?: StoredDraft;
  #hasConflicted = false;

  constructor(store: DraftStore, place: string) {
    this.#store = store;
    this.#place = place;
  }

  /** Whether the text area shows this stored draft. */
  holds({ id, value }: StoredDraft): boolean {
    return id === this.#record?.id && value.text === this.#record.value.text;
  }

  /** What the reader has to know about the keeping of this text. */
  get warning(): string {
    if (this.#record?.isRefused) return NOT_STORED;
    return this.#record && this.#hasConflicted ? BOTH_KEPT : "";
  }

  /** Goes on with a stored draft, and gives its text. */
  resume(record = this.#store.at(this.#place)): string | undefined {
    this.#record = record;
    this.#hasConflicted = false;
    return record?.value.text;
  }

  keep(text: string): void {
    const store = this.#store;
    const value = { place: this.#place, text };
    if (this.#record && !store.isOwn(this.#record)) this.setAside();
    if (text.trim() === "") {
      this.finish();
      return;
    }
    const base = this.#base();
    const { record, conflict } = base ? store.records.save(base, value) : { record: store.records.add(value) };
    if (conflict === "changed") this.#hasConflicted = true;
    this.#record = record;
    store.setOwn(record, true);
  }

  /** The draft follows its graph, when that gets an entry of its own. */
  moveTo(place: string): void {
    if (place === this.#place) return;
    this.#place = place;
    if (this.#record) this.keep(this.#record.value.text);
  }

  /** The text has become a graph, or the reader has erased it. */
  finish(): void {
    const base = this.#release();
    if (base) this.#store.records.remove(base);
  }

  /** The text area is needed for something else. Says whether it held a draft. */
  setAside(): boolean {
    const isOwn = this.#record !== undefined && this.#store.isOwn(this.#record);
    const base = this.#release();
    if (!base) return false;
    const { records } = this.#store;
    // If another tab has moved on from its own draft, nothing of this tab's is at stake.
    const isKept = isOwn || records.latest(base)?.revision === base.revision;
    if (isKept) records.save(base, { ...base.value, isSetAside: true });
    return isKept;
  }

  /** Being set aside by another tab is no conflict. */
  #base(): StoredDraft | undefined {
    const seen = this.#record;
    const latest = seen && this.#store.records.latest(seen);
    return latest?.value.text === seen?.value.text ? latest : seen;
  }

  #release(): StoredDraft | undefined {
    const base = this.#base();
    if (base) this.#store.setOwn(base, false);
    this.#record = undefined;
    this.#hasConflicted = false;
    return base;
  }
}
