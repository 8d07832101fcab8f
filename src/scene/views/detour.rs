//! Finds the least bend with which a curve between two discs misses all the other discs.

use crate::graph::Point;
use crate::scene::{Rect, bow, curve_until};

/// A control point moves aside by at most so many steps, each half a usual radius long.
const MOST_STEPS: i32 = 14;
/// How many curves are tried for all the edges together, which bounds the time that a large graph takes.
const MOST_TRIES: usize = 150_000;
/// Among more edges, a curve only just misses a disc. Fewer have to bend then, and they find their way sooner.
const MOST_WITH_MARGIN: usize = 300;

#[derive(Clone, Copy, PartialEq)]
pub struct Disc {
    pub center: Point,
    pub radius: f64,
}

/// How far a cubic Bézier curve's two inner control points lie to the right of the straight way.
///
/// They stand at a third and at two thirds of that way, so the curve is the graph of a cubic polynomial over it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Bend([f64; 2]);

impl Bend {
    /// With its middle this far to the right.
    pub fn bow(middle: f64) -> Self {
        Self([middle / 0.75; 2])
    }

    /// How far to the right the curve is at this fraction of the way.
    fn offset(self, t: f64) -> f64 {
        3.0 * t * (1.0 - t) * ((1.0 - t) * self.0[0] + t * self.0[1])
    }

    fn derivative(self, t: f64) -> f64 {
        3.0 * ((1.0 - t) * (1.0 - 3.0 * t) * self.0[0] + t * (2.0 - 3.0 * t) * self.0[1])
    }

    /// The part of the curve between the discs' rims.
    pub fn between(self, [from, to]: [Disc; 2]) -> [Point; 4] {
        let along = (to.center - from.center).unit();
        if self == Self::default() {
            return bow(from.center + along * from.radius, to.center - along * to.radius, 0.0);
        }
        let right = along.normal();
        let control = |nth: usize| from.center.lerp(to.center, (nth + 1) as f64 / 3.0) + right * self.0[nth];
        let whole = [from.center, control(0), control(1), to.center];
        reversed_up_to_rim(reversed_up_to_rim(whole, to.radius), from.radius)
    }
}

/// The curve the other way round, from where it is this far from its end.
fn reversed_up_to_rim(curve: [Point; 4], radius: f64) -> [Point; 4] {
    // Near its end, the distance grows almost in proportion to the parameter.
    let refine = |cut: f64, _| (cut * radius / curve_until(curve, 1.0 - cut)[3].distance(curve[3])).min(0.9);
    let [a, b, c, d] = curve_until(curve, 1.0 - (0..3).fold(0.1, refine));
    [d, c, b, a]
}

pub struct Obstacles {
    /// From left to right.
    discs: Vec<Disc>,
    largest_radius: f64,
    area: Rect,
    /// The gap that a curve would like to leave beside a disc.
    margin: f64,
    /// What may be added to a bend, the least first.
    detours: Vec<[f64; 2]>,
    /// How far aside they can take a curve.
    reach: f64,
}

/// A disc beside a straight way: at which fraction of it, and how far to its right.
#[derive(Clone, Copy)]
struct Beside {
    t: f64,
    offset: f64,
    radius: f64,
}

impl Beside {
    /// From its rim to the curve's tangent, where the curve passes it.
    fn gap(&self, bend: Bend, length: f64) -> f64 {
        let slope = bend.derivative(self.t) / length;
        (bend.offset(self.t) - self.offset).abs() / (1.0 + slope * slope).sqrt() - self.radius
    }
}

impl Obstacles {
    /// `unit` is a disc's usual radius, and `edges` the number of edges that will look for a way.
    pub fn new(mut discs: Vec<Disc>, unit: f64, area: Rect, edges: usize) -> Self {
        discs.sort_by(|a, b| a.center.x.total_cmp(&b.center.x));
        let steps = || -MOST_STEPS..=MOST_STEPS;
        let mut grid: Vec<[i32; 2]> = steps().flat_map(|a| steps().map(move |b| [a, b])).collect();
        // An even bow looks best, and an S worst.
        grid.sort_by_key(|&[a, b]| 2 * (a.abs() + b.abs()) + (a - b).abs());
        let detours: Vec<[f64; 2]> = grid
            .iter()
            .take(MOST_TRIES / edges.max(1))
            .map(|steps| steps.map(|step| f64::from(step) * unit / 2.0))
            .collect();
        Self {
            largest_radius: discs.iter().map(|disc| disc.radius).fold(0.0, f64::max),
            discs,
            area,
            margin: unit * if edges <= MOST_WITH_MARGIN { 0.3 } else { 0.05 },
            reach: 0.75 * detours.iter().flatten().copied().fold(0.0, f64::max),
            detours,
        }
    }

    /// The discs that may reach into this range of x.
    fn near(&self, left: f64, right: f64) -> &[Disc] {
        let first = self.discs.partition_point(|disc| disc.center.x < left - self.largest_radius);
        &self.discs[first..self.discs.partition_point(|disc| disc.center.x <= right + self.largest_radius)]
    }

    pub fn is_free(&self, point: Point) -> bool {
        let mut discs = self.near(point.x, point.x).iter();
        self.area.contains(point) && discs.all(|disc| disc.center.distance(point) > disc.radius)
    }

    /// The bend nearest to `wanted` that misses the discs, or else `wanted` itself. If it has to differ from that, it
    /// tries to miss `others` too.
    pub fn way_round(&self, ends: [Disc; 2], wanted: Bend, others: &[Disc]) -> Bend {
        let [from, to] = ends.map(|end| end.center);
        let length = from.distance(to);
        if self.detours.len() <= 1 || length <= ends[0].radius + ends[1].radius {
            return wanted;
        }
        let along = (to - from) * (1.0 / length);
        let beside = |disc: &Disc, reach: f64| {
            let (way, offset) = ((disc.center - from).dot(along), (disc.center - from).dot(along.normal()));
            let is_near = offset.abs() < reach + disc.radius && 0.0 < way && way < length && !ends.contains(disc);
            is_near.then(|| Beside { t: way / length, offset, radius: disc.radius })
        };
        let within = |reach: f64| {
            let discs = self.near(from.x.min(to.x) - reach, from.x.max(to.x) + reach);
            discs.iter().filter_map(move |disc| beside(disc, reach))
        };
        let own_reach = wanted.offset(0.5).abs() + self.margin;
        if within(own_reach).all(|disc| disc.gap(wanted, length) >= self.margin) {
            return wanted;
        }
        let reach = own_reach + self.reach;
        let discs: Vec<Beside> = within(reach).collect();
        let others_beside = others.iter().filter_map(|disc| beside(disc, reach));
        let all = (!others.is_empty()).then(|| others_beside.chain(discs.iter().copied()).collect());
        let search = |discs| self.search([from, to], wanted, discs);
        all.and_then(search).or_else(|| search(discs)).unwrap_or(wanted)
    }

    /// The least bend that leaves the margin beside every disc, or else the one that leaves most.
    fn search(&self, [from, to]: [Point; 2], wanted: Bend, mut discs: Vec<Beside>) -> Option<Bend> {
        let (length, right) = (from.distance(to), (to - from).unit().normal());
        let mut best = None;
        let mut widest = 0.0;
        for detour in &self.detours {
            let bend = Bend([wanted.0[0] + detour[0], wanted.0[1] + detour[1]]);
            if let Some(at) = discs.iter().position(|disc| disc.gap(bend, length) <= widest) {
                // It is likely to stop the next curve too.
                discs.swap(0, at);
            } else if [0.3, 0.5, 0.7].iter().all(|&t| self.area.contains(from.lerp(to, t) + right * bend.offset(t))) {
                best = Some(bend);
                widest = discs.iter().map(|disc| disc.gap(bend, length)).fold(f64::INFINITY, f64::min);
                if widest >= self.margin {
                    break;
                }
            }
        }
        best
    }
}
