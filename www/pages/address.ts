// Rewrites the page's address no faster than browsers allow.

import { readTabItem, writeTabItem } from "../store/storage.ts";

const TAB_PROGRAM = "open-program-id";
/** WebKit throws at more than 100 changes in 10 seconds, and its older versions at 100 in 30. */
const MIN_INTERVAL_MS = 320;

/** Gives the new address, and what its entry of the history remembers. */
type Describe = () => [address: string, state?: unknown] | undefined;

/** The id of the stored program that this entry of the history shows. It outlasts a reload, and is in no link. */
export const programOfEntry = (): string | undefined => history.state?.program;

export function setProgramOfEntry(program: string | undefined): void {
  if (program !== programOfEntry()) history.replaceState({ ...history.state, program }, "");
  writeTabItem(TAB_PROGRAM, program ?? "");
}

/** Chromium drops an entry's state if the address is written while a reload is under way. */
export function recoverProgramOfEntry(): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type === "reload" && history.state === null) setProgramOfEntry(readTabItem(TAB_PROGRAM) || undefined);
}

export class Address {
  readonly #describe: Describe;
  #timer?: number;
  #writtenAt = Number.NEGATIVE_INFINITY;
  /** The address as the page last read or wrote it. */
  #known = location.href;

  constructor(describe: Describe) {
    this.#describe = describe;
    for (const type of ["beforeunload", "pagehide"]) addEventListener(type, () => this.#timer && this.#write());
  }

  /** Writes the address after this delay, or later if the last write was too recent. A new call replaces this one. */
  save(delayMs = 150): void {
    this.#cancel();
    const wait = Math.max(delayMs, this.#writtenAt + MIN_INTERVAL_MS - performance.now());
    if (wait > 0) this.#timer = setTimeout(() => this.#write(), wait);
    else this.#write();
  }

  /** The page is about to read the address, so what was still to be written is out of date. */
  follow(): void {
    this.#cancel();
    this.#known = location.href;
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #write(): void {
    this.#cancel();
    // A link has been followed, and its hashchange is still to come.
    if (location.href !== this.#known) return;
    const [address, state = null] = this.#describe() ?? [];
    if (address === undefined || (new URL(address, location.href).href === location.href && state === null)) return;
    this.#writtenAt = performance.now();
    history.replaceState({ ...Object(state), program: programOfEntry() }, "", address);
    this.#known = location.href;
  }
}
