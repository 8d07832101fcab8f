//! What the whole panel and the strip draw alike.

use crate::graph::Point;
use crate::machine::{Access, ArrayId, Cycle, Memory};
use crate::prose::clip;
use crate::scene::color::MUTED;
use crate::scene::{BOLD, Rect, SMALLEST_TEXT, Scene, text_width};

/// An array on show, as it was and as it is.
#[derive(Clone)]
pub struct Row {
    pub array: ArrayId,
    pub old: Memory,
    pub new: Memory,
}

const PROCESSOR_SHIFT: usize = 12;

/// Differs between neighbouring steps and cycles, so that their wires grow anew.
pub fn wire_key(access: &Access, step: usize) -> usize {
    let (Cycle::Read(nth) | Cycle::Write(nth)) = access.cycle;
    access.processor << PROCESSOR_SHIFT | (step % 128) << 5 | nth << 1 | usize::from(access.cycle.is_write())
}

#[cfg(test)]
pub fn wired_processor(wire_key: usize) -> usize {
    wire_key >> PROCESSOR_SHIFT
}

/// Cut short with an ellipsis, if it would be wider at this size.
pub fn fit_text(text: &str, size: f64, width: f64) -> String {
    let lengths = (1..=text.chars().count()).rev();
    lengths.map(|length| clip(text, length)).find(|short| text_width(short, size) <= width).unwrap_or_default()
}

/// The new value, and before it the old one if there is room for it.
pub fn draw_change(scene: &mut Scene, rect: Rect, was: Option<String>, now: &str) {
    let (size, width) = ((rect.h * 0.75).clamp(SMALLEST_TEXT, 14.0), rect.w - 2.0);
    let mut at = rect.center();
    if let Some(was) = was.map(|was| format!("{was} ›")) {
        let was_width = text_width(&was, SMALLEST_TEXT);
        let now_width = text_width(now, size) * BOLD;
        let mut old_at = None;
        if was_width + now_width + 6.0 <= width {
            old_at = Some(at - Point::new(now_width / 2.0 + 2.0, 0.0));
            at.x += was_width / 2.0 + 2.0;
        } else if rect.h >= 26.0 && was_width <= width {
            (old_at, at) = (Some(rect.at(0.5, 0.25)), rect.at(0.5, 0.73));
        }
        if let Some(at) = old_at {
            _ = scene.text(at, &was, SMALLEST_TEXT).fill(MUTED);
        }
    }
    scene.fitted_text(at, now, size, width).bold(true);
}
