//! Processors, a few cells of the arrays that they touch, and a wire for each access of one cycle.

mod cells;
mod columns;
mod layout;
mod rows;
mod strip;
mod wires;

use std::collections::HashMap;

use super::color::{CONFLICT, Color, READ, WRITE};
use super::{Rect, Scene};
use crate::graph::Namer;
use crate::machine::{Access, ArrayId, Cell, Conflict, Cycle, Domain, Outline};
pub use cells::Row;
#[cfg(test)]
pub use cells::wired_processor;
use columns::Column;
pub use columns::Window;
use layout::{Block, Layout};
pub use strip::MemoryStrip;

/// If not all cells fit, those of so many other processors are shown before any neighbours.
const OTHERS_SHOWN: usize = 24;

pub struct MemoryPanel<'a> {
    pub names: Namer<'a>,
    pub outline: &'a Outline,
    /// Those that matter most come first.
    pub rows: &'a [Row],
    /// The lane's processors, and the machine-wide id of its first.
    pub processors: Domain,
    pub first_processor: usize,
    /// Of the whole step. Those up to the cycle `reached` have been made, and those of `cycle` get wires.
    pub accesses: &'a [Access],
    pub reached: Option<Cycle>,
    pub cycle: Option<Cycle>,
    /// Whether the step is shown cycle by cycle. The reads of earlier cycles then leave no mark.
    pub is_one_cycle: bool,
    pub step: usize,
    /// Whether the step has ended, and its writes are in the rows.
    pub has_landed: bool,
    pub conflicts: &'a [Conflict],
    pub followed: Option<usize>,
    /// The reader is to find a cell that the followed processor has not touched yet, so that has to be in sight.
    pub is_asking: bool,
    /// Whether a long array gets a bar that shows where all the accesses go.
    pub has_overviews: bool,
    pub window: Window,
}

/// A block with the cells that it shows.
struct Shown {
    block: Block,
    columns: Vec<Column>,
}

impl Shown {
    fn column_of(&self, index: usize) -> Option<&Column> {
        self.columns.iter().find(|column| column.indices.contains(&index))
    }

    /// Each row's place among the arrays, and the room for its cells.
    fn rows(&self) -> impl Iterator<Item = (usize, Rect)> + '_ {
        self.block.rows.iter().scan(self.block.cells.y, |y, &(place, h)| {
            *y += h;
            Some((place, Rect { y: *y - h, h, ..self.block.cells }))
        })
    }
}

impl MemoryPanel<'_> {
    pub fn draw(&self, area: Rect) -> Scene {
        let first = self.window.first_array.min(self.rows.len());
        let places = (first..self.rows.len()).filter(|&place| self.domain_of(place).len > 0);
        let sizes: Vec<_> = places.map(|place| (place, self.size_of(&self.rows[place], area.w))).collect();
        let Layout { blocks, left_out, processors_top, top } = Layout::new(area, &sizes);
        let shown: Vec<Shown> =
            blocks.into_iter().enumerate().map(|(nth, block)| self.choose_cells(block, nth == 0)).collect();
        let mut scene = Scene::default();
        let pills = self.place_processors(&shown, Rect { y: processors_top, h: layout::PROCESSOR_HEIGHT, ..area });
        // The wires to a lower row pass behind the rows above it.
        let tag = self.draw_wires(&mut scene, &shown, &pills, top);
        let touched = self.touched_cells(&shown);
        shown.iter().for_each(|block| self.draw_block(&mut scene, block, &touched));
        self.draw_more_arrays(&mut scene, &shown, first, &left_out);
        self.draw_processors(&mut scene, &pills);
        scene.items.extend(tag.items);
        scene
    }

    fn domain_of(&self, place: usize) -> Domain {
        self.outline.arrays[self.rows[place].array].domain
    }

    /// Two writes to one cell conflict even in different cycles. Then the earlier takes its processor's wire.
    fn wired(&self) -> impl Iterator<Item = &Access> {
        let conflict = self.conflicts.first().filter(|it| it.cycle.is_write() && Some(it.cycle) == self.cycle);
        self.accesses.iter().filter(move |access| {
            match conflict.filter(|it| it.processors.binary_search(&access.processor).is_ok()) {
                Some(conflict) => access.cycle.is_write() && access.cell == conflict.cell,
                None => Some(access.cycle) == self.cycle,
            }
        })
    }

    fn is_marked(&self, access: &Access) -> bool {
        let is_past_read = self.is_one_cycle && !access.cycle.is_write() && Some(access.cycle) != self.cycle;
        Some(access.cycle) <= self.reached && !is_past_read
    }

    fn arrays_in(&self, block: &Block) -> Vec<ArrayId> {
        block.rows.iter().map(|&(place, _)| self.rows[place].array).collect()
    }

    /// First those of a conflict and of the followed processor, and then those of the processors next to it.
    fn choose_cells(&self, block: Block, is_first: bool) -> Shown {
        let (arrays, len) = (self.arrays_in(&block), block.domain.len);
        let is_here = |access: &&Access| arrays.contains(&access.cell.array);
        let followed = self.followed.unwrap_or(self.first_processor);
        let mut own: Vec<&Access> =
            self.accesses.iter().filter(|it| it.processor == followed).filter(is_here).collect();
        own.retain(|access| self.is_asking || self.is_marked(access));
        own.sort_by_key(|access| (Some(access.cycle) != self.cycle, !access.cycle.is_write()));
        let mut others: Vec<&Access> = self.wired().filter(is_here).filter(|it| it.processor != followed).collect();
        others.sort_by_key(|access| (!self.is_in_conflict(access.processor), access.processor.abs_diff(followed)));

        // Processors stand over the first block's columns, if those have their indices.
        let column_of =
            |processor| (is_first && block.domain == self.processors).then(|| processor - self.first_processor);
        let mut wanted: Vec<usize> = own.iter().map(|access| access.cell.index).collect();
        wanted.splice(wanted.len().min(1)..wanted.len().min(1), column_of(followed));
        for access in others.into_iter().take(OTHERS_SHOWN) {
            wanted.extend([access.cell.index].into_iter().chain(column_of(access.processor)));
        }
        let wanted = self.window.indices(&arrays, len).unwrap_or(wanted);
        let indices = columns::choose(len, &wanted, block.pitch, block.cells.w);
        Shown { columns: columns::place(len, &indices, block.pitch, block.cells.x), block }
    }

    /// For each cell in sight that the step has touched so far, the access to draw it by.
    fn touched_cells(&self, shown: &[Shown]) -> HashMap<Cell, &Access> {
        let weight =
            |it: &Access| (Some(it.processor) == self.followed, Some(it.cycle) == self.cycle, it.cycle.is_write());
        let mut touched: HashMap<Cell, Option<&Access>> = HashMap::new();
        for block in shown {
            let indices = block.columns.iter().filter(|it| !it.is_left_out).map(|it| it.indices.start);
            for array in self.arrays_in(&block.block) {
                touched.extend(indices.clone().map(|index| (Cell { array, index }, None)));
            }
        }
        for access in self.accesses.iter().filter(|access| self.is_marked(access)) {
            if let Some(best) =
                touched.get_mut(&access.cell).filter(|best| best.is_none_or(|best| weight(access) > weight(best)))
            {
                *best = Some(access);
            }
        }
        touched.into_iter().filter_map(|(cell, access)| Some((cell, access?))).collect()
    }

    fn is_in_conflict(&self, processor: usize) -> bool {
        self.conflicts.iter().any(|conflict| conflict.processors.binary_search(&processor).is_ok())
    }

    fn color_of(&self, access: &Access) -> Color {
        match access.cycle {
            _ if self.conflicts.iter().any(|it| it.cell == access.cell) && self.is_in_conflict(access.processor) => {
                CONFLICT
            }
            Cycle::Read(_) => READ,
            Cycle::Write(_) => WRITE,
        }
    }
}
