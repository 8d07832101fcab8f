//! Section 3.4: one round of hooking and merging, on the B-lists alone. No step looks further than 2B² nodes.

mod cleaning;

use super::flaws::{NO_REST, WAKE};
use super::{BLists, Growth, State};
use crate::machine::{Array, Lane, PlannedStep, fragment, listing, log2_ceil};
use crate::primitives::edge_lists::ARC;
use crate::primitives::pointer_jumping::jump_lists;
use crate::primitives::probe::probe;
use crate::primitives::{ElementFn, Links, combine, lists};

pub const HOOK: &str = "Hook";
pub const PLUG: &str = "Plug";
pub const COMPACT: &str = "Compact";
pub const PROMOTE: &str = "Promote";
pub const RENAME: &str = "Rename";
pub const CLEAN: &str = "Clean";
pub const TRUNCATE: &str = "Truncate";

#[derive(Clone, Copy)]
pub struct SubPhase {
    pub growth: Growth,
    /// Each active component's lightest arc.
    pub choice: Array<Option<usize>>,
    /// On a hook arc, its component's counter. The other nodes are the paper's 0-edges.
    pub value: Array<usize>,
    /// E(C): from each hook arc to the next, with the number of nodes that the link stands for.
    pub compacted: Links,
    pub stretch: Array<usize>,
    /// How many nodes each root has counted in its merged list.
    pub length: Array<Option<usize>>,
    /// The root, on each node of a list that is still active.
    pub name: Array<Option<usize>>,
    /// Whether a lighter arc of its list leads to the same component.
    pub multiple: Array<bool>,
}

pub fn sub_phase(m: &Lane, growth: Growth) {
    let (vertices, nodes) = (growth.lists.vertices, growth.b_lists.nodes);
    let it = SubPhase {
        growth,
        choice: m.array_of(ARC, "choice: the lightest arc in this active component's B-list", vertices, None),
        value: m.array("hook counter: on a hook arc, the counter of its component; elsewhere 0", nodes, 0),
        compacted: m.array_of(ARC, "next hook arc: the next hook arc after this one in the merged B-list", nodes, None),
        stretch: m.array("gap: how many nodes lie from this hook arc to the next, or to the end", nodes, 0),
        length: m.array("length: how many nodes this root has counted in its merged B-list", vertices, None),
        name: m.array_of(vertices.kind, "name: the active root whose B-list holds this node", nodes, None),
        multiple: m.array("multiple: whether a lighter arc of this B-list leads to the same component", nodes, false),
    };
    m.expose(it);
    it.hook(&m.span(HOOK));
    it.plug(&m.span(PLUG));
    it.compact(&m.span(COMPACT));
    it.promote(&m.span(PROMOTE));
    if m.has_flaw(NO_REST) {
        growth.wake_promoted(&m.span(WAKE), it.length, it.longest());
    }
    it.rename(&m.span(RENAME));
    it.remove_internal_and_multiple_edges(&m.span(CLEAN));
    it.truncate(&m.span(TRUNCATE));
}

impl SubPhase {
    /// The most nodes that an active list can have.
    pub fn longest(self) -> usize {
        self.growth.b * self.growth.b
    }

    /// How far the paper's 2⌈log B⌉ + 1 jumps reach.
    fn reach(self) -> usize {
        2 << (2 * log2_ceil(self.growth.b))
    }

    fn for_active_roots<'a>(self, m: &'a Lane, caption: &'static str, body: impl ElementFn<()>) -> PlannedStep<'a> {
        m.step(caption, self.growth.lists.vertices, move |p| {
            if p.read(self.growth.state, p.id()) == State::Active {
                body(p, p.id());
            }
        })
    }

    /// Step 1. Selection has left the best edge at the front already.
    fn hook(self, m: &Lane) {
        let Growth { b_lists, parent, .. } = self.growth;
        self.for_active_roots(m, "Each active component hooks along the first arc of its B-list.", move |p, me| {
            let arc = p.read(b_lists.first, me);
            let neighbour = p.read(b_lists.far, arc);
            p.write(self.choice, me, Some(arc));
            p.write(parent, me, neighbour);
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] != \"active\" then stop
              arc = {first}[v]
              neighbour = {far}[arc]
              {choice}[v] = arc
              {parent}[v] = neighbour
            # An arc is in only one B-list.",
            self.growth.state,
            b_lists.first,
            b_lists.far,
            self.choice
        ));
    }

    /// Step 2.
    fn plug(self, m: &Lane) {
        let Growth { lists, b_lists, state, parent, hook, mark, .. } = self.growth;
        for (downwards, caption) in [
            (true, "Each component that hooked to a smaller id plugs its B-list in after its arc's twin."),
            (false, "The others plug in likewise, unless the other end has plugged into them."),
        ] {
            m.step(caption, lists.vertices, move |p| {
                let me = p.id();
                let Some(arc) = p.read(self.choice, me).filter(|_| (p.read(parent, me) < me) == downwards) else {
                    return;
                };
                let socket = p.read(lists.twin, arc);
                if !downwards && p.read(b_lists.next, arc) == Some(socket) {
                    return p.write(parent, me, me);
                }
                let (rest, edge) = (p.read(b_lists.next, socket), p.read(lists.edge, arc));
                p.write(state, me, if rest.is_some() { State::Merged } else { State::Waiting });
                p.write(hook, me, Some(arc));
                p.write(mark, edge, true);
                if rest.is_some() {
                    p.write(b_lists.next, socket, Some(arc));
                    p.write(b_lists.next, b_lists.dummy(me), rest);
                }
            })
            .listed(listing!(
                "
                for v in vertices pardo
                  arc = {choice}[v]
                  if arc == none or {parent}[v] {others} v then stop
                  socket = {twin}[arc]
                  {stay_root}
                  rest = {next}[socket]
                  e = {edge}[arc]
                  {state}[v] = \"waiting\" if rest == none else \"merged\"
                  {hook}[v] = arc
                  {mark}[e] = yes
                  if rest != none then
                    {next}[socket] = arc
                    {next}[dummy(v)] = rest
                # Each has a socket of its own, and dummy(v), the spare node that ends v's list, is nobody's socket.",
                self.choice,
                others = ["<", ">"][usize::from(downwards)],
                lists.twin,
                stay_root = match downwards {
                    true => String::new(),
                    false => fragment!(
                        "
                        if {next}[arc] == socket then
                          {parent}[v] = v
                          stop",
                        b_lists.next
                    ),
                },
                b_lists.next,
                lists.edge
            ));
        }
    }

    /// Step 3.
    fn compact(self, m: &Lane) {
        let Growth { lists, b_lists: BLists { nodes, next, .. }, counter, .. } = self.growth;
        m.step("Each component that hooked writes its counter on its hook arc.", lists.vertices, move |p| {
            if let Some(arc) = p.read(self.choice, p.id()) {
                let count = p.read(counter, p.id());
                p.write(self.value, arc, count);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              arc = {choice}[v]
              if arc == none then stop
              count = {counter}[v]
              {value}[arc] = count",
            self.choice,
            self.value
        ));
        let target =
            m.array_of(ARC, "hook arc ahead: the first hook arc found after this node in its B-list", nodes, None);
        let hops = m.array("hops: how many nodes this one has passed on its way to the next hook arc", nodes, 0_usize);
        let start = probe(
            move |p, node| match p.read(next, node) {
                Some(successor) if p.read(self.value, successor) > 0 => (None, (Some(successor), 1)),
                successor => (successor, (None, 1)),
            },
            move |node| {
                fragment!(
                    "
                    successor = {next}[{node}]
                    own = (none, 1)
                    if successor != none and {value}[successor] > 0 then
                      own = (successor, 1)
                      successor = none
                    (successor, own)",
                    self.value
                )
            },
        );
        let join =
            combine::operation("first_and_sum({a}, {b})", |a: (Option<usize>, usize), b| (a.0.or(b.0), a.1 + b.1));
        jump_lists(m, (target, hops), self.reach(), start, join);
        m.step("Each hook arc links to the next one, past the 0-edges.", nodes, move |p| {
            if p.read(self.value, p.id()) > 0 {
                let (successor, passed) = (p.read(target, p.id()), p.read(hops, p.id()));
                p.write(self.compacted, p.id(), successor);
                p.write(self.stretch, p.id(), passed);
            }
        })
        .listed(listing!(
            "
            for node in nodes pardo
              if {value}[node] == 0 then stop
              successor = {target}[node]
              passed = {hops}[node]
              {compacted}[node] = successor
              {stretch}[node] = passed",
            self.value,
            self.compacted,
            self.stretch
        ));
    }

    /// Step 4. Jumping that has not ended has passed more than B² nodes, so one test covers case (a).
    fn promote(self, m: &Lane) {
        let Growth { b, b_lists, state, counter, .. } = self.growth;
        let rank = m.array("rank: the sum of the counters from this hook arc onwards", b_lists.nodes, 0_usize);
        let passed = m.array(
            "nodes counted: how many nodes have been counted from this hook arc onwards",
            b_lists.nodes,
            0_usize,
        );
        let start = (self.compacted, (self.value, self.stretch));
        jump_lists(m, (rank, passed), self.reach(), start, combine::sums());
        let caption = "Each root reads its new counter and its list's length, and is promoted if either is large.";
        self.for_active_roots(m, caption, move |p, me| {
            let head = p.read(b_lists.first, me);
            let (count, length) = (p.read(rank, head), p.read(passed, head));
            p.write(counter, me, count);
            p.write(self.length, me, Some(length));
            if length > self.longest() || count >= b {
                p.write(state, me, State::Promoted);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] != \"active\" then stop
              head = {first}[v]
              count = {rank}[head]
              size = {passed}[head]
              {counter}[v] = count
              {length}[v] = size
              if size > {longest} or count >= {b} then
                {state}[v] = \"promoted\"
            # Each active root has a list of its own.",
            self.growth.state,
            b_lists.first,
            self.length,
            longest = self.longest()
        ));
    }

    /// Step 5. An arc whose twin is in no active list keeps the far name it had, which is safe: see the docs.
    fn rename(self, m: &Lane) {
        let Growth { lists, b_lists, .. } = self.growth;
        self.for_active_roots(m, "Each active root writes its name on the dummy that ends its list.", move |p, me| {
            p.write(self.name, b_lists.dummy(me), Some(me));
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] != \"active\" then stop
              {name}[dummy(v)] = v",
            self.growth.state,
            self.name
        ));
        lists::spread(m, b_lists.next, self.longest(), self.name);
        let caption = "Each node takes the root's name as its near end, and gives it to its twin as the far end.";
        m.step(caption, b_lists.nodes, move |p| {
            let me = p.id();
            let Some(root) = p.read(self.name, me) else { return };
            let back = (!b_lists.is_dummy(me)).then(|| p.read(lists.twin, me));
            p.write(b_lists.near, me, root);
            if let Some(back) = back {
                p.write(b_lists.far, back, root);
            }
        })
        .listed(listing!(
            "
            for node in nodes pardo
              root = {name}[node]
              if root == none then stop
              back = none if node >= {arcs} else {twin}[node]
              {near}[node] = root
              if back != none then {far}[back] = root
            # No two arcs have the same twin.",
            self.name,
            arcs = lists.arcs.len,
            lists.twin,
            b_lists.near,
            b_lists.far
        ));
    }
}
