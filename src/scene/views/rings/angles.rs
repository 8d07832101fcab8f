//! Where a ring's beads stand: in the ring's true order, and each as near as that allows to the edge that it belongs to.

use std::f64::consts::{PI, TAU};

const PASSES: usize = 40;

/// The shortest turn from one angle to another.
fn turn(from: f64, to: f64) -> f64 {
    (to - from + PI).rem_euclid(TAU) - PI
}

/// Rising angles, one for each bead, and how far they are in all from those that are `wanted`.
///
/// A bead has at least `room[bead]` before it and after it. Beads that want nothing are spread evenly between the others.
pub fn spread(wanted: &[Option<f64>], room: &[f64]) -> (Vec<f64>, f64) {
    let count = wanted.len();
    let even = |bead: usize| TAU * bead as f64 / count as f64;
    let anchors: Vec<(usize, f64)> = wanted.iter().enumerate().filter_map(|(bead, it)| Some((bead, (*it)?))).collect();
    let miss = |angles: &[f64]| anchors.iter().zip(angles).map(|(it, &angle)| turn(angle, it.1).abs()).sum::<f64>();
    let shrink = (PI / room.iter().sum::<f64>()).min(1.0);
    // From each anchor to the next: the beads, both anchors included, and the least angle that they take.
    let stretch = |nth: usize| anchors[nth].0..anchors.get(nth + 1).map_or(anchors[0].0 + count, |it| it.0);
    let gap = |bead: usize| (room[bead % count] + room[(bead + 1) % count]) * shrink;
    let least: Vec<f64> = (0..anchors.len()).map(|nth| stretch(nth).map(gap).sum()).collect();
    let neighbour = |angles: &[f64], nth: usize| angles.get(nth + 1).copied().unwrap_or(angles[0] + TAU);

    let relaxed = |&(first, target): &(usize, f64)| {
        let mut angles: Vec<f64> = anchors.iter().map(|it| target + even(it.0) - even(first)).collect();
        for nth in (0..PASSES).flat_map(|_| 0..anchors.len()) {
            let low = nth.checked_sub(1).map_or(angles[angles.len() - 1] - TAU, |before| angles[before]);
            let low = low + least[(nth + least.len() - 1) % least.len()];
            let high = neighbour(&angles, nth) - least[nth];
            angles[nth] = (angles[nth] + turn(angles[nth], anchors[nth].1) / 2.0).min(high).max(low);
        }
        angles
    };
    let Some(best) = anchors.iter().take(8).map(relaxed).min_by(|a, b| miss(a).total_cmp(&miss(b))) else {
        return ((0..count).map(even).collect(), 0.0);
    };
    let mut angles = vec![0.0; count];
    for nth in 0..anchors.len() {
        let scale = (neighbour(&best, nth) - best[nth]) / least[nth];
        let mut angle = best[nth];
        for bead in stretch(nth) {
            angles[bead % count] = if bead < count { angle } else { angle - TAU };
            angle += gap(bead) * scale;
        }
    }
    (angles, miss(&best))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn beads_keep_their_order_and_get_their_wish_if_it_agrees_with_that() {
        let is_in_order = |angles: &[f64]| angles.is_sorted() && angles[angles.len() - 1] - angles[0] < TAU;
        let (angles, miss) = spread(&[None, Some(1.0), Some(2.0), None, Some(5.0)], &[0.2; 5]);
        assert!(is_in_order(&angles) && miss < 1e-6 && turn(angles[3], 3.5).abs() < 1e-6, "{angles:?}");
        let (angles, miss) = spread(&[Some(3.0), Some(2.0), Some(1.0)], &[0.2; 3]);
        assert!(is_in_order(&angles) && miss > 1.0, "{angles:?}");
    }
}
