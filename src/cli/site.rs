//! pkg/, built into the binary.

macro_rules! site {
    ($($name:literal),+) => { &[$(($name, include_bytes!(concat!("../../pkg/", $name)))),+] };
}

pub const SCRIPT: &[u8] = include_bytes!("../../pkg/pram-mst.js");
pub const WASM: &[u8] = include_bytes!("../../pkg/pram-mst.wasm");
const PAGES: &[(&str, &[u8])] = site!(
    "index.html",
    "page.js",
    "page.css",
    "course.html",
    "course.js",
    "lab.html",
    "lab.js",
    "lab-worker.js",
    "lecture.html",
    "playground.html",
    "playground.js",
    "site.css",
    "icon.svg"
);

/// A file's media type and bytes.
pub fn file(name: &str) -> Option<(&'static str, &'static [u8])> {
    let (_, bytes) =
        [("pram-mst.js", SCRIPT), ("pram-mst.wasm", WASM)].iter().chain(PAGES).copied().find(|file| file.0 == name)?;
    let kind = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        _ => "text/javascript",
    };
    Some((kind, bytes))
}
