//! How far one press of a key, or one notch of a drag, moves a weight.

use crate::graph::{Graph, HEAVIEST};

/// The middle half of a graph's weights is crossed in about this many increments at most.
const INCREMENTS_ACROSS: f64 = 20.0;
/// A weight that is far from all others moves by this share of its distance from the nearest.
const SHARE_OF_DISTANCE: f64 = 0.2;
/// A smaller share of a weight would be lost in rounding.
const LEAST_SHARE: f64 = 1e-13;
const LEAST_INCREMENT: f64 = 1e-300;

pub struct Increments {
    usual: f64,
    original: f64,
    others: Vec<f64>,
}

impl Increments {
    pub fn new(graph: &Graph, edge: usize) -> Self {
        let mut weights: Vec<f64> = graph.edges().map(|it| it.original_weight()).collect();
        weights.sort_by(f64::total_cmp);
        weights.dedup();
        let mut gaps: Vec<f64> = weights.windows(2).map(|pair| pair[1] - pair[0]).collect();
        gaps.sort_by(f64::total_cmp);
        // Quartiles, so that a few huge weights do not set the pace. Half a gap can land between two weights.
        let half_gap = gaps.get(gaps.len() / 4).map_or(weights[0].abs() / 10.0, |gap| gap / 2.0);
        let quartile = |nth: usize| weights[(weights.len() - 1) * nth / 4];
        let wanted = half_gap.max((quartile(3) - quartile(1)) / INCREMENTS_ACROSS);
        Self {
            usual: wanted.max(weights.iter().map(|&weight| last_place(weight)).fold(1.0, f64::min)),
            original: graph.edge(edge).original_weight(),
            others: graph.edges().filter(|it| it.id != edge).map(|it| it.weight).collect(),
        }
    }

    /// So many increments up or, if the count is negative, down.
    pub fn apply(&self, weight: f64, count: i32) -> f64 {
        (0..count.unsigned_abs()).fold(weight, |weight, _| self.next(weight, count.signum().into()))
    }

    /// The next round number in this direction, which is 1 or −1. It never passes over the original.
    fn next(&self, weight: f64, direction: f64) -> f64 {
        let distance = self.others.iter().map(|other| (other - weight).abs()).reduce(f64::min).unwrap_or(0.0);
        let wanted = self.usual.max(distance * SHARE_OF_DISTANCE).max(weight.abs() * LEAST_SHARE);
        let (digit, exponent) = round_down(wanted.max(LEAST_INCREMENT));
        let near = (weight / decimal(digit, exponent)).round() as i64;
        let is_ahead = |other: &f64| (other - weight) * direction > 0.0;
        let multiples = (near - 1..=near + 1).map(|times| decimal(times * digit, exponent));
        let nearer = |a: f64, b: f64| if direction > 0.0 { a.min(b) } else { a.max(b) };
        let next = multiples.chain([self.original]).filter(is_ahead).reduce(nearer).unwrap_or(weight);
        // Among positive weights, 0 is already the lightest.
        let stops_at_zero = weight >= 0.0 && self.original >= 0.0 && self.others.iter().all(|&other| other > 0.0);
        next.clamp(if stops_at_zero { 0.0 } else { -HEAVIEST }, HEAVIEST)
    }
}

/// Through text, since 3 × 0.1 is not 0.3 in binary.
fn decimal(digits: i64, exponent: i32) -> f64 {
    format!("{digits}e{exponent}").parse().expect("this is a number")
}

/// A number's significant digits, and the power of ten of the first.
fn scientific(text: &str) -> (Vec<u32>, i32) {
    let (digits, exponent) = text.split_once('e').expect("this is scientific notation");
    (digits.chars().filter_map(|c| c.to_digit(10)).collect(), exponent.parse().expect("this is an exponent"))
}

/// The value of a 1 in the last significant digit: 0.01 for 2.25.
fn last_place(weight: f64) -> f64 {
    let (digits, exponent) = scientific(&format!("{weight:e}"));
    decimal(1, exponent + 1 - digits.len() as i32)
}

/// To 1, 2 or 5 times a power of ten.
fn round_down(number: f64) -> (i64, i32) {
    // A difference of decimals can be a little short of its true value.
    let (digits, exponent) = scientific(&format!("{number:.6e}"));
    ([5, 2].into_iter().find(|&round| round <= digits[0].into()).unwrap_or(1), exponent)
}
