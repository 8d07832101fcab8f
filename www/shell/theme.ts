// Light or dark. The site's pages hold the reader's choice on their root element. Any other page has the system's.

import { readJson, watchItems, writeItem } from "../store/storage.ts";

const ATTRIBUTE = "data-pram-mst-theme";
const KEY = "theme";
const VERSION = 1;

const darkSystem = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

/** In a contrast theme the system colours the page, so what is drawn has to follow it, whatever was chosen. */
const forcedColors = (): MediaQueryList => matchMedia("(forced-colors: active)");

export const hasForcedColors = (): boolean => forcedColors().matches;

/** Whether this is one of the site's own pages, and not one that embeds a player. */
export const hasSiteTheme = (): boolean => document.documentElement.hasAttribute(ATTRIBUTE);

export function isDarkPage(): boolean {
  return hasSiteTheme() ? document.documentElement.getAttribute(ATTRIBUTE) === "dark" : darkSystem().matches;
}

/** For what has the colours drawn into it: a canvas, or a chart's SVG. */
export function watchTheme(onChange: () => void, signal?: AbortSignal): void {
  if (hasSiteTheme()) {
    const observer = new MutationObserver(() => onChange());
    observer.observe(document.documentElement, { attributeFilter: [ATTRIBUTE] });
    signal?.addEventListener("abort", () => observer.disconnect());
  } else darkSystem().addEventListener("change", () => onChange(), { signal });
  forcedColors().addEventListener("change", () => onChange(), { signal });
}

/** Choosing the system's own theme forgets the choice, so that the site follows the system again. */
export function chooseSiteTheme(isDark: boolean): void {
  writeItem(KEY, isDark === darkSystem().matches ? null : JSON.stringify({ version: VERSION, dark: isDark }));
  show(isDark);
}

/** Shows the chosen theme, and keeps to it when another tab or the system changes it. */
export function followSiteTheme(): void {
  const showChosen = (): void => {
    const { dark } = readJson(KEY) ?? {};
    show(typeof dark === "boolean" ? dark : darkSystem().matches);
  };
  showChosen();
  watchItems(KEY, showChosen);
  for (const query of [darkSystem(), forcedColors()]) query.addEventListener("change", showChosen);
}

function show(isDark: boolean): void {
  const showsDark = hasForcedColors() ? darkSystem().matches : isDark;
  document.documentElement.setAttribute(ATTRIBUTE, showsDark ? "dark" : "light");
}
