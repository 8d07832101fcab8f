//! Builds pkg/, and tells whether it was built from the present sources.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use sha2::{Digest, Sha256};
use walkdir::WalkDir;

use crate::shell::{npx, run, tool};
use crate::{colors, setup, wasm};

const SOURCES: [&str; 7] =
    ["Cargo.toml", "Cargo.lock", "package-lock.json", "docs/language.md", "src", "www", "xtask/src"];
/// What the build makes from the Rust, for the rest of www/ to import.
pub const GENERATED: &str = "www/generated";
const STAMP: &str = "sources.sha256";

pub fn build(out: &Path) -> Result<()> {
    let hash = source_hash(Path::new("."))?;
    setup::npm_packages()?;
    fs::create_dir_all(out)?;
    wasm::build(&out.join("pram-mst.wasm"))?;
    colors::write_css(&Path::new(GENERATED).join("colors.css"))?;
    run_build_script("package", out)?;
    Ok(fs::write(out.join(STAMP), hash)?)
}

/// Renders only the course's page. It needs no Wasm toolchain.
pub fn course(out: &Path) -> Result<()> {
    setup::npm_packages()?;
    run_build_script("course", out)
}

/// Runs www/build/main.ts, which is bundled first because Node 20 cannot run TypeScript.
fn run_build_script(command: &str, out: &Path) -> Result<()> {
    // Inside node_modules, so that it finds the packages that it imports.
    const SCRIPT: &str = "node_modules/.cache/pram-mst/build.mjs";
    run(npx("esbuild")
        .args(["www/build/main.ts", "--bundle", "--format=esm", "--platform=node", "--packages=external"])
        .args(["--log-level=warning", &format!("--outfile={SCRIPT}")]))?;
    run(tool("node").args([SCRIPT, command]).arg(out))
}

/// Compares sources and not output, because two toolchains make different bytes of the same code.
pub fn check_fresh(pkg: &Path) -> Result<()> {
    let stamp = fs::read_to_string(pkg.join(STAMP)).unwrap_or_default();
    ensure!(
        stamp == source_hash(Path::new("."))?,
        "pkg/ was built from other sources: run `cargo xtask build` and commit pkg/"
    );
    Ok(())
}

fn source_hash(root: &Path) -> Result<String> {
    let mut hash = Sha256::new();
    for source in SOURCES.map(|source| root.join(source)).iter().filter(|source| source.exists()) {
        for entry in WalkDir::new(source).sort_by_file_name() {
            let entry = entry?;
            let hidden = entry.file_name().to_string_lossy().starts_with('.');
            let generated = entry.path().starts_with(root.join(GENERATED));
            if entry.file_type().is_file() && !hidden && !generated {
                hash.update(entry.path().strip_prefix(root)?.to_string_lossy().replace('\\', "/"));
                hash.update(Sha256::digest(fs::read(entry.path())?));
            }
        }
    }
    Ok(format!("{:x}\n", hash.finalize()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hash_follows_sources_and_ignores_docs() {
        let root = std::env::temp_dir().join(format!("pram-mst-hash-{}", std::process::id()));
        fs::create_dir_all(root.join("src")).unwrap();
        let hash_after = |file: &str, text: &str| {
            fs::write(root.join(file), text).unwrap();
            source_hash(&root).unwrap()
        };
        let first = hash_after("src/lib.rs", "one");
        assert_eq!(hash_after("README.md", "prose"), first);
        assert_ne!(hash_after("src/lib.rs", "two"), first);
        assert_eq!(hash_after("src/lib.rs", "one"), first);
        fs::remove_dir_all(root).unwrap();
    }
}
