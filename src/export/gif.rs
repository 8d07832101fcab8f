//! Slides with their motion, as a GIF that loops. The caller turns each frame into pixels.

use std::borrow::Cow;
use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::Slides;
use crate::graph::Point;
use crate::player::Detail;
use crate::scene::Collage;

/// A GIF counts time in hundredths of a second.
const FRAME_TIME: u16 = 7;
/// The palette's first entry, for a pixel that stays as it was.
const UNCHANGED: u8 = 0;

/// The frames of the next explanation, each with the time for which it stands. The pace is the player's.
pub fn frames(slides: &mut Slides, speed: f64) -> Option<Vec<(Collage, u16)>> {
    slides.sequence.advance().then_some(())?;
    let (last, words) = slides.slide(1.0);
    let (motion, reading) = if slides.sequence.player().detail() == Detail::Story { (130.0, 2.2) } else { (55.0, 0.6) };
    let plan = slides.sequence.motion_plan();
    let whole = plan.as_ref().map_or(motion, |plan| 100.0 * plan.seconds) / speed;
    let count = if slides.sequence.is_moving() { whole as u16 / FRAME_TIME } else { 0 };
    let mut frames: Vec<(Collage, u16)> = Vec::new();
    let mut shown = f64::NAN;
    for t in (1..count).map(|nth| f64::from(nth) / f64::from(count)) {
        // While a beat stands still, one frame stays on.
        let t = plan.as_ref().and_then(|plan| plan.beat_at(t)).map_or(t, |beat| t.min(beat.arrival));
        match frames.last_mut().filter(|_| std::mem::replace(&mut shown, t) == t) {
            Some((_, delay)) => *delay += FRAME_TIME,
            None => frames.push((slides.slide(t).0, FRAME_TIME)),
        }
    }
    frames.push((last, (((100.0 + reading * words.len() as f64) / speed) as u16).max(FRAME_TIME)));
    Some(frames)
}

pub struct Gif {
    encoder: Encoder<Vec<u8>>,
    width: usize,
    /// The last frame's pixels.
    shown: Vec<u32>,
}

impl Gif {
    pub fn new(size: Point) -> Result<Self, EncodingError> {
        let mut encoder = Encoder::new(Vec::new(), size.x as u16, size.y as u16, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        Ok(Self { encoder, width: size.x as usize, shown: vec![u32::MAX; size.x as usize * size.y as usize] })
    }

    /// Stores only the rows that have changed.
    pub fn add(&mut self, rgba: &[u8], delay: u16) -> Result<(), EncodingError> {
        let pixels: Vec<u32> = rgba.chunks_exact(4).map(|it| u32::from_le_bytes([it[0], it[1], it[2], 0])).collect();
        let differs = |&at: &usize| pixels[at] != self.shown[at];
        let top = (0..pixels.len()).find(differs).unwrap_or(0) / self.width;
        let bottom = (0..pixels.len()).rfind(differs).unwrap_or(0) / self.width + 1;
        let rows = top * self.width..bottom * self.width;
        let mut counts = HashMap::new();
        rows.clone().filter(differs).for_each(|at| *counts.entry(pixels[at] as usize).or_insert(0) += 1);
        let palette = palette(&counts);
        let mut entries = counts;
        for (&color, entry) in &mut entries {
            *entry = 1 + (0..palette.len()).min_by_key(|&nth| distance(palette[nth], color)).unwrap_or(0);
        }
        let entry = |at| if differs(&at) { entries[&(pixels[at] as usize)] as u8 } else { UNCHANGED };
        self.encoder.write_frame(&Frame {
            delay,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            top: top as u16,
            width: self.width as u16,
            height: (bottom - top) as u16,
            palette: Some([0].into_iter().chain(palette).flat_map(channels).collect()),
            buffer: Cow::Owned(rows.map(entry).collect()),
            ..Frame::default()
        })?;
        self.shown = pixels;
        Ok(())
    }

    pub fn finish(self) -> Result<Vec<u8>, EncodingError> {
        self.encoder.into_inner()
    }
}

/// The commonest colours that can be told apart. Flat areas keep theirs exactly, which a general quantiser would not do.
fn palette(counts: &HashMap<usize, usize>) -> Vec<usize> {
    const ALIKE: u32 = 120;
    const FLAT_AREA: usize = 400;
    let mut colors: Vec<usize> = counts.keys().copied().collect();
    colors.sort_by_cached_key(|color| (usize::MAX - counts[color], *color));
    let mut palette: Vec<usize> = Vec::new();
    for color in colors {
        let is_new = || palette.iter().all(|&other| distance(color, other) > ALIKE);
        if palette.len() < 255 && (counts[&color] >= FLAT_AREA || is_new()) {
            palette.push(color);
        }
    }
    palette
}

fn channels(color: usize) -> [u8; 3] {
    [color as u8, (color >> 8) as u8, (color >> 16) as u8]
}

fn distance(a: usize, b: usize) -> u32 {
    channels(a).into_iter().zip(channels(b)).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
}
