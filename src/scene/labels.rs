//! Labels that cover neither one another nor a vertex. Where there is no room, the less important one gives way.

use super::color::{CURRENT, FAINT, INK, MUTED, PAPER};
use super::{BOLD, Color, Emphasis, Key, Mark, Rect, SMALLEST_TEXT, Scene, Shape, curve_until, text_width};
use crate::graph::{EntityId, Point};

#[derive(Clone, Copy)]
pub enum Site {
    Along([Point; 4]),
    Beside { center: Point, radius: f64 },
}

pub struct Label {
    pub text: String,
    pub site: Site,
    pub size: f64,
    pub emphasis: Emphasis,
    /// Of what it labels. A [`Mark::Badge`] is a note and not a name.
    pub mark: Option<Mark>,
    pub entity: Option<EntityId>,
    /// The roles of its box and of its text, and their index.
    pub key: ([&'static str; 2], usize),
    /// The node or the edge that it moves with.
    pub host: Option<Key>,
}

const DIRECTIONS: [(f64, f64); 8] =
    [(1.0, 0.0), (0.75, -0.75), (0.75, 0.75), (0.0, -1.0), (0.0, 1.0), (-1.0, 0.0), (-0.75, -0.75), (-0.75, 0.75)];

/// The places for something of this size around a point, at this distance.
fn around(anchor: Point, size: Point, distance: f64) -> [Rect; 8] {
    let push = |way: f64, half: f64| if way == 0.0 { 0.0 } else { way * distance + way.signum() * half };
    let place = |(x, y)| anchor + Point::new(push(x, size.x / 2.0), push(y, size.y / 2.0));
    DIRECTIONS.map(|direction| Rect::around(place(direction), size.x, size.y))
}

impl Label {
    fn is_bold(&self) -> bool {
        self.emphasis >= Emphasis::Lit || self.mark >= Some(Mark::Trial) && self.mark != Some(Mark::Badge)
    }

    fn size(&self) -> Point {
        let size = self.size.max(SMALLEST_TEXT);
        let width = text_width(&self.text, size) * if self.is_bold() { BOLD } else { 1.0 };
        Point::new((width + 8.0).max(size * 1.4), size * 1.4)
    }

    fn anchor(&self) -> Point {
        match self.site {
            Site::Along(points) => curve_until(points, 0.5)[3],
            Site::Beside { center, .. } => center,
        }
    }

    fn around(&self, distance: f64) -> [Rect; 8] {
        around(self.anchor(), self.size(), distance)
    }

    /// A place at its site or, failing that, one further off to which a line leads.
    fn place(&self, room: &Room) -> Option<(Rect, bool)> {
        let size = self.size();
        let best = |places: [Rect; 8]| {
            places.into_iter().filter(|&place| room.is_free(place)).min_by_key(|&place| room.lines_under(place))
        };
        let (close, reach) = match self.site {
            Site::Along(points) => {
                let place = |t| Rect::around(curve_until(points, t)[3], size.x, size.y);
                let places = [0.5, 0.4, 0.6, 0.3, 0.7, 0.45, 0.55, 0.35, 0.65, 0.25, 0.75, 0.2, 0.8].map(place);
                // On or beside another edge it would seem to belong to both. Of equally good places, the first wins.
                let free = places.into_iter().filter(|&place| room.is_free(place));
                let judged = free.map(|place| (room.overlap_with_edges(place, self.host), place));
                let judged = judged.take(if room.edges.is_empty() { 1 } else { places.len() });
                (judged.min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1), 0.0)
            }
            Site::Beside { radius, .. } => {
                // Above or below a disc at the picture's side, a wide label moves inwards.
                let inside = |it: Rect| Rect { x: it.x.min(room.area.x + room.area.w - it.w).max(room.area.x), ..it };
                let places = self.around(radius + 3.0);
                (
                    best(
                        places.map(|it| if (it.center().y - self.anchor().y).abs() > radius { inside(it) } else { it }),
                    ),
                    radius,
                )
            }
        };
        let tries = match self.emphasis {
            Emphasis::Named => 5,
            _ if room.is_sparse => 3,
            _ => 0,
        };
        let far = || (1..=tries).find_map(|ring| best(self.around(reach + 4.0 + 9.0 * f64::from(ring))));
        // In a crowd, what a sentence names may cover a vertex that it does not name.
        let covering = || {
            let mut places = (0..24).flat_map(|ring| self.around(reach + 4.0 + 9.0 * f64::from(ring)));
            places.find(|&place| self.emphasis == Emphasis::Named && room.is_clear_of(&room.solids, place))
        };
        close.map(|place| (place, false)).or_else(|| Some((far().or_else(covering)?, true)))
    }

    /// The line to a label that stands apart.
    fn draw_leader(&self, scene: &mut Scene, place: Rect) {
        let ([box_role, _], index) = self.key;
        let is_dim = self.emphasis == Emphasis::Dim;
        let anchor = self.anchor();
        let end = Point::new(anchor.x.clamp(place.x, place.x + place.w), anchor.y.clamp(place.y, place.y + place.h));
        let clearance = if let Site::Beside { radius, .. } = self.site { radius } else { 0.0 };
        let leader = scene.line(anchor + (end - anchor).unit() * clearance, end).stroke(MUTED, 1.0).dim(is_dim);
        // It shares the box's role, under an index that no box has.
        leader.key(box_role, !index).on(self.host);
    }

    fn draw(self, scene: &mut Scene, place: Rect) {
        let ([box_role, text_role], index) = self.key;
        let is_dim = self.emphasis == Emphasis::Dim;
        let own = self.mark.filter(|&mark| mark != Mark::Edge).map(|mark| mark.look().color);
        let (fill, rim, ink): (Color, Color, Color) = match self.mark {
            Some(Mark::Badge) => (MUTED.tint(), MUTED.tint(), INK),
            Some(Mark::Focus) => (CURRENT, INK, INK),
            Some(Mark::Forest) if self.emphasis < Emphasis::Named => (PAPER, FAINT, INK),
            _ => (PAPER, own.unwrap_or(if self.emphasis == Emphasis::Named { INK } else { FAINT }), own.unwrap_or(INK)),
        };
        let corner = if matches!(self.site, Site::Along(_)) { place.h / 2.0 } else { 4.0 };
        let pill = scene.rect(place, corner).fill(fill).stroke(rim, 1.0).dim(is_dim).key(box_role, index);
        pill.on(self.host).standing_for(self.entity).mark = self.mark;
        let (is_bold, size) = (self.is_bold(), self.size.max(SMALLEST_TEXT));
        let text = scene.text(place.center(), self.text, size).fill(ink).bold(is_bold).dim(is_dim);
        text.naming(self.entity).key(text_role, index).on(self.host);
    }
}

/// What is taken, and where lines run, filed by the squares of a grid.
struct Room {
    area: Rect,
    solids: Vec<Vec<Rect>>,
    shapes: Vec<Vec<Rect>>,
    lines: Vec<Vec<Point>>,
    /// Each edge by its key, with its bounds and as a chain of points. There are none in a crowd.
    edges: Vec<(Key, Rect, [Point; 9])>,
    is_sparse: bool,
}

impl Room {
    const SQUARE: f64 = 40.0;
    /// A zoomed picture can be huge, so the grid wraps round.
    const COLUMNS: usize = 64;
    const MOST_EDGES: usize = 150;

    fn new(scene: &Scene, area: Rect, is_sparse: bool) -> Self {
        let squares = Self::COLUMNS * Self::COLUMNS;
        let (solids, shapes) = (vec![Vec::new(); squares], vec![Vec::new(); squares]);
        let mut room = Self { area, solids, shapes, lines: vec![Vec::new(); squares], edges: Vec::new(), is_sparse };
        for item in scene.items.iter().filter(|item| item.opacity > 0.0 && item.shape.bounds().overlaps(area)) {
            match &item.shape {
                Shape::Text(text) if !text.text.is_empty() => room.take(text.bounds()),
                Shape::Box { rect, .. } if item.target.is_some() => {
                    Self::squares(*rect).for_each(|square| room.shapes[square].push(*rect));
                }
                Shape::Curve { points, .. } if item.mark.is_some() && item.stroke.is_some_and(|it| it.1 >= 1.0) => {
                    let samples =
                        if is_sparse { (points[0].distance(points[3]) / 14.0).clamp(16.0, 64.0) as u8 } else { 16 };
                    for point in (1..samples).map(|k| curve_until(*points, f64::from(k) / f64::from(samples))[3]) {
                        let square = Self::squares(Rect::around(point, 0.0, 0.0)).next().unwrap_or(0);
                        room.lines[square].push(point);
                    }
                    if let Some(key) = item.key.filter(|key| ["edge", "link", "shortcut"].contains(&key.0)) {
                        let chain = std::array::from_fn(|k| curve_until(*points, k as f64 / 8.0)[3]);
                        room.edges.push((key, item.shape.bounds(), chain));
                    }
                }
                _ => {}
            }
        }
        if room.edges.len() > Self::MOST_EDGES {
            room.edges.clear();
        }
        room
    }

    fn squares(rect: Rect) -> impl Iterator<Item = usize> {
        let columns = Self::COLUMNS as i64;
        let span = |from: f64, length: f64| {
            let first = (from / Self::SQUARE).floor() as i64;
            first..=(((from + length) / Self::SQUARE).floor() as i64).min(first + columns)
        };
        let across = span(rect.x, rect.w);
        let square = move |x: i64, y: i64| (y.rem_euclid(columns) * columns + x.rem_euclid(columns)) as usize;
        span(rect.y, rect.h).flat_map(move |y| across.clone().map(move |x| square(x, y)))
    }

    fn take(&mut self, rect: Rect) {
        Self::squares(rect).for_each(|square| self.solids[square].push(rect));
    }

    fn is_free(&self, rect: Rect) -> bool {
        self.is_clear_of(&self.solids, rect) && self.is_clear_of(&self.shapes, rect)
    }

    fn is_clear_of(&self, grid: &[Vec<Rect>], rect: Rect) -> bool {
        self.area.holds(rect) && !Self::squares(rect).flat_map(|square| &grid[square]).any(|it| it.overlaps(rect))
    }

    /// How far the edges other than its own reach into a pill, or into a narrow gap round it.
    fn overlap_with_edges(&self, pill: Rect, own: Option<Key>) -> f64 {
        let pill = pill.inset(-2.0);
        let reach = (pill.w - pill.h).max(0.0) / 2.0;
        let spine = [-reach, 0.0, reach].map(|x| pill.center() + Point::new(x, 0.0));
        let depth = |chain: &[Point; 9]| {
            let distances =
                chain.windows(2).flat_map(|piece| spine.map(|it| it.distance_to_segment(piece[0], piece[1])));
            pill.h / 2.0 - distances.fold(pill.h / 2.0, f64::min)
        };
        let near = self.edges.iter().filter(|(key, bounds, _)| Some(*key) != own && bounds.overlaps(pill));
        near.map(|(_, _, chain)| depth(chain)).fold(0.0, |sum, depth| sum + depth)
    }

    fn lines_under(&self, rect: Rect) -> usize {
        Self::squares(rect).flat_map(|square| &self.lines[square]).filter(|&&point| rect.contains(point)).count()
    }
}

impl Scene {
    /// A place of this size near a point, clear of the scene's nodes and texts if there is such a place.
    pub fn room_near(&self, area: Rect, point: Point, size: Point) -> Option<Rect> {
        let room = Room::new(self, area, true);
        let places = (0..12).flat_map(|ring| around(point, size, 22.0 + 9.0 * f64::from(ring)).map(|it| (ring, it)));
        let best = places.filter(|&(_, place)| area.holds(place));
        best.min_by_key(|&(ring, place)| (!room.is_free(place), ring as usize + room.lines_under(place))).map(|it| it.1)
    }

    /// Places the labels inside `area`, clear of what the scene holds already. Of equally lit ones, the earlier wins.
    pub fn label(&mut self, area: Rect, mut labels: Vec<Label>) {
        const ROOM_FOR_A_LABEL: f64 = 1800.0;
        labels.retain(|label| area.contains(label.anchor()));
        labels.sort_by_cached_key(|label| std::cmp::Reverse(label.emphasis));
        let mut room = Room::new(self, area, labels.len() as f64 * ROOM_FOR_A_LABEL < area.w * area.h);
        for label in labels.iter().filter(|label| label.emphasis == Emphasis::Named) {
            let Site::Beside { center, radius } = label.site else { continue };
            room.take(Rect::around(center, 2.0 * radius, 2.0 * radius));
        }
        let mut placed = Vec::new();
        for label in labels {
            let Some((place, is_far)) = label.place(&room) else { continue };
            room.take(place);
            if is_far {
                label.draw_leader(self, place);
            }
            placed.push((label, place));
        }
        // Last, so that no leader strikes through a label.
        placed.into_iter().for_each(|(label, place)| label.draw(self, place));
    }
}
