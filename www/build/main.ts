// Builds all of the package but the Wasm. `cargo xtask` bundles this script and runs it in the repository's root.

import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { PAGES } from "../shell/pages.ts";
import { bundleScripts, bundleSiteScript } from "./bundle.ts";
import { FONT_PACKAGES, fontFiles } from "./fonts.ts";
import { completeFrontPage, stillFiles } from "./front/page.ts";
import { drawPreview } from "./front/preview.ts";
import { drawStills } from "./front/stills.ts";
import { renderNotices } from "./notices/notices.ts";
import { bundledPackages, npmPackage } from "./notices/npm.ts";
import { linkedCrates, standardLibrary } from "./notices/rust.ts";
import { renderPage } from "./pages.ts";
import { bundleStyleSheets } from "./style-sheets.ts";

/** The contents of each file, by its name in the package. */
type Files = Record<string, string | Uint8Array>;

const USAGE = `expected one of these:
  package FOLDER   everything; it needs www/generated/, and the Wasm in the folder
  course FOLDER    only course.html; it needs neither`;

const WASM = "pram-mst.wasm";

/** The source of each file that goes into the package as it is. */
const COPIED = {
  "icon.svg": "www/shell/icon.svg",
  "pram-mst.d.ts": "www/element/public.d.ts",
  "README.md": "www/build/npm-readme.md",
  "LICENSE-MIT": "LICENSE-MIT",
  "LICENSE-APACHE": "LICENSE-APACHE",
};

function write(folder: string, files: Files): void {
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
}

function npmManifest(files: string[]): string {
  const manifest = JSON.parse(readFileSync("www/build/npm-package.json", "utf8"));
  return `${JSON.stringify({ ...manifest, files: files.toSorted() }, null, 2)}\n`;
}

/** Nothing is written until every file has been made, so a failure leaves the old files whole. */
async function buildPackage(folder: string): Promise<void> {
  // Other files are deleted from the folder, so it must be a package's.
  if (!existsSync(join(folder, WASM))) throw new Error(`${folder} has no ${WASM}: run \`cargo xtask build\``);
  const { scripts, metafile } = await bundleScripts();
  const stills = await drawStills(join(folder, WASM));
  const files: Files = {
    ...scripts,
    "site.js": await bundleSiteScript(),
    ...(await fontFiles()),
    ...(await bundleStyleSheets()),
    ...stillFiles(stills),
    "preview.png": await drawPreview(stills.hero.light),
    ...Object.fromEntries(PAGES.map((page) => [page.file, completeFrontPage(renderPage(page), stills)])),
    ...Object.fromEntries(Object.entries(COPIED).map(([name, source]) => [name, readFileSync(source, "utf8")])),
    "THIRD-PARTY-NOTICES.txt": renderNotices([
      ...bundledPackages(metafile),
      ...FONT_PACKAGES.map(npmPackage),
      ...linkedCrates(),
      ...standardLibrary(),
    ]),
  };
  files["package.json"] = npmManifest([WASM, ...Object.keys(files)]);
  const stale = readdirSync(folder).filter((name) => name !== WASM && !Object.hasOwn(files, name));
  for (const name of stale) rmSync(join(folder, name), { recursive: true });
  write(folder, files);
}

function buildCourse(folder: string): void {
  const pages = PAGES.filter(({ file }) => file === "course.html");
  write(folder, Object.fromEntries(pages.map((page) => [page.file, renderPage(page)])));
}

try {
  const [command, folder] = process.argv.slice(2);
  if (command === "package" && folder) await buildPackage(folder);
  else if (command === "course" && folder) buildCourse(folder);
  else throw new Error(USAGE);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
