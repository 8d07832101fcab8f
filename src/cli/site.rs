//! The files of pkg/, which `serve` and `export` hand out.

use std::borrow::Cow;
use std::fs;

/// Gives the bytes of a file, by its name in pkg/.
pub type Site = fn(&str) -> Option<Cow<'static, [u8]>>;

/// The site for a program that does not embed it: pkg/ in the folder from which this crate was built.
pub fn from_source_folder(name: &str) -> Option<Cow<'static, [u8]>> {
    // The name comes from a request, so it is compared with the entries and never joined to a path.
    let mut entries = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/pkg")).ok()?.flatten();
    fs::read(entries.find(|entry| entry.file_name() == name)?.path()).ok().map(Cow::Owned)
}

pub fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("woff2") => "font/woff2",
        Some("wasm") => "application/wasm",
        _ => "text/plain; charset=utf-8",
    }
}
