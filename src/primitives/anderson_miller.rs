//! Anderson and Miller's deterministic list ranking, for any associative operation: O(log n) time, O(n) work.
//!
//! Each of O(n / log n) processors has a queue of Θ(log n) elements, and splices its front one out of its list in every
//! round. Where fronts are neighbours, one becomes the ruler and removes the others while their processors move on.
//! Pointer jumping finishes the few that are left, and the rounds are undone in reverse.

use super::compaction::Compaction;
use super::pointer_jumping::JUMP;
use super::{Column, Combine, Links, lists};
use crate::machine::{Array, Lane, Machine, Processor, log2_ceil, word_enum};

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
        ServesBack = "back",
        ServesOn = "on",
        /// A ruler if it gets a subject, and otherwise a subject itself.
        MayServeBack = "back?",
        MayServeOn = "on?",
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
        let left = Compaction::new(&count, elements, move |p, x| p.read(it.role, x) != Role::Removed);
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

/// One round of Cole and Vishkin's deterministic coin tossing: neighbours that differ get small colours that differ.
fn toss(own: usize, successors: Option<usize>) -> usize {
    let bit = successors.map_or(0, |other| (own ^ other).trailing_zeros() as usize);
    2 * bit + (own >> bit & 1)
}

/// One of O(log log n) colours, from an element and the two after it.
fn colour(x: usize, y: Option<usize>, z: Option<usize>) -> usize {
    toss(toss(x, y), y.map(|y| toss(y, z)))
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
        );
    }

    /// The processor is rid of `x`, and turns to the next in its queue.
    #[inline]
    fn advance(self, p: &mut Processor, x: usize, role: Role) {
        let following = Some(x + 1).filter(|next| next % self.queue_length != 0 && *next < self.role.len());
        p.write(self.role, x, role);
        p.write(self.front, p.id(), following);
        if let Some(next) = following {
            p.write(self.role, next, Role::Active);
        }
    }

    /// The roles of an element's two neighbours.
    fn around(self, p: &mut Processor, x: usize) -> [Option<(usize, Role)>; 2] {
        let (before, after) = (p.read(self.previous, x), p.read(self.next, x));
        [self.with_role(p, before), self.with_role(p, after)]
    }

    #[inline]
    fn with_role(self, p: &mut Processor, neighbour: Option<usize>) -> Option<(usize, Role)> {
        match neighbour {
            Some(other) => Some((other, p.read(self.role, other))),
            // With no neighbour it reads a cell of its own, to stay in the same cycle as the others.
            None => p.read(self.front, p.id()).and(None),
        }
    }

    /// Takes `x` out from between its neighbours. The one before it takes in its value.
    fn splice<C: Column>(
        self,
        p: &mut Processor,
        x: usize,
        [before, after]: [Option<usize>; 2],
        value: C,
        combine: impl Combine<C::Value>,
    ) {
        if let Some(before) = before {
            let both = combine(value.get(p, before), value.get(p, x));
            value.set(p, before, both);
            p.write(self.next, before, after);
        }
        if let Some(after) = after {
            p.write(self.previous, after, before);
        }
    }

    fn splice_round<C: Column>(self, m: &Lane, removed: [Links; 3], value: C, combine: impl Combine<C::Value>) {
        let caption = "An active element with no active neighbour splices itself out. The others hold an election.";
        m.step(caption, self.front.domain, move |p| {
            let Some(x) = p.read(self.front, p.id()).filter(|&x| p.read(self.role, x) == Role::Active) else { return };
            let around = self.around(p, x);
            let sides = around.map(|it| Some(it?.0));
            let rivals = around.map(|it| it.filter(|it| it.1 == Role::Active).map(|it| it.0));
            if sides[1] == Some(x) {
                if let Some(opens) = self.opens {
                    p.write(opens, x, true);
                }
                self.advance(p, x, Role::Removed);
            } else if rivals == [None; 2] {
                self.splice(p, x, sides, value, combine);
                p.write(removed[0], p.id(), Some(x));
                self.advance(p, x, Role::Removed);
            } else {
                let role = self.elect(p, x, sides[1], rivals);
                p.write(self.role, x, role);
            }
        });
        m.step("Each new subject is left to its ruler, and its processor moves on.", self.front.domain, move |p| {
            let Some(x) = p.read(self.front, p.id()) else { return };
            match p.read(self.role, x) {
                role @ (Role::ServesBack | Role::ServesOn) => self.advance(p, x, role),
                role @ (Role::MayServeBack | Role::MayServeOn) => match self.subjects(p, x) {
                    [None, None] => {
                        self.advance(p, x, if role == Role::MayServeOn { Role::ServesOn } else { Role::ServesBack })
                    }
                    _ => p.write(self.role, x, Role::Ruler),
                },
                _ => {}
            }
        });
        for (side, caption) in [
            (1, "Each ruler splices out the subject after it."),
            (0, "Each ruler splices out the subject before it. One with no subject left is active again."),
        ] {
            m.step(caption, self.front.domain, move |p| {
                let Some(x) = p.read(self.front, p.id()).filter(|&x| p.read(self.role, x) == Role::Ruler) else {
                    return;
                };
                let subjects = self.subjects(p, x);
                if let Some(subject) = subjects[side] {
                    let sides = [p.read(self.previous, subject), p.read(self.next, subject)];
                    self.splice(p, subject, sides, value, combine);
                    p.write(self.role, subject, Role::Removed);
                    p.write(removed[2 - side], p.id(), Some(subject));
                } else if side == 0 && subjects[1].is_none() {
                    p.write(self.role, x, Role::Active);
                }
            });
        }
    }

    /// Everyone serves the neighbour that is further down its queue, and a least colour breaks up long chains.
    fn elect(self, p: &mut Processor, x: usize, y: Option<usize>, [before, after]: [Option<usize>; 2]) -> Role {
        let z = y.and_then(|y| p.read(self.next, y));
        let beyond = z.and_then(|z| p.read(self.next, z));
        let standing = |x: usize, y, z| (x % self.queue_length, colour(x, y, z));
        let own = standing(x, y, z);
        let rivals = [before.map(|before| standing(before, Some(x), y)), after.map(|after| standing(after, z, beyond))];
        let has_least_colour = rivals.iter().flatten().all(|rival| own.1 < rival.1);
        match (rivals.map(|rival| rival > Some(own)), has_least_colour) {
            ([false, false], _) => Role::Ruler,
            ([true, _], false) => Role::ServesBack,
            ([true, _], true) => Role::MayServeBack,
            (_, false) => Role::ServesOn,
            (_, true) => Role::MayServeOn,
        }
    }

    /// The neighbours that serve `x`: the one before it, and the one after it.
    fn subjects(self, p: &mut Processor, x: usize) -> [Option<usize>; 2] {
        let [before, after] = self.around(p, x);
        let serving = |neighbour: Option<(usize, Role)>, role| Some(neighbour.filter(|it| it.1 == role)?.0);
        [serving(before, Role::ServesOn), serving(after, Role::ServesBack)]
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
                );
            }
            m.step("Each ring is opened before its least element.", processors, move |p| {
                let me = p.read(rest, p.id());
                if let Some(head) = p.read(self.next, me).filter(|&after| p.read(least, me).unwrap_or(me) == after) {
                    p.write(opens, head, true);
                    p.write(self.next, me, None);
                }
            });
        }
        for round in rounds {
            let caption = "Each element that is left takes in the value that it points at, then points twice as far.";
            m.nth_span(JUMP, round).step(caption, processors, move |p| {
                let me = p.read(rest, p.id());
                if let Some(other) = p.read(self.next, me) {
                    let both = combine(value.get(p, me), value.get(p, other));
                    let further = p.read(self.next, other);
                    value.set(p, me, both);
                    p.write(self.next, me, further);
                }
            });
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
                    let both = combine(value.get(p, x), value.get(p, after));
                    value.set(p, x, both);
                }
            },
        );
    }
}
