//! Copies one value to every cell by doubling: O(log n) time, O(n) work.

use crate::machine::{Array, Lane, Word, listing, log2_ceil};

pub const BROADCAST: &str = "Broadcast";
pub const DOUBLE: &str = "Double";

/// Fills the array with the value of its first cell.
pub fn broadcast<T: Word>(m: &Lane, cells: Array<T>) {
    let m = m.span(BROADCAST);
    for round in 0..log2_ceil(cells.len()) {
        let informed = 1 << round;
        let copies = informed.min(cells.len() - informed);
        m.nth_span(DOUBLE, round + 1)
            .step("Each cell that has the value passes it to one that has not.", copies, move |p| {
                let value = p.read(cells, p.id());
                p.write(cells, p.id() + informed, value);
            })
            .listed(listing!(
                "
                for i in 0..{copies} pardo
                  value = {cells}[i]
                  {cells}[i + {informed}] = value"
            ));
    }
}
