//! The schedule: a row for each process, a bar for each phase, and an arrow for each set that a phase reads.

use super::memory::{Plan, process_name, set_name};
use crate::algorithms::chong_han_lam::process::{DELIVER, PHASE};
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::{CLOCK, Clock, PROCESS, Team, Variant};
use crate::graph::Point;
use crate::machine::{Span, View};
use crate::scene::color::{FAINT, INK, LINE, MUTED, PAPER, WASH};
use crate::scene::views::Sight;
use crate::scene::{Align, Glow, Label, Mark, Rect, Scene, Site};

/// The clock of the present stage, its first step, and its phases and deliveries in the order of their processes.
pub struct Schedule<'a> {
    clock: Clock,
    pub team: Team,
    steps: std::ops::Range<usize>,
    bars: Vec<(usize, &'a Span)>,
}

/// The schedule is fixed before the run, so it can be shown before it starts.
pub fn schedule<'a>(sight: &Sight<'a>) -> Option<Schedule<'a>> {
    let spans = &sight.outline.spans;
    let clocks = || (0..spans.len()).filter(|&id| spans[id].title == CLOCK && !spans[id].steps.is_empty());
    let id = clocks()
        .find(|&id| sight.outline.is_within(sight.span, spans[id].parent.unwrap_or(0)))
        .or(clocks().next_back())?;
    let whole = View { step: usize::MAX, ..sight.from(id) };
    let team: Team = whole.find()?;
    let bar = |span: &'a Span| {
        let process = &spans[span.parent?];
        Some((
            process.number.filter(|_| process.parent == Some(id) && [PHASE, DELIVER].contains(&span.title))?
                - team.done,
            span,
        ))
    };
    Some(Schedule {
        clock: whole.find()?,
        team,
        steps: spans[id].steps.clone(),
        bars: spans.iter().filter_map(bar).filter(|(_, span)| !span.steps.is_empty()).collect(),
    })
}

pub fn draw(sight: &Sight, scene: &mut Scene, area: Rect) {
    let Some(Schedule { clock: Clock { superstep, in_sequence }, team, steps, bars }) = schedule(sight) else {
        scene.text(area.center(), "No process has anything to do.", 16.0).fill(MUTED);
        return;
    };
    let overlaps = sight.handles::<Plan>().variant != Variant::Sequential;
    let legend = "Time runs to the right. The thin bars copy the lists and deliver the sets";
    let title = match overlaps {
        true => format!(
            "{legend}. Every superstep is as long as the busiest needs, so the chart has {} steps; taking turns would need {in_sequence}{verdict}",
            steps.len(),
            verdict = if steps.len() > in_sequence { ". Overlapping pays on larger graphs" } else { "" }
        ),
        false => format!("{legend}. On this graph: {in_sequence} steps"),
    };
    let whole = scene.heading(area, &title);
    let (names, plot) = whole.pad(6.0, 2.0).split(84.0 / whole.w);
    let plot = Rect { w: plot.w - 36.0, ..plot };
    let pitch = ((plot.h - 18.0) / team.size as f64).min(90.0);
    let y = |i: usize| plot.y + (i as f64 - 0.5) * pitch;
    let x = |step: usize| plot.x + plot.w * (step - steps.start) as f64 / steps.len() as f64;
    let bottom = y(team.size) + pitch / 2.0;

    for i in 1..=team.size {
        let (name, is_at_work) = (process_name(team.done + i), sight.number_of(PROCESS) == Some(team.done + i));
        let row = Rect::new(names.x, y(i) - pitch / 2.0, whole.w - 12.0, pitch).pad(0.0, 1.0);
        scene.rect(row, 4.0).fill(if is_at_work { WASH } else { PAPER });
        let label = Rect { w: names.w, ..row };
        scene.rect(label, 4.0).standing_for(name.things.first().copied());
        let text = scene.text(Point::new(names.x + 3.0, y(i)), name.text, 13.0).align(Align::Left).bold(is_at_work);
        text.naming(name.things.first().copied());
    }
    for k in (1..=team.size).filter(|_| overlaps) {
        let (from, to) = (x(steps.start + (k - 1) * superstep), x(steps.start + k * superstep));
        scene.line(Point::new(to, plot.y), Point::new(to, bottom)).stroke(FAINT, 1.0);
        let label = if to - from > 86.0 { format!("superstep {k}") } else { k.to_string() };
        scene.text(Point::new((from + to) / 2.0, bottom + 9.0), label, 12.0).fill(MUTED);
    }

    let delivery =
        |k: usize| bars.iter().find(|(i, span)| *i == k && span.title == DELIVER).map(|(_, span)| x(span.steps.end));
    let mut labels = Vec::new();
    for &(i, span) in &bars {
        let height = (pitch * 0.5).min(24.0);
        let bar = Rect::new(
            x(span.steps.start),
            y(i) - height / 2.0,
            (x(span.steps.end) - x(span.steps.start)).max(3.0),
            height,
        );
        let fill = if span.steps.start <= sight.step { FAINT } else { PAPER };
        scene.rect(bar, 2.0).fill(fill).stroke(LINE, 1.2);
        let Some(phase) = Phase::all(i).nth(span.number.unwrap_or(0)).filter(|_| span.title == PHASE) else {
            let set = set_name(team.done + i);
            let (thing, site) = (set.things.first().copied(), Site::Beside { center: bar.center(), radius: 2.0 });
            let glow = sight.lighting.glow(thing).max(Glow::Lit);
            labels.push(Label {
                text: set.text,
                site,
                size: 13.0,
                glow,
                mark: None,
                thing,
                key: (["set plate", "set"], i),
            });
            continue;
        };
        if height >= 13.0 {
            let name = if bar.w > 60.0 { format!("phase {}", phase.j) } else { phase.j.to_string() };
            let at = if bar.w > 110.0 { bar.at(1.0, 0.5) - Point::new(30.0, 0.0) } else { bar.center() };
            scene.fitted_text(at, &name, 12.0, bar.w - 2.0).fill(INK);
        }
        let is_current = span.steps.contains(&sight.step) && sight.number_of(PROCESS) == Some(team.done + i);
        for (k, start) in (phase.from + 1..=phase.to).filter_map(|k| Some((k, delivery(k)?))) {
            let (from, to) = (Point::new(start, y(k) + height / 2.0), bar.at(0.0, 0.0) + Point::new(4.0, 0.0));
            let way = [from, from + Point::new(-14.0, pitch * 0.3), to - Point::new(18.0, pitch * 0.4), to];
            scene.curve(way).marked(if is_current { Mark::NewPointer } else { Mark::Pointer }, 1.0).arrow();
        }
    }
    let now = x((sight.step + 1).clamp(steps.start, steps.end));
    scene.line(Point::new(now, plot.y), Point::new(now, bottom)).marked(Mark::Now, 1.0).key("now", 0);
    scene.label(whole, labels);
}
