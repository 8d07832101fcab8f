//! One round: rulers are elected among neighbouring fronts, and elements are spliced out.

use super::{Role, Splicing};
use crate::machine::{Lane, Processor, fragment, listing};
use crate::primitives::{Column, Combine, Links};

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

    pub(super) fn splice_round<C: Column>(
        self,
        m: &Lane,
        removed: [Links; 3],
        value: C,
        combine: impl Combine<C::Value>,
    ) {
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
}
