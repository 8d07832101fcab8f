//! Rooting a tree by its Euler tour.

use super::trees::SMALL_TREE;
use crate::algorithms;
use crate::algorithms::blocks::{Climb, REPORT, Touring, WALK};
use crate::explanation::{Change, Explanation, count, say};
use crate::graph::EntityId;
use crate::lessons::{Chapter, CodeLine, Example, Lesson, StageView};
use crate::primitives::euler_tour::{CUT, EulerTour, LINK, ORIENT, RANK};
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Emphasis, Label, Mark, Rect, Scene, Site, bow};

const PATH: Example = Example {
    name: "path",
    title: "A path",
    about: "The walk goes all the way down, and then all the way back.",
    pictured_at: "Report",
    vertices: "A 0 0, B 10 20, C 40 2, D 50 22, E 80 4",
    edges: "A B 1, B C 2, C D 3, D E 4",
    settings: &[],
};

pub const EULER_TOUR: Lesson = Lesson {
    algorithm: &algorithms::blocks::EULER_TOUR,
    title: "Euler tour",
    about: "A walk around a tree, as a linked list, gives each vertex its parent, size and depth.",
    idea: "A walk round a tree tells each vertex its parent and its depth.",
    chapter: Chapter::Blocks,
    pictured_at: "Report",
    is_building_block: true,
    examples: &[
        SMALL_TREE.showing("The walk passes each of seven edges twice, once down and once up.", "Report"),
        PATH,
    ],
    code: &[
        CodeLine::narrated(
            "link each arc to the next of the walk",
            LINK,
            0,
            link,
            "This one local rule strings all the arcs into a single cycle around the tree, in one step, with no \
             search. Each arc asks only its own twin, so it is exclusive. The technique is Tarjan and Vishkin's.",
        ),
        CodeLine::narrated(
            "cut the walk open at the root",
            CUT,
            0,
            cut,
            "Any vertex can be the root: the cut is all that makes it one. Two steps.",
        ),
        CodeLine::narrated(
            "count the arcs that follow each",
            RANK,
            0,
            rank,
            "The tree is now a list, and on a list pointer jumping is exclusive. O(log n) time, whatever the tree's \
             depth or degrees.",
        ),
        CodeLine::narrated(
            "an arc before its twin leads down",
            ORIENT,
            0,
            orient,
            "The walk enters a subtree once and leaves it once. So the earlier of two twins points from parent to \
             child, and the arcs between them are the child's subtree, two for each edge. One step.",
        ),
        CodeLine::narrated(
            "add +1 for each arc up, −1 for each down",
            WALK,
            0,
            walk,
            "Programs that run side by side are called lanes here, and they must not conflict with each other \
             either. Both need the tour, so they read it in different cycles. O(log n) time for the two together.",
        ),
        CodeLine::narrated(
            "tell each vertex its depth and root",
            REPORT,
            0,
            report,
            "Exactly one arc leads down to each vertex other than the root, so each cell has one writer. Verification \
             gets the level, parent and size of every node in this way.",
        ),
    ],
    views: &[StageView::graph("Tour", draw)],
    glosses: &[
        (Mark::Pointer, "an arc"),
        (Mark::NewPointer, "an arc in the sentence"),
        (Mark::Arrived, "an arc that leads down"),
        (Mark::Former, "on to the next arc"),
        (Mark::Badge, "what a vertex has learnt"),
    ],
    intro: |now| {
        let what = say!(
            "Each of this tree’s {edges} is stored as two [arcs|arc], one each way. No vertex knows its parent or its depth yet.",
            edges = count("input edges", now.names.graph.m(), "edge"),
        );
        let why = "a search from the root would find them one vertex at a time. Chaining the arcs into one walk round the tree, an [Euler tour], and adding up along it takes about log n steps.";
        Explanation::new(what, why).shows(now.handles::<EulerTour>().tour)
    },
    outro: |now| {
        let why = "the tour turned every question about the tree into a sum along a list.";
        Explanation::new("Done: every vertex knows its parent, size and depth.", why)
            .shows(now.handles::<Touring>().depth)
    },
    ..Lesson::PLAIN
};

fn twin(now: &Change, arc: usize) -> Option<usize> {
    (0..now.names.arcs.len()).find(|&other| other != arc && now.names.arcs[other].edge == now.names.arcs[arc].edge)
}

/// An arc that leads away from the root, by preference to a vertex that is no leaf.
fn inner_arc(now: &Change, is_wanted: impl Fn(usize) -> bool) -> Option<usize> {
    let arcs = &now.names.arcs;
    let mut degrees = vec![0; now.names.graph.n()];
    arcs.iter().for_each(|arc| degrees[arc.from] += 1);
    let entities = |&arc: &usize| [EntityId::arc(arc), EntityId::vertex(arcs[arc].to)];
    now.choose((0..arcs.len()).filter(|&arc| is_wanted(arc)), entities, |&arc| degrees[arcs[arc].to] > 1)
}

fn link(now: &Change) -> Option<Explanation> {
    let EulerTour { tour, .. } = now.handles();
    let arcs = &now.names.arcs;
    let arc = inner_arc(now, |arc| arcs[arc].from < arcs[arc].to)?;
    let what = say!(
        "{arc} arrives at {v}. It finds its way back, {back}, among {v}’s arcs, and links to the next one round {v}: {next}. Every arc does the same, in one step.",
        back = now.arc(twin(now, arc)?),
        arc = now.arc(arc),
        v = now.vertex(arcs[arc].to),
        next = now.arc(now.get(tour, arc)??),
    );
    let why = "always leaving by the next edge is like keeping a hand on the wall: it leads once round the whole tree, along every arc.";
    Some(Explanation::new(what, why).about(EntityId::vertex(arcs[arc].to)).writes(tour))
}

fn cut(now: &Change) -> Option<Explanation> {
    let EulerTour { tour, .. } = now.handles();
    let ends = now.before.entries(tour).filter(|&(arc, _)| now.get(tour, arc) == Some(None));
    let (last, first) = now.choose(ends, |&(arc, _)| [EntityId::arc(arc)], |_| ())?;
    let root = now.names.arcs[first].from;
    let what = say!(
        "The [root] {root} cuts the walk open: it now starts with {first}, and ends with {last}.",
        root = now.vertex(root),
        first = now.arc(first),
        last = now.arc(last),
    );
    Some(
        Explanation::new(
            what,
            "a closed walk has no earlier or later. Cut open, it is a list, and a list can be numbered.",
        )
        .about(EntityId::vertex(root))
        .writes(tour),
    )
}

fn rank(now: &Change) -> Option<Explanation> {
    let EulerTour { rank, .. } = now.handles();
    let arc = inner_arc(now, |arc| now.names.arcs[arc].from < now.names.arcs[arc].to)?;
    let what = say!(
        "{arc} learns its [rank], {rank}: so many arcs come after it on the walk. Every arc learns its own.",
        arc = now.arc(arc),
        rank = now.value(rank, arc),
    );
    let why = "the ranks will show which arc of an edge is walked first. [Pointer jumping|pointer jumping] finds them in about log n steps, however deep the tree is.";
    Some(Explanation::new(what, why).about(EntityId::vertex(now.names.arcs[arc].to)).writes(rank))
}

fn orient(now: &Change) -> Option<Explanation> {
    let EulerTour { rank, down, size, .. } = now.handles();
    let arc = inner_arc(now, |arc| now.get(down, arc) == Some(true))?;
    let (back, child) = (twin(now, arc)?, now.names.arcs[arc].to);
    let what = say!(
        "{arc} has rank {own} and {back} has {theirs}, so {arc} comes first and leads down: {parent} is {child}’s parent.",
        arc = now.arc(arc),
        own = now.value(rank, arc),
        back = now.arc(back),
        theirs = now.value(rank, back),
        parent = now.vertex(now.names.arcs[arc].from),
        child = now.vertex(child),
    );
    let why = say!(
        "the walk goes down an edge before it comes back up. It spends two arcs on each vertex below, so the two ranks also give the size of {child}’s subtree: ({own} − {theirs} + 1) / 2 = {size}.",
        own = now.value(rank, arc),
        theirs = now.value(rank, back),
        child = now.vertex(child),
        size = count("subtree", now.get(size, child)?, "vertex"),
    );
    Some(Explanation::new(what, why).about(EntityId::vertex(child)).writes(down).shows(rank))
}

fn walk(now: &Change) -> Option<Explanation> {
    let EulerTour { down, .. } = now.handles();
    let Climb(climb) = now.handles();
    let arc = inner_arc(now, |arc| now.get(down, arc) == Some(true))?;
    let what = say!(
        "Each arc up counts +1, and each arc down −1. {arc} adds those up from itself to the end of the walk, and gets {sum}. Every arc takes such a sum.",
        arc = now.arc(arc),
        sum = now.value(climb, arc),
    );
    let why = say!(
        "the walk ends at the root, and each detour down and back up cancels out. So the sum is the depth of {v}, where the arc starts. A second walk brings each arc its root’s name, which tells the trees of a forest apart.",
        v = now.vertex(now.names.arcs[arc].from)
    );
    Some(Explanation::new(what, why).about(EntityId::vertex(now.names.arcs[arc].to)).writes(climb))
}

fn report(now: &Change) -> Option<Explanation> {
    let EulerTour { down, .. } = now.handles();
    let Touring { depth, .. } = now.handles();
    let arc = inner_arc(now, |arc| now.get(down, arc) == Some(true))?;
    let v = now.names.arcs[arc].to;
    let what = say!(
        "{arc} ends one level below its start, so it adds one to its sum, and tells {v} its depth: {depth}.",
        arc = now.arc(arc),
        v = now.vertex(v),
        depth = now.value(depth, v)
    );
    let why = "an arc’s sum is the depth at which it starts. Just one arc leads down to each vertex, so no two write the same cell.";
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(depth))
}

fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let (rooted, touring): (EulerTour, Touring) = (context.handles(), context.handles());
    let tour = context.all(rooted.tour);
    let rank = context.all(rooted.rank);
    let down = context.all(rooted.down);
    let mut picture = GraphPicture::new(context, area.pad(0.0, 14.0));
    let mut arrows = Scene::default();
    let mut labels = Vec::new();
    picture.show_weights = false;
    let radius = picture.radius;
    let is_oriented = down.contains(&true);
    let is_ranked = rank.iter().any(|&rank| rank > 0);
    let climb = context.find().map_or(Vec::new(), |Climb(climb)| context.all(climb));
    // Each arc runs beside its edge with the tree on its left, so that the tour goes round the outside.
    let ends = |arc: usize| {
        let from = picture.positions[context.names.arcs[arc].from];
        let to = picture.positions[context.names.arcs[arc].to];
        let along = (to - from).unit();
        let side = along.normal() * (radius * 0.6);
        let trim = along * (radius * 1.7).min(from.distance(to) * 0.3);
        (from + side + trim, to + side - trim, along)
    };
    for arc in 0..tour.len() {
        let (start, end, along) = ends(arc);
        let entity = Some(EntityId::arc(arc));
        let emphasis = context.lighting.emphasis(entity);
        let mark = match (emphasis, down[arc]) {
            (_, true) => Mark::Arrived,
            (Emphasis::Named, _) => Mark::NewPointer,
            _ => Mark::Pointer,
        };
        arrows.line(start, end).marked(mark, picture.scale()).arrow().key("arc", arc).standing_for(entity);
        if let Some((onward, _, heading)) = tour[arc].map(ends) {
            let is_leaf = along.dot(heading) < -0.99;
            let (reach, flare) =
                if is_leaf { (radius * 4.2, radius * 2.4) } else { (end.distance(onward) * 0.35, 0.0) };
            let turn = [
                end,
                end + along * reach + along.normal() * flare,
                onward - heading * reach + heading.normal() * flare,
                onward,
            ];
            arrows.curve(turn).marked(Mark::Former, picture.scale()).key("turn", arc);
        }
        let text = match climb.get(arc) {
            Some(climb) if context.within(WALK).is_some() => {
                Some(format!("{}, sum {climb}", if down[arc] { "−1" } else { "+1" }))
            }
            Some(climb) if context.within(REPORT).is_some() && emphasis == Emphasis::Named => {
                Some(format!("sum {climb}"))
            }
            _ => (is_ranked && context.within(REPORT).is_none()).then(|| rank[arc].to_string()),
        };
        let aside = along.normal() * if context.within(WALK).is_some() { 13.0 + 24.0 * along.y.abs() } else { 11.0 };
        let site = Site::Along(bow(start + aside, end + aside, 0.0));
        let label = |text| Label {
            text,
            site,
            size: 13.0,
            emphasis: emphasis.max(Emphasis::Plain),
            mark: None,
            entity,
            key: (["rank pill", "rank"], arc),
            host: Some(("arc", arc)),
        };
        labels.extend(text.filter(|_| radius >= 9.0 || emphasis == Emphasis::Named).map(label));
    }
    for (v, (size, depth)) in context.all(rooted.size).into_iter().zip(context.all(touring.depth)).enumerate() {
        picture.vertices[v].note =
            depth.map(|depth| format!("depth {depth}")).or(is_oriented.then(|| format!("size {size}")));
    }
    picture.draw_around(scene, arrows, labels);
}
