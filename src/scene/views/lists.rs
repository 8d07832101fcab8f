//! Edge lists as boxes and pointers. The lists flow like words in a paragraph.

use std::collections::HashMap;

use super::ViewContext;
use crate::graph::{EntityId, Names, Point};
use crate::machine::Cell;
use crate::primitives::edge_lists::{ARC, EdgeLists, VERTEX};
use crate::primitives::pointer_jumping::{Jumping, START};
use crate::prose::count;
use crate::scene::color::{self, INK, LINE, MUTED, PAPER};
use crate::scene::{Label, Lighting, Mark, Rect, Scene, Site, text_width};

/// A line's height, in columns.
const LINE_HEIGHT: f64 = 1.2;

pub struct ListBox {
    pub arc: usize,
    pub title: String,
    pub caption: String,
    pub next: Option<usize>,
    pub mark: Option<Mark>,
    /// The vertex whose colour it takes, if not its list's owner.
    pub origin: Option<usize>,
    /// What the arc knows so far, while pointers jump.
    pub badge: Option<String>,
}

pub struct List {
    pub owner: usize,
    pub ring: Option<Mark>,
    /// A few characters under the owner.
    pub note: Option<String>,
    pub boxes: Vec<ListBox>,
}

pub struct ListPicture {
    pub lists: Vec<List>,
}

impl ListPicture {
    /// Each arc stands with the vertex that its `from` cell names, so a plugged list moves only once it is renamed.
    pub fn of_rings(context: &ViewContext, lists: EdgeLists) -> Self {
        let next = context.all(lists.next);
        let from = context.all(lists.from);
        let to = context.all(lists.to);
        let first = context.all(lists.first);
        let mut owned = vec![Vec::new(); first.len()];
        let mut seen = vec![false; next.len()];
        // The order is that of the rings, but a ring that plugging has just joined keeps the order it had.
        for start in first.iter().flatten().copied().chain(0..next.len()) {
            let mut arc = start;
            while let Some(onward) = next[arc].filter(|_| !std::mem::replace(&mut seen[arc], true)) {
                owned[from[arc]].push(arc);
                arc = onward;
            }
        }
        let list = |(owner, mut arcs): (usize, Vec<usize>)| {
            let lowest = (0..arcs.len()).min_by_key(|&at| arcs[at])?;
            arcs.rotate_left(lowest);
            let boxed = |arc: usize| ListBox {
                title: format!("{}→{}", context.names.vertex(from[arc]), context.names.vertex(to[arc])),
                next: next[arc],
                badge: gathered(context, arc),
                ..ListBox::new(context.names, arc)
            };
            Some(List { owner, ring: None, note: None, boxes: arcs.into_iter().map(boxed).collect() })
        };
        Self { lists: owned.into_iter().enumerate().filter_map(list).collect() }
    }

    pub fn boxes(&mut self) -> impl Iterator<Item = &mut ListBox> {
        self.lists.iter_mut().flat_map(|list| &mut list.boxes)
    }

    /// The (column, line) of each list's head and boxes. A list is broken only if it is longer than a line.
    fn flow(&self, columns: usize) -> Vec<Vec<(usize, usize)>> {
        let mut column = 0;
        let mut line = 0;
        let mut places = |list: &List| {
            if column > 0 && column + 1 + list.boxes.len() > columns {
                (column, line) = (0, line + 1);
            }
            let mut place = || {
                if column == columns {
                    (column, line) = (1, line + 1);
                }
                column += 1;
                (column - 1, line)
            };
            (0..=list.boxes.len()).map(|_| place()).collect()
        };
        self.lists.iter().map(&mut places).collect()
    }

    pub fn draw(&self, scene: &mut Scene, context: &ViewContext, area: Rect) {
        let ViewContext { names, lighting, .. } = *context;
        if self.lists.is_empty() {
            scene.text(area.center(), "No list has an edge.", 16.0).fill(MUTED);
            return;
        }
        scene.gloss(Mark::Pointer, "to the next in the list");
        scene.gloss(Mark::NewPointer, "a new link between two lists");
        let boxes = || self.lists.iter().flat_map(|list| list.boxes.iter().map(move |item| (list.owner, item)));
        let is_mixed = boxes().any(|(owner, item)| item.origin.is_some_and(|origin| origin != owner));
        scene.gloss(Mark::Group, if is_mixed { "the list that it came from" } else { "one list" });
        if boxes().any(|(_, item)| item.badge.is_some()) {
            scene.gloss(Mark::Badge, "what the arc knows so far");
        }
        let glosses = scene.glosses.clone();
        scene.describe(|words| {
            words.summary.push(format!("The picture shows {}.", count(self.lists.len(), "list")));
            for list in &self.lists {
                let tell = |it: &ListBox| {
                    let mark = it.mark.map_or(String::new(), |mark| format!(" ({})", mark.meaning_in(&glosses)));
                    format!("{} {}{mark}", it.title, it.caption)
                };
                let boxes: Vec<String> = list.boxes.iter().map(tell).collect();
                let note = list.note.as_ref().map_or(String::new(), |note| format!(" ({note})"));
                let sentence = format!("List of {}{note}: {}.", names.vertex(list.owner), boxes.join(", "));
                words.add(context.lighting.emphasis(EntityId::vertex(list.owner)), sentence);
            }
        });
        let area = area.pad(10.0, 8.0);
        let lines =
            |columns| self.flow(columns).last().and_then(|places| places.last()).map_or(1, |place| place.1 + 1) as f64;
        let fewest = (area.w / area.h * 3.4).ceil().max(4.0) as usize;
        let mut choices = std::iter::successors(Some(fewest), |columns| Some(columns + 1 + columns / 30));
        let columns = choices.find(|&c| lines(c) * LINE_HEIGHT * area.w / c as f64 <= area.h).unwrap_or(fewest);
        let (unit, pitch) = (area.w / columns as f64, area.h / lines(columns));
        let center = |(column, line): (usize, usize)| {
            Point::new(area.x + (column as f64 + 0.5) * unit, area.y + (line as f64 + 0.5) * pitch)
        };

        let mut rects = HashMap::new();
        let mut labels = Vec::new();
        for (list, places) in self.lists.iter().zip(self.flow(columns)) {
            labels.extend(draw_head(scene, context, list, center(places[0]) + Point::new(unit * 0.12, 0.0), unit));
            for (item, &place) in list.boxes.iter().zip(&places[1..]) {
                let rect = Rect::around(center(place), unit * 0.76, unit * 0.66);
                rects.insert(item.arc, (rect, list.owner));
                item.draw(scene, lighting, rect, list.owner);
            }
        }
        for item in self.lists.iter().flat_map(|list| &list.boxes).filter(|_| unit >= 14.0) {
            if let Some((to, other_owner)) = item.next.and_then(|next| rects.get(&next)) {
                let (from, owner) = rects[&item.arc];
                let mark = if owner == *other_owner { Mark::Pointer } else { Mark::NewPointer };
                scene
                    .curve(pointer(from, *to, unit))
                    .marked(mark, (unit / 50.0).min(1.0))
                    .arrow()
                    .key("pointer", item.arc);
            }
        }
        for item in self.lists.iter().flat_map(|list| &list.boxes).filter(|_| unit >= 30.0) {
            if let Some(badge) = &item.badge {
                let pill = Rect::around(
                    rects[&item.arc].0.at(0.8, 1.0) + Point::new(0.0, 6.0),
                    text_width(badge, 12.0) + 8.0,
                    15.0,
                );
                scene.rect(pill, 4.0).fill(MUTED.tint()).meaning(Mark::Badge).key("box badge", item.arc);
                scene.fitted_text(pill.center(), badge, 12.0, unit).key("box badge text", item.arc);
            }
        }
        scene.label(area.inset(-8.0), labels);
    }
}

/// The value that pointer jumping has brought to the arc so far.
pub fn gathered(context: &ViewContext, arc: usize) -> Option<String> {
    let Jumping { ahead, value } = context.latest().filter(|_| context.is_after_step || context.title() != START)?;
    let raw =
        context.memory.cell(Cell { array: value, index: arc }).filter(|&raw| raw >= 0 && ahead.domain.kind == ARC)?;
    Some(context.namer().brief(context.outline.arrays[value].holds, raw))
}

impl ListBox {
    pub fn new(names: &Names, arc: usize) -> Self {
        let (title, caption) = match names.arcs.get(arc) {
            Some(copy) => (names.arc(arc), names.weight_of(copy.edge)),
            None => (names.vertex(arc - names.arcs.len()), "end".into()),
        };
        Self { arc, title, caption, next: None, mark: None, origin: None, badge: None }
    }

    fn draw(&self, scene: &mut Scene, lighting: &Lighting, rect: Rect, owner: usize) {
        let entity = Some(EntityId::arc(self.arc));
        let mark = lighting.mark(entity).or(self.mark);
        let is_dim = lighting.is_dim(entity);
        let hue = color::group(self.origin.unwrap_or(owner));
        if mark.is_none_or(|mark| mark > Mark::Edge) {
            let fill = if rect.w < 20.0 { PAPER.mix(hue, 0.45) } else { hue.tint() };
            scene.rect(rect, rect.h / 8.0).fill(fill).meaning(Mark::Group).dim(is_dim).key("box fill", self.arc);
        }
        let shape = scene.rect(rect, rect.h / 8.0).key("box", self.arc).stands_for(ARC, self.arc);
        match mark {
            Some(mark) => shape.marked(mark, (rect.w / 60.0).min(0.8)),
            None => shape.stroke(LINE, 1.0),
        }
        .dim(is_dim);
        if rect.h >= 25.0 {
            let (size, room) = (rect.h * 0.38, rect.w - 3.0);
            let far_end = self.title.rfind('→').map_or(&*self.title, |at| &self.title[at..]);
            let title = if text_width(&self.title, 12.0) > room { far_end } else { &self.title };
            scene
                .fitted_text(rect.at(0.5, 0.26), title, size, room)
                .dim(is_dim)
                .naming(entity)
                .key("box title", self.arc);
            let caption = scene.fitted_text(rect.at(0.5, 0.75), &self.caption, size, room).bold(true).dim(is_dim);
            caption.naming(entity).key("box caption", self.arc);
        }
    }
}

/// Gives the label of its note.
fn draw_head(scene: &mut Scene, context: &ViewContext, list: &List, center: Point, unit: f64) -> Option<Label> {
    let (entity, radius) = (Some(EntityId::vertex(list.owner)), unit * 0.29);
    let disc = scene.circle(center, radius).fill(PAPER).key("head", list.owner).stands_for(VERTEX, list.owner);
    match list.ring {
        Some(ring) => disc.marked(ring, (unit / 50.0).min(1.0)),
        None => disc.stroke(INK, 1.4),
    };
    let name = scene.fitted_text(center, &context.names.vertex(list.owner), unit * 0.3, unit * 0.55);
    name.bold(true).naming(entity).key("head name", list.owner).on(("head", list.owner));
    let site = Site::Beside { center, radius };
    let key = (["head badge", "head note"], list.owner);
    let emphasis = context.lighting.emphasis(entity);
    Some(Label {
        text: list.note.clone()?,
        site,
        size: 12.0,
        emphasis,
        mark: Some(Mark::Badge),
        entity: None,
        key,
        host: Some(("head", list.owner)),
    })
}

/// Straight to the next box, over or under the boxes to another on its line, and an S to another line.
fn pointer(from: Rect, to: Rect, unit: f64) -> [Point; 4] {
    let gap = to.center() - from.center();
    let down = |by: f64| Point::new(0.0, by * unit);
    let (start, end, leave, arrive) = if gap.y > 1.0 {
        (from.at(0.8, 1.0), to.at(0.2, 0.0), down(0.7), down(-0.7))
    } else if gap.y < -1.0 {
        (from.at(0.8, 0.0), to.at(0.2, 1.0), down(-0.7), down(0.7))
    } else if gap.x > 1.5 * unit {
        (from.at(0.8, 0.0), to.at(0.2, 0.0), down(-0.34), down(-0.34))
    } else if gap.x > 0.0 {
        (from.at(1.0, 0.5), to.at(0.0, 0.5), Point::new(1.0, 0.0), Point::new(-1.0, 0.0))
    } else {
        (from.at(0.8, 1.0), to.at(0.2, 1.0), down(0.36), down(0.36))
    };
    [start, start + leave, end + arrive, end]
}
