// Bundles the pages' styles, in memory. Released pages link to the two sheets by name, so there are only these.

import { build } from "esbuild";
import { PAGES } from "../shell/pages.ts";

/** What each sheet starts with, before the pages' own styles. The paths are in www/. */
const SHARED = {
  "site.css": ["shell/site.css"],
  "page.css": ["shell/site.css"],
};

async function bundleSheet(sheet: string, shared: string[]): Promise<string> {
  const own = PAGES.flatMap(({ styles }) => (styles?.sheet === sheet ? [`pages/${styles.source}`] : []));
  const contents = [...shared, ...own].map((path) => `@import "./${path}";`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, loader: "css", resolveDir: "www" },
    bundle: true,
    external: ["*.woff2"],
    minify: true,
    write: false,
    logLevel: "warning",
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** The text of each style sheet, by its name in the package. */
export async function bundleStyleSheets(): Promise<Record<string, string>> {
  const sheets = Object.entries(SHARED).map(async ([sheet, shared]) => [sheet, await bundleSheet(sheet, shared)]);
  return Object.fromEntries(await Promise.all(sheets));
}
