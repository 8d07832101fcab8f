//! A team's phases on an axis of time: as this run had them, or as a larger graph would.

use std::ops::Range;

use super::memory::set_name;
use crate::algorithms::chong_han_lam::process::{DELIVER, PHASE};
use crate::algorithms::chong_han_lam::schedule::{Phase, Variant};
use crate::algorithms::chong_han_lam::team::{CLOCK, PROCESS, Superstep, Team};
use crate::algorithms::chong_han_lam::timetable::Timetable;
use crate::machine::{Size, SpanId, View};
use crate::prose::grouped;
use crate::scene::views::ViewContext;

/// Times count from the team's first step.
pub struct Schedule {
    pub team: Team,
    /// In the order of their processes.
    pub bars: Vec<Bar>,
    /// The ends of the supersteps.
    pub ticks: Vec<f64>,
    /// The machine steps in each of them.
    pub superstep: usize,
    pub end: f64,
    /// How far the run has come. A forecast has no such time.
    pub now: Option<f64>,
    /// The team's time, and then what it is compared with.
    pub totals: Vec<(&'static str, u64)>,
}

pub struct Bar {
    pub i: usize,
    /// None for the delivery.
    pub phase: Option<Phase>,
    pub time: Range<f64>,
}

fn name(variant: Variant) -> &'static str {
    match variant {
        Variant::Crew | Variant::Erew => "on one clock",
        Variant::Sequential => "one after another",
        Variant::OnePhase => "in one phase",
        Variant::TwoPhases => "in two phases",
    }
}

/// The clock of the present stage, or else the next to start, or else the last.
fn clock(context: &ViewContext) -> Option<SpanId> {
    let spans = &context.outline.spans;
    let clocks = || (0..spans.len()).filter(|&id| spans[id].title == CLOCK && !spans[id].steps.is_empty());
    let own = clocks().find(|&id| context.outline.is_within(context.span, spans[id].parent.unwrap_or(0)));
    own.or_else(|| clocks().find(|&id| spans[id].steps.end > context.step)).or_else(|| clocks().next_back())
}

impl Schedule {
    /// It is fixed before the run, so it can be shown before it starts.
    pub fn of_run(context: &ViewContext) -> Option<Self> {
        let (id, outline) = (clock(context)?, context.outline);
        let spans = &outline.spans;
        let whole = View { step: usize::MAX, ..context.from(id) };
        let (team, Superstep(superstep), steps): (Team, _, _) = (whole.find()?, whole.find()?, &spans[id].steps);
        let owners = outline.arrays.iter().map(|array| array.owner).filter(|&owner| outline.is_within(owner, id));
        let (early, late): (Vec<SpanId>, Vec<SpanId>) = owners.partition(|&owner| spans[owner].title == PROCESS);
        let origin = outline.times[steps.start - 1] + early.len() as u64;
        let time = |step: usize| outline.times[step.clamp(steps.start, steps.end) - 1].saturating_sub(origin);
        let bar = |span: &crate::machine::Span| {
            let process = Some(&spans[span.parent?]).filter(|it| it.parent == Some(id) && !span.steps.is_empty())?;
            let i = process.number.filter(|_| [PHASE, DELIVER].contains(&span.title))? - team.done;
            let phase = span.number.and_then(|j| team.variant.phases(i).nth(j));
            Some(Bar { i, phase, time: time(span.steps.start) as f64..time(span.steps.end) as f64 })
        };
        let working = spans.iter().filter(|span| span.parent == Some(id)).map(|process| process.own_time).sum::<u64>();
        // The axis leaves out the arrays that the processes allocate before they start, but the totals count them.
        let setup = early.len() as u64;
        let in_turn = (team.variant.overlaps() && team.size > 1).then_some(setup + working + late.len() as u64);
        let own = (if team.size > 1 { name(team.variant) } else { "alone" }, setup + time(steps.end));
        Some(Self {
            team,
            bars: spans.iter().filter_map(bar).collect(),
            ticks: (1..=team.size)
                .filter(|_| superstep > 0)
                .map(|k| time(steps.start + k * superstep) as f64)
                .collect(),
            superstep,
            end: time(steps.end) as f64,
            now: Some(time(context.step + 1) as f64),
            totals: [own].into_iter().chain(in_turn.map(|time| (name(Variant::Sequential), time))).collect(),
        })
    }

    /// The bar of Process i in which the run is.
    pub fn bar_now(&self, i: usize) -> Option<&Bar> {
        let now = self.now?;
        self.bars.iter().find(|bar| bar.i == i && bar.time.start < now && now <= bar.time.end)
    }

    /// What Process i is doing, and then its row of the chart.
    pub fn process_in_words(&self, i: usize) -> String {
        let set = |k: usize| set_name(self.team.done + k).text;
        let own = || self.bars.iter().filter(|bar| bar.i == i);
        let state = match (self.now, self.bar_now(i)) {
            (None, _) => String::new(),
            (_, Some(Bar { phase: Some(phase), .. })) => format!(" is in phase {}", phase.j),
            (_, Some(_)) => " is delivering".into(),
            (Some(now), _) if own().all(|bar| bar.time.end < now) => " has finished".into(),
            (Some(now), _) if own().any(|bar| bar.time.end < now) => " is waiting".into(),
            _ => " has not started".into(),
        };
        let tell = |bar: &Bar| {
            let [start, end] = [bar.time.start, bar.time.end].map(|time| grouped(time as u64));
            let Some(Phase { j, from, to, .. }) = bar.phase else {
                return format!("it delivers {} at time {end}", set(i));
            };
            let task = match to.saturating_sub(from) {
                0 => "copies the lists".into(),
                1 => format!("reads {}", set(to)),
                _ => format!("reads {} to {}", set(from + 1), set(to)),
            };
            format!("phase {j} {task}, from time {start} to {end}")
        };
        format!("{PROCESS} {}{state}: {}.", self.team.done + i, own().map(tell).collect::<Vec<_>>().join("; "))
    }

    /// Whether the same phases would be quicker one after another.
    pub fn clock_loses(&self) -> bool {
        self.team.variant.has_clock() && self.totals.get(1).is_some_and(|other| other.1 < self.totals[0].1)
    }

    /// For 2^size vertices and four times as many edges, at the worst.
    pub fn forecast(Team { variant, sorter, .. }: Team, size: usize) -> Self {
        let timetable = |variant| Timetable::new(variant, size, Size::power_of_two(size as u64).times(8), sorter);
        let total = |variant| (name(variant), timetable(variant).cost().time() as u64);
        let other = match variant {
            Variant::Crew | Variant::Erew => Variant::Sequential,
            Variant::TwoPhases => Variant::OnePhase,
            Variant::Sequential | Variant::OnePhase => Variant::Erew,
        };
        let (own, totals) = (timetable(variant), vec![total(variant), total(other)]);
        let time = |step: u64| step as f64 * totals[0].1 as f64 / own.delivered(size) as f64;
        let mut bars = Vec::new();
        for i in 1..=size {
            let phases = own.bars(i).map(|(phase, steps)| (Some(phase), steps));
            let all = phases.chain([(None, own.delivered(i) - 1..own.delivered(i))]);
            bars.extend(all.map(|(phase, steps)| Bar { i, phase, time: time(steps.start)..time(steps.end) }));
        }
        let ticks = (1..=size).filter(|_| variant.has_clock()).map(|k| time(own.delivered(k))).collect();
        let (superstep, end) = (own.superstep as usize, totals[0].1 as f64);
        Self { team: Team { done: 0, size, variant, sorter }, bars, ticks, superstep, end, now: None, totals }
    }
}
