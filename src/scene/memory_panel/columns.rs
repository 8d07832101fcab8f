//! Which cells of an array are shown. They keep a size that can be read, and the rest are left out with a count.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::machine::{ArrayId, Cell};
use crate::scene::{SMALLEST_TEXT, Target, text_width};

/// What the reader has turned to, of all that the panel leaves out.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Window {
    /// The place in the panel's list of the first array on show.
    pub first_array: usize,
    /// A cell, and whether the cells before it are wanted and not those after it.
    turned_to: Option<(Cell, bool)>,
}

impl Window {
    /// Says whether the target is something to turn to.
    pub fn turn_to(&mut self, target: Target) -> bool {
        match target {
            Target::CellsFrom(cell) => self.turned_to = Some((cell, false)),
            Target::CellsUpTo(cell) => self.turned_to = Some((cell, true)),
            Target::ArraysFrom(place) => self.first_array = place,
            _ => return false,
        }
        true
    }

    /// The indices to show first, if the reader has turned one of these arrays.
    pub fn indices(self, arrays: &[ArrayId], len: usize) -> Option<Vec<usize>> {
        const MORE_THAN_FIT: usize = 100;
        let (Cell { index, .. }, is_backwards) = self.turned_to.filter(|(cell, _)| arrays.contains(&cell.array))?;
        Some(match is_backwards {
            true => (0..=index).rev().take(MORE_THAN_FIT).collect(),
            false => (index..len).take(MORE_THAN_FIT).collect(),
        })
    }
}

/// One cell, or a run of cells that are left out.
pub struct Column {
    pub indices: Range<usize>,
    pub is_left_out: bool,
    pub x: f64,
    pub w: f64,
}

pub fn count_label(indices: &Range<usize>) -> String {
    format!("+{}", indices.len())
}

/// Of the mark for so many cells that are left out.
pub fn gap_width(len: usize) -> f64 {
    text_width(&count_label(&(0..len)), SMALLEST_TEXT) + 8.0
}

/// As many of `len` cells as fit in the width: the `wanted` ones in their order, and then their neighbours.
pub fn choose(len: usize, wanted: &[usize], pitch: f64, width: f64) -> BTreeSet<usize> {
    let most = (width / pitch + 1e-6) as usize;
    if len <= most {
        return (0..len).collect();
    }
    let mut shown = BTreeSet::new();
    let add = |shown: &mut BTreeSet<usize>, index: usize| {
        let is_new = index < len && shown.insert(index);
        if is_new && shown.len() > 1 && place(len, shown, pitch, 0.0).last().is_some_and(|it| it.x + it.w > width) {
            shown.remove(&index);
        }
    };
    wanted.iter().chain(wanted.is_empty().then_some(&0)).for_each(|&index| add(&mut shown, index));
    let centres: Vec<usize> = wanted.iter().copied().filter(|index| shown.contains(index)).take(2).collect();
    for distance in 1..=most {
        for centre in centres.iter().chain(centres.is_empty().then_some(&0)) {
            add(&mut shown, centre + distance);
            add(&mut shown, centre.wrapping_sub(distance));
        }
    }
    shown
}

/// From `x` on.
pub fn place(len: usize, shown: &BTreeSet<usize>, pitch: f64, mut x: f64) -> Vec<Column> {
    let mut columns = Vec::new();
    let mut add = |indices: Range<usize>, is_left_out: bool| {
        let w = if is_left_out { gap_width(indices.len()) } else { pitch };
        if !indices.is_empty() {
            columns.push(Column { indices, is_left_out, x, w });
            x += w;
        }
    };
    let mut next = 0;
    for &index in shown {
        add(next..index, true);
        add(index..index + 1, false);
        next = index + 1;
    }
    add(next..len, true);
    columns
}
