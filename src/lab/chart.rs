//! A chart for the lab's page, which gives it a size, and sets its title and its legend in HTML.

use serde::Serialize;

use super::axes::{hue, marker};
use crate::export::svg;
use crate::graph::Point;
use crate::scene::{Collage, Scene};

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Chart {
    pub title: String,
    pub svg: String,
    pub legend: Vec<LegendEntry>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LegendEntry {
    /// A piece of the series' line with its marker, as SVG.
    pub swatch: String,
    pub name: String,
    /// Its bound, if it has one.
    pub bound: String,
}

impl LegendEntry {
    pub fn new(nth: usize, name: &str, bound: &str, is_dashed: bool, dark: bool) -> Self {
        let mut scene = Scene::default();
        scene.line(Point::new(1.0, 6.0), Point::new(31.0, 6.0)).stroke(hue(nth), 2.0).dashed(is_dashed);
        marker(&mut scene, Point::new(16.0, 6.0), nth);
        let swatch = svg(&Collage::of_scene(scene, Point::new(32.0, 12.0)), dark, "");
        Self { swatch, name: name.into(), bound: bound.into() }
    }
}
