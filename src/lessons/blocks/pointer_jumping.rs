//! Pointer jumping on a tree, which EREW forbids.

use super::trees::{DEEP_TREE, SMALL_TREE};
use crate::algorithms;
use crate::algorithms::blocks::definition::Parents;
use crate::explanation::scripts::jumping::{self, Arrows};
use crate::explanation::{Change, Explanation, Storyboard, count, say};
use crate::graph::EntityId;
use crate::lessons::{Chapter, CodeLine, Lesson, StageView};
use crate::machine::log2_ceil;
use crate::primitives::pointer_jumping::JUMP;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

pub const POINTER_JUMPING: Lesson = Lesson {
    algorithm: &algorithms::blocks::POINTER_JUMPING,
    title: "Pointer jumping on a tree",
    about: "Every vertex finds its root in O(log n) time. Legal on CREW; stops at a conflict on EREW.",
    idea: "Every vertex finds its root, by going twice as far in each step.",
    chapter: Chapter::Machine,
    pictured_at: "Jump 1",
    is_building_block: true,
    examples: &[
        DEEP_TREE,
        SMALL_TREE.showing("In a shallow tree, one jump brings every vertex to the root.", "Jump 1"),
    ],
    code: &[
        CodeLine::heading("repeat ⌈log n⌉ = {jumps} times", JUMP),
        CodeLine::narrated(
            "  point at the parent’s parent",
            JUMP,
            0,
            tell,
            "Each jump halves every vertex's distance from its root. But all the children of a vertex read its cell \
             in the same cycle. CREW allows that and EREW does not, and on a list it cannot happen. This is why the \
             EREW papers turn trees into lists, by edge-plugging and Euler tours.",
        )
        .scripted(jump),
    ],
    views: &[StageView::graph("Tree", draw)],
    numbers: |context, _| vec![("jumps", log2_ceil(context.names.graph.n()).to_string())],
    glosses: &[
        (Mark::NewPointer, "points at its parent"),
        (Mark::Arrived, "points at the root"),
        (Mark::Former, "where it pointed before"),
    ],
    intro: |now| {
        let why = "walking up takes a step for every level. Jumping takes about log n steps, but needs a machine that lets processors read one cell together ([CREW]). On [EREW] it would stop.";
        Explanation::new("Each vertex of this tree points at its parent, and wants to find the [root]. Each has a [processor] of its own.", why)
            .shows(now.handles::<Parents>().0)
    },
    outro: |now| {
        let why = "each jump halved every distance. The machine runs all ⌈log n⌉ jumps, since no processor knows how deep the tree is.";
        Explanation::new("Done: every vertex points straight at its root.", why).shows(now.handles::<Parents>().0)
    },
    ..Lesson::PLAIN
};

fn tell(now: &Change) -> Option<Explanation> {
    let Parents(parent) = now.handles();
    let (was, is) = (now.before.all(parent), now.all(parent));
    let mut readers = vec![Vec::new(); was.len()];
    (0..was.len()).filter(|&v| was[v] != v).for_each(|v| readers[was[v]].push(v));
    let jumpers = (0..is.len()).filter(|&v| was[v] != is[v]);
    let v = now.choose(jumpers, |&v| [EntityId::vertex(v)], |&v| readers[was[v]].len() > 1)?;
    let (old, crowd) = (now.vertex(was[v]), &readers[was[v]]);
    let what = say!(
        "{v} reads where its parent {old} pointed, and now points there itself, at {new}. Every vertex jumps at the same time.",
        v = now.vertex(v),
        old,
        new = now.vertex(is[v]),
    );
    let why = match crowd.len() {
        1 => say!("its pointer now spans two of the old ones, so its way to the root is half as long."),
        many => say!(
            "that halves its way to the root. But {other} had the same parent, so {readers} read {old}’s cell at once. CREW allows that, and EREW does not.",
            other = now.vertex(crowd[usize::from(crowd[0] == v)]),
            readers =
                count("readers of the parent", many, "processor").lighting(crowd.iter().map(|&v| EntityId::vertex(v))),
            old,
        ),
    };
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).reads(parent, parent))
}

fn jump(board: &mut Storyboard) -> Option<()> {
    let Parents(parent) = board.new.handles();
    jumping::jump_to_parents(board, Arrows { old: "parent", new: "parent" }, parent)
}

fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Parents(array) = context.handles();
    let (parent, was) = (context.all(array), context.before().all(array));
    let mut picture = GraphPicture::new(context, area);
    let mut arrows = Scene::default();
    picture.edges.fill(None);
    for (v, &above) in parent.iter().enumerate() {
        let entity = EntityId::vertex(v);
        if above == v {
            picture.vertices[v].ring = Some(Mark::Root);
            continue;
        }
        if was[v] != above && context.lighting.is_focus(entity) {
            arrows.curve(picture.way_around(v, was[v])).marked(Mark::Former, 1.0).arrow();
            arrows.curve(picture.way_around(was[v], above)).marked(Mark::Former, 1.0).arrow();
        }
        let mark = if parent[above] == above { Mark::Arrived } else { Mark::NewPointer };
        let arrow = arrows.curve(picture.way_around(v, above)).marked(mark, picture.scale()).arrow();
        arrow.dim(context.lighting.focus.is_some_and(|focus| focus != entity)).key("parent", v);
    }
    picture.draw_around(scene, arrows, Vec::new());
}
