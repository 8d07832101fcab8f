//! A program's arrays as rows, lists, trees, and marks on the graph.

use super::shown;
use crate::graph::Point;
use crate::language::{Drawing, Drawn};
use crate::machine::{ArrayId, Cell, Kind, View};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};
use crate::prose::list;
use crate::scene::color::{FAINT, INK, MUTED, PAPER};
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::tree::{Levels, Node, TreePicture};
use crate::scene::{Align, Mark, Rect, Scene, bow, text_width};
use crate::sets::tops;

/// The most pictures beside one another, and the most rows under them.
const MOST_PICTURES: usize = 3;
const MOST_ROWS: usize = 5;
const MOST_NODES: usize = 64;
const ROW_HEIGHT: f64 = 52.0;
/// Rows grow where there is room.
const MOST_ZOOM: f64 = 1.5;

/// In the order in which they were asked for.
pub fn drawings(view: &View) -> Vec<Drawn> {
    let mut all: Vec<Drawn> =
        view.find_all().filter(|Drawn(array, _)| view.memory.raw(array.id).is_some()).take(20).collect();
    all.reverse();
    all
}

/// The loader's arrays are the only inputs that do not hold plain numbers.
pub fn is_of_graph(view: &View, array: ArrayId) -> bool {
    view.outline.arrays[array].is_input && view.outline.arrays[array].holds != Kind::Number
}

pub fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let drawn = drawings(context);
    let of_form = |form| drawn.iter().filter(move |it| it.1 == form).map(|it| it.0.id);
    let has_graph = !context.outline.arrays.is_empty() && is_of_graph(context, 0);
    let mut rows: Vec<(ArrayId, bool)> = of_form(Drawing::List).map(|array| (array, true)).collect();
    rows.extend(
        of_form(Drawing::Row).chain(of_form(Drawing::Marks).filter(|_| !has_graph)).map(|array| (array, false)),
    );
    rows.extend(shown(context).into_iter().filter(|_| drawn.is_empty()).map(|array| (array, false)));
    let trees: Vec<ArrayId> = of_form(Drawing::Tree).take(MOST_PICTURES - 1).collect();
    let pictures = usize::from(has_graph) + trees.len();

    let room = if pictures == 0 { area.h } else { area.h * 0.4 };
    let height = |&(_, is_list): &(ArrayId, bool)| if is_list { 2.4 * ROW_HEIGHT } else { ROW_HEIGHT };
    rows.truncate(MOST_ROWS);
    while rows.len() > 1 && rows.iter().map(height).sum::<f64>() > room {
        rows.pop();
    }
    let plain = rows.iter().map(height).sum::<f64>();
    let zoom = (room / plain).min(area.w / 520.0).clamp(1.0, MOST_ZOOM);
    let needed = (zoom * plain).min(room);
    let (mut above, mut below) = area.cut(if pictures == 0 { (area.h - needed) / 2.0 } else { area.h - needed });
    if has_graph {
        let (own, rest) = above.split(if trees.is_empty() { 1.0 } else { 0.6 });
        draw_marks(context, scene, own, of_form(Drawing::Marks));
        above = rest;
    }
    for (nth, &array) in trees.iter().enumerate() {
        let (own, rest) = above.split(1.0 / (trees.len() - nth) as f64);
        draw_tree(context, scene, own, array);
        above = rest;
    }
    for row in &rows {
        let (own, rest) = below.cut((zoom * height(row)).min(below.h));
        draw_row(context, scene, own.pad(8.0, 0.0), *row, zoom);
        below = rest;
    }
}

fn cells<'a>(context: &ViewContext<'a>, array: ArrayId) -> &'a [i32] {
    context.memory.raw(array).unwrap_or_default()
}

fn has_changed(context: &ViewContext, cell: Cell) -> bool {
    context.before().memory.cell(cell).is_some_and(|old| Some(old) != context.memory.cell(cell))
}

/// The cell that this one points at, if it is one of the first `len`.
fn target(raw: i32, len: usize) -> Option<usize> {
    usize::try_from(raw).ok().filter(|&index| index < len)
}

fn draw_row(context: &ViewContext, scene: &mut Scene, area: Rect, (array, is_list): (ArrayId, bool), zoom: f64) {
    let info = context.outline.arrays[array];
    let values = cells(context, array);
    let names = context.namer();
    let texts: Vec<String> = values.iter().take(MOST_NODES).map(|&raw| names.value(info.holds, raw)).collect();
    scene.say(|| [format!("{}: {}.", info.name, texts.join(", "))]);
    let margin = text_width(info.name, 15.0 * zoom).clamp(70.0 * zoom, 200.0) + 16.0;
    let least = texts.iter().map(|text| text_width(text, 13.0) + 8.0).fold(24.0, f64::max);
    let room = area.w - margin;
    let count = if least * values.len() as f64 <= room { texts.len() } else { ((room - 80.0) / least) as usize }
        .min(texts.len());
    let width =
        (if count < values.len() { room - 80.0 } else { room } / count.max(1) as f64).min(least.max(56.0 * zoom));
    let middle = area.y + area.h - 18.0 - 14.0 * zoom;
    let frame = |index: usize| {
        Rect::new(area.x + margin + index as f64 * width, middle - 14.0 * zoom, width, 28.0 * zoom).pad(1.5, 0.0)
    };
    scene.text(Point::new(area.x + margin - 10.0, middle), info.name, 15.0 * zoom).align(Align::Right).bold(true);
    for (index, text) in texts.iter().enumerate().take(count) {
        let (own, is_new) = (frame(index), has_changed(context, Cell { array, index }));
        let outline =
            scene.rect(own, 5.0).fill(PAPER).stroke(FAINT, 1.4).standing_for(names.entity(info.domain.kind, index));
        if is_new {
            outline.marked(Mark::Now, 1.0);
        }
        scene.fitted_text(own.center(), text, 16.0 * zoom, own.w - 4.0).bold(is_new).fill(INK);
        scene
            .fitted_text(
                own.at(0.5, 1.0) + Point::new(0.0, 9.0),
                &names.brief(info.domain.kind, index as i32),
                12.0,
                own.w,
            )
            .fill(MUTED);
        if let Some(other) = target(values[index], count).filter(|&other| is_list && other != index) {
            let (from, to) = (own.at(0.62, 0.0), frame(other).at(0.38, 0.0));
            let rise = (12.0 + 0.18 * (to.x - from.x).abs()).min(area.h - 50.0 * zoom);
            let arch = bow(from, to, -rise * (to - from).unit().normal().y.signum());
            scene
                .curve(arch)
                .marked(if is_new { Mark::NewPointer } else { Mark::Pointer }, 1.0)
                .arrow()
                .key("pointer", (array << 6) + index);
        }
    }
    if count < values.len() {
        let at = Point::new(frame(count).x + 4.0, middle);
        scene.text(at, format!("{} more", values.len() - count), 12.0).align(Align::Left).fill(MUTED);
    }
}

fn draw_tree(context: &ViewContext, scene: &mut Scene, area: Rect, array: ArrayId) {
    let info = context.outline.arrays[array];
    let values = cells(context, array);
    let names = context.namer();
    if values.len() > MOST_NODES {
        scene.heading(area, &format!("{} has more than {MOST_NODES} cells, too many for a tree", info.name));
        return;
    }
    let above = |index: usize| target(values[index], values.len());
    // A cycle is cut at its top, and a note says where that one points.
    let tops = tops(values.len(), above);
    let node = |index: usize| Node {
        key: (array << 6) + index,
        label: names.value(info.domain.kind, index as i32),
        parent: above(index).filter(|_| tops[index] != index),
        note: above(index)
            .filter(|&it| tops[index] == index && it != index)
            .map(|it| format!("→ {}", names.value(info.domain.kind, it as i32))),
        entity: names.entity(info.domain.kind, index),
        ..Node::default()
    };
    let area = scene.heading(area, &format!("{}, as a tree", info.name));
    TreePicture::new((0..values.len()).map(node).collect(), Levels::FromRoot, context.lighting, area.inset(6.0))
        .draw(scene);
}

fn draw_marks(context: &ViewContext, scene: &mut Scene, area: Rect, arrays: impl Iterator<Item = ArrayId>) {
    let arrays: Vec<ArrayId> = arrays.collect();
    let names = list(arrays.iter().map(|&array| context.outline.arrays[array].name.to_owned()), 3);
    let area = if arrays.is_empty() { area } else { scene.heading(area, &format!("{names}, as marks")) };
    let mut picture = GraphPicture::new(context, area);
    for array in arrays {
        let info = context.outline.arrays[array];
        for (index, &raw) in cells(context, array).iter().enumerate() {
            let is_set = raw > 0 || raw == 0 && info.holds != Kind::Number;
            match (info.domain.kind, target(raw, context.names.arcs.len())) {
                (VERTEX, arc) if info.holds == ARC => picture.hooks.extend(arc),
                (VERTEX, _) => picture.vertices[index].note = Some(context.namer().value(info.holds, raw)),
                (EDGE, _) if is_set => picture.edges[index] = Some(Mark::Forest),
                (ARC, _) if is_set => picture.hooks.push(index),
                _ => {}
            }
        }
    }
    for &arc in &picture.hooks {
        let edge = &mut picture.edges[context.names.arcs[arc].edge];
        *edge = Some(if *edge == Some(Mark::Forest) { Mark::Forest } else { Mark::Picked });
    }
    picture.draw(scene);
}
