//! Scenes and sentences, put together as one picture that leaves the player.

use super::color::INK;
use super::{BOLD, Color, Rect, Scene, text_width};
use crate::graph::Point;

const LEADING: f64 = 1.35;

#[derive(Clone, Debug, Default)]
pub struct Collage {
    pub size: Point,
    /// Each scene is moved to its frame, and cut off at the frame's edges.
    pub scenes: Vec<(Rect, Scene)>,
    pub lines: Vec<Line>,
}

/// Vertically centred on `at`, where it begins. Whoever paints it sets each phrase where the last has ended.
#[derive(Clone, Debug)]
pub struct Line {
    pub at: Point,
    pub size: f64,
    pub phrases: Vec<Phrase>,
}

/// A stretch of a sentence with one look.
#[derive(Clone, Debug)]
pub struct Phrase {
    pub text: String,
    pub color: Color,
    pub bold: bool,
}

impl Phrase {
    pub fn new(text: &str, color: Color) -> Self {
        Self { text: text.into(), color, bold: false }
    }

    pub fn plain(text: &str) -> Self {
        Self::new(text, INK)
    }

    pub fn bold(text: &str, color: Color) -> Self {
        Self { bold: true, ..Self::new(text, color) }
    }

    pub fn joined(phrases: &[Self]) -> String {
        phrases.iter().map(|phrase| &*phrase.text).collect()
    }
}

impl Collage {
    /// Empty. It grows downwards as things are added.
    pub fn of_width(width: f64) -> Self {
        Self { size: Point::new(width, 0.0), ..Self::default() }
    }

    pub fn of_scene(scene: Scene, size: Point) -> Self {
        Self { size, scenes: vec![(Rect::sized(size), scene)], lines: Vec::new() }
    }

    /// Under what is there, and in the middle.
    pub fn add(&mut self, other: Self) {
        let corner = Point::new((self.size.x - other.size.x) / 2.0, self.size.y);
        self.size.y += other.size.y;
        self.put(other, corner);
    }

    /// To the right of what is there.
    pub fn add_beside(&mut self, other: Self) {
        let corner = Point::new(self.size.x, 0.0);
        self.size = Point::new(self.size.x + other.size.x, self.size.y.max(other.size.y));
        self.put(other, corner);
    }

    fn put(&mut self, other: Self, corner: Point) {
        for (frame, scene) in other.scenes {
            self.scenes.push((Rect { x: frame.x + corner.x, y: frame.y + corner.y, ..frame }, scene));
        }
        for line in other.lines {
            self.lines.push(Line { at: line.at + corner, ..line });
        }
    }

    pub fn skip(&mut self, height: f64) {
        self.size.y += height;
    }

    /// A paragraph under what is there, broken between its words.
    pub fn write(&mut self, phrases: &[Phrase], size: f64) {
        const MARGIN: f64 = 8.0;
        let mut lines: Vec<Vec<Phrase>> = Vec::new();
        let mut room = f64::MIN;
        for word in words(phrases) {
            let width_of = |it: &Phrase| text_width(&it.text, size) * if it.bold { BOLD } else { 1.0 };
            let width: f64 = word.iter().map(width_of).sum();
            if width > room {
                lines.push(Vec::new());
                room = self.size.x - 2.0 * MARGIN;
            }
            room -= width;
            let last = lines.len() - 1;
            for piece in word {
                match lines[last].last_mut().filter(|it| (it.color, it.bold) == (piece.color, piece.bold)) {
                    Some(phrase) => phrase.text += &piece.text,
                    None => lines[last].push(piece),
                }
            }
        }
        for phrases in lines {
            self.lines.push(Line { at: Point::new(MARGIN, self.size.y + size * LEADING / 2.0), size, phrases });
            self.skip(size * LEADING);
        }
    }
}

/// Each with the space after it. A word can change its look, as where a comma follows a name.
fn words(phrases: &[Phrase]) -> Vec<Vec<Phrase>> {
    /// A name such as A–B (3) stays on one line.
    const LONGEST_WHOLE_NAME: usize = 24;
    let mut words: Vec<Vec<Phrase>> = Vec::new();
    let mut is_open = false;
    for phrase in phrases {
        let is_whole = phrase.bold && phrase.text.len() <= LONGEST_WHOLE_NAME;
        for text in phrase.text.split_inclusive(|c| c == ' ' && !is_whole) {
            let piece = Phrase { text: text.into(), ..*phrase };
            match words.last_mut().filter(|_| is_open) {
                Some(word) => word.push(piece),
                None => words.push(vec![piece]),
            }
            is_open = !text.ends_with(' ');
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_paragraph_breaks_between_words_and_keeps_a_name_with_its_comma() {
        let mut collage = Collage::of_width(150.0);
        collage.write(&[Phrase::plain("It hooks along "), Phrase::bold("A–B (3)", INK), Phrase::plain(", too.")], 12.0);
        let lines: Vec<String> = collage.lines.iter().map(|line| Phrase::joined(&line.phrases)).collect();
        assert_eq!(lines, ["It hooks along ", "A–B (3), too."]);
    }
}
