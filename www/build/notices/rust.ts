// The crates, and the parts of Rust's standard library, that are compiled into the Wasm.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import type { Dependency } from "./dependency.ts";

const TARGET = "wasm32-unknown-unknown";
/** They have to be those with which xtask/src/wasm.rs builds the Wasm. */
const FEATURE_ARGUMENTS: string[] = ["--no-default-features", "--features", "web"];

/**
 * A folder for each part that is linked for this target, with a copy of its licence: the MIT one, where there is a
 * choice. They are copies because toolchains keep these texts in different places and forms, and Debian's drops some.
 */
const STANDARD_LIBRARY = "www/build/notices/rust-std";

interface Metadata {
  /** A crate of this workspace has no `source`. */
  packages: { name: string; version: string; source: string | null; manifest_path: string }[];
}

function cargo(command: string, ...options: string[]): string {
  const words = [command, "--locked", "--quiet", "--color=never", ...FEATURE_ARGUMENTS, ...options];
  return execFileSync(process.env.CARGO ?? "cargo", words, { encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
}

/** `cargo metadata` knows the crates' folders, but it merges in the features of tests and of the xtask. */
export function linkedCrates(): Dependency[] {
  const tree = cargo(
    "tree",
    "--package=pram-mst",
    `--target=${TARGET}`,
    "--edges=normal,no-proc-macro",
    "--prefix=none",
  );
  const { packages }: Metadata = JSON.parse(cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`));
  const crates = new Set(tree.match(/^\S+ v\S+/gm));
  return [...crates].flatMap((crate) => {
    const found = packages.find(({ name, version }) => `${name} v${version}` === crate);
    if (!found) throw new Error(`\`cargo metadata\` does not list ${crate}`);
    const { name, version, source, manifest_path } = found;
    return source === null ? [] : [{ label: `${name} ${version} (Rust crate)`, folder: dirname(manifest_path) }];
  });
}

export function standardLibrary(): Dependency[] {
  const parts = readdirSync(STANDARD_LIBRARY).filter((name) => !name.startsWith("."));
  return parts.map((part) => ({ label: `${part} (Rust standard library)`, folder: join(STANDARD_LIBRARY, part) }));
}
