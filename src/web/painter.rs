//! Paints a display list on a canvas.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d as Context;
use web_sys::js_sys::Array;

use crate::graph::Point;
use crate::scene::color::PAPER;
use crate::scene::{Align, Collage, Color, Item, Line, Phrase, Rect, Scene, Shape, Text, shaft_and_heads};

const FONT: &str = "Inter, system-ui, 'Segoe UI', Roboto, 'DejaVu Sans', sans-serif";

type Dash = Option<[u8; 2]>;

/// Remembers the context's settings, since each change is a call out of Wasm and a string to parse.
struct Painter<'a> {
    context: &'a Context,
    dark: bool,
    fill: Option<Color>,
    stroke: Option<(Color, f64)>,
    dash: Option<Dash>,
    opacity: Option<f64>,
    font: Option<(f64, bool, Align)>,
    /// Thin lines of one look share a path, which is stroked when something else comes.
    hairlines: Option<((Color, f64), Dash)>,
}

/// Stores the setting, and says whether it is new.
fn changes<T: PartialEq + Copy>(setting: &mut Option<T>, value: T) -> bool {
    setting.replace(value) != Some(value)
}

pub fn paint(scene: &Scene, context: &Context, size: Point, dark: bool) {
    context.clear_rect(0.0, 0.0, size.x, size.y);
    paint_over(scene, context, size, dark);
}

/// On paper, and with the canvas made as large as it is.
pub fn paint_collage(collage: &Collage, context: &Context, density: f64, dark: bool) {
    if let Some(canvas) = context.canvas() {
        canvas.set_width((collage.size.x * density) as u32);
        canvas.set_height((collage.size.y * density) as u32);
    }
    _ = context.scale(density, density);
    context.set_fill_style_str(&PAPER.css(dark));
    context.fill_rect(0.0, 0.0, collage.size.x, collage.size.y);
    for (frame, scene) in &collage.scenes {
        context.save();
        _ = context.translate(frame.x, frame.y);
        context.begin_path();
        context.rect(0.0, 0.0, frame.w, frame.h);
        context.clip();
        paint_over(scene, context, Point::new(frame.w, frame.h), dark);
        context.restore();
    }
    context.set_text_baseline("middle");
    for Line { at, size, phrases } in &collage.lines {
        let mut x = at.x;
        for Phrase { text, color, bold } in phrases {
            context.set_font(&font(*size, *bold));
            context.set_fill_style_str(&color.css(dark));
            _ = context.fill_text(text, x, at.y + size * 0.06);
            x += context.measure_text(text).map_or(0.0, |metrics| metrics.width());
        }
    }
}

fn font(size: f64, bold: bool) -> String {
    format!("{} {size:.1}px {FONT}", if bold { 600 } else { 400 })
}

fn paint_over(scene: &Scene, context: &Context, size: Point, dark: bool) {
    context.set_line_join("round");
    context.set_text_baseline("middle");
    let in_sight = Rect::new(0.0, 0.0, size.x, size.y).inset(-60.0);
    let mut painter =
        Painter { context, dark, fill: None, stroke: None, dash: None, opacity: None, font: None, hairlines: None };
    for item in scene.items.iter().filter(|item| item.opacity > 0.0 && item.shape.bounds().overlaps(in_sight)) {
        painter.item(item);
    }
    painter.stroke_hairlines();
}

impl Painter<'_> {
    fn item(&mut self, item: &Item) {
        let context = self.context;
        let is_hairline =
            |stroke: &(Color, f64)| stroke.1 < 1.0 && matches!(item.shape, Shape::Curve { heads: [false, false], .. });
        let look = item.stroke.filter(is_hairline).map(|stroke| (stroke, item.dash));
        if look != self.hairlines || Some(item.opacity) != self.opacity {
            self.stroke_hairlines();
        }
        if changes(&mut self.opacity, item.opacity) {
            context.set_global_alpha(item.opacity);
        }
        if let (Shape::Box { rect, radius: 0.0 }, Some(color), None) = (&item.shape, item.fill, item.stroke) {
            self.set_fill(color);
            return context.fill_rect(rect.x, rect.y, rect.w, rect.h);
        }
        if let (Shape::Tiles(tiles), Some(color)) = (&item.shape, item.fill) {
            self.set_fill(color);
            return tiles.iter().for_each(|tile| context.fill_rect(tile.x, tile.y, tile.w, tile.h));
        }
        if std::mem::replace(&mut self.hairlines, look).is_none() {
            context.begin_path();
        }
        match &item.shape {
            Shape::Text(text) => return item.fill.into_iter().for_each(|color| self.text(text, color)),
            Shape::Box { rect, radius } => self.rounded(*rect, *radius),
            Shape::Polygon(points) => self.polygon(points),
            Shape::Tiles(_) => return,
            Shape::Curve { points, heads } => return self.curve(item, *points, *heads),
        }
        if let Some(color) = item.fill {
            self.fill(color);
        }
        if let Some(stroke) = item.stroke {
            self.stroke(stroke, item.dash);
        }
    }

    fn stroke_hairlines(&mut self) {
        if let Some((stroke, dash)) = self.hairlines.take() {
            self.stroke(stroke, dash);
        }
    }

    fn rounded(&self, Rect { x, y, w, h }: Rect, radius: f64) {
        let r = radius.min(w / 2.0).min(h / 2.0);
        if r < 1.0 {
            return self.context.rect(x, y, w, h);
        }
        // An arc fails only for a negative radius.
        if w == h && 2.0 * r == w {
            return self.context.arc(x + r, y + r, r, 0.0, TAU).unwrap_or_default();
        }
        let corners = [(x + w - r, y + h - r), (x + r, y + h - r), (x + r, y + r), (x + w - r, y + r)];
        for ((x, y), start) in corners.into_iter().zip([0.0, FRAC_PI_2, PI, PI + FRAC_PI_2]) {
            _ = self.context.arc(x, y, r, start, start + FRAC_PI_2);
        }
        self.context.close_path();
    }

    fn polygon(&self, points: &[Point]) {
        points.iter().for_each(|point| self.context.line_to(point.x, point.y));
        self.context.close_path();
    }

    fn curve(&mut self, item: &Item, points: [Point; 4], heads: [bool; 2]) {
        let Some((color, width)) = item.stroke else { return };
        let ([a, b, c, d], triangles) = shaft_and_heads(points, heads, width);
        self.context.move_to(a.x, a.y);
        // A browser strokes a line much faster than a curve that happens to be straight.
        match [b, c].iter().all(|control| control.distance_to_segment(a, d) < 0.05) {
            true => self.context.line_to(d.x, d.y),
            false => self.context.bezier_curve_to(b.x, b.y, c.x, c.y, d.x, d.y),
        }
        if self.hairlines.is_none() {
            self.stroke((color, width), item.dash);
        }
        for triangle in triangles {
            self.context.begin_path();
            self.polygon(&triangle);
            self.fill(color);
        }
    }

    fn text(&mut self, text: &Text, color: Color) {
        if changes(&mut self.font, (text.size, text.bold, text.align)) {
            self.context.set_font(&font(text.size, text.bold));
            self.context.set_text_align(match text.align {
                Align::Left => "left",
                Align::Center => "center",
                Align::Right => "right",
            });
        }
        self.set_fill(color);
        _ = self.context.fill_text(&text.text, text.at.x, text.at.y + text.size * 0.06);
    }

    fn set_fill(&mut self, color: Color) {
        if changes(&mut self.fill, color) {
            self.context.set_fill_style_str(&color.css(self.dark));
        }
    }

    fn fill(&mut self, color: Color) {
        self.set_fill(color);
        self.context.fill();
    }

    fn stroke(&mut self, (color, width): (Color, f64), dash: Dash) {
        if changes(&mut self.stroke, (color, width)) {
            self.context.set_stroke_style_str(&color.css(self.dark));
            self.context.set_line_width(width);
            // Round ends are slow to draw, and cannot be seen on a thin line.
            self.context.set_line_cap(if width < 1.5 { "butt" } else { "round" });
        }
        if changes(&mut self.dash, dash) {
            let dashes: Array = dash.into_iter().flatten().map(JsValue::from).collect();
            _ = self.context.set_line_dash(&dashes);
        }
        self.context.stroke();
    }
}
