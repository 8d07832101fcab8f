//! The legend as part of a picture, for one that leaves the player.

use super::color::{INK, MUTED};
use super::{Align, Collage, Form, Mark, Rect, Scene, Shape, text_width};
use crate::graph::Point;

const LINE_HEIGHT: f64 = 18.0;
const SAMPLE: f64 = 24.0;

/// Each mark with its meaning.
pub type Legend = Vec<(Mark, &'static str)>;

pub fn draw(legend: &Legend, width: f64) -> Collage {
    let start = Point::new(8.0, LINE_HEIGHT / 2.0 + 2.0);
    let mut scene = Scene::default();
    let mut at = start;
    for &(mark, meaning) in legend {
        let entry = SAMPLE + text_width(meaning, 12.0) + 20.0;
        if at.x > start.x && at.x + entry > width {
            at = Point::new(start.x, at.y + LINE_HEIGHT);
        }
        draw_sample(&mut scene, mark, Rect::around(at + Point::new(SAMPLE / 2.0, 0.0), SAMPLE, 12.0));
        scene.text(at + Point::new(SAMPLE + 5.0, 0.0), meaning, 12.0).align(Align::Left).fill(MUTED);
        at.x += entry;
    }
    Collage::of_scene(scene, Point::new(width, at.y - start.y + LINE_HEIGHT + 4.0))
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
        Form::Pill => scene.rect(room.pad(3.0, 0.0), 6.0).fill(look.color),
        Form::Triangle => {
            scene.add(Shape::Polygon(vec![room.at(0.5, 0.0), room.at(0.8, 1.0), room.at(0.2, 1.0)])).fill(look.color)
        }
    };
}
