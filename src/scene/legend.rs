//! The legend as part of a picture, for one that leaves the player.

use super::color::{INK, MUTED, PAPER};
use super::{Align, Form, Mark, Rect, Scene, Shape, text_width};
use crate::graph::Point;

const LINE_HEIGHT: f64 = 18.0;
const SAMPLE: f64 = 24.0;

/// Each mark with its meaning.
pub type Legend = Vec<(Mark, &'static str)>;

/// Draws it under the area, over whatever is there, and says how high it is.
pub fn draw(scene: &mut Scene, legend: &Legend, above: Rect) -> f64 {
    let (start, mut own) = (above.at(0.0, 1.0) + Point::new(8.0, LINE_HEIGHT / 2.0 + 2.0), Scene::default());
    let mut at = start;
    for &(mark, meaning) in legend {
        let width = SAMPLE + text_width(meaning, 12.0) + 20.0;
        if at.x > start.x && at.x + width > above.x + above.w {
            at = Point::new(start.x, at.y + LINE_HEIGHT);
        }
        draw_sample(&mut own, mark, Rect::around(at + Point::new(SAMPLE / 2.0, 0.0), SAMPLE, 12.0));
        own.text(at + Point::new(SAMPLE + 5.0, 0.0), meaning, 12.0).align(Align::Left).fill(MUTED);
        at.x += width;
    }
    let height = at.y - start.y + LINE_HEIGHT + 4.0;
    scene.rect(Rect { y: above.y + above.h, h: height, ..above }, 0.0).fill(PAPER);
    scene.items.extend(own.items);
    height
}

fn draw_sample(scene: &mut Scene, mark: Mark, room: Rect) {
    let (look, center) = (mark.look(), room.center());
    match look.form {
        Form::Line => scene.line(room.at(0.0, 0.5), room.at(1.0, 0.5)).marked(mark, 1.0),
        Form::Arrow => scene.line(room.at(0.0, 0.5), room.at(1.0, 0.5)).marked(mark, 1.0).arrow(),
        Form::Ring => scene.circle(center, 6.0).marked(mark, 0.7),
        Form::Disc => scene.circle(center, 6.0).fill(look.color).stroke(INK, 1.0),
        Form::Dot => scene.circle(center, 3.5).marked(mark, 1.0),
        Form::Area => scene.rect(room, 6.0).fill(look.color.tint()),
        Form::Badge => scene.rect(room, 3.0).fill(look.color.tint()),
        Form::Triangle => {
            scene.add(Shape::Polygon(vec![room.at(0.5, 0.0), room.at(0.8, 1.0), room.at(0.2, 1.0)])).fill(look.color)
        }
    };
}
