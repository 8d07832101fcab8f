use std::process::ExitCode;

use include_dir::{Dir, include_dir};

/// Embedded here and not in the library, so that rebuilding the site does not recompile the library.
static SITE: Dir = include_dir!("$CARGO_MANIFEST_DIR/pkg");

fn main() -> ExitCode {
    pram_mst::main_with_site(|name| Some(SITE.get_file(name)?.contents().into()))
}
