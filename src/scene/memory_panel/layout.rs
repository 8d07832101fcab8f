//! Where the memory panel's rows go. Arrays with the same indices form a block, and blocks share a line if they fit.

use super::columns::gap_width;
use crate::machine::Domain;
use crate::scene::Rect;

pub const PROCESSOR_HEIGHT: f64 = 22.0;
pub const INDEX_HEIGHT: f64 = 16.0;
/// The wires and a travelling value need at least the first.
const WIRE_BAND: [f64; 2] = [28.0, 64.0];
const WIDEST_CELL: f64 = 84.0;
/// A block that would have room for fewer cells does not share a line.
const FEWEST_CELLS: f64 = 6.0;
/// Cells that were widened to fill a line exactly still fit in it.
const ROUNDING: f64 = 1e-6;

/// What an array needs to be legible.
pub struct RowSize {
    pub domain: Domain,
    pub title_width: f64,
    pub pitch: f64,
    pub height: f64,
    /// Under its block's indices.
    pub overview_height: f64,
}

pub struct Block {
    pub domain: Domain,
    /// Each row's place among the arrays, and its height.
    pub rows: Vec<(usize, f64)>,
    pub title_width: f64,
    pub pitch: f64,
    pub overview_height: f64,
    /// The room for its rows' cells.
    pub cells: Rect,
}

impl Block {
    fn rows_height(&self) -> f64 {
        self.rows.iter().map(|row| row.1).sum()
    }

    fn height(&self) -> f64 {
        self.rows_height() + INDEX_HEIGHT + self.overview_height
    }

    fn whole_width(&self) -> f64 {
        self.title_width + self.domain.len as f64 * self.pitch
    }
}

pub struct Layout {
    pub blocks: Vec<Block>,
    /// The places of the arrays that there is no room for.
    pub left_out: Vec<usize>,
    /// Where the processors' row and the arrays begin.
    pub processors_top: f64,
    pub top: f64,
}

impl Layout {
    /// Takes the rows in their order, each with its place, for as long as there is room.
    pub fn new(area: Rect, rows: &[(usize, RowSize)]) -> Self {
        let area = Rect { w: area.w - 2.0, ..area };
        let room = area.h - PROCESSOR_HEIGHT - WIRE_BAND[0] - 2.0;
        let line_height = |line: &Vec<Block>| line.iter().map(Block::height).fold(0.0, f64::max);
        let mut taken: Vec<&(usize, RowSize)> = Vec::new();
        let mut left_out = Vec::new();
        for row in rows {
            taken.push(row);
            if taken.len() > 1 && into_lines(&taken, area.w).iter().map(line_height).sum::<f64>() > room {
                left_out.extend(taken.pop().map(|(place, _)| *place));
            }
        }
        let lines = into_lines(&taken, area.w);
        let spare = (room - lines.iter().map(line_height).sum::<f64>()).max(0.0);
        let band = (WIRE_BAND[0] + spare).min(WIRE_BAND[1]);
        let processors_top = area.y + 2.0 + (spare + WIRE_BAND[0] - band) / 2.0;
        let top = processors_top + PROCESSOR_HEIGHT + band;
        let mut y = top;
        let mut blocks = Vec::new();
        for mut line in lines {
            spread(&mut line, Rect { y, ..area });
            y += line_height(&line);
            blocks.extend(line);
        }
        Self { blocks, left_out, processors_top, top }
    }
}

fn into_lines(rows: &[&(usize, RowSize)], width: f64) -> Vec<Vec<Block>> {
    let mut blocks: Vec<Block> = Vec::new();
    for &&(place, RowSize { domain, title_width, pitch, height, overview_height }) in rows {
        let at = blocks.iter().position(|block| block.domain == domain).unwrap_or_else(|| {
            blocks.push(Block {
                domain,
                rows: Vec::new(),
                title_width,
                pitch,
                overview_height,
                cells: Rect::default(),
            });
            blocks.len() - 1
        });
        let block = &mut blocks[at];
        block.rows.push((place, height));
        block.title_width = block.title_width.max(title_width);
        block.pitch = block.pitch.max(pitch);
    }
    let mut lines: Vec<Vec<Block>> = Vec::new();
    for block in blocks {
        let least = block.whole_width().min(block.title_width + FEWEST_CELLS * block.pitch);
        match lines.iter_mut().find(|line| line.iter().map(Block::whole_width).sum::<f64>() + least <= width) {
            Some(line) => line.push(block),
            None => lines.push(vec![block]),
        }
    }
    lines
}

/// Widens the cells if there is room, and puts the blocks side by side in the middle.
fn spread(line: &mut [Block], area: Rect) {
    let cells: usize = line.iter().map(|block| block.domain.len).sum();
    let spare = |line: &[Block]| (area.w - line.iter().map(Block::whole_width).sum::<f64>()).max(0.0);
    let growth = spare(line) / cells as f64;
    line.iter_mut().for_each(|block| block.pitch = block.pitch.max((block.pitch + growth).min(WIDEST_CELL)));
    let mut x = area.x + spare(line) / 2.0;
    for block in line {
        x += block.title_width;
        let w = (block.domain.len as f64 * block.pitch).min(area.x + area.w - x).max(1.0);
        // One cell has to fit, with a gap on each side.
        if w + ROUNDING < block.domain.len as f64 * block.pitch {
            block.pitch = block.pitch.min(w - 2.0 * gap_width(block.domain.len)).max(30.0);
        }
        block.cells = Rect::new(x, area.y, w, block.rows_height());
        x += w;
    }
}
