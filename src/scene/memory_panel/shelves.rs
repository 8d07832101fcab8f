//! Where the memory panel's rows go. Arrays with the same indices stack up, and such stacks share shelves.

use std::ops::Range;

use crate::machine::{ArrayInfo, Domain};
use crate::scene::Rect;

pub const TITLE_WIDTH: f64 = 112.0;
const PROCESSOR_HEIGHT: f64 = 22.0;
const INDEX_HEIGHT: f64 = 15.0;
/// A cell's width: stacks share a shelf down to the first, and fold to heat strips below the second.
const ROOMY: f64 = 30.0;
const NARROWEST: f64 = 15.0;
const WIDEST: f64 = 84.0;
/// How much taller a row is when it shows old values as well.
const CHANGED_ROW: f64 = 1.6;

/// The part of each long array that is in sight, as fractions of its length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    start: f64,
    size: f64,
}

impl Default for Window {
    fn default() -> Self {
        Self { start: 0.0, size: 1.0 }
    }
}

impl Window {
    /// Keeps in place the cell at `x` in a panel of this width.
    pub fn zoom(&mut self, factor: f64, x: f64, width: f64) {
        let anchor = ((x - TITLE_WIDTH) / (width - TITLE_WIDTH)).clamp(0.0, 1.0);
        let size = (self.size / factor).clamp(1e-4, 1.0);
        self.start = (self.start + (self.size - size) * anchor).clamp(0.0, 1.0 - size);
        self.size = size;
    }

    pub fn pan(&mut self, pixels: f64, width: f64) {
        self.start = (self.start - pixels / width * self.size).clamp(0.0, 1.0 - self.size);
    }

    fn range(self, len: usize, width: f64) -> Range<usize> {
        let count = ((len as f64 * self.size).max(width / 52.0).ceil() as usize).min(len);
        let scrolled = if self.size < 1.0 { self.start / (1.0 - self.size) } else { 0.0 };
        let first = (scrolled.min(1.0) * (len - count) as f64).round() as usize;
        first..first + count
    }
}

/// A row of cells.
#[derive(Clone)]
pub struct Strip {
    pub rect: Rect,
    pub domain: Domain,
    pub visible: Range<usize>,
    pub pitch: f64,
}

impl Strip {
    fn new(rect: Rect, domain: Domain, window: Window) -> Self {
        let visible =
            if rect.w >= domain.len as f64 * (ROOMY - 1.0) { 0..domain.len } else { window.range(domain.len, rect.w) };
        Self { rect, domain, pitch: (rect.w / visible.len().max(1) as f64).min(WIDEST), visible }
    }

    fn at(&self, y: f64, h: f64) -> Self {
        Self { rect: Rect { y, h, ..self.rect }, ..self.clone() }
    }

    pub fn folded(&self) -> bool {
        self.pitch < NARROWEST
    }

    pub fn cell(&self, index: usize) -> Rect {
        let cell =
            Rect { x: self.rect.x + (index - self.visible.start) as f64 * self.pitch, w: self.pitch, ..self.rect };
        cell.pad(if self.folded() { 0.0 } else { 1.5 }, 1.0)
    }

    pub fn bucket_size(&self, width: f64) -> usize {
        ((width / self.pitch).ceil() as usize).max(1)
    }

    /// The cells in sight, joined where they would be thinner than so many pixels.
    pub fn buckets(&self, width: f64) -> impl Iterator<Item = (Range<usize>, Rect)> + '_ {
        let size = self.bucket_size(width);
        self.visible.clone().step_by(size).map(move |first| {
            let indices = first..self.visible.end.min(first + size);
            let rect = self.cell(first);
            // The overlap hides seams between neighbours.
            let w = if self.folded() { indices.len() as f64 * self.pitch + 0.5 } else { rect.w };
            (indices, Rect { w, ..rect })
        })
    }
}

pub struct Layout {
    pub processors: Strip,
    /// In the order in which the arrays were given.
    pub rows: Vec<Strip>,
    pub indices: Vec<Strip>,
    /// Where the arrays begin.
    pub top: f64,
}

struct Stack {
    domain: Domain,
    /// Each row's place among the arrays, and its relative height.
    rows: Vec<(usize, f64)>,
}

impl Stack {
    fn height(&self) -> f64 {
        self.rows.iter().map(|row| row.1).sum()
    }
}

impl Layout {
    /// Each array comes with whether it changes. The processors stand over the arrays with the `anchor`'s indices.
    pub fn new(area: Rect, processors: Domain, anchor: Domain, arrays: &[(ArrayInfo, bool)], window: Window) -> Self {
        let shelves = shelve(stack(anchor, arrays), area.w);
        let height = |shelf: &[Stack]| shelf.iter().map(Stack::height).fold(0.0, f64::max);
        let rows_high: f64 = shelves.iter().map(|shelf| height(shelf)).sum();
        let room = area.h - PROCESSOR_HEIGHT - 2.0 - shelves.len() as f64 * INDEX_HEIGHT;
        let wire_band = (room - rows_high * 20.0).clamp(22.0, 56.0);
        let unit = ((room - wire_band) / rows_high).clamp(1.0, 30.0);
        let top = area.y + 2.0 + PROCESSOR_HEIGHT + wire_band;

        let whole =
            Rect::new(area.x + TITLE_WIDTH, area.y + 2.0, (area.w - TITLE_WIDTH - 4.0).max(1.0), PROCESSOR_HEIGHT);
        let mut pills = Strip::new(whole, processors, window);
        let mut rows = vec![pills.clone(); arrays.len()];
        let mut indices = Vec::new();
        let mut shelf_top = top;
        for shelf in &shelves {
            let cells: usize = shelf.iter().map(|stack| stack.domain.len).sum();
            let pitch = ((area.w - 4.0 - shelf.len() as f64 * TITLE_WIDTH).max(1.0) / cells as f64).min(WIDEST);
            let spare = area.w - 4.0 - shelf.len() as f64 * TITLE_WIDTH - pitch * cells as f64;
            let mut x = whole.x + spare.max(0.0) / 2.0;
            for stack in shelf {
                let strip = Strip::new(Rect { x, w: pitch * stack.domain.len as f64, ..whole }, stack.domain, window);
                let mut y = shelf_top;
                for &(place, tall) in &stack.rows {
                    rows[place] = strip.at(y, tall * unit);
                    y += tall * unit;
                }
                indices.push(strip.at(y, INDEX_HEIGHT));
                x += strip.rect.w + TITLE_WIDTH;
                let fits = strip.rect.w >= ROOMY * processors.len as f64;
                if stack.domain == anchor && (anchor == processors || fits) {
                    let w = strip.rect.w.min(WIDEST * processors.len as f64);
                    pills = Strip::new(Rect::around(strip.rect.center(), w, PROCESSOR_HEIGHT), processors, window);
                }
            }
            shelf_top += height(shelf) * unit + INDEX_HEIGHT;
        }
        Self { processors: pills, rows, indices, top }
    }
}

/// The anchor's stack first, and then the short ones.
fn stack(anchor: Domain, arrays: &[(ArrayInfo, bool)]) -> Vec<Stack> {
    let mut stacks: Vec<Stack> = Vec::new();
    for (place, (info, changes)) in arrays.iter().enumerate().filter(|(_, (info, _))| info.domain.len > 0) {
        let row = (place, if *changes { CHANGED_ROW } else { 1.0 });
        match stacks.iter_mut().find(|stack| stack.domain == info.domain) {
            Some(stack) => stack.rows.push(row),
            None => stacks.push(Stack { domain: info.domain, rows: vec![row] }),
        }
    }
    stacks.sort_by_cached_key(|stack| (stack.domain != anchor, stack.domain.len));
    stacks
}

fn shelve(stacks: Vec<Stack>, width: f64) -> Vec<Vec<Stack>> {
    let need = |stack: &Stack| TITLE_WIDTH + ROOMY * stack.domain.len as f64;
    let mut shelves: Vec<Vec<Stack>> = Vec::new();
    for stack in stacks {
        match shelves.iter_mut().find(|shelf| shelf.iter().map(need).sum::<f64>() + need(&stack) <= width) {
            Some(shelf) => shelf.push(stack),
            None => shelves.push(vec![stack]),
        }
    }
    shelves
}
