//! The second half of the list-ranking lesson: Anderson and Miller's method.

use super::list_order::in_list_order;
use crate::algorithms::blocks::Ranking;
use crate::algorithms::blocks::definition::is_splicing;
use crate::explanation::{Change, Explanation, count, given, say};
use crate::graph::EntityId;
use crate::lessons::CodeLine;
use crate::primitives::anderson_miller::{QUEUE, REST, RESTORE, Role, SPLICE, Splicing};
use crate::scene::views::ViewContext;
use crate::scene::views::chain::Element;
use crate::scene::{Mark, color};

pub const LINES: [CodeLine; 5] = [
    CodeLine::narrated(
        "give each processor a queue of elements",
        QUEUE,
        0,
        tell_queue,
        "With about n / log n processors, log n steps do linear work. A queue is a stretch of memory, so its elements may \
         lie anywhere in the list. This is Anderson and Miller's method.",
    ).shown_if(is_splicing),
    CodeLine::heading("repeat until few are left", SPLICE).shown_if(is_splicing),
    CodeLine::narrated(
        "  take the queue’s front out of the list",
        SPLICE,
        0,
        tell_splice,
        "The element before takes over the link and its length. Two neighbours cannot leave together, so they elect a \
         ruler, which removes its subjects one by one while their processors move on.",
    ).shown_if(is_splicing),
    CodeLine::narrated(
        "rank the few that are left by jumping",
        REST,
        0,
        tell_rest,
        "O(n / log n) elements are left, and log n jumps on them are linear work.",
    ).shown_if(is_splicing),
    CodeLine::narrated(
        "put the others back, last out first",
        RESTORE,
        0,
        tell_restore,
        "When an element left, it knew its successor and the distance to it. That successor left later or not at all, so \
         its rank is ready.",
    ).shown_if(is_splicing),
];

fn tell_queue(now: &Change) -> Option<Explanation> {
    let it = now.find::<Splicing>()?;
    let v = now.choose(now.holding(it.role, Role::Active), |&v| [EntityId::vertex(v)], |_| ())?;
    let queue = v..(v + it.queue_length).min(it.role.len());
    let what = say!(
        "This time there are only {processors}. One looks after the queue of {elements} that {v} heads, which share its colour.",
        processors = count("queues", it.front.len(), "processor"),
        elements = count("queue length", queue.len(), "element").lighting(queue.map(EntityId::vertex)),
        v = now.vertex(v),
    );
    let why = "a processor for every element, in each of log n steps, is n log n [work]. Fewer processors do less. The number under an element counts the links to its successor.";
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(it.role))
}

fn tell_splice(now: &Change) -> Option<Explanation> {
    let (it, rank) = (now.handles::<Splicing>(), now.handles::<Ranking>().rank);
    let mut before = vec![None; it.role.len()];
    let was_listed = |v: usize| now.before.get(it.role, v) != Some(Role::Removed);
    now.before.entries(it.next).filter(|&(v, _)| was_listed(v)).for_each(|(v, next)| before[next] = Some(v));
    let gone = now.holding(it.role, Role::Removed).into_iter().filter(|&v| was_listed(v));
    let is_plain = |v: usize| {
        before[v].is_some_and(|left| {
            now.get(it.next, left) == now.get(it.next, v) && now.get(it.role, left) != Some(Role::Removed)
        })
    };
    let v = now.choose(gone, |&v| [EntityId::vertex(v)], |&v| is_plain(v))?;
    let heir = before[v].filter(|_| is_plain(v)).map(|left| {
        say!(
            " {left} takes over its link, and now counts {sum} in place of {own}.",
            left = now.vertex(left),
            sum = now.value(rank, left),
            own = now.old_value(rank, left)
        )
    });
    let what = say!(
        "{v} is taken out of the list, and remembers its successor.{heir} Each processor takes out an element in this way.",
        v = now.vertex(v),
        heir
    );
    let why = match now.holding(it.role, Role::Ruler).first() {
        Some(&ruler) => say!(
            "the list gets shorter, and its total length stays the same. Neighbours may not leave together, so {ruler} stays and removes them in turn.",
            ruler = now.vertex(ruler)
        ),
        None => "the list gets shorter, and the distances between the elements that stay are unchanged.".into(),
    };
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(rank).routine(now.number_of(SPLICE) > Some(3)))
}

fn tell_rest(now: &Change) -> Option<Explanation> {
    let (it, rank) = (now.handles::<Splicing>(), now.handles::<Ranking>().rank);
    let left: Vec<usize> =
        in_list_order(now).into_iter().filter(|&v| now.get(it.role, v) != Some(Role::Removed)).collect();
    let v = *left.first()?;
    let what = say!(
        "The list is down to {elements}, and [pointer jumping] ranks them. {v} is {links} links from the end.",
        elements = count("still listed", left.len(), "element").lighting(left.iter().map(|&v| EntityId::vertex(v))),
        v = now.vertex(v),
        links = now.value(rank, v),
    );
    Some(
        Explanation::new(what, "so few are left that a processor for each of them is cheap.")
            .about(EntityId::vertex(v))
            .writes(rank),
    )
}

fn tell_restore(now: &Change) -> Option<Explanation> {
    let (rank, next) = (now.handles::<Ranking>().rank, now.handles::<Splicing>().next);
    let (was, is) = (now.before.all(rank), now.all(rank));
    let (v, after) =
        now.choose(now.entries(next).filter(|&(v, _)| was[v] != is[v]), |&(v, _)| [EntityId::vertex(v)], |_| ())?;
    let what = say!(
        "The elements that left in round {round} learn their ranks. {v} adds its own {own} to {after}’s rank {theirs}, and gets {sum}.",
        round = given(now.number_of(RESTORE)?),
        v = now.vertex(v),
        own = now.old_value(rank, v),
        after = now.vertex(after),
        theirs = now.value(rank, after),
        sum = now.value(rank, v),
    );
    let why = say!(
        "{after} was its successor when it left. {after} left later or not at all, so that rank is ready.",
        after = now.vertex(after)
    );
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(rank).routine(now.number_of(RESTORE) > Some(3)))
}

pub fn elements(context: &ViewContext, it: Splicing) -> Vec<Element> {
    let next = context.all(it.next);
    let role = context.all(it.role);
    let rank = context.all(context.handles::<Ranking>().rank);
    let element = |v: usize| Element {
        vertex: v,
        value: rank[v].to_string(),
        fill: Some(color::group(v / it.queue_length).tint()),
        ring: match role[v] {
            Role::Active => Some(Mark::Active),
            Role::Ruler => Some(Mark::Root),
            _ => None,
        },
        is_out: role[v] == Role::Removed,
        pointers: next[v].map(|to| (to, Mark::Pointer, "link")).into_iter().collect(),
    };
    in_list_order(context).into_iter().map(element).collect()
}
