// What the pages keep in the browser, where storage may be blocked or full.

const PREFIX = "pram-mst:";

export function readItem(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null forgets. Says whether it worked. */
export function writeItem(key: string, value: string | null): boolean {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(): string[] {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return own.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Writes one item and forgets another. If the write is refused, the other stays. */
export function replaceItem(oldKey: string | undefined, key: string, value: string): boolean {
  if (writeItem(key, value)) {
    if (oldKey !== undefined) writeItem(oldKey, null);
    return true;
  }
  const old = oldKey === undefined ? null : readItem(oldKey);
  if (oldKey === undefined || old === null) return false;
  // Storage may have room for either, but not for both. Padding the old one finds that out without risking it.
  const growth = key.length + value.length - oldKey.length - old.length;
  if (!writeItem(oldKey, old + " ".repeat(Math.max(growth, 0)))) return false;
  writeItem(oldKey, null);
  if (writeItem(key, value)) return true;
  writeItem(oldKey, old);
  return false;
}

/** Calls back when another tab may have changed a key that starts like this. */
export function watchItems(start: string, onChange: () => void, signal?: AbortSignal): void {
  addEventListener("storage", ({ key }) => (key === null || key.startsWith(PREFIX + start)) && onChange(), { signal });
  // A page that Back restores has missed the events.
  addEventListener("pageshow", ({ persisted }) => persisted && onChange(), { signal });
}

/** An item of this tab alone, which survives a reload. */
export function readTabItem(key: string): string | null {
  try {
    return sessionStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

export function writeTabItem(key: string, value: string): void {
  try {
    sessionStorage.setItem(PREFIX + key, value);
  } catch {
    // Nothing that the reader made is kept here.
  }
}

/** The item as JSON, unless it is missing or damaged. */
export function readJson(key: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(readItem(key) ?? "") ?? undefined;
  } catch {
    return undefined;
  }
}
