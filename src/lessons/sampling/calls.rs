//! The calls so far as a tree, each with its size against what the analysis allows.

use crate::algorithms::pettie_ramachandran::lists::{Life, Lists};
use crate::algorithms::sampling::observer::{event_of_call, listed_edges};
use crate::algorithms::sampling::{BASE, CALL, Call};
use crate::explanation::Mention;
use crate::graph::{EntityId, Point};
use crate::machine::{Kind, SpanId, View};
use crate::prose::count;
use crate::scene::color::{INK, LINE, MUTED, WASH};
use crate::scene::views::ViewContext;
use crate::scene::{Align, Rect, Scene};

const A_CALL: Kind = Kind::Named("call");
const ROW: f64 = 20.0;

/// The calls that have begun, in order. A span for a graph with no edge is none.
fn begun(view: &View) -> Vec<(SpanId, Call)> {
    let spans = &view.outline.spans;
    let has_begun = |&id: &SpanId| {
        [CALL, BASE].contains(&spans[id].title) && !spans[id].steps.is_empty() && spans[id].steps.start <= view.step
    };
    (1..spans.len()).filter(has_begun).filter_map(|id| Some((id, view.from(id).own()?))).collect()
}

fn name_of(nth: usize) -> Mention {
    Mention::of(EntityId { kind: A_CALL, index: nth + 1 }, format!("Call {}", nth + 1))
}

/// The innermost call in progress.
pub fn present(view: &View) -> Option<(Mention, Call)> {
    let calls = begun(view);
    let nth = calls.iter().rposition(|call| view.outline.is_within(view.span, call.0))?;
    Some((name_of(nth), calls[nth].1))
}

/// The name of the event that the innermost call is, if any.
pub fn kind(view: &View) -> Option<&'static str> {
    let (call, _) = view.owners::<Call>().next()?;
    event_of_call(&call).map(|event| event.name)
}

/// Its vertices and edges, seen from its own span. Find-k-Min works on its live vertices and their lists alone.
pub fn call_size(view: &View, call: Call) -> [usize; 2] {
    match view.own::<Lists>() {
        Some(lists) => [view.holding(lists.life, Life::Live).len(), listed_edges(view, lists).len()],
        None => [call.problem.graph.vertices.len, call.problem.graph.edges.len],
    }
}

fn size(view: &View, call: Call) -> [String; 2] {
    let [vertices, edges] = call_size(view, call);
    let vertices = count(vertices, if view.own::<Lists>().is_some() { "live vertex" } else { "vertex" });
    if view.find_all::<Call>().count() == 1 {
        return [vertices, count(edges, "edge")];
    }
    [
        format!("{vertices} (at most {:.0})", call.expected.vertices.ceil()),
        format!("{} (on average, at most {:.0})", count(edges, "edge"), call.expected.edges.ceil()),
    ]
}

fn is_on_lists(nth: usize, call: Call) -> bool {
    nth == 1 && call.name == "Find-k-Min"
}

fn role(nth: usize, call: Call) -> String {
    let given = match call.is_sample {
        _ if nth == 0 => "the input",
        false if is_on_lists(nth, call) => "the lists",
        true => "a sample",
        false => "the rest",
    };
    format!("{}, on {given}", call.name)
}

/// "Call 3, on a sample from Call 2", if the span is a call.
pub fn describe(view: &View) -> Option<String> {
    let calls = begun(view);
    let nth = calls.iter().position(|call| call.0 == view.span)?;
    let caller = calls[..nth].iter().rposition(|outer| view.outline.is_within(view.span, outer.0));
    let call = calls[nth].1;
    let given = match caller.map(|caller| name_of(caller).text) {
        None => "the input".into(),
        Some(caller) if call.is_sample => format!("a sample from {caller}"),
        Some(_) if is_on_lists(nth, call) => "each vertex’s lightest edges".into(),
        Some(caller) => format!("the edges that passed {caller}’s filter"),
    };
    Some(format!("{}{}, on {given}", name_of(nth).text, if view.title() == BASE { ", the base case" } else { "" }))
}

/// Draws them, and gives the room that is left for a graph. A narrow stage gets only the present one.
pub fn beside(context: &ViewContext, scene: &mut Scene, area: Rect) -> Rect {
    let calls = begun(context);
    let present = calls.iter().rposition(|call| context.outline.is_within(context.span, call.0));
    let draw_row = |scene: &mut Scene, nth: usize, at: Point, room: f64| {
        let (name, color) = (name_of(nth), if present == Some(nth) { INK } else { MUTED });
        let text = scene.text(at, name.text, 12.0).align(Align::Left).fill(color).bold(present == Some(nth));
        text.naming(name.entities.first().copied());
        let indent = if nth >= 9 { 54.0 } else { 46.0 };
        scene
            .fitted_text(at + Point::new(indent, 0.0), &role(nth, calls[nth].1), 12.0, room - indent)
            .align(Align::Left)
            .fill(color);
    };
    if area.w < 620.0 {
        let (line, rest) = area.cut(ROW);
        if let Some(nth) = present {
            draw_row(scene, nth, line.at(0.02, 0.6), line.w);
        }
        return rest;
    }
    let (left, right) = area.split(1.0 - 270.0 / area.w);
    let list = scene.heading(right, "The calls so far").pad(4.0, 2.0);
    let room = ((list.h / ROW) as usize).saturating_sub(2).max(1);
    let first = present.unwrap_or(0).saturating_sub(room / 2).min(calls.len().saturating_sub(room));
    let mut y = list.y + ROW / 2.0;
    for (nth, &(span, call)) in calls.iter().enumerate().skip(first).take(room) {
        let depth = calls[..nth].iter().filter(|outer| context.outline.is_within(span, outer.0)).count();
        let x = list.x + 4.0 + 10.0 * depth as f64;
        let details = (present == Some(nth)).then(|| size(&context.from(span), call));
        if details.is_some() {
            scene.rect(Rect::new(list.x, y - ROW / 2.0, list.w, ROW + 32.0), 4.0).fill(WASH).key("call", 0);
        }
        for level in 0..depth {
            let x = list.x + 6.0 + 10.0 * level as f64;
            scene.line(Point::new(x, y - ROW / 2.0), Point::new(x, y + ROW / 2.0)).stroke(LINE, 1.0);
        }
        draw_row(scene, nth, Point::new(x, y), list.x + list.w - x);
        for line in details.into_iter().flatten() {
            y += 16.0;
            scene.fitted_text(Point::new(x + 8.0, y), &line, 12.0, list.x + list.w - x).align(Align::Left).fill(MUTED);
        }
        y += ROW;
    }
    left
}
