// The npm packages that have code in the bundled scripts.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import type { Dependency } from "./dependency.ts";

/** The innermost package of a path. */
const PACKAGE_FOLDER = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/;

export function bundledPackages({ outputs }: Metafile): Dependency[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
  return [...new Set(folders)].map(npmPackage);
}

export function npmPackage(folder: string): Dependency {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { label: `${name} ${version} (npm)`, folder };
}
