//! One list, under the graph: boxes in groups, each group with a caption.

use crate::graph::{EntityId, Point};
use crate::prose::list;
use crate::scene::color::{FAINT, INK, LINE, MUTED, PAPER};
use crate::scene::{Align, BOLD, Emphasis, Lighting, Mark, Rect, Scene, Words, text_width, wrap};

const GAP: f64 = 5.0;
const GROUP_GAP: f64 = 16.0;
const BOX_HEIGHT: f64 = 36.0;
const TEXT: f64 = 13.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Inset {
    pub title: String,
    pub groups: Vec<Group>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub caption: String,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub entity: Option<EntityId>,
    pub name: String,
    pub value: String,
    pub mark: Option<Mark>,
}

impl Entry {
    fn width(&self) -> f64 {
        (text_width(&self.name, TEXT).max(text_width(&self.value, TEXT) * BOLD) + 12.0).max(46.0)
    }

    fn more(count: usize) -> Self {
        Self { entity: None, name: count.to_string(), value: "more".into(), mark: None }
    }
}

impl Group {
    fn boxes_width(&self) -> f64 {
        self.entries.iter().map(|entry| entry.width() + GAP).sum::<f64>() - GAP
    }

    /// On a narrow stage a caption takes two lines.
    fn caption_lines(&self, is_narrow: bool) -> Vec<String> {
        let whole = text_width(&self.caption, 12.0);
        wrap(&self.caption, 12.0, if is_narrow { self.boxes_width().max(whole * 0.66) } else { whole })
    }

    fn width(&self, is_narrow: bool) -> f64 {
        self.caption_lines(is_narrow).iter().map(|line| text_width(line, 12.0)).fold(self.boxes_width(), f64::max)
    }

    /// With so many of its boxes, those that matter most, and one that counts the rest.
    fn shortened(&self, keep: usize, lighting: &Lighting) -> Self {
        if self.entries.len() <= keep + 1 {
            return self.clone();
        }
        let mut kept: Vec<usize> = (0..self.entries.len()).collect();
        let is_named = |at: usize| lighting.emphasis(self.entries[at].entity) == Emphasis::Named;
        kept.sort_by_cached_key(|&at| (!is_named(at), self.entries[at].mark.is_none()));
        kept.truncate(keep.max(kept.iter().filter(|&&at| is_named(at)).count()));
        kept.sort_unstable();
        let rest = Some(self.entries.len() - kept.len()).filter(|&rest| rest > 0).map(Entry::more);
        let entries = kept.iter().map(|&at| self.entries[at].clone()).chain(rest).collect();
        Self { caption: self.caption.clone(), entries }
    }
}

impl Inset {
    pub fn new(title: String) -> Self {
        Self { title, groups: Vec::new() }
    }

    /// An empty group is left out.
    pub fn group(mut self, caption: impl Into<String>, entries: impl IntoIterator<Item = Entry>) -> Self {
        let entries: Vec<Entry> = entries.into_iter().collect();
        self.groups.extend((!entries.is_empty()).then(|| Group { caption: caption.into(), entries }));
        self
    }

    /// The height of its band. The band is there on every explanation, so that the graph above it stays put.
    pub fn height(width: f64) -> f64 {
        if is_narrow(width) { 108.0 } else { 80.0 }
    }

    /// The same boxes before they are judged.
    pub fn unmarked(&self) -> Self {
        let mut plain = self.clone();
        plain.groups.iter_mut().flat_map(|group| &mut group.entries).for_each(|entry| entry.mark = None);
        plain
    }

    pub fn draw(&self, scene: &mut Scene, lighting: &Lighting, band: Rect) {
        scene.describe(|words| self.describe(words));
        let (card, is_narrow) = (band.pad(6.0, 2.0), is_narrow(band.w));
        let width = |groups: &[Group]| groups.iter().map(|it| it.width(is_narrow) + GROUP_GAP).sum::<f64>() - GROUP_GAP;
        let shortened = |keep| self.groups.iter().map(|group| group.shortened(keep, lighting)).collect::<Vec<_>>();
        let mut groups = (0..=20).rev().map(shortened).find(|it| width(it) <= card.w - 16.0).unwrap_or(shortened(0));
        let matters =
            |group: &Group| group.entries.iter().any(|entry| lighting.emphasis(entry.entity) == Emphasis::Named);
        while width(&groups) > card.w - 16.0 && groups.len() > 1 {
            groups.remove(groups.iter().rposition(|group| !matters(group)).unwrap_or(groups.len() - 1));
        }

        let title = wrap(&self.title, 12.0, card.w - 16.0);
        let needed = title.iter().map(|line| text_width(line, 12.0)).fold(width(&groups), f64::max);
        scene.rect(Rect { w: (needed + 16.0).min(card.w), ..card }, 8.0).fill(PAPER).stroke(FAINT, 1.2).key("inset", 0);
        let mut x = card.x + 8.0;
        let mut y = card.y + 4.0;
        for line in title {
            scene.text(Point::new(x, y + 7.0), line, 12.0).align(Align::Left).fill(MUTED);
            y += 14.0;
        }
        for group in &groups {
            let room = Rect::new(x, y + 3.0, group.width(is_narrow), BOX_HEIGHT);
            group.draw(scene, room, is_narrow);
            x += room.w + GROUP_GAP;
        }
    }

    /// A long group stands out only with its start, and is told in full among the rest.
    fn describe(&self, words: &mut Words) {
        const MOST_ENTRIES: usize = 8;
        for group in &self.groups {
            let comma = if group.caption.is_empty() { "" } else { ", " };
            let sentence = |most| {
                let entries = list(group.entries.iter().map(|it| format!("{} {}", it.name, it.value)), most);
                format!("{}{comma}{}: {entries}.", self.title, group.caption)
            };
            words.add(Emphasis::Named, sentence(MOST_ENTRIES));
            if group.entries.len() > MOST_ENTRIES {
                words.add(Emphasis::Plain, sentence(usize::MAX));
            }
        }
    }
}

impl Group {
    fn draw(&self, scene: &mut Scene, room: Rect, is_narrow: bool) {
        let mut x = room.x + (room.w - self.boxes_width()) / 2.0;
        for entry in &self.entries {
            let rect = Rect { x, w: entry.width(), ..room };
            let color = entry.mark.map(|mark| mark.look().color);
            let shape = scene.rect(rect, 5.0).fill(color.map_or(PAPER, |color| PAPER.mix(color, 0.09)));
            match entry.mark {
                Some(mark) => shape.marked(mark, 1.6 / mark.look().width),
                None => shape.stroke(LINE, 1.0),
            };
            shape.standing_for(entry.entity);
            scene.text(rect.at(0.5, 0.28), &entry.name, TEXT).naming(entry.entity);
            let value = scene.text(rect.at(0.5, 0.73), &entry.value, TEXT).fill(color.unwrap_or(INK));
            value.bold(entry.entity.is_some()).naming(entry.entity);
            if let Some(entity) = entry.entity {
                let parts = scene.items.iter_mut().rev().zip(["entry value", "entry name", "entry"]);
                parts.for_each(|(item, role)| _ = item.key(role, entity.index));
            }
            x += rect.w + GAP;
        }
        let shared = self.entries[0]
            .mark
            .filter(|_| self.entries.iter().all(|it| it.entity.is_none() || it.mark == self.entries[0].mark));
        for (nth, line) in self.caption_lines(is_narrow).into_iter().enumerate() {
            let at = room.at(0.5, 1.0) + Point::new(0.0, 10.0 + 13.0 * nth as f64);
            scene.text(at, line, 12.0).fill(shared.map_or(MUTED, |mark| mark.look().color));
        }
    }
}

fn is_narrow(width: f64) -> bool {
    width < 560.0
}
