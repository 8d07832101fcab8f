//! The graph with what has been found so far: the tree and its numbers, links, and then blocks, ears or directions.

use super::memory::{Rooted, known, taken};
use crate::algorithms::corollaries::biconnectivity::{BLOCKS, Blocks, FOLLOW_LINKS};
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::ears::{Ears, ORDER_EARS};
use crate::algorithms::corollaries::euler_circuit::{COUNT, Circuits, Degrees, PAIR, STITCH};
use crate::algorithms::corollaries::orientation::Orientation;
use crate::algorithms::corollaries::st_numbering::{Numbering, Side};
use crate::algorithms::corollaries::tree::{Reach, SPANNING_TREE, Spanning};
use crate::graph::{Point, Thing};
use crate::machine::Array;
use crate::primitives::edge_lists::EDGE;
use crate::scene::views::Sight;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene, bow, color};
use crate::sets::distinct;

/// With more than these, only the links and pairs that are lit are drawn.
const MOST_CURVES: usize = 60;

/// `has_parents` draws an arrow from each vertex to its parent, which a lesson with arrows of its own does without.
pub fn draw_tree(sight: &Sight, scene: &mut Scene, area: Rect, has_parents: bool) {
    let (mut picture, mut extras) = (GraphPicture::new(sight, area.pad(0.0, 20.0)), Scene::default());
    picture.show_weights = false;
    let first_call = sight.find::<Components>().filter(|_| sight.within(SPANNING_TREE).is_some());
    let finished = sight.find().map(|Spanning(call)| sight.flagged(call.forest));
    picture.mark(finished.or(first_call.map(|call| taken(sight, call))).unwrap_or_default(), Mark::Forest);
    if let Some(rooted) = Rooted::of(sight) {
        let (blocks, ears) = (sight.find::<Blocks>(), sight.find::<Ears>());
        let is_grouped = blocks.is_some() || ears.is_some();
        for (v, style) in picture.vertices.iter_mut().enumerate() {
            let is_root = rooted.number(v) > 0 && rooted.above[v].is_none();
            style.ring = (is_root && !is_grouped).then_some(Mark::Root);
            let is_number_needed = !is_grouped && sight.within(FOLLOW_LINKS).is_none()
                || sight.within(ORDER_EARS).or(sight.within(BLOCKS)).is_some();
            style.note = (rooted.number(v) > 0 && is_number_needed).then(|| format!("no. {}", rooted.number(v)));
        }
        let is_numbering = sight.find::<Numbering>().is_some();
        if has_parents && (!is_grouped || is_numbering) {
            let arcs = sight.names.arcs.iter().enumerate();
            picture.hooks.extend(arcs.filter(|(_, arc)| rooted.above[arc.from] == Some(arc.edge)).map(|it| it.0));
        }
        picture.mark(sight.find().into_iter().flat_map(|it: Reach| sight.flagged(it.bridge)), Mark::Bridge);
        match (ears, blocks) {
            (Some(ears), _) => group(&mut picture, each_known(sight, ears.ear)),
            (_, Some(blocks)) => {
                group(&mut picture, renumbered(each_known(sight, blocks.block)));
                sight.flagged(blocks.is_cut).into_iter().for_each(|v| picture.vertices[v].ring = Some(Mark::Flaw));
            }
            _ => draw_links(sight, &rooted, &mut picture, &mut extras),
        }
        sight.find().into_iter().for_each(|it| show_numbering(sight, it, &rooted, &mut picture));
    }
    if let Some(Orientation { reversed, .. }) = sight.find() {
        let is_taken = |arc: &crate::graph::Arc| {
            let is_backward = arc.from != sight.names.graph.edge(arc.edge).u;
            sight.get(reversed, arc.edge).flatten().is_some_and(|it| (it == 1) == is_backward || arc.from == arc.to)
        };
        point_along(sight, &mut picture, (0..sight.names.arcs.len()).filter(|&arc| is_taken(&sight.names.arcs[arc])));
    }
    picture.draw_around(scene, extras, Vec::new());
}

/// A plain edge is too pale for its arrowhead to be seen.
fn point_along(sight: &Sight, picture: &mut GraphPicture, arcs: impl Iterator<Item = usize>) {
    for arc in arcs {
        picture.hooks.push(arc);
        let mark = &mut picture.edges[sight.names.arcs[arc].edge];
        *mark = mark.filter(|&mark| mark != Mark::Edge).or(Some(Mark::Hook));
    }
}

fn each_known(sight: &Sight, array: Array<usize>) -> Vec<Option<usize>> {
    (0..array.len()).map(|index| known(sight, array, index)).collect()
}

/// From 1, in the order of the labels.
fn renumbered(labels: Vec<Option<usize>>) -> Vec<Option<usize>> {
    let all = distinct(labels.iter().flatten().copied());
    labels.into_iter().map(|label| Some(all.binary_search(&label?).ok()? + 1)).collect()
}

/// Gives each edge its group's colour and number.
fn group(picture: &mut GraphPicture, numbers: Vec<Option<usize>>) {
    for (edge, number) in numbers.into_iter().enumerate() {
        picture.bands[edge] = number.map(color::group);
        picture.tags[edge] = number.map(|number| number.to_string());
    }
}

fn draw_links(sight: &Sight, rooted: &Rooted, picture: &mut GraphPicture, extras: &mut Scene) {
    let call = sight.find::<Components>().filter(|_| sight.within(FOLLOW_LINKS).is_some());
    let (links, taken) = (rooted.links(), call.map(|call| taken(sight, call)).unwrap_or_default());
    for link in &links {
        let [a, b] = link.ends.map(|edge| sight.names.graph.edge(edge));
        let [from, to] = [a, b].map(|edge| picture.positions[edge.u].lerp(picture.positions[edge.v], 0.5));
        // It bends away from the vertex that the two edges share, so as not to pass under it.
        let shared = [a.u, a.v].into_iter().find(|end| [b.u, b.v].contains(end)).map(|v| picture.positions[v]);
        let aside = shared.map_or(f64::MAX, |at| (from - at).dot((to - from).unit().normal()));
        let bend = (1.7 * picture.radius - aside.abs()).max(0.0) * aside.signum();
        let is_dim = link.ends.iter().any(|&edge| sight.lighting.is_dim(Thing::edge(edge)));
        if !is_dim && sight.lighting.focus.is_some() || links.len() <= MOST_CURVES {
            let mark = if taken.binary_search(&link.edge).is_ok() { Mark::Picked } else { Mark::Link };
            extras.curve(bow(from, to, bend)).marked(mark, 0.8 * picture.scale()).dim(is_dim).key("link", link.edge);
        }
    }
    // These labels are tree edges only where blocks are the aim.
    if let Some(call) = call.filter(|call| call.label.holds == EDGE) {
        let label = |edge| known(sight, call.label, rooted.below(edge)?);
        let numbers = renumbered((0..picture.bands.len()).map(label).collect());
        picture.bands = numbers.into_iter().map(|number| number.map(color::group)).collect();
    }
}

fn show_numbering(sight: &Sight, numbering: Numbering, rooted: &Rooted, picture: &mut GraphPicture) {
    for (v, style) in picture.vertices.iter_mut().enumerate() {
        let parent = rooted.parent(v).map(|parent| sight.names.vertex(parent)).unwrap_or_default();
        style.note = match (known(sight, numbering.number, v), sight.get(numbering.side, v)) {
            (Some(number), _) => Some(format!("st {number}")),
            (_, Some(Side::Before)) => Some(format!("before {parent}")),
            (_, Some(Side::After)) => Some(format!("after {parent}")),
            // The first edge's second end has s for its hinge, and s has no side.
            _ => sight.get(numbering.hinge, v).flatten().filter(|_| rooted.above[v] != Some(0)).map(|hinge| {
                let side = if sight.get(numbering.is_opposite, v) == Some(true) { "opposite to" } else { "same as" };
                format!("{side} {}", sight.names.vertex(hinge))
            }),
        };
    }
}

pub fn draw_circuits(sight: &Sight, scene: &mut Scene, area: Rect) {
    let (mut picture, mut extras) = (GraphPicture::new(sight, area.pad(0.0, 20.0)), Scene::default());
    picture.show_weights = false;
    let Some(circuits) = sight.find::<Circuits>() else {
        let degrees = sight.find().map(|Degrees(degree)| sight.all(degree)).unwrap_or_default();
        for (style, degree) in picture.vertices.iter_mut().zip(degrees).filter(|it| it.1 > 0) {
            style.note = Some(format!("degree {degree}"));
        }
        return picture.draw(scene);
    };
    let (arcs, is_against) = (&sight.names.arcs, sight.all(circuits.is_against));
    let walked: Vec<usize> = (0..is_against.len()).filter(|&arc| !is_against[arc]).collect();
    if sight.within(COUNT).is_some() {
        for (place, edge) in each_known(sight, circuits.circuit).into_iter().enumerate() {
            edge.into_iter().for_each(|edge| picture.tags[edge] = Some((place + 1).to_string()));
        }
        picture.bands.fill(Some(color::group(1)));
    } else {
        let mut names = vec![None; picture.bands.len()];
        walked.iter().for_each(|&arc| names[arcs[arc].edge] = known(sight, circuits.name, arc));
        group(&mut picture, renumbered(names));
    }
    if walked.len() == picture.bands.len() {
        point_along(sight, &mut picture, walked.iter().copied());
    }
    // Until a circuit has a direction, each pair is there both ways, and two dashed lines would make a solid one.
    let is_drawn = |&(arc, onward): &(usize, usize)| {
        !is_against[arc] && (walked.len() == picture.bands.len() || arcs[arc].edge <= arcs[onward].edge)
    };
    for (arc, onward) in sight.entries(circuits.onward).filter(is_drawn) {
        let (v, is_dim) = (arcs[arc].to, sight.lighting.is_dim(Thing::vertex(arcs[arc].to)));
        let is_new = sight.within(STITCH).is_some() && sight.before().get(circuits.onward, arc) != Some(Some(onward));
        let is_told =
            sight.within(PAIR).or(sight.within(STITCH)).is_some() && sight.lighting.is_focus(Thing::vertex(v));
        if is_told || walked.len() <= MOST_CURVES {
            let turn = turn(
                picture.positions[v],
                [arcs[arc].from, arcs[onward].to].map(|it| picture.positions[it]),
                picture.radius,
            );
            extras.curve(turn).marked(if is_new { Mark::Picked } else { Mark::Link }, 0.8).dim(is_dim).key("turn", arc);
        }
    }
    for link in sight.find::<Components>().map(|call| taken(sight, call)).unwrap_or_default() {
        picture.vertices[arcs[2 * link].from].ring = Some(Mark::Active);
    }
    picture.draw_around(scene, extras, Vec::new());
}

/// Round the vertex, from the edge towards one neighbour to that towards the other.
fn turn(center: Point, neighbours: [Point; 2], radius: f64) -> [Point; 4] {
    let [from, to] = neighbours.map(|at| center + (at - center).unit() * (2.4 * radius));
    let aside = (from - center).dot((to - from).unit().normal());
    bow(from, to, (2.2 * radius - aside.abs()).max(0.0) * aside.signum())
}
