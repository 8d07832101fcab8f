//! The code panel as part of a picture, for one that leaves the player.

use super::view::{CodeView, LineView};
use crate::graph::Point;
use crate::prose::count;
use crate::scene::color::{CURRENT, INK, LINE, MUTED, READ, WRITE};
use crate::scene::{Collage, Phrase, Rect, Scene};

const TEXT: f64 = 12.0;
const INDENT_WIDTH: f64 = 7.0;

impl CodeView {
    /// If the lines are higher than `room`, those farthest from the lit one are left out.
    pub fn picture(&self, room: Point) -> Collage {
        let paragraph = |phrases: &[Phrase]| {
            let mut text = Collage::of_width(room.x);
            text.write(phrases, TEXT);
            text
        };
        let values = format!(", with the values of {}", self.processor);
        let mut picture = paragraph(&[Phrase::bold(&self.title, INK), Phrase::new(&values, MUTED)]);
        let lines: Vec<Collage> =
            self.lines.iter().enumerate().map(|(at, it)| it.picture(room.x, self.lit == Some(at))).collect();
        let height = |lines: &[Collage]| lines.iter().map(|line| line.size.y).sum::<f64>();
        let omission = |lines: usize| paragraph(&[Phrase::new(&format!("… {}", count(lines, "more line")), MUTED)]);
        let (mut shown, centre) = (0..lines.len(), self.lit.unwrap_or(0));
        let omissions = |shown: &std::ops::Range<usize>| u8::from(shown.start > 0) + u8::from(shown.end < lines.len());
        while shown.len() > 1
            && picture.size.y + height(&lines[shown.clone()]) + f64::from(omissions(&shown)) * omission(0).size.y
                > room.y
        {
            if centre - shown.start > shown.end - 1 - centre { shown.start += 1 } else { shown.end -= 1 }
        }
        let (above, below) = (shown.start, lines.len() - shown.end);
        let parts = (above > 0).then(|| omission(above)).into_iter().chain(lines[shown].iter().cloned());
        parts.chain((below > 0).then(|| omission(below))).for_each(|part| picture.add(part));
        picture
    }
}

impl LineView {
    fn picture(&self, width: f64, is_lit: bool) -> Collage {
        let ink = if self.is_reached { INK } else { LINE };
        let token = |it: &super::view::Token| Phrase { bold: it.is_keyword || it.is_lit, ..Phrase::new(&it.text, ink) };
        let mut phrases: Vec<Phrase> = self.tokens.iter().map(token).collect();
        for access in &self.accesses {
            let made = access.cell.as_ref().zip(access.value.as_ref());
            let sign = if access.is_write { "←" } else { "=" };
            let text = made.map_or(String::new(), |(cell, value)| format!(" {cell} {sign} {value}"));
            // An em space, since a run of plain ones would be set as one.
            phrases.push(Phrase::new(
                &format!(" \u{2003}({}){text}", access.cycle + 1),
                if access.is_write { WRITE } else { READ },
            ));
        }
        phrases.extend(self.outcome.iter().map(|it| Phrase::new(&format!(" \u{2003}{it}"), MUTED)));
        let indent = self.indent as f64 * INDENT_WIDTH;
        let mut line = Collage::of_width(width - indent);
        line.write(&phrases, TEXT);
        line.lines.iter_mut().for_each(|it| it.at.x += indent);
        line.size.x = width;
        if is_lit {
            let mut band = Scene::default();
            band.rect(Rect::sized(line.size).pad(4.0, 0.0), 3.0).fill(CURRENT);
            line.scenes.push((Rect::sized(line.size), band));
        }
        line
    }
}
