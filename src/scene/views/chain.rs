//! A linked list from left to right, with a number under each element and pointers that arch over it.

use crate::graph::{EntityId, Names, Point};
use crate::scene::color::{CURRENT, INK, MUTED, PAPER};
use crate::scene::{Color, Emphasis, Label, Lighting, Mark, Rect, SMALLEST_TEXT, Scene, Site, bow_between, text_width};

#[derive(Clone, Default)]
pub struct Element {
    pub vertex: usize,
    pub value: String,
    pub fill: Option<Color>,
    pub ring: Option<Mark>,
    /// It stands on a lower line, out of the list.
    pub is_out: bool,
    /// Each to a vertex, with its key's role.
    pub pointers: Vec<(usize, Mark, &'static str)>,
}

pub struct ChainPicture {
    /// In the order of the list.
    pub elements: Vec<Element>,
}

impl ChainPicture {
    pub fn draw(&self, scene: &mut Scene, names: &Names, lighting: &Lighting, area: Rect) {
        scene.say(|| self.elements.iter().map(|it| format!("{}: {}.", names.vertex(it.vertex), it.value)));
        let shown = self.in_sight(lighting, area);
        // A gap in the list takes a place of its own.
        let gaps = |upto: usize| shown[..=upto].windows(2).filter(|pair| pair[1] > pair[0] + 1).count();
        let columns = shown.len() + shown.len().checked_sub(1).map_or(0, gaps);
        let pitch = (area.w - 16.0) / columns.max(8) as f64;
        let radius = (pitch * 0.32).clamp(2.0, 20.0);
        let line = if self.elements.iter().any(|it| it.is_out) { 0.42 } else { 0.66 };
        let mut places = vec![None; names.graph.n()];
        for (nth, &at) in shown.iter().enumerate() {
            let x = area.x + 8.0 + ((nth + gaps(nth)) as f64 + 0.5) * pitch;
            let y = area.y + area.h * if self.elements[at].is_out { 0.76 } else { line };
            places[self.elements[at].vertex] = Some(Point::new(x, y));
            if nth > 0 && at > shown[nth - 1] + 1 {
                let middle = Point::new(x - pitch, area.y + area.h * line);
                scene.text(middle - Point::new(0.0, 7.0), (at - shown[nth - 1] - 1).to_string(), 12.0).fill(MUTED);
                scene.text(middle + Point::new(0.0, 7.0), "more", 12.0).fill(MUTED);
            }
        }
        let mut labels = Vec::new();
        for element in shown.iter().map(|&at| &self.elements[at]) {
            let Some(center) = places[element.vertex] else { continue };
            let is_dim = lighting.is_dim(EntityId::vertex(element.vertex));
            for &(to, mark, role) in &element.pointers {
                let Some(end) = places[to] else { continue };
                let is_straight = mark == Mark::Pointer && (end.x - center.x < 1.5 * pitch || end.y != center.y);
                let way = if is_straight {
                    bow_between(center, end, 0.0, [radius; 2])
                } else {
                    arch(center, end, radius, area)
                };
                scene.curve(way).marked(mark, 1.0).arrow().dim(is_dim).key(role, element.vertex);
            }
            labels.extend(element.draw(scene, names, lighting, center, radius));
        }
        scene.label(area, labels);
    }

    /// The places of all elements or, if they do not fit, of those nearest to the named ones.
    fn in_sight(&self, lighting: &Lighting, area: Rect) -> Vec<usize> {
        let room = (area.w / if self.elements.len() <= 16 { 22.0 } else { 58.0 }) as usize;
        let mut shown: Vec<usize> = (0..self.elements.len()).collect();
        let is_named = |at: &usize| lighting.emphasis(EntityId::vertex(self.elements[*at].vertex)) == Emphasis::Named;
        let named: Vec<usize> = shown.iter().copied().filter(is_named).collect();
        shown.sort_by_cached_key(|&at| named.iter().map(|&other| other.abs_diff(at)).min());
        shown.truncate(if shown.len() > room { room.saturating_sub(named.len()).max(named.len()) } else { room });
        shown.sort_unstable();
        shown
    }
}

impl Element {
    fn draw(&self, scene: &mut Scene, names: &Names, lighting: &Lighting, center: Point, radius: f64) -> Option<Label> {
        let (v, entity) = (self.vertex, EntityId::vertex(self.vertex));
        let (emphasis, is_focus) = (lighting.emphasis(entity), lighting.is_focus(entity));
        let is_dim = emphasis == Emphasis::Dim;
        let host = ("element", v);
        let disc =
            scene.circle(center, radius).fill(PAPER).stroke(INK, 1.4).key("element", v).standing_for(Some(entity));
        match (is_focus, self.fill) {
            (true, _) => _ = disc.fill(CURRENT).meaning(Mark::Focus),
            (_, Some(fill)) => _ = disc.fill(fill).meaning(Mark::Group),
            _ => {}
        }
        disc.dim(is_dim && self.fill.is_none());
        if let Some(ring) = self.ring {
            scene
                .circle(center, radius)
                .marked(ring, 1.0)
                .dim(is_dim)
                .key("element ring", v)
                .on(host)
                .naming(Some(entity));
        }
        let under = center + Point::new(0.0, radius + 13.0);
        let value = scene.fitted_text(under, &self.value, 17.0, radius * 2.8).bold(true).dim(is_dim);
        value.naming(Some(entity)).key("element value", v).on(host);

        let name = names.vertex(v);
        let size = (1.65 * radius / text_width(&name, 1.0)).min(radius.max(SMALLEST_TEXT));
        if size >= SMALLEST_TEXT {
            scene.text(center, name, size).bold(true).dim(is_dim).naming(Some(entity)).key("element name", v).on(host);
            return None;
        }
        let site = Site::Beside { center, radius };
        let mark = is_focus.then_some(Mark::Focus);
        Some(Label {
            text: name,
            site,
            size: 12.0,
            emphasis,
            mark,
            entity: Some(entity),
            key: (["element plate", "element name"], v),
            host: Some(host),
        })
    }
}

fn arch(from: Point, to: Point, radius: f64, area: Rect) -> [Point; 4] {
    let from = from + Point::new(0.3, -0.95) * radius;
    let to = to + Point::new(-0.3, -0.95) * radius;
    let lift = Point::new(0.0, -(from.distance(to) * 0.42).min((from.y.min(to.y) - area.y) * 1.2));
    [from, from.lerp(to, 0.15) + lift, from.lerp(to, 0.85) + lift, to]
}
