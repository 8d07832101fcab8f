// The licence notices of the code that the package bundles.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { renderNotices } from "../../www/build/notices/notices.ts";
import { bundledPackages } from "../../www/build/notices/npm.ts";
import { expect, ROOT, test } from "./harness.js";

const NOTICES = "THIRD-PARTY-NOTICES.txt";

const packaged = (name) => readFileSync(join(ROOT, "pkg", name), "utf8");

function sectionsOf(notices) {
  const pieces = notices.split(/^={80}\n/m).slice(1);
  return pieces.flatMap((piece, nth) =>
    nth % 2 === 0 ? [{ labels: piece.trim().split("\n"), text: pieces[nth + 1].trim() }] : [],
  );
}

/** A dependency whose folder has these files. */
function dependency(label, files) {
  const folder = test.info().outputPath(label);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return { label, folder };
}

test("the package has the licence and the copyright line of what it bundles, and of nothing else", () => {
  const sections = sectionsOf(packaged(NOTICES));
  const textsOf = (name) =>
    sections.filter(({ labels }) => labels.some((label) => label.startsWith(`${name} `))).map(({ text }) => text);
  for (const [name, holder] of [
    ["@codemirror/view", "Marijn Haverbeke"],
    ["@lezer/common", "Marijn Haverbeke"],
    ["lit-html", "Google"],
    ["petgraph", "2015"],
    ["wasm-bindgen", "Alex Crichton"],
    ["std", "The Rust Project"],
    ["dlmalloc", "Alex Crichton"],
  ]) {
    expect(textsOf(name).join("\n"), name).toMatch(new RegExp(`Copyright.*${holder}`));
    expect(textsOf(name).join("\n"), name).toMatch(/Permission is hereby granted|Redistribution and use/);
  }
  // Tools of the build, a procedural macro, a test's library, the command line's, and this project.
  for (const name of ["esbuild", "marked", "temml", "serde_derive", "proptest", "clap", "pram-mst"])
    expect(textsOf(name), name).toEqual([]);
});

test("the notices are published, and say nothing of the machine that built them", () => {
  expect(JSON.parse(packaged("package.json")).files).toEqual(expect.arrayContaining([NOTICES, "pram-mst.wasm"]));
  for (const text of [`${ROOT}/`, `${homedir()}/`, "node_modules", ".cargo", "crates.io", "npmjs", "registry"])
    expect(packaged(NOTICES)).not.toContain(text);
});

test("equal texts share a section, in whatever order the packages come", () => {
  const dependencies = [
    dependency("c", { "LICENSE.md": "Copyright Ada\r\nUse it\r\nfreely.\r\n" }),
    dependency("a", { "LICENSE-MIT": "Copyright Ada\nUse it freely.", NOTICE: "Made by Ada", "README.md": "Hello" }),
    dependency("b", { LICENSE_MIT: "Copyright Bo\nUse it freely." }),
  ];
  expect(sectionsOf(renderNotices(dependencies))).toEqual([
    { labels: ["a", "c"], text: "Copyright Ada\nUse it freely." },
    { labels: ["a"], text: "Made by Ada" },
    { labels: ["b"], text: "Copyright Bo\nUse it freely." },
  ]);
  expect(renderNotices(dependencies.toReversed())).toBe(renderNotices(dependencies));
});

test("a bundled package with no licence text stops the build, and one that is not bundled does not", () => {
  const inputOf = (name, files, bytesInOutput) => {
    const manifest = { "package.json": JSON.stringify({ name, version: "1.0.0" }) };
    const { folder } = dependency(`node_modules/outer/node_modules/${name}`, { ...manifest, ...files });
    return { outputs: { "page.js": { inputs: { [`${folder}/dist/index.js`]: { bytesInOutput } } } } };
  };
  const noticesOf = (metafile) => () => renderNotices(bundledPackages(metafile));
  expect(noticesOf(inputOf("@scope/bare", {}, 1))).toThrow(/@scope\/bare 1\.0\.0 .* no licence text/);
  expect(noticesOf(inputOf("blank", { LICENSE: "\n", NOTICE: "Made by Ada" }, 1))).toThrow(/no licence text/);
  expect(noticesOf(inputOf("unused", {}, 0))).not.toThrow();
});
