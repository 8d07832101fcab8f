//! Prefix sums of the vertices' degrees, and the two routines that have the same shape.

use crate::algorithms::blocks::definition::{SUMS_VARIANT, Summing};
use crate::algorithms::{self, Settings};
use crate::explanation::{Change, Explanation, count, given, say};
use crate::graph::EntityId;
use crate::lessons::example::THREE_ROUNDS;
use crate::lessons::{Chapter, CodeLine, Example, Lesson, StageView};
use crate::machine::log2_ceil;
use crate::primitives::broadcast::DOUBLE;
use crate::primitives::prefix_sums::{DOWN, UP, sweeps};
use crate::scene::views::ViewContext;
use crate::scene::views::network::{CarriedValue, Column, NetworkPicture, Row};
use crate::scene::{Mark, Rect, Scene};

pub const PREFIX_SUMS: Lesson = Lesson {
    algorithm: &algorithms::blocks::PREFIX_SUMS,
    title: "Prefix sums",
    about: "Running totals of the vertices' degrees, in O(log n) time and linear work.",
    idea: "Running totals of a row of numbers, added up in pairs.",
    chapter: Chapter::Machine,
    pictured_at: "Prefix sums/Down 1",
    is_building_block: true,
    examples: &[
        Example {
            name: "twelve-numbers",
            title: "Twelve numbers",
            about: "Three steps up and three steps down give all twelve totals.",
            pictured_at: "Prefix sums/Down 1",
            ..THREE_ROUNDS
        },
        Example {
            name: "segments",
            title: "Segments of five",
            about: "The total starts afresh after every five cells.",
            pictured_at: "Prefix sums/Down 1",
            settings: &["variant=segmented"],
            ..THREE_ROUNDS
        },
        Example {
            name: "broadcast",
            title: "A broadcast",
            about: "One value reaches every cell, by doubling its copies in each step.",
            pictured_at: "Broadcast/Double 4",
            settings: &["variant=broadcast"],
            ..THREE_ROUNDS
        },
    ],
    code: &[
        CodeLine::heading("up: for d = 1, 2, 4, …", UP).shown_if(is_summing),
        CodeLine::narrated(
            "  add pairs of blocks of d cells",
            UP,
            0,
            tell,
            "Going up builds a binary tree of block totals, in place. Each level needs half the processors of the \
             one before, so all levels together do linear work, and there are log n of them. No cell is in two \
             pairs, so the step is exclusive.",
        )
        .shown_if(is_summing),
        CodeLine::heading("down: for d = …, 4, 2, 1", DOWN).shown_if(is_summing),
        CodeLine::narrated(
            "  add a finished total to the next block",
            DOWN,
            0,
            tell,
            "Going down, a cell that has its whole prefix hands it to the block total d cells on. This is the circuit \
             of Brent and Kung: O(log n) time and linear work. The papers use it to number, pack and allocate.",
        )
        .shown_if(is_summing),
        CodeLine::heading("for d = 1, 2, 4, …", DOUBLE).shown_if(|settings| !is_summing(settings)),
        CodeLine::narrated(
            "  copy the first d cells to the next d",
            DOUBLE,
            0,
            tell,
            "On EREW the processors cannot all read one cell, so a value has to spread like a rumour, doubling its \
             holders in each step. That costs log n time, where CREW needs one step.",
        )
        .shown_if(|settings| !is_summing(settings)),
    ],
    views: &[StageView::new("Circuit", draw)],
    glosses: &[(Mark::Pointer, "a processor in another step"), (Mark::NewPointer, "a processor in this step")],
    intro,
    outro: |now| {
        let state: Summing = now.handles();
        let what = if state.broadcast {
            "Done: every cell has the value."
        } else {
            "Done: every cell holds its running total."
        };
        Explanation::new(what, "each column of arrows took one step, and there are only about log n columns each way.")
            .shows(state.values)
    },
    ..Lesson::PLAIN
};

fn is_summing(settings: &Settings) -> bool {
    settings.choice(&SUMS_VARIANT) != "broadcast"
}

fn intro(now: &Change) -> Explanation {
    let state: Summing = now.handles();
    let aim = match state {
        Summing { broadcast: true, .. } => "The number in the first is to be copied to all the others.".into(),
        Summing { segment: Some(length), .. } => {
            say!(
                "Each is to become a running total, which starts afresh after every {length} cells.",
                length = given(length)
            )
        }
        _ => "Each is to become the total of itself and all the cells above it.".into(),
    };
    let what = say!(
        "Each of these {cells} holds a number. {aim}",
        cells = count("input vertices", state.values.len(), "cell"),
        aim
    );
    let why = say!(
        "one [processor] would need a step for every cell. Here each arrow is a processor that {acts} its head, and a whole column of them takes one step.",
        acts = if state.broadcast {
            "copies the number at its tail to"
        } else {
            "adds the number at its tail to the one at"
        },
    );
    Explanation::new(what, why).shows(state.values)
}

/// The title and number of a span, and the gates that it carries out.
type Level = (&'static str, usize, Vec<(usize, usize)>);

fn levels(state: Summing) -> Vec<Level> {
    let n = state.values.len();
    if state.broadcast {
        let copies = |d: usize| (0..d.min(n - d)).map(|i| (i, i + d)).collect();
        return (0..log2_ceil(n)).map(|round| (DOUBLE, round + 1, copies(1 << round))).collect();
    }
    sweeps(n).map(|sweep| (sweep.title, sweep.level, (0..sweep.pairs).map(|nth| sweep.pair(nth)).collect())).collect()
}

fn present_level(context: &ViewContext) -> Option<usize> {
    levels(context.handles()).iter().position(|&(title, level, _)| context.number_of(title) == Some(level))
}

fn tell(now: &Change) -> Option<Explanation> {
    let state @ Summing { values, .. } = now.handles();
    let (title, _, gates) = levels(state).swap_remove(present_level(now)?);
    let starts_segment = |cell: usize| state.segment.map_or(cell == 0, |length| cell.is_multiple_of(length));
    let adds = |&(from, to): &(usize, usize)| !(from + 1..=to).any(starts_segment);
    let case = |wanted: bool| {
        now.choose(
            gates.iter().filter(|gate| adds(gate) == wanted),
            |gate| [gate.0, gate.1].map(EntityId::vertex),
            |_| (),
        )
    };
    let others = match gates.len() {
        1 => "No other processor works in this step.".into(),
        all => say!("In all, {processors} work in this step.", processors = count("writers", all, "processor")),
    };
    let finish = |explanation: Explanation, to: usize| explanation.about(EntityId::vertex(to)).writes(values);
    let adding = case(true).map(|&(from, to)| {
        let (giver, taker) = (now.vertex(from), now.vertex(to));
        if state.broadcast {
            let what = say!("{taker} copies the {value} from {giver}. {others}", taker, value = now.value(values, to), giver, others);
            let why = "on [EREW] only one processor may read a cell at a time. So each cell that has the number passes it to one more, and their number doubles.";
            return finish(Explanation::new(what, why), to);
        }
        let what = say!(
            "{taker} adds {giver}’s {theirs} to its own {own}, and gets {sum}. {others}",
            taker,
            giver,
            theirs = now.old_value(values, from),
            own = now.old_value(values, to),
            sum = now.value(values, to),
            others,
        );
        let reach = if title == UP { to + 1 - 2 * (to - from) } else { 0 };
        let first = (reach..=to).rfind(|&cell| starts_segment(cell)).unwrap_or(reach);
        let why = match title {
            UP => say!("two blocks that lie side by side become one. {taker} now holds the total of the numbers from {first} to {taker}.", taker, first = now.vertex(first)),
            _ => say!("{giver} had its final total, and {taker} had the total of the cells after {giver}, down to itself. So {taker} is final too: it covers all from {first} on.", giver, taker, first = now.vertex(first)),
        };
        finish(Explanation::new(what, why), to)
    });
    let keeping = case(false).map(|&(from, to)| {
        let (giver, taker) = (now.vertex(from), now.vertex(to));
        let what = say!(
            "{taker} does not add {giver}’s number, and keeps its {own}. {others}",
            taker,
            giver,
            own = now.value(values, to),
            others
        );
        finish(
            Explanation::new(
                what,
                say!("a new segment starts after {giver}, and no total reaches back across its start.", giver),
            ),
            to,
        )
    });
    now.first_new([adding, keeping])
}

fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let state: Summing = context.handles();
    let values = context.all(state.values);
    let top = f64::from(values.iter().copied().max().unwrap_or(0).max(context.names.arcs.len() as i32).max(1));
    let row = |(v, &value): (usize, &i32)| Row {
        name: context.names.vertex(v),
        owner: Some(EntityId::vertex(v)),
        carried: Some(CarriedValue {
            label: value.to_string(),
            entity: EntityId::vertex(v),
            size: f64::from(value) / top,
        }),
    };
    let column = |(title, level, gates)| Column { title: format!("{title} {level}"), gates };
    NetworkPicture {
        rows: values.iter().enumerate().map(row).collect(),
        columns: levels(state).into_iter().map(column).collect(),
        passed: present_level(context).map_or(0, |level| level + usize::from(context.is_after_step)),
    }
    .draw(scene, context.lighting, area);
}
