//! Hooking and contraction, each as a lesson of its own.

use super::views::{self, GRAPH, leaders};
use super::{code, motion, narration};
use crate::algorithms::boruvka::PARALLEL;
use crate::algorithms::boruvka::{self, Contraction, Status};
use crate::explanation::{Change, Explanation, Storyboard, count, say};
use crate::graph::EntityId;
use crate::lessons::example::EIGHT_TOWNS;
use crate::lessons::{Chapter, CodeLine, Example, Lesson, StageView};
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::inset::Inset;
use crate::scene::{Mark, Rect};

/// Two pairs that choose each other, a third vertex for one of them, an edge inside that tree and two between the trees.
const TWO_TREES: Example = Example {
    name: "two-trees",
    title: "Two trees",
    about: "Five vertices hook into two trees, each with a pair that chose each other.",
    pictured_at: "Hook",
    vertices: "A 0 15, B 32 0, C 32 30, D 100 6, E 72 30",
    edges: "A B 4, A C 1, B C 7, B D 6, D E 3, C E 9",
    settings: &[],
};

pub const HOOKING: Lesson = Lesson {
    algorithm: &boruvka::HOOKING,
    title: "Hooking",
    about: "Every vertex points along its lightest edge, and the arrows form trees with one root each.",
    idea: "Every vertex points along its lightest edge.",
    chapter: Chapter::Boruvka,
    pictured_at: "Hook",
    is_building_block: true,
    examples: &[
        TWO_TREES,
        EIGHT_TOWNS.showing("The first round of Borůvka’s algorithm: eight hooks make two trees.", "Roots"),
    ],
    code: &[
        code::LINES[0],
        CodeLine { text: "pick the lightest edge", ..code::LINES[2] },
        CodeLine { text: "hook along that edge", ..code::LINES[3] },
        CodeLine { text: "give each tree of hooks a root", ..code::LINES[4] },
    ],
    views: views::ALL.split_at(2).0,
    primitives_view: Some(views::LISTS),
    questions: super::questions::ALL,
    intro: |now| {
        let what = say!(
            "Each of these {vertices} wants to join a neighbour, across its lightest edge. That is called a [hook].",
            vertices = count("input vertices", now.names.graph.n(), "vertex"),
        );
        let why = "a vertex’s lightest edge is always in the minimum spanning forest ([cut property]), whatever the others choose. So they can all choose at once.";
        Explanation::new(what, why).shows(now.handles::<Contraction>().lists.weight)
    },
    outro: |now| {
        Explanation::new("Done.", "no vertex has an edge to hook along.").shows(now.handles::<Contraction>().parent)
    },
    ..Lesson::PLAIN
};

pub const CONTRACTION: Lesson = Lesson {
    algorithm: &boruvka::CONTRACTION,
    title: "Contraction",
    about: "Each tree of hooks becomes one vertex. Edges inside it go, and of parallel edges the lightest stays.",
idea: "Each tree of chosen edges shrinks to one vertex.",
chapter: Chapter::Boruvka,
pictured_at: "Plug",
    is_building_block: true,
    examples: &[TWO_TREES.showing("One edge becomes a loop, and of two parallel edges the lighter stays.", "Plug"),EIGHT_TOWNS.showing("Eight towns shrink to two vertices, with one edge between them.", "Plug")],
    code: &[
        CodeLine::narrated(
            "hook along the lightest edges",
            boruvka::HOOK,
            GRAPH,
            hooks,
            "This is all of the building block Hooking. Any forest with a root in each tree could be contracted in the same way.",
        ),
        CodeLine { text: "splice each list into the parent’s", ..code::LINES[5] },
        CodeLine::narrated(
            "give every arc its root’s name",
            boruvka::RENAME,
            GRAPH,
            rename,
            "No vertex moves in memory. A tree becomes one vertex because all its arcs now say that they leave the root. \
             The name travels round the merged list by pointer jumping, in O(log n) time.",
        )
        .scripted(|board| contract(board, (0..board.new.names.graph.n()).collect())),
        CodeLine::narrated(
            "drop the loops",
            boruvka::DROP,
            GRAPH,
            drop_loops,
            "An arc with one name at both ends is in the forest already, or would close a cycle. Pointer jumping skips \
             whole runs of such arcs in O(log n) time.",
        )
        .scripted(thin_out),
        CodeLine::narrated(
            "keep the lightest of parallel edges",
            PARALLEL,
            GRAPH,
            drop_parallel,
            "One sort by ends and weight puts parallel arcs side by side, lightest first. Borůvka's algorithm can do \
             without this step. Johnson and Metaxas need it, since they count a list's edges as different neighbours.",
        )
        .scripted(thin_out),
    ],
    views: &[
        StageView::graph("Graph", |context, scene, area| contracted(context, area).draw(scene)).with_inset(),
        StageView::new("Edge lists", views::lists),
    ],
    glosses: &[(Mark::Badge, "also in this vertex: click it to look inside")],
    primitives_view: Some(views::LISTS),
    intro: |now| {
        let what = say!(
            "These {vertices} will hook into trees, and then each tree is [contracted|contract]: it becomes a single vertex.",
            vertices = count("input vertices", now.names.graph.n(), "vertex"),
        );
        let why = "the hooks are in the minimum spanning forest. What is left to find is the forest of a smaller graph, which has one vertex for each tree.";
        Explanation::new(what, why).shows(now.handles::<Contraction>().lists.weight)
    },
    outro: |now| {
        let why = "each tree is one vertex now, and no two edges join the same two vertices. The next round can treat this like any other graph.";
        Explanation::new("Done: this is the contracted graph.", why).shows(now.handles::<Contraction>().lists.next)
    },
    ..Lesson::PLAIN
};

/// Once the arcs have their new names, each tree is one disc, and an edge that is in no list is gone.
fn contracted<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = views::graph(context, area);
    let Some(Contraction { lists, mark, .. }) = context.find() else { return picture };
    if context.all(lists.from).into_iter().zip(&context.names.arcs).all(|(from, arc)| from == arc.from) {
        return picture;
    }
    picture = picture.contracted();
    picture.hooks.clear();
    let (next, mark) = (context.all(lists.next), context.all(mark));
    for (arc, next) in context.names.arcs.iter().zip(next) {
        picture.hidden[arc.edge] = next.is_none() && !mark[arc.edge];
    }
    picture
}

fn contract(board: &mut Storyboard, before: Vec<usize>) -> Option<()> {
    let [_, mut picture] = board.graphs(|context, _, area| contracted(context, area));
    motion::contracting(board, before).play(board, &mut picture)
}

fn thin_out(board: &mut Storyboard) -> Option<()> {
    contract(board, leaders(&board.new, board.new.handles()))
}

/// The root of the largest tree, unless the reader has clicked another.
fn root(now: &Change, roots: Vec<usize>) -> Option<usize> {
    let components = narration::components(now);
    now.choose(roots, |&v| components.entities(v), |&v| components.members(v).len())
}

fn hooks(now: &Change) -> Option<Explanation> {
    let state = now.handles::<Contraction>();
    let v = root(now, now.holding(state.status, Status::Root))?;
    let what = say!(
        "Every vertex [hooks|hook] along its lightest edge. The arrows form trees, and each tree has one [root], such as {v}.",
        v = now.vertex(v)
    );
    let why = "these edges are in the minimum spanning forest for good. So nothing is lost if each tree is treated as one vertex from now on.";
    Some(narration::components(now).focus(Explanation::new(what, why).writes(state.parent), v))
}

fn rename(now: &Change) -> Option<Explanation> {
    let Contraction { lists, status, .. } = now.handles();
    let v = root(now, now.holding(status, Status::Root))?;
    let what = say!(
        "Every arc of {v}’s tree now says that it leaves {v}, so the whole tree is one vertex. All the trees do this at the same time.",
        v = now.vertex(v)
    );
    let why = "an edge is only a pair of names. Once the members’ names are replaced by the root’s, their edges all belong to the root.";
    let own = narration::list_of(now, v).into_iter().map(EntityId::arc);
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).lights(own).writes(lists.from).shows(lists.to))
}

/// A root, and an arc that has just left its list and is no forest edge.
fn dropped(now: &Change) -> Option<(usize, usize)> {
    let Contraction { lists, mark, .. } = now.handles();
    let is_dropped =
        |&arc: &usize| now.get(lists.next, arc) == Some(None) && now.get(mark, now.names.arcs[arc].edge) == Some(false);
    let arcs = now.before.entries(lists.next).map(|(arc, _)| arc).filter(is_dropped);
    let (arc, v) = now.choose(
        arcs.filter_map(|arc| Some((arc, now.get(lists.from, arc)?))),
        |it| [EntityId::vertex(it.1)],
        |_| (),
    )?;
    Some((v, arc))
}

fn tell_dropped(now: &Change, v: usize, arc: usize, explanation: Explanation) -> Explanation {
    let inset = Inset::new(format!("{}’s list: each box is an arc, with its weight", now.names.vertex(v)))
        .group("kept", now.entries_of(&narration::list_of(now, v), None))
        .group("dropped", [now.entry(arc, Some(Mark::RuledOut))]);
    explanation.about(EntityId::vertex(v)).inset(inset).writes(now.handles::<Contraction>().lists.next)
}

fn drop_loops(now: &Change) -> Option<Explanation> {
    let (v, arc) = dropped(now)?;
    let what = say!(
        "The arc {arc} has become a loop from {v} to {v}, and is dropped. So is every other arc inside a tree.",
        arc = now.arc(arc).marked(Mark::RuledOut),
        v = now.vertex(v)
    );
    let why = "the hooks already join its two ends, so its edge would close a cycle.";
    Some(tell_dropped(now, v, arc, Explanation::new(what, why)))
}

fn drop_parallel(now: &Change) -> Option<Explanation> {
    let ((v, arc), to) = (dropped(now)?, now.handles::<Contraction>().lists.to);
    let lighter = narration::list_of(now, v).into_iter().find(|&other| now.get(to, other) == now.get(to, arc))?;
    let what = say!(
        "The arcs {lighter} and {arc} now both run from {v} to {other}, and only the lighter stays.",
        lighter = now.arc(lighter).marked(Mark::Picked),
        arc = now.arc(arc).marked(Mark::RuledOut),
        v = now.vertex(v),
        other = now.vertex(now.get(to, arc)?),
    );
    let why =
        "a forest can use only one edge between two vertices, and the minimum forest would never use the heavier.";
    Some(tell_dropped(now, v, arc, Explanation::new(what, why).gloss(Mark::Picked, "the lighter: stays")))
}
