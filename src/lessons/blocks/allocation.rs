//! Dealing the graph's edges out to groups of processors at random.

use crate::algorithms;
use crate::algorithms::pettie_ramachandran::allocation::{
    Allocation, CHECK, CHOOSE, COUNT, REALLOCATE, ROUND, Remainder, Seats, THROW,
};
use crate::explanation::{Change, Explanation, Mention, count, given, say};
use crate::graph::{EntityId, Point};
use crate::lessons::example::THREE_ROUNDS;
use crate::lessons::{Chapter, CodeLine, Example, Lesson, StageView};
use crate::scene::color::{self, CURRENT, FAINT, INK, LINE, MUTED, PAPER};
use crate::scene::views::ViewContext;
use crate::scene::{Align, Emphasis, Label, Mark, Rect, Scene, Site, text_width};

pub const PROCESSOR_ALLOCATION: Lesson = Lesson {
    algorithm: &algorithms::blocks::PROCESSOR_ALLOCATION,
    title: "Processor allocation",
    about: "Random choices share work out evenly, with no prefix sum over all of it, on the QRQW PRAM.",
    idea: "Random choices share the edges out among groups of processors.",
    chapter: Chapter::PettieRamachandran,
    pictured_at: "Round 1/Throw",
    is_building_block: true,
    examples: &[Example {
        name: "sixteen-edges",
        title: "Sixteen edges",
        about: "Each edge aims at a random cell, and tries again if another wins it.",
        pictured_at: "Round 1/Throw",
        ..THREE_ROUNDS
    }],
    code: &[
        CodeLine::narrated(
            "each edge picks a random group",
            CHOOSE,
            0,
            choose,
            "When a group expects log² n elements, Chernoff's bound says that it gets about that many, and the same holds for \
             every subset that the algorithm later works on. Pettie and Ramachandran, section 7.",
        ),
        CodeLine::heading("until every edge has a cell", ROUND),
        CodeLine::narrated(
            "  write to a random cell of the group",
            THROW,
            0,
            throw,
            "The array has twice the expected room, so a dart usually finds a free cell. On the QRQW PRAM, darts that meet \
             wait in a queue, and the step takes as long as the longest one.",
        ),
        CodeLine::narrated(
            "  read it back; stay if it is yours",
            CHECK,
            0,
            check,
            "A constant share of the throwers wins in each round, so the work is linear and O(log n) rounds are enough.",
        ),
        CodeLine::narrated(
            "number the edges of each group",
            COUNT,
            0,
            number,
            "A group's array is only O(log² n) long, so its processors can share out whatever is left of its elements in \
             O(log log n) time, again and again.",
        ),
        CodeLine::narrated(
            "when some have gone, number the rest",
            REALLOCATE,
            0,
            renumber,
            "Here coins decide which edges go, in place of an algorithm's work. Whichever go, the groups stay in balance as \
             long as that does not depend on the groups. So no edge ever changes its group.",
        ),
    ],
    views: &[StageView::new("Groups", draw)],
    glosses: &[
        (Mark::Group, "one group’s edges"),
        (Mark::Aside, "lost its cell, and tries again"),
        (Mark::RuledOut, "finished with"),
    ],
    intro: |now| {
        let what = say!(
            "These {edges} are to be shared out, for later work, among a few groups of [processors|processor]. Each edge will pick a group, win a cell in its row, and so get a number there.",
            edges = count("input edges", now.names.graph.m(), "edge"),
        );
        let why = "numbering all the edges together takes log n steps. On a large input random choices are quicker, on a machine where processors that meet at a cell queue up ([QRQW]).";
        Explanation::new(what, why).shows(now.handles::<Allocation>().group)
    },
    outro: |now| {
        Explanation::new("Done.", "every edge that is left has a group, and a number in it.")
            .shows(now.handles::<Remainder>().seats.seat)
    },
    ..Lesson::PLAIN
};

fn element(now: &Change, edge: usize) -> Mention {
    Mention::of(EntityId::edge(edge), now.names.edge(edge))
}

fn nearest<K: Ord>(now: &Change, edges: impl IntoIterator<Item = usize>, merit: impl Fn(&usize) -> K) -> Option<usize> {
    now.choose(edges, |&edge| [EntityId::edge(edge)], merit)
}

fn choose(now: &Change) -> Option<Explanation> {
    let it = now.handles::<Allocation>();
    let edge = nearest(now, now.holding(it.is_placed, false), |_| ())?;
    let members = members(now, it).swap_remove(now.get(it.group, edge)??);
    let what = say!(
        "{edge} picks a group at random, like every edge. It gets group {group}, which receives {edges} in all.",
        edge = element(now, edge),
        group = now.value(it.group, edge),
        edges = count("group of the focus", members.len(), "edge")
            .lighting(members.iter().map(|&edge| EntityId::edge(edge))),
    );
    let why = "nobody has to ask anybody, so it takes one step. With many edges, chance gives each group close to its fair share.";
    Some(Explanation::new(what, why).about(EntityId::edge(edge)).writes(it.group))
}

fn throw(now: &Change) -> Option<Explanation> {
    let it = now.handles::<Allocation>();
    let queues = queues(now, it);
    let rival = |edge: usize| {
        let cell = now.get(it.dart, edge)??;
        let holder = now.get(it.board, cell)?.filter(|&holder| holder != edge);
        holder.or(queues[cell].iter().copied().find(|&other| other != edge))
    };
    let edge = nearest(now, now.entries(it.dart).map(|(edge, _)| edge), |&edge| rival(edge).is_some())?;
    let (cell, own) = (now.get(it.dart, edge)??, element(now, edge));
    let (outcome, why) = match rival(edge) {
        Some(other) if queues[cell].contains(&other) => (
            say!("It is not alone: {other} aims there too.", other = element(now, other)),
            "processors that meet wait in a queue, and only one of them gets the cell. A row has twice the room of a fair share, so queues are short.",
        ),
        Some(other) => (
            say!("But {other} has that cell already.", other = element(now, other)),
            "an edge looks only at the cell that it aims at, since a search takes time. If that one is taken, it just tries again.",
        ),
        None => ("Nobody else wants it.".into(), "a row has twice the room of a fair share, so most tries succeed."),
    };
    let what = say!(
        "Each edge without a cell aims at a random one in its group’s row. {own} aims at cell {cell}. {outcome}",
        own,
        cell = now.value(it.dart, edge),
        outcome,
    );
    Some(
        Explanation::new(what, why).about(EntityId::edge(edge)).writes(it.dart).routine(now.number_of(ROUND) > Some(2)),
    )
}

fn check(now: &Change) -> Option<Explanation> {
    let it = now.handles::<Allocation>();
    let edge = nearest(now, now.before.entries(it.dart).map(|(edge, _)| edge), |_| ())?;
    let holder = now.get(it.board, now.before.get(it.dart, edge)??)??;
    let outcome = match holder == edge {
        true => "finds its own name, so the cell is its own".into(),
        false => say!("finds {holder} there, so it has to try again", holder = element(now, holder)),
    };
    let left = count("without a cell", now.holding(it.is_placed, false).len(), "edge");
    let what = say!(
        "{edge} reads the cell back and {outcome}. That leaves {left} without one.",
        edge = element(now, edge),
        outcome,
        left
    );
    let why =
        "an edge cannot tell who has the cell until it looks. Most tries find a free cell, so few rounds are needed.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::edge(edge))
            .writes(it.is_placed)
            .routine(now.number_of(ROUND) > Some(2)),
    )
}

fn number(now: &Change) -> Option<Explanation> {
    let it = now.handles::<Allocation>();
    let Seats { seat, .. } = now.handles();
    let edge = nearest(now, 0..seat.len(), |&edge| now.get(seat, edge) > Some(Some(0)))?;
    let row = members(now, it).swap_remove(now.get(it.group, edge)??);
    let what = say!(
        "Now every edge has a cell. Each group numbers the edges in its row from the left, starting at {zero}. {edge} gets the number {seat}.",
        zero = given(0),
        edge = element(now, edge),
        seat = now.value(seat, edge),
    );
    let why = "numbers without gaps let a group divide its edges evenly among its processors. A row is short, so counting along it ([prefix sums]) is quick.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::edge(edge))
            .lights(row.into_iter().map(EntityId::edge))
            .writes(seat),
    )
}

fn renumber(now: &Change) -> Option<Explanation> {
    let it = now.handles::<Allocation>();
    let Seats { seat: old, .. } = now.handles();
    let Remainder { is_left, seats } = now.handles();
    let edge = nearest(now, now.flagged(is_left), |&edge| now.get(old, edge) != now.get(seats.seat, edge))?;
    let row = members(now, it).swap_remove(now.get(it.group, edge)??);
    let what = say!(
        "Later work finishes with some edges, and leaves {left}. Each group numbers its own again: {edge} had the number {old}, and now has {new}.",
        left = count("edges that stay", now.flagged(is_left).len(), "edge"),
        edge = element(now, edge),
        old = now.value(old, edge),
        new = now.value(seats.seat, edge),
    );
    let why = "chance dealt the edges out, so each group loses about the same share of them. No edge has to change groups, and no count runs over more than one short row.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::edge(edge))
            .lights(row.into_iter().map(EntityId::edge))
            .writes(seats.seat)
            .shows(old),
    )
}

fn members(context: &ViewContext, it: Allocation) -> Vec<Vec<usize>> {
    let mut members = vec![Vec::new(); it.board.len() / it.room];
    context.entries(it.group).for_each(|(element, group)| members[group].push(element));
    members
}

/// For each cell of the board, the elements that are aiming at it.
fn queues(context: &ViewContext, it: Allocation) -> Vec<Vec<usize>> {
    let mut queues = vec![Vec::new(); it.board.len()];
    context.entries(it.dart).for_each(|(element, cell)| queues[cell].push(element));
    queues
}

/// Where each edge stands: in its cell, over the cell that it aims at, or else waiting under its group's row.
fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let it = context.handles::<Allocation>();
    let members = members(context, it);
    let queues = queues(context, it);
    let board = context.all(it.board);
    let Remainder { is_left, seats: new } = context.handles();
    let is_renumbered = context.entries(new.seat).next().is_some();
    let seats = if is_renumbered { new } else { context.handles::<Seats>() };
    let (pool, area) = area.inset(8.0).cut(34.0);
    let (titles, area) = area.split(76.0 / area.w);
    let pitch = area.h / members.len().max(3) as f64;
    let across = (area.w / it.room as f64).min(76.0);
    let mut chips = Chips { context, size: Point::new(across * 0.9, (pitch * 0.22).min(24.0)), labels: Vec::new() };

    let undecided = context.holding(it.group, None);
    let step = (pool.w / undecided.len().max(1) as f64).min(across);
    for (nth, &edge) in undecided.iter().enumerate() {
        let size = Point::new(step * 0.9, chips.size.y);
        chips.draw(
            scene,
            edge,
            Rect::around(pool.at(0.0, 0.5) + Point::new((nth as f64 + 0.5) * step, 0.0), size.x, size.y),
            None,
        );
    }
    for (group, own) in members.iter().enumerate() {
        let (y, height) = (area.y + (group as f64 + 0.45) * pitch, chips.size.y);
        let at = |nth: usize, line: f64| {
            Rect::around(
                Point::new(area.x + (nth as f64 + 0.5) * across, y + line * (height + 3.0)),
                across * 0.9,
                height,
            )
        };
        if pitch >= 14.0 {
            scene.text(Point::new(titles.x, y), format!("group {group}"), 13.0).align(Align::Left).fill(MUTED);
        }
        for (nth, cell) in (group * it.room..(group + 1) * it.room).enumerate() {
            scene.rect(at(nth, 0.0).inset(-1.5), 2.0).fill(PAPER).stroke(FAINT, 1.5);
            match board[cell] {
                Some(edge) => {
                    let has_gone = is_renumbered && context.get(is_left, edge) == Some(false);
                    chips.draw(scene, edge, at(nth, 0.0), has_gone.then_some(Mark::RuledOut));
                    let seat = context.get(seats.seat, edge).flatten().filter(|_| height >= 14.0);
                    seat.into_iter().for_each(|seat| {
                        _ = scene.fitted_text(at(nth, 1.0).center(), &format!("no. {seat}"), 12.0, across)
                    });
                }
                None if height >= 14.0 => {
                    _ = scene.fitted_text(at(nth, 0.0).center(), &cell.to_string(), 12.0, across * 0.8).fill(LINE)
                }
                None => {}
            }
            let losers = queues[cell].iter().filter(|&&edge| board[cell] != Some(edge));
            losers
                .zip(1..)
                .for_each(|(&edge, place)| chips.draw(scene, edge, at(nth, -f64::from(place)), Some(Mark::Aside)));
        }
        let is_waiting = |&&edge: &&usize| {
            context.get(it.is_placed, edge) == Some(false) && context.get(it.dart, edge) == Some(None)
        };
        let waiting: Vec<usize> = own.iter().filter(is_waiting).copied().collect();
        if !waiting.is_empty() && height >= 12.0 {
            scene.text(Point::new(titles.x, at(0, 1.2).center().y), "no cell yet", 12.0).align(Align::Left).fill(MUTED);
        }
        waiting
            .iter()
            .enumerate()
            .for_each(|(nth, &edge)| chips.draw(scene, edge, at(nth % it.room, 1.2 + (nth / it.room) as f64), None));
    }
    scene.label(area.inset(-8.0), chips.labels);
}

struct Chips<'a> {
    context: &'a ViewContext<'a>,
    size: Point,
    /// For the named edges whose chips are too small for their names.
    labels: Vec<Label>,
}

impl Chips<'_> {
    fn draw(&mut self, scene: &mut Scene, edge: usize, rect: Rect, mark: Option<Mark>) {
        let (context, entity) = (self.context, Some(EntityId::edge(edge)));
        let emphasis = context.lighting.emphasis(entity);
        let name = context.names.edge(edge);
        let chip = scene
            .rect(rect, 4.0)
            .fill(PAPER)
            .stroke(if emphasis == Emphasis::Named { INK } else { LINE }, 1.2)
            .key("element", edge);
        match (context.lighting.is_focus(entity), context.get(context.handles::<Allocation>().group, edge).flatten()) {
            (true, _) => _ = chip.fill(CURRENT).meaning(Mark::Focus),
            (_, Some(group)) => _ = chip.fill(color::group(group).tint()).meaning(Mark::Group),
            _ => {}
        }
        chip.standing_for(entity).dim(emphasis == Emphasis::Dim);
        if let Some(mark) = mark {
            _ = scene.rect(rect, 4.0).marked(mark, 1.0);
        }
        if text_width(&name, 12.0) <= rect.w && rect.h >= 13.0 {
            scene
                .fitted_text(rect.center(), &name, 14.0, rect.w)
                .dim(emphasis == Emphasis::Dim)
                .naming(entity)
                .key("element name", edge);
        } else if emphasis == Emphasis::Named {
            let site = Site::Beside { center: rect.center(), radius: rect.h / 2.0 };
            let key = (["element plate", "element name"], edge);
            self.labels.push(Label { text: name, site, size: 12.0, emphasis, mark: None, entity, key, host: None });
        }
    }
}
