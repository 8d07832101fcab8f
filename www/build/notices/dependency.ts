// Someone else's code that is in the package, and its licence texts.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Dependency {
  /** As the notices name it. */
  label: string;
  /** Where its licence files are. */
  folder: string;
}

const LICENSE_FILE = /^((un)?licen[cs]e|copying|copyright)(?![a-z])/i;
/** The Apache licence requires that this be passed on, but it is no licence itself. */
const NOTICE_FILE = /^notice\b/i;

function readMatching(folder: string, pattern: RegExp): string[] {
  const paths = readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
  const texts = paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, "utf8"));
  return texts.map((text) => text.replace(/[ \t\r]+$/gm, "").replace(/^\n+|\n+$/g, "")).filter(Boolean);
}

/** Throws if there is none, because the code could then not be passed on. */
export function licenseTexts({ label, folder }: Dependency): string[] {
  const licenses = readMatching(folder, LICENSE_FILE);
  if (licenses.length === 0) throw new Error(`${label} is in the package, but has no licence text in ${folder}`);
  return [...licenses, ...readMatching(folder, NOTICE_FILE)];
}
