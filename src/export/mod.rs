//! What leaves the player as a file. Pictures come from the same display list as the canvas.

mod beamer;
pub mod gif;
pub mod html;
#[cfg(feature = "cli")]
mod pages;
pub mod paper;
mod slide;
mod svg;
#[cfg(test)]
mod tests;
mod tex;
pub mod tikz;
#[cfg(feature = "cli")]
mod typeset;

pub use beamer::beamer;
pub use slide::Slides;
pub use svg::{svg, transparent_svg};
#[cfg(feature = "cli")]
pub use {pages::pages, typeset::Typesetter};

use crate::graph::Point;
use crate::scene::{Color, Item, Rect, Scene, Shape, Text, shaft_and_heads};

/// The few things that a writer has to be able to draw.
enum Outline<'a> {
    Box(Rect, f64),
    Curve([Point; 4]),
    Polygon(Vec<Point>),
    Tiles(&'a [Rect]),
    Text(&'a Text),
}

#[derive(Clone, Copy)]
struct Paint {
    fill: Option<Color>,
    stroke: Option<(Color, f64)>,
    dash: Option<[u8; 2]>,
    opacity: f64,
}

/// The scene's visible items, with arrowheads as outlines of their own.
fn outlines(scene: &Scene, size: Point) -> Vec<(Outline<'_>, Paint)> {
    let mut outlines = Vec::new();
    let page = Rect::new(0.0, 0.0, size.x, size.y).inset(-60.0);
    for &Item { ref shape, fill, stroke, dash, opacity, .. } in
        scene.items.iter().filter(|item| item.opacity > 0.0 && item.shape.bounds().overlaps(page))
    {
        let paint = Paint { fill, stroke, dash, opacity };
        match shape {
            Shape::Box { rect, radius } => {
                outlines.push((Outline::Box(*rect, radius.min(rect.w / 2.0).min(rect.h / 2.0)), paint))
            }
            Shape::Polygon(points) => outlines.push((Outline::Polygon(points.clone()), paint)),
            // TeX takes quadratic time over one long path.
            Shape::Tiles(tiles) => outlines.extend(tiles.chunks(40).map(|some| (Outline::Tiles(some), paint))),
            Shape::Curve { points, heads } => {
                let (shaft, triangles) = shaft_and_heads(*points, *heads, stroke.map_or(1.0, |stroke| stroke.1));
                outlines.push((Outline::Curve(shaft), paint));
                let solid = Paint { fill: stroke.map(|stroke| stroke.0), stroke: None, ..paint };
                outlines.extend(triangles.into_iter().map(|corners| (Outline::Polygon(corners.into()), solid)));
            }
            Shape::Text(text) => {
                outlines.push((Outline::Text(text), paint));
            }
        }
    }
    outlines
}

/// Most tiles lie on whole pixels, and their numbers are then printed with no decimals.
fn tenths(length: f64) -> f64 {
    (length * 10.0).round() / 10.0
}

/// For text and attribute values in HTML and SVG. XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
    escaped.replace(|c: char| c.is_control() || c == '\u{fffe}' || c == '\u{ffff}', " ")
}
