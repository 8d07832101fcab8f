// Bundles the scripts, in memory.

import { createRequire } from "node:module";
import { basename } from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";
import { PAGES } from "../shell/pages.ts";

/**
 * lit-html's build for Node runs in a browser too, and unlike the other it can be imported where there is no
 * `document`. esbuild's `conditions` cannot choose it, because lit-html lists `browser` first. So Node resolves this
 * one package.
 */
const litForNode: Plugin = {
  name: "lit-html for Node",
  setup(bundler) {
    const { resolve } = createRequire(import.meta.url);
    bundler.onResolve({ filter: /^lit-html(\/|$)/ }, ({ path }) => ({ path: resolve(path) }));
  },
};

interface Bundle {
  /** The text of each script, by its name in the package. */
  scripts: Record<string, string>;
  /** Which source files went into them. */
  metafile: Metafile;
}

export async function bundleScripts(): Promise<Bundle> {
  const pageScripts = PAGES.flatMap((page) => Object.entries(page.scripts));
  const { outputFiles, metafile } = await build({
    entryPoints: [
      { in: "www/element/pram-mst.ts", out: "pram-mst" },
      ...pageScripts.map(([name, source]) => ({ in: `www/pages/${source}`, out: name })),
    ],
    bundle: true,
    minify: true,
    format: "esm",
    // Older than the browsers that the player supports, so that it can tell the others why it does not.
    target: "es2020",
    loader: { ".css": "text", ".html": "text" },
    plugins: [litForNode],
    outdir: "pkg",
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  return { scripts: Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])), metafile };
}

/** A classic script, since a module would run only after the page is first painted. */
export async function bundleSiteScript(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ["www/shell/site.ts"],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2020",
    write: false,
    logLevel: "warning",
  });
  return outputFiles.map(({ text }) => text).join("");
}
