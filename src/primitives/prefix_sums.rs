//! Inclusive prefix sums in place, by the Brent–Kung circuit: O(log n) time, O(n) work.

use super::probe::{action, probe};
use super::{Action, Column, Combine, Probe, combine};
use crate::machine::{Array, CostFormula, Domain, Lane, Machine, Size, Word, fragment, listing, log2_ceil};

pub const PREFIX_SUMS: &str = "Prefix sums";
pub const UP: &str = "Up";
pub const DOWN: &str = "Down";

/// One level of the circuit: every `2 * stride`-th cell takes in the cell `stride` before it.
#[derive(Clone, Copy)]
pub struct Sweep {
    pub title: &'static str,
    pub level: usize,
    pub pairs: usize,
    first: usize,
}

impl Sweep {
    /// The cell that gives and the cell that takes.
    #[inline]
    pub fn pair(self, nth: usize) -> (usize, usize) {
        let stride = 1 << (self.level - 1);
        (self.first + 2 * stride * nth - stride, self.first + 2 * stride * nth)
    }

    /// It sets `giver` and `taker` for the processor `k`.
    fn pair_fragment(self, len: usize, copies: usize) -> String {
        let stride = 1 << (self.level - 1);
        let (apart, pairs) = (2 * stride, self.pairs);
        let start = match copies {
            1 => format!("{apart} * k"),
            _ => format!("{len} * (k / {pairs}) + {apart} * (k mod {pairs})"),
        };
        fragment!(
            "
            taker = {start} + {first}
            giver = taker - {stride}",
            self.first
        )
    }
}

pub fn sweeps(len: usize) -> impl Iterator<Item = Sweep> {
    let sweep = move |title, level: usize, strides: usize| {
        let first = (strides << (level - 1)) - 1;
        Sweep { title, level, first, pairs: len.saturating_sub(first).div_ceil(1 << level) }
    };
    let levels = 1..=log2_ceil(len);
    let up = levels.clone().map(move |level| sweep(UP, level, 2));
    let down = levels.map(move |level| sweep(DOWN, level, 3));
    up.chain(down.rev()).filter(|sweep| sweep.pairs > 0)
}

fn sweep_count(len: Size) -> u64 {
    len.doublings_from(2) + len.doublings_from(3)
}

/// Each cell becomes the combination of all cells up to it.
pub fn prefix_sums<T: Word>(m: &Lane, values: Array<T>, combine: impl Combine<T>) {
    run_circuit(&m.span(PREFIX_SUMS), values.len(), 1, gate(values, combine));
}

fn gate<T: Word>(values: Array<T>, combine: impl Combine<T>) -> impl Action<usize> {
    action(
        move |p, giver, taker| {
            let sum = combine.apply(p.read(values, giver), p.read(values, taker));
            p.write(values, taker, sum);
        },
        move |giver, taker| {
            fragment!(
                "
                left = {values}[{giver}]
                right = {values}[{taker}]
                {values}[{taker}] = {both}",
                both = combine.of("left", "right")
            )
        },
    )
}

/// The sums within each of so many equal parts of the array, in time that depends on a part's length.
pub fn prefix_sums_in_groups(m: &Lane, values: Array<usize>, groups: usize) {
    run_circuit(&m.span(PREFIX_SUMS), values.len() / groups, groups, gate(values, combine::sum()));
}

pub fn prefix_sums_cost(len: Size) -> CostFormula {
    CostFormula::step(2, 1) * sweep_count(len)
}

/// The same, starting afresh at each cell that `starts` a segment.
pub fn segmented_prefix_sums<C: Column>(
    m: &Lane,
    values: C,
    starts: impl Probe<bool>,
    combine: impl Combine<C::Value>,
) {
    let (m, cells) = (m.span(PREFIX_SUMS), values.lead().0);
    let complete =
        m.array("complete: whether this cell's total reaches back to the start of its segment", cells, false);
    m.step("Each cell that starts a segment is complete already.", cells, move |p| {
        if starts.get(p, p.id()) {
            p.write(complete, p.id(), true);
        }
    })
    .listed(listing!(
        "
        for i in cells pardo
          if {starts} then
            {complete}[i] = yes",
        starts = starts.at("i")
    ));
    let gate = action(
        move |p, giver, taker| {
            if !p.read(complete, taker) {
                let sum = combine.apply(values.get(p, giver), values.get(p, taker));
                let reaches_start = p.read(complete, giver);
                values.set(p, taker, sum);
                p.write(complete, taker, reaches_start);
            }
        },
        move |giver, taker| {
            fragment!(
                "
                if {complete}[{taker}] then stop
                left = {left}
                right = {right}
                reaches_start = {complete}[{giver}]
                {right} = {both}
                {complete}[{taker}] = reaches_start",
                left = values.at(giver),
                right = values.at(taker),
                both = combine.of("left", "right")
            )
        },
    );
    run_circuit(&m, cells.len, 1, gate);
}

/// For values of one cell.
pub fn segmented_prefix_sums_cost(len: Size, starts_reads: u64) -> CostFormula {
    CostFormula::arrays(1) + CostFormula::step(starts_reads, 1) + CostFormula::step(4, 2) * sweep_count(len)
}

/// Whether a run of equal keys starts at a cell.
pub fn run_starts<T: Word + PartialEq>(key: Array<T>) -> impl Probe<bool> {
    probe(
        move |p, i| i == 0 || p.read(key, i) != p.read(key, i - 1),
        move |i| fragment!("{i} == 0 or {key}[{i}] != {key}[{i} - 1]"),
    )
}

/// Gives every cell what `look_up` says of its key. Equal keys must be adjacent; only the first of them looks.
pub fn spread_over_runs<C: Column>(m: &Lane, key: Array<usize>, values: C, look_up: impl Probe<C::Value>) {
    m.step("The first of each run looks its value up, for all the others.", key.domain, move |p| {
        if run_starts(key).get(p, p.id()) {
            let key = p.read(key, p.id());
            let value = look_up.get(p, key);
            values.set(p, p.id(), value);
        }
    })
    .listed(listing!(
        "
        for i in cells pardo
          if {starts} then
            owner = {key}[i]
            value = {value}
            {cell} = value
        # No two runs have the same owner.",
        starts = run_starts(key).at("i"),
        value = look_up.at("owner"),
        cell = values.at("i")
    ));
    segmented_prefix_sums(m, values, run_starts(key), combine::first());
}

/// Combines each run of equal keys, and hands the total to `report` with the key.
pub fn reduce_runs<C: Column>(
    m: &Lane,
    key: Array<usize>,
    values: C,
    combine: impl Combine<C::Value>,
    report: impl Action<C::Value>,
) {
    segmented_prefix_sums(m, values, run_starts(key), combine);
    m.step("The last of each run reports the run's total.", key.domain, move |p| {
        let own = p.read(key, p.id());
        if p.id() + 1 == key.len() || p.read(key, p.id() + 1) != own {
            let total = values.get(p, p.id());
            report.perform(p, own, total);
        }
    })
    .listed(listing!(
        "
        for i in cells pardo
          owner = {key}[i]
          if i < {last} and {key}[i + 1] == owner then stop
          total = {total}
          {report}
        # No two runs have the same owner.",
        last = key.len() - 1,
        total = values.at("i"),
        report = report.on("owner", "total")
    ));
}

/// The greatest `value` of the elements, or 0. Peeks.
pub async fn maximum(m: &Machine, elements: Domain, value: impl Probe<usize>) -> usize {
    let most = m.array("most: the greatest value up to and including this element", elements, 0);
    m.step("Each element offers its value.", elements, move |p| {
        let own = value.get(p, p.id());
        p.write(most, p.id(), own);
    })
    .listed(listing!(
        "
        for i in elements pardo
          own = {own}
          {most}[i] = own",
        own = value.at("i")
    ));
    prefix_sums(m, most, combine::max());
    match elements.len {
        0 => 0,
        len => m.peek(most, len - 1).await,
    }
}

/// Runs so many copies of the circuit, each on the next `len` cells. `gate` gets the cell that gives and the one that takes.
pub fn run_circuit(m: &Lane, len: usize, copies: usize, gate: impl Action<usize>) {
    for sweep in sweeps(len) {
        let caption = match sweep.title {
            UP => "Each processor joins the totals of two neighbouring blocks into one.",
            _ => "Each processor extends a finished prefix by the block after it.",
        };
        let m = m.nth_span(sweep.title, sweep.level);
        let step = m.step(caption, copies * sweep.pairs, move |p| {
            let (start, nth) =
                if copies == 1 { (0, p.id()) } else { (p.id() / sweep.pairs * len, p.id() % sweep.pairs) };
            let (giver, taker) = sweep.pair(nth);
            gate.perform(p, start + giver, start + taker);
        });
        step.listed(listing!(
            "
            for k in processors pardo
              {pair}
              {gate}
            # Each processor has a pair of cells of its own.",
            pair = sweep.pair_fragment(len, copies),
            gate = gate.on("giver", "taker")
        ));
    }
}
