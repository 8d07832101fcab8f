//! Sorting the edges by weight, told for the network.

mod cole;

use crate::algorithms::blocks::{LINE_UP, Sorting};
use crate::algorithms::sorter::sorter;
use crate::algorithms::{self, Settings};
use crate::explanation::{Change, Explanation, count, given, say};
use crate::graph::EntityId;
use crate::lessons::example::{EIGHT_TOWNS, ODDS_AND_ENDS};
use crate::lessons::{Chapter, CodeLine, Lesson, StageView};
use crate::primitives::sort::Sorter;
use crate::primitives::sort::network::{FIRST_LAYER, LATER_LAYER, Layer, MERGE, layers};
use crate::prose::agree;
use crate::scene::views::ViewContext;
use crate::scene::views::inset::{Entry, Inset};
use crate::scene::views::network::{CarriedValue, Column, NetworkPicture, Row};
use crate::scene::{Mark, Rect, Scene};

pub const SORTING: Lesson = Lesson {
    algorithm: &algorithms::blocks::SORTING,
    title: "Sorting",
    about: "The edges in order of weight: by Batcher's network in O(log² n) time, or by Cole's merge sort in O(log n).",
    idea: "Many pairs of edges are compared at once, until all are in order.",
    chapter: Chapter::Blocks,
    pictured_at: "Sort/Merge 3/Compare inside",
    is_building_block: true,
    examples: &[
        EIGHT_TOWNS
            .showing("Eleven edges pass through Batcher’s network of comparisons.", "Sort/Merge 3/Compare inside"),
        ODDS_AND_ENDS.showing("Edges of equal weight keep the order of the input.", "Sort/Merge 2/Compare halves"),
        cole::PIPELINE,
    ],
    other_form,
    code: &[
        CodeLine::narrated(
            "line the edges up in input order",
            LINE_UP,
            0,
            line_up,
            "Only the edges' names move. Each name is in one place at a time, so the weight behind it is read by \
             one processor at a time.",
        ),
        CodeLine::heading("merge sorted runs of r = 1, 2, 4, …", MERGE).folding(3, 0, merges),
        CodeLine::narrated(
            "  compare the two runs, r places apart",
            FIRST_LAYER,
            0,
            tell,
            "Which places are compared is fixed beforehand and no place is in two comparisons, so the step is \
             exclusive whatever the data. After this layer the least and the greatest of each pair of runs are home.",
        ),
        CodeLine::heading("  for d = r/2, r/4, …, 1", LATER_LAYER),
        CodeLine::narrated(
            "    compare inner places d apart",
            LATER_LAYER,
            0,
            tell,
            "Each layer halves how far an item can still be from its place. With log n merges of up to log n \
             layers, Batcher's network takes O(log² n) time. The papers assume Cole's merge sort, which takes \
             O(log n) but has a far larger constant: see the example with its name.",
        ),
    ],
    views: &[StageView { has_inset: true, ..StageView::new("Network", draw) }],
    glosses: &[(Mark::Pointer, "a comparison in another step"), (Mark::NewPointer, "a comparison in this step")],
    intro: |now| {
        let what = say!(
            "{edges} are to be sorted by weight. Each arrow is a [processor] that compares two rows, and sends the heavier edge down.",
            edges = count("input edges", now.names.graph.m(), "edge"),
        );
        let why = "the comparisons are fixed in advance, and those of one column share no row. So a whole column takes one step.";
        Explanation::new(what, why).shows(now.handles::<Sorting>().order)
    },
    outro: |now| {
        let why = "the last merge joined the two halves, and its last column had nothing left to swap.";
        Explanation::new("Done: the edges are in order, the lightest on top.", why)
            .shows(now.handles::<Sorting>().order)
    },
    ..Lesson::PLAIN
};

fn other_form(settings: &Settings) -> Option<&'static Lesson> {
    (sorter(settings) == Sorter::Cole).then_some(&cole::LESSON)
}

fn gates(layer: Layer, len: usize) -> Vec<(usize, usize)> {
    (0..len - layer.distance).filter(|&low| layer.starts_at(low)).map(|low| (low, low + layer.distance)).collect()
}

fn line_up(now: &Change) -> Option<Explanation> {
    let edge = now.choose(0..now.names.graph.m(), |&edge| [EntityId::edge(edge)], |_| ())?;
    let what = say!(
        "{edge} takes row {row}. Every edge takes a row, in the order of the input.",
        edge = now.edge(edge),
        row = given(edge)
    );
    let why =
        "a single edge is a sorted run already. Merging runs in pairs will make runs of two, then of four, and so on.";
    Some(Explanation::new(what, why).about(EntityId::edge(edge)).writes(now.handles::<Sorting>().order))
}

fn tell(now: &Change) -> Option<Explanation> {
    let (order, layer) = (now.handles::<Sorting>().order, now.handles::<Layer>());
    let was = now.before.all(order);
    let is = now.all(order);
    let gates = gates(layer, order.len());
    let swaps = gates.iter().filter(|&&(low, _)| was[low] != is[low]);
    let &(low, high) = now.choose(swaps, |&&(low, high)| [was[low], was[high]].map(EntityId::edge), |_| ())?;
    let what = say!(
        "{heavy} is heavier than {light}, so they swap rows {low} and {high}. The column makes {comparisons} at once.",
        heavy = now.edge(was[low]),
        light = now.edge(was[high]),
        low = given(low),
        high = given(high),
        comparisons = count("comparisons", gates.len(), "comparison"),
    );
    let (run, both) = (given(layer.run), given(2 * layer.run));
    let why = match (layer.run, layer.distance) {
        (1, _) => say!("after this column, each pair of rows is a sorted run of two."),
        (run_length, distance) if run_length == distance => {
            say!(
                "two sorted runs of up to {run} are being merged. Comparing first with first, second with second and so on brings the lightest to the top.",
                run
            )
        }
        (2, _) => say!(
            "the column before, with or without a swap, put the lightest of these four rows first and the heaviest last. So only the middle two can be out of order."
        ),
        (run_length, distance) if run_length == 2 * distance => say!(
            "two runs of {run} are being merged, first in groups of rows {distance} apart, all at once. The column before settled the first and the last of each group, even where it swapped nothing. So only the middle two can be out of order.",
            run,
            distance = given(distance),
        ),
        (_, 1) => {
            say!(
                "in this run of up to {both}, the even rows are sorted, and so are the odd. Each got every second edge of both halves, the even rows starting with the lightest. So they alternate almost rightly: only an odd row and the next can be wrong.",
                both
            )
        }
        (_, distance) => say!(
            "in each run of up to {both} rows, the column before left rows that are {twice} apart in order, even if it swapped nothing. This one interleaves those chains in pairs; the first and the last of each pair of chains are right already.",
            both,
            twice = given(2 * distance)
        ),
    };
    let explanation = Explanation::new(what, why).about(EntityId::edge(was[low])).writes(order);
    Some(if layer.run > 1 { explanation.inset(chains(now, layer, &was, [low, high])) } else { explanation })
}

/// The two sorted sequences that the column merges, and that these two rows belong to.
fn chains(now: &Change, layer: Layer, edges: &[usize], rows: [usize; 2]) -> Inset {
    let start = rows[0] - rows[0] % (2 * layer.run);
    let is_with = |row: usize, other: usize| match layer.distance == layer.run {
        true => row / layer.run == other / layer.run,
        false => row.abs_diff(other).is_multiple_of(2 * layer.distance),
    };
    let entry = |row: usize| Entry {
        entity: Some(EntityId::edge(edges[row])),
        name: format!("row {row}"),
        value: now.names.weight_of(edges[row]),
        mark: None,
    };
    let chain = |row| (start..edges.len().min(start + 2 * layer.run)).filter(move |&other| is_with(row, other));
    let mut chains = rows.map(chain).map(Vec::from_iter);
    if chains[1] < chains[0] {
        chains.reverse();
    }
    chains.into_iter().fold(Inset::new("Before this column".into()), |inset, rows| {
        inset.group("in order", rows.into_iter().map(entry))
    })
}

fn merges(now: &Change) -> Explanation {
    let what = say!(
        "{merges} {go} the same way.",
        merges = count("repeats", now.story.repeats, "more merge"),
        go = agree(now.story.repeats, "goes", "go")
    );
    let why = "each merge doubles the length of the sorted runs, and needs one column more than the merge before. That makes about log² n / 2 steps in all.";
    Explanation::new(what, why).shows(now.handles::<Sorting>().order)
}

fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let m = context.names.graph.m();
    let mut ranks = vec![0; m];
    context.names.graph.edges_by_weight().into_iter().zip(1..).for_each(|(edge, rank)| ranks[edge] = rank);
    let carried = |edge: usize| CarriedValue {
        label: context.names.weighted_edge(edge),
        entity: EntityId::edge(edge),
        size: f64::from(ranks[edge]) / m as f64,
    };
    let lined_up = context.is_after_step || context.within(LINE_UP).is_none();
    let row = |(place, edge): (usize, usize)| Row {
        name: place.to_string(),
        owner: None,
        carried: Some(carried(if lined_up { edge } else { place })),
    };
    let present = match context.title() {
        MERGE => layers(m).position(|layer| {
            Some(layer.run.ilog2() as usize + 1) == context.number_of(MERGE)
                && layer.distance == if context.is_after_step { 1 } else { layer.run }
        }),
        _ => layers(m).position(|layer| Some(layer) == context.find()),
    };
    NetworkPicture {
        rows: context.all(context.handles::<Sorting>().order).into_iter().enumerate().map(row).collect(),
        columns: layers(m)
            .map(|layer| Column { title: format!("{} apart", layer.distance), gates: gates(layer, m) })
            .collect(),
        passed: present.map_or(0, |layer| layer + usize::from(context.is_after_step)),
    }
    .draw(scene, context.lighting, area);
}
