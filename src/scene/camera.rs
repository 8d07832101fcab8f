//! Panning and zooming. A picture is laid out anew in a larger or smaller area, so labels appear as there is room.

use super::Rect;
use crate::graph::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    zoom: f64,
    pan: Point,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, pan: Point::default() }
    }
}

impl Camera {
    /// Brings a point to the middle of a window of the area, as far as the picture still covers that window. `on` finds
    /// the point in the enlarged area.
    pub fn close_up(area: Rect, window: Rect, zoom: f64, on: impl Fn(Rect) -> Point) -> Self {
        let pan = window.center() - on(Self { zoom, pan: Point::default() }.apply(area));
        let least = window.at(1.0, 1.0) - area.at(1.0, 1.0) * zoom;
        let most = window.at(0.0, 0.0) - area.at(0.0, 0.0) * zoom;
        Self { zoom, pan: Point::new(pan.x.clamp(least.x, most.x), pan.y.clamp(least.y, most.y)) }
    }

    pub fn factor(self) -> f64 {
        self.zoom
    }

    /// Where a picture goes that would otherwise fill this area.
    pub fn apply(self, area: Rect) -> Rect {
        let corner = self.pan + area.at(0.0, 0.0) * self.zoom;
        Rect::new(corner.x, corner.y, area.w * self.zoom, area.h * self.zoom)
    }

    pub fn pan(&mut self, by: Point) {
        self.pan = self.pan + by;
    }

    pub fn zoom(&mut self, factor: f64, about: Point) {
        let zoom = (self.zoom * factor).clamp(0.5, 40.0);
        *self = Self { zoom, pan: about + (self.pan - about) * (zoom / self.zoom) };
    }
}
