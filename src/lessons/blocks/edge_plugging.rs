//! Merging the edge lists of a tree of hooks.

use super::trees::SMALL_TREE;
use crate::algorithms;
use crate::algorithms::blocks::definition::children_in_ring_order;
use crate::algorithms::blocks::{HOOK, PLUG, Plugging, RENAME};
use crate::algorithms::loader::breadth_first_forest;
use crate::explanation::scripts::plugging;
use crate::explanation::{Change, Explanation, Storyboard, count, say};
use crate::graph::{EntityId, tree_layout};
use crate::lessons::example::EIGHT_TOWNS;
use crate::lessons::{Chapter, CodeLine, Example, Lesson, StageView};
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::inset::{Entry, Inset};
use crate::scene::views::lists::ListPicture;
use crate::scene::views::rings::{Plug, Ring, RingPicture};
use crate::scene::views::{Placement, ViewContext};
use crate::scene::{Mark, Rect, Scene};
use crate::sets::{groups, walk};

const FIVE_VERTICES: Example = Example {
    name: "five-vertices",
    title: "Five vertices",
    about: "Four children plug in at once, and five rings become one.",
    pictured_at: "Hook",
    vertices: "A, B, C, D, E",
    edges: "A B 1, A C 2, B D 3, B E 4",
    settings: &[],
};

pub const EDGE_PLUGGING: Lesson = Lesson {
    algorithm: &algorithms::blocks::EDGE_PLUGGING,
    title: "Edge-plugging",
    about: "The edge lists of a whole tree of hooks become one list in a single exclusive step.",
    idea: "Many lists of edges become one, in one step.",
    chapter: Chapter::Blocks,
    pictured_at: "Plug",
    is_building_block: true,
    examples: &[
        FIVE_VERTICES,
        SMALL_TREE.showing("Eight rings become one, which runs round the whole tree.", "Plug"),
        EIGHT_TOWNS.showing("Edges outside the tree come along: one ring gets all 22 arcs.", "Plug"),
    ],
    flaws: super::first_arc::FLAWS,
    code: &[
        CodeLine::narrated(
            "each vertex but the root has a hook arc",
            HOOK,
            0,
            hook,
            "In a minimum-spanning-tree algorithm these are the lightest edges. Here they are the edges of a \
             breadth-first tree, so that any graph gives an example.",
        ),
        CodeLine::narrated(
            "the hook and its twin swap successors",
            PLUG,
            0,
            plug,
            "If the children appended their lists to the parent's, they would all write its last cell. But each child \
             has a twin arc of its own in the parent's list, and plugs in there. Swapping two successors joins two \
             rings, even while those are being joined to others. Johnson and Metaxas, section 3.1.",
        )
        .scripted(swing),
        CodeLine::narrated(
            "send the root's name round the ring",
            RENAME,
            0,
            rename,
            "The ring visits each child's arcs right where the parent's list mentions that child, like a depth-first \
             walk. A tree of any shape has become a list, and on a list pointer jumping is exclusive. O(log n) time.",
        ),
    ],
    views: &[
        StageView::graph("Rings", |context, scene, area| rings(context, area).draw(scene)),
        StageView::new("Edge lists", lists).with_inset(),
    ],
    glosses: &[
        (Mark::Picked, "a hook arc"),
        (Mark::Pointer, "the next arc of the ring"),
        (Mark::NewPointer, "a pointer that is swapped"),
        (Mark::Group, "one vertex’s list"),
    ],
    intro: |now| {
        let what = say!(
            "Each of these {vertices} keeps its edges as [arcs|arc] in a circular list, a [ring]. Borůvka’s algorithm is about to merge them into one component, which needs one ring.",
            vertices = count("input vertices", now.names.graph.n(), "vertex"),
        );
        let why = "if all the children added their lists to the end of their parent’s, they would write the same cell at the same time, which [EREW] forbids.";
        Explanation::new(what, why).shows(now.handles::<Plugging>().lists.next)
    },
    outro: |now| {
        Explanation::new("Done.", "no vertex had a list to merge.").shows(now.handles::<Plugging>().lists.next)
    },
    ..Lesson::PLAIN
};

/// A vertex, its hook arc and that arc's twin. One with other edges too shows more.
fn child(now: &Change) -> Option<(usize, usize, usize)> {
    let Plugging { lists, hook, .. } = now.handles();
    let has_more = |arc: usize| now.before.get(lists.next, arc) != Some(Some(arc));
    let (v, arc) = now.choose(now.entries(hook), |&(v, _)| [EntityId::vertex(v)], |&(_, arc)| has_more(arc))?;
    Some((v, arc, now.get(lists.twin, arc)?))
}

fn hook(now: &Change) -> Option<Explanation> {
    let Plugging { lists, parent, .. } = now.handles();
    let (v, arc, twin) = child(now)?;
    let (above, next) = (now.names.arcs[arc].to, now.all(lists.next));
    let what = say!(
        "{v} is to merge into its parent {above}, along its [hook] arc {arc}. The same edge is in {above}’s ring too, as the [twin] {twin}.",
        v = now.vertex(v),
        above = now.vertex(above),
        arc = now.arc(arc).marked(Mark::Picked),
        twin = now.arc(twin),
    );
    let ring = |start: usize| {
        let entry = |other: usize| now.entry(other, (other == arc).then_some(Mark::Picked));
        (format!("{}’s ring", now.names.vertex(now.names.arcs[start].from)), walk(&next, start).into_iter().map(entry))
    };
    let inset = [twin, arc]
        .into_iter()
        .map(ring)
        .fold(Inset::new("The two rings".into()), |inset, (name, entries)| inset.group(name, entries));
    let why = "no other child hooks along that edge. So the twin is a place in the parent’s ring that this child has to itself.";
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).inset(inset).writes(parent))
}

fn plug(now: &Change) -> Option<Explanation> {
    let Plugging { lists, .. } = now.handles();
    let (v, arc, twin) = child(now)?;
    let what = say!(
        "{arc} and its twin {twin} swap successors: {twin} now leads to {into}, and {arc} leads to {back}. Every child does the same, in one step.",
        arc = now.arc(arc).marked(Mark::Picked),
        twin = now.arc(twin),
        into = now.arc(now.get(lists.next, twin)??),
        back = now.arc(now.get(lists.next, arc)??),
    );
    let why = say!(
        "the parent’s ring now makes a detour through {v}’s. Each child wrote two cells that no other child touches, so nobody had to wait.",
        v = now.vertex(v)
    );
    let ring = walk(&now.all(lists.next), twin);
    let (own, rest) = ring[1..].split_at(ring.iter().position(|&other| other == arc)?);
    let entry = |&other: &usize| now.entry(other, (other == arc).then_some(Mark::Picked));
    let inset = Inset::new("The merged ring, from the twin on".into())
        .group("the twin", [now.entry(twin, None)])
        .group(format!("the detour through {}", now.names.vertex(v)), own.iter().map(entry))
        .group("the rest", rest.iter().map(entry));
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).inset(inset).writes(lists.next))
}

fn rename(now: &Change) -> Option<Explanation> {
    let Plugging { lists, .. } = now.handles();
    let (_, arc, _) = child(now)?;
    let (root, ring) = (now.get(lists.from, arc)?, walk(&now.all(lists.next), arc));
    let what = say!(
        "The [root] {root} sends its name round the ring, and it reaches all {arcs}.",
        root = now.vertex(root),
        arcs = count("ring of the focus", ring.len(), "arc"),
    );
    let why = "each arc has to know which component it now belongs to. The rings are one, so the name reaches all; [pointer jumping] spreads it in about log n steps.";
    let entry = |&arc: &usize| Entry {
        value: format!("in {}", now.names.vertex(now.get(lists.from, arc).unwrap_or(root))),
        ..now.entry(arc, None)
    };
    let inset = Inset::new(format!("{}’s ring", now.names.vertex(root))).group("", ring.iter().map(entry));
    Some(Explanation::new(what, why).about(EntityId::vertex(root)).inset(inset).writes(lists.from))
}

fn swing(board: &mut Storyboard) -> Option<()> {
    let after = board.new.all(board.new.handles::<Plugging>().lists.next);
    plugging::swing(board, rings(&board.old, board.area), &after)
}

/// The tree of hooks from its root down, with each vertex's children in the order of its ring.
fn rings<'a>(context: &ViewContext<'a>, area: Rect) -> RingPicture<'a> {
    let (Plugging { lists, hook, parent }, arcs) = (context.handles(), &context.names.arcs);
    let (roots, children) = children_in_ring_order(&breadth_first_forest(&context.names.graph));
    let mut placement = Placement::new(&tree_layout(roots.iter().copied(), &children));
    placement.aspect *= 1.5;
    let mut tree = GraphPicture::placed_by(context, &placement, area);
    roots.iter().for_each(|&root| tree.vertices[root].ring = Some(Mark::Root));
    let ring = |beads: Vec<usize>| Ring { owner: arcs[beads[0]].from, beads };
    let rings = groups(0..arcs.len(), |arc| arcs[arc].from).into_iter().map(ring).collect();
    let plug = |(_, hook)| Some(Plug { hook, beads: [hook, context.get(lists.twin, hook)?] });
    let mut picture =
        RingPicture::new(tree, rings, context.entries(hook).filter_map(plug).collect(), context.all(lists.next));
    picture.has_arrows = context.entries(parent).next().is_some();
    picture.named_after = context.all(lists.from);
    picture
}

fn lists(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Plugging { lists, hook, .. } = context.handles();
    let hooks: Vec<usize> = context.entries(hook).map(|(_, arc)| arc).collect();
    let mut picture = ListPicture::of_rings(context, lists);
    for item in picture.boxes() {
        // The arcs keep their old names, so that each can be followed to its new place.
        (item.title, item.mark) = (context.names.arc(item.arc), hooks.contains(&item.arc).then_some(Mark::Picked));
    }
    picture.draw(scene, context, area);
}
