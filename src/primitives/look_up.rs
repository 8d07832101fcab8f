//! Many queries read one table, with no two at a cell together: O(width + log n) time, linear work.

use super::prefix_sums::segmented_prefix_sums;
use super::{Action, Probe, combine};
use crate::machine::{Array, Lane, Word, listing};

pub const LOOK_UP: &str = "Look up";

/// Hands `table(row, column)` to each query that has a column. Queries of one row must be adjacent.
///
/// A processor serves `width` queries, one after another. Of a row that began before them, it gets its own copy.
pub fn look_up<T: Word>(
    m: &Lane,
    (table, width): (impl Action<usize, T>, usize),
    row: Array<usize>,
    column: impl Probe<Option<usize>>,
    hand: impl Action<T>,
) {
    let (m, queries) = (m.span(LOOK_UP), row.len());
    let servers = if width == 0 { 0 } else { queries.div_ceil(width) };
    let inherited = m.array_of(
        row.holds,
        "inherited: the table row that this processor shares with the one before it",
        servers,
        None,
    );
    let is_source = m.array("copies: whether this processor is the first to inherit its row", servers, false);
    m.step("Each processor sees whether its first query's row began before it.", servers, move |p| {
        let (me, first) = (p.id(), p.id() * width);
        let own = p.read(row, first);
        if me > 0 && p.read(row, first - 1) == own {
            let is_first_heir = me == 1 || p.read(row, first - width - 1) != own;
            p.write(inherited, me, Some(own));
            p.write(is_source, me, is_first_heir);
        }
    })
    .listed(listing!(
        "
        for k in processors pardo
          query = {width} * k
          own = {row}[query]
          if k == 0 or {row}[query - 1] != own then stop
          is_first = k == 1 or {row}[query - {further}] != own
          {inherited}[k] = own
          {is_source}[k] = is_first",
        further = width + 1
    ));
    let copy =
        m.array("copy: one cell of a processor's own copy of the row that it inherits", servers * width, T::decode(-1));
    let is_fresh = m.array("fresh: whether this cell of the copy came straight from the table", servers * width, false);
    for column in 0..width {
        m.step("The first processor to inherit a row copies one more cell of it.", servers, move |p| {
            if p.read(is_source, p.id())
                && let Some(row) = p.read(inherited, p.id())
            {
                let (value, cell) = (table.perform(p, row, column), column * servers + p.id());
                p.write(copy, cell, value);
                p.write(is_fresh, cell, true);
            }
        })
        .listed(listing!(
            "
            for k in processors pardo
              if not {is_source}[k] then stop
              own_row = {inherited}[k]
              column = {column}
              value = {value}
              cell = {servers} * column + k
              {copy}[cell] = value
              {is_fresh}[cell] = yes",
            value = table.on("own_row", "column")
        ));
    }
    segmented_prefix_sums(&m, copy, is_fresh, combine::first());
    for nth in 0..width {
        m.step("Each processor answers one more of its queries.", servers, move |p| {
            let query = p.id() * width + nth;
            let Some(column) = (query < queries).then(|| column.get(p, query)).flatten() else { return };
            let own = p.read(row, query);
            let value = match p.read(inherited, p.id()) == Some(own) {
                true => p.read(copy, column * servers + p.id()),
                false => table.perform(p, own, column),
            };
            hand.perform(p, query, value);
        })
        .listed(listing!(
            "
            for k in processors pardo
              query = {width} * k + {nth}
              if query >= {queries} then stop
              column = {column}
              if column == none then stop
              own_row = {row}[query]
              if {inherited}[k] == own_row then
                value = {copy}[{servers} * column + k]
              else
                value = {value}
              {hand}
            # Only the processor among whose queries a row begins reads it from the table. The others have copies.",
            column = column.at("query"),
            value = table.on("own_row", "column"),
            hand = hand.on("query", "value")
        ));
    }
}
