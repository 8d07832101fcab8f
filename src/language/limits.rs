//! All that a program may ask for. docs/language.md lists the same.

pub const LINES: usize = 400;
/// It also bounds how deeply an expression can nest.
pub const LINE_LENGTH: usize = 200;
pub const NAMES: usize = 200;
/// Of blocks and calls together.
pub const DEPTH: usize = 100;
/// In one step, and the cells of one array.
pub const PROCESSORS: usize = 1 << 16;
/// Both count freed arrays too, and those of kept variables.
pub const ARRAYS: usize = 4_000;
pub const CELLS: usize = 1 << 22;
pub const STEPS: usize = 10_000;
/// Statements and turns of loops, outside `pardo`.
pub const STATEMENTS: usize = 50_000;
/// What the processors evaluate, in operators and operands: in one step, and in all.
pub const OPERATIONS: [u64; 2] = [5_000_000, 100_000_000];
