//! Edge lists as rings of beads round their vertices, with the edges along which they are plugged together.
//!
//! A pointer has two parts. Its *crossing* leaves the bead and passes the bead's edge, and its *arc* goes on round the
//! ring to the next bead. Plugging swings two crossings so that they run along the edge, and changes nothing else.

mod angles;

use std::collections::HashMap;
use std::f64::consts::{FRAC_PI_2, TAU};

use super::graph::GraphPicture;
use crate::graph::{EntityId, Names, Point};
use crate::scene::color::{self, INK, MUTED, PAPER};
use crate::scene::{
    BOLD, Emphasis, Label, Mark, SMALLEST_TEXT, Scene, Site, Words, bow, bow_between, curve_until, text_width,
};

const LARGEST_RING: f64 = 62.0;
const LARGEST_BEAD: f64 = 13.0;
/// Smaller rings cannot be followed.
const SMALLEST_CLEAR_RING: f64 = 15.0;

/// A bead is an arc of the input or, past those, the marker that ends a vertex's list.
#[derive(Clone)]
pub struct Ring {
    pub owner: usize,
    /// In the order that they have before any plugging.
    pub beads: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Plug {
    /// The arc of the input along which the child hooks.
    pub hook: usize,
    /// The two beads that swap successors, the child's first.
    pub beads: [usize; 2],
}

/// A bead's place on its ring.
#[derive(Clone, Copy)]
struct Seat {
    owner: usize,
    center: Point,
    ring_radius: f64,
    radius: f64,
    /// Of the bead's edge. The bead stands `aside` before it, and its arc starts as far after it.
    angle: f64,
    aside: f64,
    /// The bead before it, and the angle at which the arc from there starts.
    before: (usize, f64),
    /// 1 if the rings run clockwise, or else −1.
    sense: f64,
}

impl Seat {
    fn direction(self, angle: f64) -> Point {
        Point::new(angle.cos(), self.sense * angle.sin())
    }

    fn at(self, angle: f64) -> Point {
        self.center + self.direction(angle) * self.ring_radius
    }

    fn bead(self) -> Point {
        self.at(self.angle - self.aside)
    }

    fn bead_angle(self) -> f64 {
        self.radius / self.ring_radius
    }

    fn round(self, from: f64, to: f64) -> [Point; 4] {
        let pull =
            |angle| self.direction(angle + FRAC_PI_2) * (self.ring_radius * ((to - from) / 4.0).tan() * 4.0 / 3.0);
        [self.at(from), self.at(from) + pull(from), self.at(to) - pull(to), self.at(to)]
    }

    /// The arc that leads to it, in three curves. The last is long enough for an arrowhead.
    fn arc(self) -> [[Point; 4]; 3] {
        let start = self.before.1;
        let end = (self.angle - self.aside - self.bead_angle()).max(start + 0.01);
        let last = start.max(end - FRAC_PI_2);
        let middle = (start + last) / 2.0;
        [self.round(start, middle), self.round(middle, last), self.round(last, end)]
    }

    /// From a point at this bead's edge to one at the other bead's, leaving each ring straight outwards.
    fn way_to(self, other: Self, from: Point, to: Point) -> [Point; 4] {
        let outwards = [self.direction(self.angle), other.direction(other.angle)];
        let axis = (other.center - self.center).unit();
        let bend = outwards[0].distance(axis) + outwards[1].distance(axis * -1.0);
        let reach = |seat: Self, end: Point| {
            let to_rim = seat.ring_radius - end.distance(seat.center);
            from.distance(to) / 3.0 + bend.min(1.0) * (to_rim + 0.3 * seat.ring_radius)
        };
        [from, from + outwards[0] * reach(self, from), to + outwards[1] * reach(other, to), to]
    }
}

#[derive(Clone)]
pub struct RingPicture<'a> {
    /// Draws the vertices, and no edge.
    pub graph: GraphPicture<'a>,
    pub plugs: Vec<Plug>,
    /// Each bead's successor.
    pub next: Vec<Option<usize>>,
    /// Beads whose pointers are about to change.
    pub marked: Vec<usize>,
    /// For each arc, the vertex whose colour it takes, if that is not its ring's owner.
    pub named_after: Vec<usize>,
    /// Whether the edges are drawn as hook arrows.
    pub has_arrows: bool,
    seats: HashMap<usize, Seat>,
    rings: Vec<Ring>,
}

impl<'a> RingPicture<'a> {
    /// Each ring goes round the disc of its owner.
    pub fn new(mut graph: GraphPicture<'a>, rings: Vec<Ring>, plugs: Vec<Plug>, next: Vec<Option<usize>>) -> Self {
        graph.hidden.fill(true);
        graph.edges.fill(None);
        graph.hooks.clear();
        graph.draggable = false;
        let radii = make_room(&mut graph, &rings);
        let owners: HashMap<usize, usize> =
            rings.iter().flat_map(|it| it.beads.iter().map(|&b| (b, it.owner))).collect();
        let ends = plugs.iter().flat_map(|&Plug { beads: [a, b], .. }| [(a, b), (b, a)]);
        let facing: HashMap<usize, Point> =
            ends.filter_map(|(own, other)| Some((own, graph.positions[*owners.get(&other)?]))).collect();
        let seated = |sense: f64| {
            let mut seats = HashMap::new();
            let seat =
                |(ring, &radius)| seat_ring(ring, graph.positions[ring.owner], radius, sense, &facing, &mut seats);
            let miss: f64 = rings.iter().zip(&radii).map(seat).sum();
            (seats, miss)
        };
        let [clockwise, other] = [1.0, -1.0].map(seated);
        let seats = if other.1 < clockwise.1 - 0.1 { other.0 } else { clockwise.0 };
        Self { graph, plugs, next, marked: Vec::new(), named_after: Vec::new(), has_arrows: true, seats, rings }
    }

    /// Whether these beads' rings are large enough to be followed.
    pub fn is_clear(&self, beads: [usize; 2]) -> bool {
        beads.iter().all(|bead| self.seats.get(bead).is_some_and(|seat| seat.ring_radius >= SMALLEST_CLEAR_RING))
    }

    /// The whole pointer of a bead: its crossing, and then the curves of the arc that it leads into.
    pub fn pointer(&self, bead: usize) -> Option<Vec<[Point; 4]>> {
        let (own, target) = (*self.seats.get(&bead)?, *self.seats.get(&self.next[bead]?)?);
        let (before, start) = (target.before.0, target.at(target.before.1));
        let crossing = match before == bead {
            true => own.round(own.angle - own.aside, own.angle + own.aside),
            false if self.plugs.iter().any(|plug| plug.beads.contains(&bead) && plug.beads.contains(&before)) => {
                own.way_to(self.seats[&before], own.bead(), start)
            }
            false => bow_between(own.bead(), start, 12.0, [0.0; 2]),
        };
        Some([crossing].into_iter().chain(target.arc()).collect())
    }

    pub fn draw(&self, scene: &mut Scene) {
        scene.describe(|words| self.describe(words));
        let mut extras = Scene::default();
        let radii = self.graph.radii();
        self.plugs.iter().for_each(|plug| _ = self.draw_edge(&mut extras, plug, &radii));
        let beads = || self.rings.iter().flat_map(|ring| ring.beads.iter().copied());
        let in_sight = || beads().filter(|bead| self.graph.area.inset(-300.0).contains(self.seats[bead].center));
        in_sight().for_each(|bead| _ = self.draw_pointer(&mut extras, bead));
        let labels = in_sight().filter_map(|bead| self.draw_bead(&mut extras, bead)).collect();
        self.graph.draw_around(scene, extras, labels);
    }

    fn is_dim(&self, seat: Seat) -> bool {
        let lighting = &self.graph.lighting;
        let ring = self.rings.iter().find(|ring| ring.owner == seat.owner);
        lighting.is_dim(EntityId::vertex(seat.owner))
            && ring.is_none_or(|ring| ring.beads.iter().all(|&bead| lighting.is_dim(EntityId::arc(bead))))
    }

    fn draw_edge(&self, scene: &mut Scene, plug: &Plug, radii: &[f64]) -> Option<()> {
        let (child, parent) = (*self.seats.get(&plug.beads[0])?, *self.seats.get(&plug.beads[1])?);
        let rim = |seat: Seat| seat.center + seat.direction(seat.angle) * radii[seat.owner];
        let (way, arc) = (child.way_to(parent, rim(child), rim(parent)), self.graph.names.arcs[plug.hook]);
        let (ends, is_dim) = ([("vertex", child.owner), ("vertex", parent.owner)], self.is_dim(child));
        let line = scene.curve(way).marked(Mark::Edge, 1.0).dim(is_dim).key("plugged edge", arc.edge);
        line.between(ends[0], ends[1]).standing_for(Some(EntityId::edge(arc.edge)));
        if self.has_arrows {
            line.mark = None;
            let arrow = scene.curve(way).marked(Mark::Hook, 1.25).arrow().growing().dim(is_dim);
            arrow.key("plugged hook", arc.edge).between(ends[0], ends[1]);
        }
        Some(())
    }

    fn draw_pointer(&self, scene: &mut Scene, bead: usize) -> Option<()> {
        let (way, target) = (self.pointer(bead)?, self.next[bead]?);
        let (own, other) = (self.seats[&bead], self.seats[&target]);
        let has_swung = other.before.0 != bead || self.marked.contains(&bead);
        let (mark, width) = if has_swung { (Mark::NewPointer, 1.2) } else { (Mark::Pointer, 1.3) };
        let scale = width * (other.ring_radius / 36.0).clamp(0.5, 1.0);
        let is_dim = self.is_dim(own) || self.is_dim(other);
        for (nth, &curve) in way.iter().enumerate() {
            let piece = scene.curve(curve).marked(mark, scale).heads([false, nth == 3]).dim(is_dim);
            if nth == 0 && other.before.0 != bead {
                // Its tip comes round to the bead's own side of the edge, and only then goes along it.
                let [.., corner] = curve_until(curve, 0.25);
                piece.arriving(&[bow(own.at(own.angle + own.aside), corner, 0.0), bow(corner, curve[3], 0.0)]);
            }
            match nth {
                0 => piece.key("crossing", bead).between(("vertex", own.owner), ("vertex", own.owner)),
                _ => piece
                    .key("ring arc", 3 * target + nth - 1)
                    .between(("vertex", other.owner), ("vertex", other.owner)),
            };
        }
        Some(())
    }

    /// Gives the label of a name that does not fit in it.
    fn draw_bead(&self, scene: &mut Scene, bead: usize) -> Option<Label> {
        let (seat, names, entity) = (self.seats[&bead], self.graph.names, Some(EntityId::arc(bead)));
        let (center, host, hue) = (
            seat.bead(),
            ("vertex", seat.owner),
            color::group(self.named_after.get(bead).copied().unwrap_or(seat.owner)),
        );
        let (emphasis, is_dim) = (self.graph.lighting.emphasis(entity), self.is_dim(seat));
        let disc = scene.circle(center, seat.radius).fill(PAPER.mix(hue, 0.22)).meaning(Mark::Bead);
        disc.stroke(if emphasis == Emphasis::Named { INK } else { hue.mix(MUTED, 0.2) }, 1.4);
        disc.dim(is_dim).key("bead", bead).on(host).standing_for(entity);
        let name = short_name(names, bead);
        // A marker has no other label, so its word may reach over its rim.
        let fits = text_width(&name, SMALLEST_TEXT) * BOLD <= 2.0 * seat.radius - 1.0 || bead >= names.arcs.len();
        if fits && seat.radius >= 9.0 {
            scene
                .text(center, name, SMALLEST_TEXT)
                .bold(true)
                .dim(is_dim)
                .naming(entity)
                .key("bead name", bead)
                .on(host);
            return None;
        }
        (emphasis == Emphasis::Named && bead < names.arcs.len()).then(|| Label {
            text: names.arc(bead),
            site: Site::Beside { center, radius: seat.radius },
            size: SMALLEST_TEXT,
            emphasis,
            mark: None,
            entity,
            key: (["bead plate", "bead name"], bead),
            host: Some(host),
        })
    }

    fn describe(&self, words: &mut Words) {
        let names = self.graph.names;
        let name = |bead: usize| if bead < names.arcs.len() { names.arc(bead) } else { "the end marker".into() };
        let pointer = |&bead: &usize| Some(format!("{} points at {}", name(bead), name(self.next[bead]?)));
        let pointers = |ring: &Ring| ring.beads.iter().filter_map(pointer).collect::<Vec<_>>().join("; ");
        for ring in &self.rings {
            let sentence = format!("Ring of {}: {}.", names.vertex(ring.owner), pointers(ring));
            words.add(self.graph.lighting.emphasis(EntityId::vertex(ring.owner)), sentence);
        }
    }
}

/// "AB" for A→B, if the names are so short that it can be read like that.
fn short_name(names: &Names, bead: usize) -> String {
    let Some(arc) = names.arcs.get(bead) else { return "end".into() };
    let ends = [arc.from, arc.to].map(|end| names.vertex(end));
    if ends.iter().all(|end| end.chars().count() == 1) { ends.concat() } else { names.arc(bead) }
}

/// Draws the vertices together until their rings fit in the picture, and gives each ring's radius.
fn make_room(graph: &mut GraphPicture, rings: &[Ring]) -> Vec<f64> {
    let discs: Vec<usize> = (0..graph.positions.len()).filter(|&v| graph.discs()[v] == v).collect();
    let radii = |positions: &[Point]| -> Vec<f64> {
        let gap = |ring: &Ring| {
            let others = discs.iter().filter(|&&other| other != ring.owner);
            others.map(|&other| positions[other].distance(positions[ring.owner])).fold(f64::INFINITY, f64::min)
        };
        let needed = |ring: &Ring| (ring.beads.len() as f64 * 7.0).clamp(46.0, LARGEST_RING);
        rings.iter().map(|ring| (0.37 * gap(ring)).min(needed(ring)).max(2.0)).collect()
    };
    if !graph.positions.iter().all(|&point| graph.area.contains(point)) {
        return radii(&graph.positions);
    }
    let (low, high) = Point::bounds(discs.iter().map(|&v| graph.positions[v]));
    let (middle, size, original) = (low.lerp(high, 0.5), high - low, graph.positions.clone());
    // The widest margin that the rings still fill, once the vertices have made way for it.
    for margin in (1..=19).rev().map(|step| f64::from(step) * 4.0) {
        let room = graph.area.inset(margin);
        let scale = Point::new((room.w / size.x).min(1.0), (room.h / size.y).min(1.0));
        let shift = |point: &Point| Point::new((point.x - middle.x) * scale.x, (point.y - middle.y) * scale.y);
        graph.positions = original.iter().map(|point| room.center() + shift(point)).collect();
        let widest = radii(&graph.positions).into_iter().fold(0.0, f64::max);
        if widest + LARGEST_BEAD.min(0.4 * widest) + 6.0 > margin {
            break;
        }
    }
    radii(&graph.positions)
}

/// Gives how far the edges have to bend for it. `facing` has the far end of each bead's edge, if that is drawn.
fn seat_ring(
    ring: &Ring,
    center: Point,
    ring_radius: f64,
    sense: f64,
    facing: &HashMap<usize, Point>,
    seats: &mut HashMap<usize, Seat>,
) -> f64 {
    const ARROW: f64 = 9.0;
    const BESIDE_EDGE: f64 = 3.0;
    let toward = |far: &Point| (sense * (far.y - center.y)).atan2(far.x - center.x);
    let wanted: Vec<Option<f64>> = ring.beads.iter().map(|bead| facing.get(bead).map(toward)).collect();
    // A bead at an edge leaves as much room again on the edge's other side.
    let widths = wanted.iter().map(|it| if it.is_some() { 3.0 } else { 2.0 }).sum::<f64>();
    let free = TAU * ring_radius - wanted.len() as f64 * (ARROW + BESIDE_EDGE);
    let radius = (free / widths).min(0.3 * ring_radius).clamp(1.0, LARGEST_BEAD);
    let aside = |wanted: &Option<f64>| wanted.map_or(0.0, |_| (radius + BESIDE_EDGE) / ring_radius);
    let room = |it| (aside(it) + (radius + ARROW / 2.0) / ring_radius).max(2.0 * aside(it)) * 0.8;
    let (angles, miss) = angles::spread(&wanted, &wanted.iter().map(room).collect::<Vec<_>>());
    for (at, &bead) in ring.beads.iter().enumerate() {
        let before = (at + angles.len() - 1) % angles.len();
        let start = angles[before] + aside(&wanted[before]) - if at == 0 { TAU } else { 0.0 };
        let (angle, aside, before) = (angles[at], aside(&wanted[at]), (ring.beads[before], start));
        seats.insert(bead, Seat { owner: ring.owner, center, ring_radius, radius, angle, aside, before, sense });
    }
    miss
}
