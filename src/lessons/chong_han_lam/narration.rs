//! The run around the processes' phases: its start, each delivery, and its end.

use super::chart::{Schedule, schedule};
use super::memory::{Plan, home, input_arc, own_process, process_name, set_name, sets, trees};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::chong_han_lam::process::Fate;
use crate::algorithms::chong_han_lam::{Delivery, PROCESS, SortedLists, Team, Variant};
use crate::lessons::forest::{Forest, tell_forest};
use crate::press::{Change, Press, count, given, say};
use crate::scene::views::inset::Inset;
use crate::scene::{Mark, Thing};

pub fn intro(now: &Change) -> Press {
    let what = "We want the minimum spanning tree. It will come in sets of edges B1, B2, …, which grow trees to at least 2, 4, … vertices. Each set is found by a [process]: a team of [processors|processor] of its own.";
    let why = match now.handles::<Plan>().variant {
        Variant::Sequential => {
            "in this variant the processes take turns, for comparison. In the paper they work at the same time, and that is what makes it fast."
        }
        _ => {
            "in [Borůvka’s algorithm] a round can start only when the last has ended. Here a process prepares while the earlier ones work, so its own set follows theirs quickly."
        }
    };
    Press::new(what, why).shows(now.handles::<Forest>().0)
}

pub fn order(now: &Change) -> Option<Press> {
    let Schedule { team, .. } = schedule(now)?;
    let (first, last) = (team.done + 1, team.done + team.size);
    let press = match (now.handles::<Plan>().variant, team.size) {
        (variant, 1) => Press::new(
            say!(
                "Each vertex sorts its edges by weight. Then {process} runs alone, and delivers {set}.",
                process = process_name(first),
                set = set_name(first)
            ),
            match variant == Variant::Linear && team.done == 0 {
                true => {
                    "every process needs a copy of the lists. While the graph is at its largest, there are processors for only one copy."
                }
                false => "only one set is still missing.",
            },
        ),
        (Variant::Sequential, _) => Press::new(
            say!(
                "Each vertex sorts its edges by weight. Then the processes run one after another, from {first} to {last}.",
                first = process_name(first),
                last = process_name(last)
            ),
            "each bar is a [phase] of a process. A process needs all the earlier sets, and an arrow shows where it takes one in.",
        ),
        _ => Press::new(
            say!(
                "Each vertex sorts its edges, to find its lightest. Then the processes start on one clock, and at each tick ([superstep]) a set is due: {first} first, {last} last.",
                first = set_name(first),
                last = set_name(last),
            ),
            say!(
                "{process} needs all the earlier sets. It takes in the first ones, in a [phase], while the rest are being found, so less is left for the end. Here the idle time between ticks costs more than that saves; with many processes it pays.",
                process = process_name(last)
            ),
        ),
    };
    Some(press.writes(now.handles::<SortedLists>().rank))
}

pub fn deliver(now: &Change) -> Option<Press> {
    let (process, level) = (own_process(now)?, now.number_of(PROCESS)?);
    let (set, old) = (sets(now).swap_remove(level - 1), trees(&now.before));
    let arcs = now
        .holding(process.fate, Fate::Listed)
        .into_iter()
        .filter_map(|slot| Some((slot, input_arc(now, process, slot)?)));
    let (slot, arc) = now.choose(arcs.clone(), |&(_, arc)| old.things(now.names.arcs[arc].from), |_| ())?;
    let v = home(now, process, slot);
    let is_given_twice = arcs.filter(|&(_, other)| now.names.arcs[other].edge == now.names.arcs[arc].edge).count() > 1;
    let what = say!(
        "{process} delivers {set}: the one edge left in each of its lists, {edges} in all. The list at {v} gives {edge}{twice}.",
        twice = is_given_twice.then_some(", and so does the list at its other end"),
        process = process_name(level),
        set = set_name(level),
        edges =
            count("set", set.len(), "edge").marked(Mark::Picked).lighting(set.iter().map(|&edge| Thing::edge(edge))),
        v = now.vertex(v),
        edge = now.edge(now.names.arcs[arc].edge).marked(Mark::Picked),
    );
    let why = say!(
        "that is the lightest way out of {v}’s tree, so it is in the forest ([cut property]). Now every tree that can still grow has at least {size} vertices.",
        v = now.vertex(v),
        size = given(1_u64 << level),
    );
    let inset = Inset::new(format!("Process {level}’s list at {}", now.names.vertex(v)))
        .group("delivered", [now.entry(arc, Some(Mark::Picked))]);
    let flags = now.find_all::<Delivery>().find(|it| it.level == level)?.arcs;
    Some(old.focus(Press::new(what, why).inset(inset).writes(flags).gloss(Mark::Picked, "just delivered"), v))
}

pub fn shrink(now: &Change) -> Option<Press> {
    let (trees, Problem { graph, .. }) = (trees(now), now.latest()?);
    let v = now.choose(
        now.entries(graph.first).filter_map(|(v, _)| now.origin(graph.vertices, v)),
        |&v| trees.things(v),
        |_| (),
    )?;
    let Team { done, size } = now.handles();
    let what = say!(
        "The stage ends: {v}’s tree is [contracted|contract] into one vertex, and so is every other. That leaves {vertices} with an edge.",
        v = now.vertex(v),
        vertices = count("vertices left", now.entries(graph.first).count(), "vertex"),
    );
    let why = say!(
        "each new vertex stands for at least {size} old ones. So the same processors can keep more copies of the lists, and a later stage can run more processes.",
        size = given(1_u64 << (done + size)),
    );
    Some(trees.focus(Press::new(what, why).writes(graph.first), v))
}

pub fn outro(now: &Change) -> Press {
    let empty = sets(now).iter().position(Vec::is_empty);
    let why = say!(
        "it is all the sets together.{empty} Each round of Borůvka’s algorithm waits for the last, and then searches whole lists. Here a process shortens its lists while it waits, so on a large graph its set follows the last much sooner.",
        empty = empty.map(|nth| say!(" Set number {nth} is empty, since no tree had to grow.", nth = given(nth + 1))),
    );
    tell_forest(now, now.handles::<Forest>().0, why)
}
