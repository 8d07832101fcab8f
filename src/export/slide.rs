//! One explanation as a slide of 16 : 9, with its title and sentences. A GIF's frames are these too.

use crate::graph::Point;
use crate::player::{Contents, Figure, Fit, Player, SlideSequence};
use crate::scene::color::{INK, MUTED};
use crate::scene::{Collage, Phrase};

/// Shares of a slide's height. Its picture begins at one place, however long the sentences are.
const HEAD: f64 = 0.27;
const FOOT: f64 = 0.01;

pub struct Slides {
    pub title: String,
    pub size: Point,
    pub sequence: SlideSequence,
}

impl Slides {
    pub fn new(player: &Player, explanations: Option<[usize; 2]>, contents: Contents) -> Result<Self, String> {
        // The machine needs room, so all else is smaller beside it.
        let has_both = contents.stage && (contents.memory || contents.code || player.recording.job.conflicts() > 0);
        let size = if has_both { Point::new(1280.0, 720.0) } else { Point::new(1024.0, 576.0) };
        let picture = Point::new(size.x - 32.0, (size.y * (1.0 - HEAD - FOOT)).floor());
        let sequence = SlideSequence::new(player, explanations, contents, Fit::Whole(picture))?;
        Ok(Self { title: player.recording.title(), size, sequence })
    }

    /// The explanation that the sequence is at, `t` of the way through its motion, and its words.
    pub fn slide(&mut self, t: f64) -> (Collage, String) {
        let figure = self.sequence.figure(t);
        let sizes = (12..=20).rev().map(|size| f64::from(size) * self.size.y / 576.0);
        let head = sizes.map(|size| self.head(&figure, size)).find(|head| head.size.y <= self.size.y * HEAD);
        let mut slide = Collage::of_width(self.size.x);
        slide.add(head.unwrap_or_else(|| self.head(&figure, 12.0)));
        // A legend of many lines takes its room from the sentences.
        slide.size.y = (self.size.y * HEAD).min(self.size.y - figure.picture.size.y).round();
        let words = figure.text();
        slide.add(figure.picture);
        (Collage { size: self.size, ..slide }, words)
    }

    fn head(&self, figure: &Figure, text_size: f64) -> Collage {
        let [nth, last] = self.sequence.player().place_in_range();
        let path = format!("  ·  {}  ·  {nth} of {last}", figure.title);
        let mut head = Collage::of_width(figure.picture.size.x);
        head.skip(10.0);
        head.write(&[Phrase::bold(&self.title, INK), Phrase::new(&path, MUTED)], 14.0 * self.size.y / 576.0);
        for (sentence, share) in figure.sentences.iter().zip([1.0, 0.85]) {
            head.skip(4.0);
            head.write(sentence, text_size * share);
        }
        head
    }
}

impl Iterator for Slides {
    type Item = (Collage, String);

    fn next(&mut self) -> Option<Self::Item> {
        self.sequence.next_still().map(|t| self.slide(t))
    }
}
