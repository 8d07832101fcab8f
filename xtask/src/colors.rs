//! Writes the canvas's palette as CSS, so that the pages and the pictures cannot drift apart.

use std::fs;
use std::path::Path;

use anyhow::Result;

#[allow(dead_code, reason = "only the named colours are needed here")]
#[path = "../../src/scene/color.rs"]
mod palette;

/// A page has the theme that www/shell/theme.ts gives it, or without script the system's. An element with the class
/// `palette` is light, unless it also has `dark`.
pub fn write_css(file: &Path) -> Result<()> {
    let properties = |dark| palette::CSS_NAMES.map(|(name, color)| format!("--{name}: {};", color.css(dark))).join(" ");
    let (light, dark) = (properties(false), properties(true));
    let dark_page = format!("{{ {dark} color-scheme: dark; }}");
    let css = format!(
        "/* Generated from src/scene/color.rs. */
:root, .palette {{ {light} }}
.palette.dark {{ {dark} }}
@media screen {{ :root[data-pram-mst-theme=dark] {dark_page} }}
@media screen and (prefers-color-scheme: dark) {{ :root:not([data-pram-mst-theme]) {dark_page} }}
"
    );
    Ok(fs::write(file, css)?)
}
