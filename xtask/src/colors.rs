//! Writes the canvas's palette as CSS, so that the pages and the pictures cannot drift apart.

use std::fs;
use std::path::Path;

use anyhow::Result;

#[allow(dead_code, reason = "only the named colours are needed here")]
#[path = "../../src/scene/color.rs"]
mod palette;

/// A page follows the system's theme. An element with the class `palette` is light, unless it also has `dark`.
pub fn write_css(file: &Path) -> Result<()> {
    let properties = |dark| palette::CSS_NAMES.map(|(name, color)| format!("--{name}: {};", color.css(dark))).join(" ");
    let (light, dark) = (properties(false), properties(true));
    let css = format!(
        "/* Generated from src/scene/color.rs. */
:root, .palette {{ {light} }}
.palette.dark {{ {dark} }}
@media screen and (prefers-color-scheme: dark) {{ :root {{ {dark} }} }}
"
    );
    Ok(fs::write(file, css)?)
}
