//! King's sequential method in every microtree, with the microtrees packed onto processors as section 3.3.2 has it.
//!
//! A task is a node, or one depth that is asked at a leaf. Each processor takes the microtrees that begin among its
//! log n tasks, and does one task in a step. So the time is O(log n) and the work linear, whatever their sizes.

use super::depths::Depths;
use super::microtrees::Microtrees;
use super::queries::{Queries, Tour};
use crate::machine::{Array, Lane, Machine, PlannedStep, Processor, fragment, listing, log2_ceil};
use crate::primitives::combine;
use crate::primitives::edge_lists::Weight;
use crate::primitives::look_up::look_up;
use crate::primitives::prefix_sums::{prefix_sums, reduce_runs, segmented_prefix_sums};
use crate::primitives::probe::{action, probe};

/// The tasks of all microtrees, in preorder.
#[derive(Clone, Copy)]
struct Tasks {
    /// The place of the task's node.
    place: Array<usize>,
    asked: Array<Option<usize>>,
    /// The first task of the same microtree.
    first: Array<usize>,
    /// How many each processor starts from, and the most that one microtree can have.
    share: usize,
    most: usize,
}

#[derive(Clone, Copy)]
struct Task {
    nth: usize,
    first: usize,
    place: usize,
    asked: Option<usize>,
}

pub async fn king(m: &Machine, trees: Microtrees, tour: Tour, queries: Queries, size: usize) {
    let nodes = tour.tree.nodes;
    let order = trees.order;
    let deepest = (size - 1) / 2;
    // King's LCA(v): the depths up to which some query through v leads.
    let tops =
        m.array("asked depths: the depths that queries through this node climb to, one bit each", nodes, Depths::NONE);
    let asked = "asked: the depths that this leaf's queries so far climb to, one bit each";
    let asked = m.array(asked, queries.at.domain, Depths::NONE);
    m.step("Each piece sets the bit of the depth that it leads up to.", asked.domain, move |p| {
        let bit = p.read(trees.depth, p.id()).map_or(Depths::NONE, Depths::only);
        p.write(asked, p.id(), bit);
    })
    .listed(listing!(
        "
        for query in queries pardo
          top = {depth}[query]
          {asked}[query] = 0 if top == none else 2 ^ top",
        trees.depth
    ));
    reduce_runs(m, trees.leaf, asked, combine::operation("union({a}, {b})", Depths::union), tops);
    let start = m.array("own task: this node's task, which those of its asked depths follow", nodes, 0);
    let tasks = Tasks::new(m, trees, tops, start, size + size.div_ceil(2) * deepest).await;

    for turn in tasks.turns().rev() {
        tasks
            .step(m, "Each processor, going up, notes which queries pass one more node.", turn, move |p, task| {
                if p.read(order.size, task.place) > 1 {
                    let [left, right] = order.children(p, task.place).map(|child| p.follow(order.node, child, tops));
                    let node = p.read(order.node, task.place);
                    let depth = p.read(trees.node_depth, task.place);
                    p.write(tops, node, left.union(right).above(depth.unwrap_or(0)));
                }
            })
            .listed(listing!(
                "
                for k in processors pardo
                  {take}
                  if {size}[place] == 1 then stop
                  second = place + 1 + {size}[place + 1]
                  left = {tops}[{node}[place + 1]]
                  right = {tops}[{node}[second]]
                  v = {node}[place]
                  depth = {node_depth}[place]
                  {tops}[v] = those_above(depth, union(left, right))
                # The processors look at tasks that are far apart, and each goes on only in a microtree of its own.",
                take = tasks.step_fragment(turn),
                order.size,
                order.node,
                trees.node_depth
            ));
    }
    // By depth along the present path: each edge's weight, and King's A(v) as the depths of its edges.
    let cells = tasks.place.len();
    let path = m.array("path: the weight of the edge at one depth of the path being walked", cells, Weight::LEAST);
    let maxima =
        m.array("maxima: the depths of the path's edges that answer a query, one bit each", cells, Depths::NONE);
    let answers = m.array("answer: the heaviest weight from this task's leaf up to its depth", cells, Weight::LEAST);
    for turn in tasks.turns() {
        let caption =
            "Each processor, going down, places an edge among the maxima by binary search, or notes an answer.";
        tasks
            .step(m, caption, turn, move |p, Task { nth, first, place, asked }| {
                let Some(depth) = p.read(trees.node_depth, place).filter(|&depth| depth > 0) else { return };
                if let Some(top) = asked {
                    let heaviest = p.read(maxima, first + depth).first_below(top);
                    let weight = p.read(path, first + heaviest);
                    return p.write(answers, nth, weight);
                }
                let node = p.read(order.node, place);
                let (weight, wanted) = (p.read(tour.tree.weight, node), p.read(tops, node));
                let heavier =
                    p.read(maxima, first + depth - 1).take_while(|other| p.read(path, first + other) > weight);
                p.write(path, first + depth, weight);
                p.write(maxima, first + depth, heavier.union(Depths::only(depth)).first_below_each(wanted));
            })
            .listed(listing!(
                "
                for k in processors pardo
                  {take}
                  depth = {node_depth}[place]
                  if depth == none or depth == 0 then stop
                  if top != none then
                    heaviest = first_below(top, {maxima}[first + depth])
                    value = {path}[first + heaviest]
                    {answers}[task] = value
                    stop
                  v = {node}[place]
                  own = {weight}[v]
                  wanted = {tops}[v]
                  candidates = {maxima}[first + depth - 1]
                  while binary_search_goes_on() do
                    is_heavier = {path}[first + middle_of(candidates)] > own
                  {path}[first + depth] = own
                  {maxima}[first + depth] = new_maxima(candidates, wanted)
                # The processors look at tasks that are far apart, and each goes on only in a microtree of its own.",
                take = tasks.step_fragment(turn),
                trees.node_depth,
                order.node,
                tour.tree.weight
            ));
    }
    let answer = action(
        move |p, leaf, top| {
            let (own, asked) = (p.read(start, leaf), p.read(tops, leaf));
            if asked.has(top) { p.read(answers, own + 1 + asked.above(top).len()) } else { Weight::LEAST }
        },
        move |leaf, top| {
            fragment!(
                "
                task = {start}[{leaf}]
                depths = {tops}[{leaf}]
                is_asked = depths / 2 ^ {top} mod 2 == 1
                {answers}[task + 1 + count_above({top}, depths)] if is_asked else −∞"
            )
        },
    );
    look_up(m, (answer, deepest), trees.leaf, trees.depth, queries.improve());
}

impl Tasks {
    async fn new(m: &Machine, trees: Microtrees, tops: Array<Depths>, start: Array<usize>, most: usize) -> Self {
        let (places, node) = (trees.node_depth.domain, trees.order.node);
        let end = m.array("tasks so far: how many tasks the nodes up to this one have", places, 0_usize);
        m.step(
            "Each node of a microtree counts one task, and one for each depth that is asked of it.",
            places,
            move |p| {
                if p.read(trees.node_depth, p.id()).is_some() {
                    let asked = p.follow(node, p.id(), tops);
                    p.write(end, p.id(), 1 + asked.len());
                }
            },
        )
        .listed(listing!(
            "
            for place in nodes in preorder pardo
              if {node_depth}[place] == none then stop
              v = {node}[place]
              depths = {tops}[v]
              {end}[place] = 1 + size_of(depths)",
            trees.node_depth
        ));
        prefix_sums(m, end, combine::sum());
        let count = m.peek(end, places.len - 1).await;
        let it @ Self { place, asked, first, .. } = Self {
            place: m.blank_array(places.kind, "node of task: the node that this task is about", count),
            asked: m.array("asked depth: the depth that this task answers for, if any", count, None),
            first: m.array("first task: the first task of this task's microtree", count, 0),
            share: log2_ceil(places.len).max(1),
            most,
        };
        m.step("Each node of a microtree lists its tasks.", places, move |p| {
            if p.read(trees.node_depth, p.id()).is_some() {
                let me = p.read(node, p.id());
                let depths = p.read(tops, me);
                let own = p.read(end, p.id()) - 1 - depths.len();
                p.write(start, me, own);
                p.write(place, own, p.id());
                for nth in 0..depths.len() {
                    p.write(place, own + 1 + nth, p.id());
                    p.write(asked, own + 1 + nth, Some(depths.nth(nth)));
                }
            }
        })
        .listed(listing!(
            "
            for place in nodes in preorder pardo
              if {node_depth}[place] == none then stop
              v = {node}[place]
              depths = {tops}[v]
              task = {end}[place] - 1 - size_of(depths)
              {start}[v] = task
              {place}[task] = place
              for nth in 0..size_of(depths) do
                {place}[task + 1 + nth] = place
                {asked}[task + 1 + nth] = member(nth, depths)",
            trees.node_depth
        ));
        m.step("Each task offers itself as the first.", count, move |p| p.write(first, p.id(), p.id())).listed(
            listing!(
                "
                for task in tasks pardo
                  {first}[task] = task"
            ),
        );
        // A root is no leaf, so it has one task, and only such a task reads its node's depth.
        let is_first = probe(
            move |p, task| p.read(asked, task).is_none() && p.follow(place, task, trees.node_depth) == Some(0),
            move |task| fragment!("{asked}[{task}] == none and {node_depth}[{place}[{task}]] == 0", trees.node_depth),
        );
        segmented_prefix_sums(m, first, is_first, combine::first());
        it
    }

    fn turns(self) -> std::ops::Range<usize> {
        0..(self.share + self.most - 1).min(self.place.len())
    }

    fn step<'a>(
        self,
        m: &'a Lane,
        caption: &'static str,
        turn: usize,
        body: impl Fn(&mut Processor, Task) + Copy + 'static,
    ) -> PlannedStep<'a> {
        m.step(caption, (self.place.len() - turn).div_ceil(self.share), move |p| {
            let nth = p.id() * self.share + turn;
            let first = p.read(self.first, nth);
            if first / self.share == p.id() {
                let task = Task { nth, first, place: p.read(self.place, nth), asked: p.read(self.asked, nth) };
                body(p, task);
            }
        })
    }

    fn step_fragment(self, turn: usize) -> String {
        fragment!(
            "
            task = {share} * k + {turn}
            first = {first}[task]
            if first / {share} != k then stop
            place = {place}[task]
            top = {asked}[task]",
            self.share,
            self.first,
            self.place,
            self.asked
        )
    }
}
