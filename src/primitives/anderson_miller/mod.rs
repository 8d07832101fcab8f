//! Anderson and Miller's deterministic list ranking, for any associative operation: O(log n) time, O(n) work.
//!
//! Each of O(n / log n) processors has a queue of Θ(log n) elements, and splices its front one out of its list in every
//! round. Where fronts are neighbours, one becomes the ruler and removes the others while their processors move on.
//! Pointer jumping finishes the few that are left, and the rounds are undone in reverse.

mod round;

use super::compaction::Compaction;
use super::pointer_jumping::JUMP;
use super::probe::probe;
use super::{Column, Combine, Links, lists};
use crate::machine::{Array, Lane, Machine, fragment, listing, log2_ceil, word_enum};

pub const ANDERSON_MILLER: &str = "Anderson–Miller";
pub const QUEUE: &str = "Queue";
pub const SPLICE: &str = "Splice";
pub const COUNT: &str = "Count";
pub const REST: &str = "Rank the rest";
pub const RESTORE: &str = "Restore";

word_enum! {
    Role {
        Queued = "queued",
        /// At the front of its queue.
        Active = "active",
        Ruler = "ruler",
        /// A subject, whose ruler lies this way along the list.
        ServesBack = "serves back",
        ServesOn = "serves on",
        /// A ruler if it gets a subject, and otherwise a subject itself.
        MayServeBack = "may serve back",
        MayServeOn = "may serve on",
        Removed = "out",
    }
}

/// The lists as they shrink. A removed element keeps the successor that it had.
#[derive(Clone, Copy)]
pub struct Splicing {
    pub next: Links,
    previous: Links,
    pub role: Array<Role>,
    /// For each processor, the front of its queue.
    pub front: Links,
    pub queue_length: usize,
    /// For rings: the element at which each is opened.
    opens: Option<Array<bool>>,
}

/// Each `value` becomes the combination of all from it to the end of its list.
///
/// Given `opens`, the lists are rings instead, and each is opened at some element, which gets that flag.
pub async fn scan_lists<C: Column>(
    m: &Machine,
    links: Links,
    value: C,
    opens: Option<Array<bool>>,
    combine: impl Combine<C::Value>,
) {
    let (m, elements) = (m.span(ANDERSON_MILLER), links.domain);
    // Any multiple of log n keeps the work linear, and a round costs far more time than a jump.
    // No round or jump could be taken in turns, so each keeps within the processors that there are.
    let log = log2_ceil(elements.len);
    let queue_length = log.div_ceil(2).max(log.clamp(2, 4)).max(elements.len.div_ceil(m.most_processors()));
    let it = Splicing {
        next: m.array_like(links, "link: this element's successor in the shrinking list", None),
        previous: m.array_like(
            links,
            "previous: this element's predecessor; on a ring it later jumps further back",
            None,
        ),
        role: m.array(
            "role: whether this element is queued, active, a ruler, a subject or out",
            elements,
            Role::Queued,
        ),
        front: m.array_of(
            elements.kind,
            "front: the element at the front of this processor's queue",
            elements.len.div_ceil(queue_length),
            None,
        ),
        queue_length,
        opens,
    };
    m.expose(it);
    it.queue(&m.span(QUEUE), links);

    // The proof's constant is far above what lists need, so rounds come in batches until few elements are left.
    let mut rounds = Vec::new();
    let rest = loop {
        for _ in 0..queue_length {
            let removed = [
                "removed: the front element that this processor spliced out in one round",
                "subject after: the element that this processor removed after its ruler, in one round",
                "subject before: the element that this processor removed before its ruler, in one round",
            ]
            .map(|name| m.array_like(it.front, name, None));
            it.splice_round(&m.nth_span(SPLICE, rounds.len() + 1), removed, value, combine);
            rounds.push(removed);
        }
        let count = m.span(COUNT);
        let is_left = probe(
            move |p, x| p.read(it.role, x) != Role::Removed,
            move |x| fragment!("{role}[{x}] != \"out\"", it.role),
        );
        let left = Compaction::new(&count, elements, is_left);
        let number = left.count(&count).await;
        if number <= m.most_processors().min(4 * it.front.len()) {
            let rest =
                m.blank_array(elements.kind, "rest: an element that is still in its list after the splicing", number);
            left.pack_into(&count, rest);
            break rest;
        }
    };
    it.jump(&m.span(REST), rest, value, combine);
    for (round, removed) in rounds.into_iter().enumerate().rev() {
        let m = m.nth_span(RESTORE, round + 1);
        removed.into_iter().rev().for_each(|removed| it.restore(&m, removed, value, combine));
    }
}

impl Splicing {
    fn queue(self, m: &Lane, links: Links) {
        lists::copy(m, links, self.next);
        m.step(
            "Each element tells its successor, and the first of each queue becomes active.",
            links.domain,
            move |p| {
                let me = p.id();
                if let Some(successor) = p.read(links, me) {
                    p.write(self.previous, successor, Some(me));
                }
                if me % self.queue_length == 0 {
                    p.write(self.front, me / self.queue_length, Some(me));
                    p.write(self.role, me, Role::Active);
                }
            },
        )
        .listed(listing!(
            "
            for x in elements pardo
              successor = {links}[x]
              if successor != none then {previous}[successor] = x
              if x mod {queue_length} == 0 then
                {front}[x / {queue_length}] = x
                {role}[x] = \"active\"",
            self.previous,
            self.queue_length,
            self.front,
            self.role
        ));
    }

    fn jump<C: Column>(self, m: &Lane, rest: Array<usize>, value: C, combine: impl Combine<C::Value>) {
        let (processors, rounds) = (rest.named_places(), 1..=log2_ceil(rest.len()));
        if let Some(opens) = self.opens {
            // `previous` has done its job, so it can be jumped along to find each ring's least element.
            let least =
                m.array_like(self.next, "least: the smallest element seen so far, looking back along the ring", None);
            for _ in rounds.clone() {
                m.step(
                    "Each element that is left looks twice as far back for its ring's least.",
                    processors,
                    move |p| {
                        let me = p.read(rest, p.id());
                        let Some(other) = p.read(self.previous, me) else { return };
                        let mine = p.read(least, me);
                        let theirs = p.read(least, other);
                        let further = p.read(self.previous, other);
                        p.write(least, me, Some(mine.unwrap_or(me).min(theirs.unwrap_or(other))));
                        p.write(self.previous, me, further);
                    },
                )
                .listed(listing!(
                    "
                    for k in processors pardo
                      x = {rest}[k]
                      other = {previous}[x]
                      if other == none then stop
                      mine = {least}[x]
                      theirs = {least}[other]
                      further = {previous}[other]
                      if mine == none then mine = x
                      if theirs == none then theirs = other
                      {least}[x] = min(mine, theirs)
                      {previous}[x] = further",
                    self.previous
                ));
            }
            m.step("Each ring is opened before its least element.", processors, move |p| {
                let me = p.read(rest, p.id());
                if let Some(head) = p.read(self.next, me).filter(|&after| p.read(least, me).unwrap_or(me) == after) {
                    p.write(opens, head, true);
                    p.write(self.next, me, None);
                }
            })
            .listed(listing!(
                "
                for k in processors pardo
                  x = {rest}[k]
                  after = {next}[x]
                  if after == none then stop
                  head = {least}[x]
                  if head == none then head = x
                  if after == head then
                    {opens}[after] = yes
                    {next}[x] = none",
                self.next
            ));
        }
        for round in rounds {
            let caption = "Each element that is left takes in the value that it points at, then points twice as far.";
            m.nth_span(JUMP, round)
                .step(caption, processors, move |p| {
                    let me = p.read(rest, p.id());
                    if let Some(other) = p.read(self.next, me) {
                        let both = combine.apply(value.get(p, me), value.get(p, other));
                        let further = p.read(self.next, other);
                        value.set(p, me, both);
                        p.write(self.next, me, further);
                    }
                })
                .listed(listing!(
                    "
                    for k in processors pardo
                      x = {rest}[k]
                      other = {next}[x]
                      if other == none then stop
                      mine = {mine}
                      theirs = {theirs}
                      further = {next}[other]
                      {mine} = {both}
                      {next}[x] = further
                    # All pointers that are left span the same distance along a list, so no two point at one element.",
                    self.next,
                    mine = value.at("x"),
                    theirs = value.at("other"),
                    both = combine.of("mine", "theirs")
                ));
        }
    }

    fn restore<C: Column>(self, m: &Lane, removed: Links, value: C, combine: impl Combine<C::Value>) {
        m.step(
            "Each element that was spliced out takes in its old successor's finished value.",
            removed.domain,
            move |p| {
                let Some(x) = p.read(removed, p.id()) else { return };
                if let Some(after) =
                    p.read(self.next, x).filter(|&after| !self.opens.is_some_and(|opens| p.read(opens, after)))
                {
                    let both = combine.apply(value.get(p, x), value.get(p, after));
                    value.set(p, x, both);
                }
            },
        )
        .listed(listing!(
            "
            for k in processors pardo
              x = {removed}[k]
              if x == none then stop
              after = {next}[x]
              if after == none{is_opened} then stop
              mine = {mine}
              theirs = {theirs}
              {mine} = {both}",
            self.next,
            is_opened = self.opens.map_or(String::new(), |opens| format!(" or {opens}[after]")),
            mine = value.at("x"),
            theirs = value.at("after"),
            both = combine.of("mine", "theirs")
        ));
    }
}
