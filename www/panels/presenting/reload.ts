// Carries Present over a reload of the player's own page. It is kept with the tab, so no link has it.

import { readTabItem, writeTabItem } from "../../store/storage.ts";
import type { PanelName } from "../common/player.ts";

const KEY = "presenting";
const VERSION = 1;

export interface Choices {
  textScale: number;
  switched: [PanelName, boolean][];
}

/** `choices` gives nothing outside Present. */
export function keepForReload(choices: () => Choices | undefined, signal: AbortSignal): void {
  const keep = (): void => writeTabItem(KEY, JSON.stringify({ version: VERSION, choices: choices() }));
  addEventListener("beforeunload", keep, { signal });
  // Safari on iOS sends only this. Elsewhere, the page may have left the full screen by now.
  addEventListener("pagehide", () => choices() && keep(), { signal });
}

/** It gives them only once. */
export function takeAfterReload(): Choices | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const text = readTabItem(KEY);
  if (!text) return undefined;
  writeTabItem(KEY, "");
  try {
    const { version, choices } = JSON.parse(text);
    return navigation?.type === "reload" && version === VERSION ? choices : undefined;
  } catch {
    return undefined;
  }
}
