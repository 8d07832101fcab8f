//! Rectangles.

use crate::graph::Point;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub w: f64,
    pub h: f64,
}

impl Rect {
    pub const fn new(x: f64, y: f64, w: f64, h: f64) -> Self {
        Self { x, y, w, h }
    }

    pub fn sized(size: Point) -> Self {
        Self::new(0.0, 0.0, size.x, size.y)
    }

    pub fn around(center: Point, w: f64, h: f64) -> Self {
        Self::new(center.x - w / 2.0, center.y - h / 2.0, w, h)
    }

    /// The point at these fractions of the width and the height.
    pub fn at(self, across: f64, down: f64) -> Point {
        Point::new(self.x + self.w * across, self.y + self.h * down)
    }

    pub fn center(self) -> Point {
        self.at(0.5, 0.5)
    }

    pub fn inset(self, margin: f64) -> Self {
        self.pad(margin, margin)
    }

    pub fn pad(self, sides: f64, ends: f64) -> Self {
        Self::around(self.center(), (self.w - 2.0 * sides).max(1.0), (self.h - 2.0 * ends).max(1.0))
    }

    /// The left part, of this fraction of the width, and the rest.
    pub fn split(self, fraction: f64) -> (Self, Self) {
        let w = self.w * fraction;
        (Self { w, ..self }, Self { x: self.x + w, w: self.w - w, ..self })
    }

    /// The top part, of this height, and the rest.
    pub fn cut(self, height: f64) -> (Self, Self) {
        (Self { h: height, ..self }, Self { y: self.y + height, h: (self.h - height).max(1.0), ..self })
    }

    pub fn contains(self, point: Point) -> bool {
        self.overlaps(Self::around(point, 0.0, 0.0))
    }

    pub fn holds(self, other: Self) -> bool {
        self.contains(other.at(0.0, 0.0)) && self.contains(other.at(1.0, 1.0))
    }

    pub fn overlaps(self, other: Self) -> bool {
        let across = self.x <= other.x + other.w && other.x <= self.x + self.w;
        across && self.y <= other.y + other.h && other.y <= self.y + self.h
    }

    pub fn lerp(self, other: Self, t: f64) -> Self {
        let mix = |a: f64, b: f64| a + (b - a) * t;
        Self::new(mix(self.x, other.x), mix(self.y, other.y), mix(self.w, other.w), mix(self.h, other.h))
    }
}
