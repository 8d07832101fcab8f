//! Anderson and Miller's deterministic list ranking, for any associative operation: O(log n) time, O(n) work.
//!
//! Each of O(n / log n) processors has a queue of Θ(log n) elements, and splices its front one out of its list in every
//! round. Where fronts are neighbours, one becomes the ruler and removes the others while their processors move on.
//! Pointer jumping finishes the few that are left, and the rounds are undone in reverse.

use super::compaction::Compaction;
use super::pointer_jumping::JUMP;
use super::probe::probe;
use super::{Column, Combine, Links, lists};
use crate::machine::{Array, Lane, Machine, Processor, fragment, listing, log2_ceil, word_enum};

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

    fn advance_fragment(self, new_role: &str) -> String {
        fragment!(
            "
            following = next_in_queue(x)
            {role}[x] = {new_role}
            {front}[k] = following
            if following != none then {role}[following] = \"active\"",
            self.role,
            self.front
        )
    }

    /// The roles of an element's two neighbours.
    fn around(self, p: &mut Processor, x: usize) -> [Option<(usize, Role)>; 2] {
        let (before, after) = (p.read(self.previous, x), p.read(self.next, x));
        [self.with_role(p, before), self.with_role(p, after)]
    }

    fn around_fragment(self) -> String {
        fragment!(
            "
            before = {previous}[x]
            after = {next}[x]
            if before != none then role_before = {role}[before]
            else only_to_keep_time = {front}[k]
            if after != none then role_after = {role}[after]
            else only_to_keep_time = {front}[k]",
            self.previous,
            self.next,
            self.role,
            self.front
        )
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
            let both = combine.apply(value.get(p, before), value.get(p, x));
            value.set(p, before, both);
            p.write(self.next, before, after);
        }
        if let Some(after) = after {
            p.write(self.previous, after, before);
        }
    }

    fn splice_fragment<C: Column>(self, x: &str, value: C, combine: impl Combine<C::Value>) -> String {
        fragment!(
            "
            if before != none then
              left = {left}
              right = {right}
              {left} = {both}
              {next}[before] = after
            if after != none then {previous}[after] = before",
            left = value.at("before"),
            right = value.at(x),
            both = combine.of("left", "right"),
            self.next,
            self.previous
        )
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
        })
        .listed(listing!(
            "
            for k in processors pardo
              x = {front}[k]
              if x == none or {role}[x] != \"active\" then stop
              {around}
              rival_before = before != none and role_before == \"active\"
              rival_after = after != none and role_after == \"active\"
              if after != x and (rival_before or rival_after) then
                second = none if after == none else {next}[after]
                third = none if second == none else {next}[second]
                {role}[x] = elect(before, x, after, second, third)
                stop
              {open}
              if after != x then
                {splice}
                {removed}[k] = x
              {advance}
            # No two elements that splice themselves out are neighbours.",
            self.front,
            self.role,
            around = self.around_fragment(),
            self.next,
            open = self.opens.map_or(String::new(), |opens| format!("if after == x then {opens}[x] = yes")),
            splice = self.splice_fragment("x", value, combine),
            removed = removed[0],
            advance = self.advance_fragment("\"out\"")
        ));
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
        })
        .listed(listing!(
            "
            for k in processors pardo
              x = {front}[k]
              if x == none then stop
              own = {role}[x]
              if own == \"may serve back\" or own == \"may serve on\" then
                {subjects}
                if has_subject_before or has_subject_after then
                  {role}[x] = \"ruler\"
                  stop
                own = \"serves on\" if own == \"may serve on\" else \"serves back\"
              if own == \"serves back\" or own == \"serves on\" then
                {advance}",
            self.front,
            self.role,
            subjects = self.subjects_fragment(),
            advance = self.advance_fragment("own")
        ));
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
            })
            .listed(listing!(
                "
                for k in processors pardo
                  x = {front}[k]
                  if x == none or {role}[x] != \"ruler\" then stop
                  {subjects}
                  if has_subject_{neighbour} then
                    subject = {neighbour}
                    before = {previous}[subject]
                    after = {next}[subject]
                    {splice}
                    {role}[subject] = \"out\"
                    {removed}[k] = subject
                  {wake}
                # Each subject has one ruler.",
                self.front,
                self.role,
                subjects = self.subjects_fragment(),
                neighbour = ["before", "after"][side],
                self.previous,
                self.next,
                splice = self.splice_fragment("subject", value, combine),
                removed = removed[2 - side],
                wake = if side == 0 {
                    format!("else if not has_subject_after then {role}[x] = \"active\"")
                } else {
                    String::new()
                }
            ));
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

    fn subjects_fragment(self) -> String {
        fragment!(
            "
            {around}
            has_subject_before = before != none and role_before == \"serves on\"
            has_subject_after = after != none and role_after == \"serves back\"",
            around = self.around_fragment()
        )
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
