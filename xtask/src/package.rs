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
const SCRIPTS: [&str; 6] = [
    "pram-mst=www/element/pram-mst.ts",
    "page=www/pages/player/player.ts",
    "course=www/pages/course/course.ts",
    "lab=www/pages/lab/lab.ts",
    "lab-worker=www/pages/lab/worker.ts",
    "playground=www/pages/playground/playground.ts",
];
const COPIED: [(&str, &str); 12] = [
    ("www/pages/player/player.html", "index.html"),
    ("www/pages/player/player.css", "page.css"),
    ("www/pages/lab/lab.html", "lab.html"),
    ("www/pages/lecture/lecture.html", "lecture.html"),
    ("www/pages/playground/playground.html", "playground.html"),
    ("www/shell/site.css", "site.css"),
    ("www/shell/icon.svg", "icon.svg"),
    ("www/element/public.d.ts", "pram-mst.d.ts"),
    ("www/build/npm-package.json", "package.json"),
    ("www/build/npm-readme.md", "README.md"),
    ("LICENSE-MIT", "LICENSE-MIT"),
    ("LICENSE-APACHE", "LICENSE-APACHE"),
];
/// What the build makes from the Rust, for the rest of www/ to import.
pub const GENERATED: &str = "www/generated";
const STAMP: &str = "sources.sha256";

pub fn build(out: &Path) -> Result<()> {
    let hash = source_hash(Path::new("."))?;
    setup::npm_packages()?;
    fs::create_dir_all(out)?;
    wasm::build(&out.join("pram-mst.wasm"))?;
    colors::write_css(&Path::new(GENERATED).join("colors.css"))?;
    run(npx("esbuild")
        .args(SCRIPTS)
        // Older than the browsers that it supports, so that it can tell the others why it does not.
        .args(["--bundle", "--minify", "--format=esm", "--target=es2020"])
        .args(["--loader:.css=text", "--loader:.html=text", "--loader:.md=text", "--log-level=warning"])
        .arg(format!("--outdir={}", out.display())))?;
    course(out)?;
    for (source, name) in COPIED {
        fs::copy(source, out.join(name))?;
    }
    Ok(fs::write(out.join(STAMP), hash)?)
}

/// Renders the lessons, in the order of their file names. It needs no Wasm toolchain.
pub fn course(out: &Path) -> Result<()> {
    const RENDERER: &str = "target/course.mjs";
    setup::npm_packages()?;
    run(npx("esbuild")
        .args(["www/pages/course/build.ts", "--bundle", "--format=esm", "--platform=node"])
        .args(["--loader:.html=text", "--log-level=warning"])
        .arg(format!("--outfile={RENDERER}")))?;
    let files =
        WalkDir::new("www/pages/course/lessons").sort_by_file_name().into_iter().collect::<Result<Vec<_>, _>>()?;
    let lessons = files.iter().map(|file| file.path()).filter(|path| path.extension().is_some_and(|it| it == "md"));
    // Not straight into the package, where a slip in a lesson would leave an empty page.
    let draft = Path::new("target/course.html");
    run(tool("node").arg(RENDERER).args(lessons).stdout(fs::File::create(draft)?))?;
    fs::copy(draft, out.join("course.html"))?;
    Ok(())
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
