//! The graph with what has been found so far: the tree and its numbers, links, and then blocks, ears or directions.

use super::memory::{Rooted, known, taken};
use crate::algorithms::corollaries::biconnectivity::{BLOCKS, Blocks, FOLLOW_LINKS};
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::ears::{Ears, ORDER_EARS};
use crate::algorithms::corollaries::euler_circuit::{COUNT, Circuits, Degrees, PAIR, STITCH};
use crate::algorithms::corollaries::orientation::Orientation;
use crate::algorithms::corollaries::st_numbering::{Numbering, Side};
use crate::algorithms::corollaries::tree::{Reach, SPANNING_TREE, Spanning};
use crate::graph::{EntityId, Point};
use crate::machine::Array;
use crate::primitives::edge_lists::EDGE;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene, bow, color};
use crate::sets::distinct;

/// With more than these, only the links and pairs that are lit are drawn.
const MOST_CURVES: usize = 60;

/// `has_parents` draws an arrow from each vertex to its parent, which a lesson with arrows of its own does without.
pub fn draw_tree(context: &ViewContext, scene: &mut Scene, area: Rect, has_parents: bool) {
    let mut picture = GraphPicture::new(context, area.pad(0.0, 20.0));
    let mut extras = Scene::default();
    picture.show_weights = false;
    let first_call = context.find::<Components>().filter(|_| context.within(SPANNING_TREE).is_some());
    let finished = context.find().map(|Spanning(call)| context.flagged(call.forest));
    picture.mark(finished.or(first_call.map(|call| taken(context, call))).unwrap_or_default(), Mark::Forest);
    if let Some(rooted) = Rooted::of(context) {
        let (blocks, ears) = (context.find::<Blocks>(), context.find::<Ears>());
        let is_grouped = blocks.is_some() || ears.is_some();
        for (v, style) in picture.vertices.iter_mut().enumerate() {
            let is_root = rooted.number(v) > 0 && rooted.above[v].is_none();
            style.ring = (is_root && !is_grouped).then_some(Mark::Root);
            let is_number_needed = !is_grouped && context.within(FOLLOW_LINKS).is_none()
                || context.within(ORDER_EARS).or(context.within(BLOCKS)).is_some();
            style.note = (rooted.number(v) > 0 && is_number_needed).then(|| format!("no. {}", rooted.number(v)));
        }
        let is_numbering = context.find::<Numbering>().is_some();
        if has_parents && (!is_grouped || is_numbering) {
            let arcs = context.names.arcs.iter().enumerate();
            picture.hooks.extend(arcs.filter(|(_, arc)| rooted.above[arc.from] == Some(arc.edge)).map(|it| it.0));
        }
        picture.mark(context.find().into_iter().flat_map(|it: Reach| context.flagged(it.bridge)), Mark::Bridge);
        match (ears, blocks) {
            (Some(ears), _) => group(&mut picture, each_known(context, ears.ear)),
            (_, Some(blocks)) => {
                group(&mut picture, renumbered(each_known(context, blocks.block)));
                for v in context.flagged(blocks.is_cut) {
                    picture.vertices[v].ring = Some(Mark::Flaw);
                }
            }
            _ => draw_links(context, &rooted, &mut picture, &mut extras),
        }
        if let Some(it) = context.find() {
            show_numbering(context, it, &rooted, &mut picture);
        }
    }
    if let Some(Orientation { reversed, .. }) = context.find() {
        let is_taken = |arc: &crate::graph::Arc| {
            let is_backward = arc.from != context.names.graph.edge(arc.edge).u;
            context.get(reversed, arc.edge).flatten().is_some_and(|it| (it == 1) == is_backward || arc.from == arc.to)
        };
        point_along(
            context,
            &mut picture,
            (0..context.names.arcs.len()).filter(|&arc| is_taken(&context.names.arcs[arc])),
        );
    }
    picture.draw_around(scene, extras, Vec::new());
}

/// A plain edge is too pale for its arrowhead to be seen.
fn point_along(context: &ViewContext, picture: &mut GraphPicture, arcs: impl Iterator<Item = usize>) {
    for arc in arcs {
        picture.hooks.push(arc);
        let mark = &mut picture.edges[context.names.arcs[arc].edge];
        *mark = mark.filter(|&mark| mark != Mark::Edge).or(Some(Mark::Hook));
    }
}

fn each_known(context: &ViewContext, array: Array<usize>) -> Vec<Option<usize>> {
    (0..array.len()).map(|index| known(context, array, index)).collect()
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

fn draw_links(context: &ViewContext, rooted: &Rooted, picture: &mut GraphPicture, extras: &mut Scene) {
    let call = context.find::<Components>().filter(|_| context.within(FOLLOW_LINKS).is_some());
    let links = rooted.links();
    let taken = call.map(|call| taken(context, call)).unwrap_or_default();
    let middles = picture.middles();
    for link in &links {
        let [a, b] = link.ends.map(|edge| context.names.graph.edge(edge));
        let [from, to] = link.ends.map(|edge| middles[edge]);
        // It bends away from the vertex that the two edges share, so as not to pass under it.
        let shared = [a.u, a.v].into_iter().find(|end| [b.u, b.v].contains(end)).map(|v| picture.positions[v]);
        let aside = shared.map_or(f64::MAX, |at| (from - at).dot((to - from).unit().normal()));
        let bend = (1.7 * picture.radius - aside.abs()).max(0.0) * aside.signum();
        let is_dim = link.ends.iter().any(|&edge| context.lighting.is_dim(EntityId::edge(edge)));
        if !is_dim && context.lighting.focus.is_some() || links.len() <= MOST_CURVES {
            let mark = if taken.binary_search(&link.edge).is_ok() { Mark::Picked } else { Mark::Link };
            extras.curve(bow(from, to, bend)).marked(mark, 0.8 * picture.scale()).dim(is_dim).key("link", link.edge);
        }
    }
    // These labels are tree edges only where blocks are the aim.
    if let Some(call) = call.filter(|call| call.label.holds == EDGE) {
        let label = |edge| known(context, call.label, rooted.below(edge)?);
        let numbers = renumbered((0..picture.bands.len()).map(label).collect());
        picture.bands = numbers.into_iter().map(|number| number.map(color::group)).collect();
    }
}

fn show_numbering(context: &ViewContext, numbering: Numbering, rooted: &Rooted, picture: &mut GraphPicture) {
    for (v, style) in picture.vertices.iter_mut().enumerate() {
        let parent = rooted.parent(v).map(|parent| context.names.vertex(parent)).unwrap_or_default();
        style.note = match (known(context, numbering.number, v), context.get(numbering.side, v)) {
            (Some(number), _) => Some(format!("st {number}")),
            (_, Some(Side::Before)) => Some(format!("before {parent}")),
            (_, Some(Side::After)) => Some(format!("after {parent}")),
            // The first edge's second end has s for its hinge, and s has no side.
            _ => context.get(numbering.hinge, v).flatten().filter(|_| rooted.above[v] != Some(0)).map(|hinge| {
                let side = if context.get(numbering.is_opposite, v) == Some(true) { "opposite to" } else { "same as" };
                format!("{side} {}", context.names.vertex(hinge))
            }),
        };
    }
}

pub fn draw_circuits(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let mut picture = GraphPicture::new(context, area.pad(0.0, 20.0));
    let mut extras = Scene::default();
    picture.show_weights = false;
    let Some(circuits) = context.find::<Circuits>() else {
        let degrees = context.find().map(|Degrees(degree)| context.all(degree)).unwrap_or_default();
        for (style, degree) in picture.vertices.iter_mut().zip(degrees).filter(|it| it.1 > 0) {
            style.note = Some(format!("degree {degree}"));
        }
        return picture.draw(scene);
    };
    let (arcs, is_against) = (&context.names.arcs, context.all(circuits.is_against));
    let walked: Vec<usize> = (0..is_against.len()).filter(|&arc| !is_against[arc]).collect();
    if context.within(COUNT).is_some() {
        for (place, edge) in each_known(context, circuits.circuit).into_iter().enumerate() {
            if let Some(edge) = edge {
                picture.tags[edge] = Some((place + 1).to_string());
            }
        }
        picture.bands.fill(Some(color::group(1)));
    } else {
        let mut names = vec![None; picture.bands.len()];
        walked.iter().for_each(|&arc| names[arcs[arc].edge] = known(context, circuits.name, arc));
        group(&mut picture, renumbered(names));
    }
    if walked.len() == picture.bands.len() {
        point_along(context, &mut picture, walked.iter().copied());
    }
    // Until a circuit has a direction, each pair is there both ways, and two dashed lines would make a solid one.
    let is_drawn = |&(arc, onward): &(usize, usize)| {
        !is_against[arc] && (walked.len() == picture.bands.len() || arcs[arc].edge <= arcs[onward].edge)
    };
    for (arc, onward) in context.entries(circuits.onward).filter(is_drawn) {
        let v = arcs[arc].to;
        let is_dim = context.lighting.is_dim(EntityId::vertex(arcs[arc].to));
        let is_new =
            context.within(STITCH).is_some() && context.before().get(circuits.onward, arc) != Some(Some(onward));
        let is_told =
            context.within(PAIR).or(context.within(STITCH)).is_some() && context.lighting.is_focus(EntityId::vertex(v));
        if is_told || walked.len() <= MOST_CURVES {
            let turn = turn(
                picture.positions[v],
                [arcs[arc].from, arcs[onward].to].map(|it| picture.positions[it]),
                picture.radius,
            );
            extras.curve(turn).marked(if is_new { Mark::Picked } else { Mark::Link }, 0.8).dim(is_dim).key("turn", arc);
        }
    }
    for link in context.find::<Components>().map(|call| taken(context, call)).unwrap_or_default() {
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
