//! The schedule: a row for each process, a bar for each phase, and an arrow for each set that a phase reads.

use super::memory::{process_name, set_name};
use super::schedule::{Bar, Schedule};
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::team::{PROCESS, Team};
use crate::graph::Point;
use crate::lessons::Slider;
use crate::prose::{count, grouped, superscript};
use crate::scene::color::{FAINT, INK, LINE, MUTED, PAPER, WASH};
use crate::scene::views::ViewContext;
use crate::scene::{Align, Emphasis, Label, Mark, Rect, Scene, Site, Words, text_width, wrap};

pub const SLIDER: Slider = Slider { label: "Processes", stops: &["this run", "16", "64"] };

/// In pixels: the least for a line of text, and the room for the names and for the last set's name.
const LINE_HEIGHT: f64 = 15.0;
const NAMES: f64 = 84.0;
const MARGIN: f64 = 42.0;

const CLOCK_LOSES: &str = "The clock loses here: waiting for its ticks costs more than so little overlap saves.";

pub struct Chart<'a> {
    context: &'a ViewContext<'a>,
    pub schedule: Schedule,
    rows: Rect,
    plot: Rect,
    totals: Rect,
    /// The lines under the totals.
    remark: Vec<String>,
    pitch: f64,
}

/// A phase takes in a set. Sets and processes go by their numbers within the team.
pub struct Reading {
    pub set: usize,
    pub reader: usize,
    pub way: [Point; 4],
    pub is_current: bool,
}

pub fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    match Chart::new(context, scene, area) {
        Some(chart) => chart.draw(scene),
        None => _ = scene.text(area.center(), "No process has anything to do.", 16.0).fill(MUTED),
    }
}

/// The paper defines the a_j for its schedule, and not for its two examples. Process 1 has none but a₀.
fn has_bounds(team: Team) -> bool {
    team.size > 1 && team.variant.most_phases() == usize::MAX
}

/// "a₁ = 2". No process has ten phases.
fn bound(Phase { j, to, .. }: Phase) -> String {
    format!("a{} = {to}", String::from_iter("₀₁₂₃₄₅₆₇₈₉".chars().nth(j)))
}

impl<'a> Chart<'a> {
    /// Draws its heading.
    pub fn new(context: &'a ViewContext<'a>, scene: &mut Scene, area: Rect) -> Option<Self> {
        let own = Schedule::of_run(context)?;
        let (schedule, title) = match SLIDER.stops[context.slider_stop].parse() {
            Ok(size) => (
                Schedule::forecast(own.team, size),
                format!(
                    "Not this run: a graph of 2{} vertices has {size} processes. This is their worst case",
                    superscript(size)
                ),
            ),
            Err(_) => {
                let mut title = String::from("Time runs to the right. Thin bars copy the lists and deliver the sets");
                if own.ticks.len() > 1 {
                    title +=
                        &format!(". Each superstep has {} machine steps, but busy steps take more time", own.superstep);
                }
                (own, title)
            }
        };
        scene.gloss(Mark::Pointer, "a set that a phase reads");
        scene.gloss(Mark::NewPointer, "a set that is read now");
        let whole = scene.heading(area, &title).pad(6.0, 2.0);
        let remark = if schedule.clock_loses() { wrap(CLOCK_LOSES, 12.0, whole.w - 3.0) } else { Vec::new() };
        let lines = schedule.totals.len() + usize::from(has_bounds(schedule.team)) + remark.len();
        let (rows, totals) = whole.cut(whole.h - 18.0 * lines as f64 - 4.0);
        let pitch = ((rows.h - 18.0) / schedule.team.size as f64).min(90.0);
        let plot = Rect::new(rows.x + NAMES, rows.y, rows.w - NAMES - MARGIN, pitch * schedule.team.size as f64);
        Some(Self {
            context,
            schedule,
            rows,
            plot,
            totals: Rect { y: plot.y + plot.h + 22.0, ..totals },
            remark,
            pitch,
        })
    }

    pub fn draw(&self, scene: &mut Scene) {
        let Self { plot, schedule, .. } = self;
        scene.describe(|words| self.describe(words));
        self.draw_rows(scene);
        self.draw_ticks(scene);
        schedule.bars.iter().for_each(|bar| self.draw_bar(scene, bar));
        if let Some(x) = schedule.now.map(|now| self.x(now)) {
            // One veil over all that is still to come, so that the bars fill together as time passes.
            let to_come = Rect { x, w: (plot.x + plot.w + 4.0 - x).max(0.0), ..*plot };
            scene.rect(to_come, 0.0).fill(PAPER).opacity(0.62).key("to come", 0);
            scene.line(Point::new(x, plot.y), Point::new(x, plot.y + plot.h)).marked(Mark::Now, 1.0).key("now", 0);
        }
        for Reading { way, is_current, .. } in self.readings() {
            scene.curve(way).marked(if is_current { Mark::NewPointer } else { Mark::Pointer }, 1.0).arrow();
        }
        schedule.bars.iter().for_each(|bar| self.name_bar(scene, bar));
        let (line, totals) = self.totals.cut(if has_bounds(schedule.team) { 18.0 } else { 0.0 });
        if has_bounds(schedule.team) {
            self.draw_bounds(scene, line);
        }
        self.draw_totals(scene, totals);
        let labels = schedule.bars.iter().filter_map(|bar| self.set_label(bar));
        scene.label(Rect { h: plot.h + 2.0, ..self.rows }, labels.collect());
    }

    /// The processes that are at work stand out.
    fn describe(&self, words: &mut Words) {
        let Schedule { team, now, .. } = self.schedule;
        let time = now.map_or(String::new(), |now| format!(" On its axis it is now time {}.", grouped(now as u64)));
        words.summary.push(format!("The schedule has {}.{time}", count(team.size, "process")));
        for i in 1..=team.size {
            let is_busy = self.schedule.bar_now(i).is_some();
            let emphasis = if self.is_at_work(i) {
                Emphasis::Named
            } else if is_busy {
                Emphasis::Lit
            } else {
                Emphasis::Plain
            };
            words.add(emphasis, self.schedule.process_in_words(i));
        }
    }

    /// A forecast has too many to draw, and so has none.
    pub fn readings(&self) -> Vec<Reading> {
        let (bars, Some(now)) = (&self.schedule.bars, self.schedule.now) else { return Vec::new() };
        let mut readings = Vec::new();
        for (bar, phase) in bars.iter().filter_map(|bar| Some((bar, bar.phase?))) {
            let is_current = bar.time.start < now && now <= bar.time.end && self.is_at_work(bar.i);
            let is_read = |other: &&Bar| other.phase.is_none() && (phase.from + 1..=phase.to).contains(&other.i);
            for delivery in bars.iter().filter(is_read) {
                let from = self.rect(delivery).at(0.5, 1.0);
                let to = self.rect(bar).at(0.0, 0.0) + Point::new(4.0, 0.0);
                // It drops before it turns, and so passes under the names on the bars between.
                let turn = Point::new(from.x - 14.0, to.y - self.pitch * 0.3);
                let way = [from, turn, to - Point::new(18.0, self.pitch * 0.3), to];
                readings.push(Reading { set: delivery.i, reader: bar.i, way, is_current });
            }
        }
        readings
    }

    /// A team that only copies and delivers gets thin bars too.
    fn x(&self, time: f64) -> f64 {
        self.plot.x + self.plot.w * time / self.schedule.end.max(300.0)
    }

    fn y(&self, i: usize) -> f64 {
        self.plot.y + (i as f64 - 0.5) * self.pitch
    }

    fn is_at_work(&self, i: usize) -> bool {
        self.schedule.now.is_some() && self.context.number_of(PROCESS) == Some(self.schedule.team.done + i)
    }

    /// Where rows are too low for it, only every so manyth has its name.
    fn is_named(&self, i: usize) -> bool {
        i.is_multiple_of(((LINE_HEIGHT / self.pitch).ceil() as usize).next_power_of_two())
    }

    fn rect(&self, Bar { i, time, .. }: &Bar) -> Rect {
        let (from, height) = (self.x(time.start), (self.pitch * 0.7).min(24.0));
        Rect::new(from, self.y(*i) - height / 2.0, (self.x(time.end) - from).max(height.min(3.0)), height)
    }

    fn draw_rows(&self, scene: &mut Scene) {
        for i in (1..=self.schedule.team.size).filter(|&i| self.is_named(i) || self.is_at_work(i)) {
            let name = process_name(self.schedule.team.done + i);
            let is_at_work = self.is_at_work(i);
            let entity = name.entities.first().copied().filter(|_| self.schedule.now.is_some());
            let row =
                Rect::new(self.plot.x - NAMES, self.y(i) - self.pitch / 2.0, NAMES + self.plot.w + MARGIN, self.pitch);
            scene.rect(row.pad(0.0, 1.0), 4.0).fill(if is_at_work { WASH } else { PAPER });
            scene.rect(Rect { w: NAMES, ..row }, 4.0).standing_for(entity);
            scene
                .text(Point::new(row.x + 3.0, self.y(i)), name.text, 13.0)
                .align(Align::Left)
                .bold(is_at_work)
                .naming(entity);
        }
    }

    fn draw_ticks(&self, scene: &mut Scene) {
        let (ticks, bottom) = (&self.schedule.ticks, self.plot.y + self.plot.h);
        let every = if ticks.len() > 16 { 8 } else { 1 };
        let mut from = self.plot.x;
        let mut free_from = f64::MIN;
        for (k, to) in (1_usize..).zip(ticks.iter().map(|&time| self.x(time))) {
            scene.line(Point::new(to, self.plot.y), Point::new(to, bottom)).stroke(FAINT, 1.0);
            let middle = (std::mem::replace(&mut from, to) + to) / 2.0;
            if k.is_multiple_of(every) && middle > free_from {
                free_from = middle + 18.0;
                scene.text(Point::new(middle, bottom + 9.0), k.to_string(), 12.0).fill(MUTED);
            }
        }
        if !ticks.is_empty() {
            let at = Point::new(self.plot.x - NAMES + 3.0, bottom + 9.0);
            scene.text(at, "superstep", 12.0).align(Align::Left).fill(MUTED);
        }
    }

    fn draw_bar(&self, scene: &mut Scene, bar: &Bar) {
        let rect = self.rect(bar);
        scene.rect(rect, 2.0_f64.min(rect.h / 4.0)).fill(FAINT).stroke(LINE, if rect.h < 8.0 { 0.7 } else { 1.2 });
    }

    fn name_bar(&self, scene: &mut Scene, bar: &Bar) {
        let (rect, Some(phase)) = (self.rect(bar), bar.phase) else { return };
        let (name, a) = (format!("phase {}", phase.j), bound(phase));
        let texts = match has_bounds(self.schedule.team) && phase.j > 0 {
            true => [format!("{name}: {a}"), a, phase.j.to_string()],
            false => [name.clone(), name, phase.j.to_string()],
        };
        let text = texts.iter().find(|text| text_width(text, 12.0) + 10.0 < rect.w).unwrap_or(&texts[2]);
        if rect.h >= 13.0 {
            // The arrows from earlier sets cross the left of a bar.
            let spare = (rect.w - text_width(text, 12.0)) / 2.0 - 20.0;
            scene.fitted_text(rect.center() + Point::new(spare.max(0.0), 0.0), text, 12.0, rect.w - 2.0).fill(INK);
        }
    }

    /// The a_j of the process at work, or else of the last.
    fn draw_bounds(&self, scene: &mut Scene, line: Rect) {
        let Team { done, size, variant, .. } = self.schedule.team;
        let i = (2..=size).find(|&i| self.is_at_work(i)).unwrap_or(size);
        let bounds: Vec<String> = variant.phases(i).skip(1).map(bound).collect();
        let short = format!("{PROCESS} {}: {}", done + i, bounds.join(", "));
        let origin = if done > 0 { format!(", counted from {}", set_name(done + 1).text) } else { String::new() };
        let long = format!("{short}. A phase reads the sets up to that number{origin}.");
        scene.say(|| [long.clone()]);
        let text = if text_width(&long, 12.0) < line.w - 3.0 { long } else { short + &origin };
        scene.fitted_text(line.at(0.0, 0.5) + Point::new(3.0, 0.0), &text, 12.0, line.w - 3.0).align(Align::Left);
    }

    fn set_label(&self, bar: &Bar) -> Option<Label> {
        let set = set_name(self.schedule.team.done + bar.i);
        let entity = set.entities.first().copied().filter(|_| self.schedule.now.is_some());
        let emphasis = self.context.lighting.emphasis(entity).max(Emphasis::Lit);
        (bar.phase.is_none() && (self.is_named(bar.i) || emphasis == Emphasis::Named)).then(|| Label {
            text: set.text,
            site: Site::Beside { center: self.rect(bar).center(), radius: 2.0 },
            size: 13.0,
            emphasis,
            mark: None,
            entity,
            key: (["set plate", "set"], bar.i),
            host: None,
        })
    }

    fn draw_totals(&self, scene: &mut Scene, area: Rect) {
        const LABEL: f64 = 160.0;
        const NUMBER: f64 = 130.0;
        let totals = &self.schedule.totals;
        scene.describe(|words| {
            words.summary.extend(totals.iter().map(|&(name, time)| format!("Time {name}: {}.", grouped(time))))
        });
        let most = totals.iter().map(|total| total.1).max().unwrap_or(0).max(1);
        for (nth, &(name, time)) in totals.iter().enumerate() {
            let y = area.y + 18.0 * nth as f64 + 9.0;
            let width = (area.w - LABEL - NUMBER) * time as f64 / most as f64;
            scene.text(Point::new(area.x + 3.0, y), format!("Time {name}"), 12.0).align(Align::Left).bold(nth == 0);
            let bar = Rect::new(area.x + LABEL, y - 5.0, width.max(1.0), 10.0);
            scene.rect(bar, 2.0).fill(if nth == 0 { MUTED } else { FAINT }).key("total", nth);
            let ratio = if nth > 0 { format!(" ({:.1}×)", time as f64 / totals[0].1 as f64) } else { String::new() };
            scene
                .text(bar.at(1.0, 0.5) + Point::new(6.0, 0.0), grouped(time) + &ratio, 12.0)
                .align(Align::Left)
                .bold(nth == 0);
        }
        scene.describe(|words| words.summary.extend(self.schedule.clock_loses().then(|| CLOCK_LOSES.into())));
        for (nth, line) in (totals.len()..).zip(&self.remark) {
            scene.text(area.at(0.0, 0.0) + Point::new(3.0, 18.0 * nth as f64 + 9.0), line, 12.0).align(Align::Left);
        }
    }
}
