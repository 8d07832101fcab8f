//! A collage as SVG.

use super::{Outline, Paint, escape, outlines, tenths};
use crate::graph::Point;
use crate::scene::color::PAPER;
use crate::scene::{Align, Collage, Color, Line, Phrase, Rect, Scene};

pub fn svg(collage: &Collage, dark: bool, title: &str) -> String {
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{w:.0}\" height=\"{h:.0}\" viewBox=\"0 0 {w:.0} {h:.0}\" \
         font-family=\"system-ui, 'Segoe UI', Roboto, 'DejaVu Sans', sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
         <title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        escape(title),
        PAPER.css(dark),
        w = collage.size.x,
        h = collage.size.y,
    );
    for (frame @ Rect { x, y, w, h }, scene) in &collage.scenes {
        let elements = elements(scene, Point::new(*w, *h), dark);
        // An inner `svg` element cuts off what sticks out of it.
        svg += &match *frame == Rect::sized(collage.size) {
            true => elements,
            false => format!("<svg x=\"{x:.1}\" y=\"{y:.1}\" width=\"{w:.1}\" height=\"{h:.1}\">\n{elements}</svg>\n"),
        };
    }
    svg.extend(collage.lines.iter().map(|it| line(it, dark)));
    svg + "</svg>\n"
}

/// One frame of a scene, with no paper behind it and no size of its own.
pub fn transparent_svg(scene: &Scene, size: Point, Rect { x, y, w, h }: Rect, dark: bool) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{x:.1} {y:.1} {w:.1} {h:.1}\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\">\n{}</svg>\n",
        elements(scene, size, dark)
    )
}

fn line(Line { at, size, phrases }: &Line, dark: bool) -> String {
    let span = |Phrase { text, color, bold }: &Phrase| {
        let weight = if *bold { 600 } else { 400 };
        format!(r#"<tspan fill="{}" font-weight="{weight}">{}</tspan>"#, color.css(dark), escape(text))
    };
    let (y, spans) = (at.y + 0.35 * size, String::from_iter(phrases.iter().map(span)));
    format!("<text x=\"{:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\" xml:space=\"preserve\">{spans}</text>\n", at.x)
}

fn elements(scene: &Scene, size: Point, dark: bool) -> String {
    let css = |color: Color| color.css(dark);
    let at = |point: Point| format!("{:.1},{:.1}", point.x, point.y);
    let element = |(part, Paint { fill, stroke, dash, opacity }): (Outline, Paint)| {
        let mut paint = format!(r#"fill="{}""#, fill.map_or("none".into(), css));
        paint.extend(stroke.map(|(color, width)| format!(r#" stroke="{}" stroke-width="{width:.1}""#, css(color))));
        paint.extend(stroke.and(dash).map(|[on, off]| format!(r#" stroke-dasharray="{on} {off}""#)));
        paint.extend((opacity < 1.0).then(|| format!(r#" opacity="{opacity:.2}""#)));
        match part {
            Outline::Box(Rect { x, y, w, h }, r) => format!(
                r#"<rect x="{x:.1}" y="{y:.1}" width="{:.1}" height="{:.1}" rx="{:.1}" {paint}/>"#,
                w.max(0.0),
                h.max(0.0),
                r.max(0.0)
            ),
            Outline::Curve([a, b, c, d]) => format!(r#"<path d="M{} C{} {} {}" {paint}/>"#, at(a), at(b), at(c), at(d)),
            Outline::Polygon(points) => {
                format!(r#"<polygon points="{}" {paint}/>"#, points.into_iter().map(at).collect::<Vec<_>>().join(" "))
            }
            Outline::Tiles(tiles) => {
                let tile = |it: &Rect| {
                    let [x, y, w, h] = [it.x, it.y, it.w, it.h].map(tenths);
                    format!("M{x} {y}h{w}v{h}h-{w}z")
                };
                format!(r#"<path d="{}" {paint}/>"#, String::from_iter(tiles.iter().map(tile)))
            }
            Outline::Text(text) => {
                let anchor = match text.align {
                    Align::Left => "start",
                    Align::Center => "middle",
                    Align::Right => "end",
                };
                let x = text.at.x;
                let y = text.at.y + 0.35 * text.size;
                let size = text.size;
                let weight = if text.bold { 600 } else { 400 };
                format!(
                    r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}" font-weight="{weight}" text-anchor="{anchor}" {paint}>{}</text>"#,
                    escape(&text.text)
                )
            }
        }
    };
    outlines(scene, size).into_iter().map(|it| element(it) + "\n").collect()
}
