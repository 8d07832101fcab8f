//! How many components are left as a run's time goes by.

use petgraph::unionfind::UnionFind;

use super::axes::{Axes, even_ticks, hue, marker};
use crate::algorithms::forest::IN_FOREST;
use crate::export::svg;
use crate::graph::Point;
use crate::job::Job;
use crate::lessons::Lesson;
use crate::machine::{Cell, Op};
use crate::scene::color::INK;
use crate::scene::{Align, Collage, Rect, Scene, text_width};

/// As the page has it for `#race-plot`.
const HEIGHT: f64 = 175.0;

/// The number at time 0, at each time at which it falls, and at the end. Verification finds no forest, and has none.
pub type Descent = Vec<(u64, usize)>;

/// Counts the components of the edges that are known to be in the answer, as each line of pseudocode ends.
pub fn descent(mut job: Job) -> Descent {
    let code = Lesson::of(&job).code_of(&job);
    let mut trees = UnionFind::new(job.graph.n());
    let mut counts = vec![(0, job.graph.n())];
    while let Some(op) = job.advance() {
        let (Op::Close { span }, run) = (op, &job.run) else { continue };
        if !code.iter().any(|line| line.narration.is_some() && line.span == run.outline.spans[span].title) {
            continue;
        }
        let answer = run.outline.keyed(IN_FOREST);
        let is_marked = |&index: &usize| answer.and_then(|array| run.memory.cell(Cell { array, index })) == Some(1);
        let known = (0..job.graph.m()).filter(is_marked).chain((job.algorithm.unmarked_forest)(&run.view(span)));
        let joins = known.map(|edge| job.graph.edge(edge)).filter(|edge| trees.union(edge.u, edge.v)).count();
        counts.extend(counts.last().filter(|_| joins > 0).map(|last| (run.cost.time, last.1 - joins)));
    }
    counts.extend(counts.last().map(|last| (job.run.cost.time, last.1)));
    if job.algorithm.takes_tree { Vec::new() } else { counts }
}

/// A staircase for each side, which ends in its marker.
pub fn chart(sides: &[(String, Descent)], now: f64, width: f64, dark: bool) -> String {
    let point = |&(time, components): &(u64, usize)| Point::new(time as f64, components as f64);
    let (_, most) = Point::bounds(sides.iter().flat_map(|side| side.1.iter().map(point)).chain([Point::new(now, 1.0)]));
    let frame = Rect::new(46.0, 28.0, width - 66.0, HEIGHT - 72.0);
    let axes = Axes { frame, low: Point::new(0.0, 0.0), high: Point::new(most.x.max(1.0), most.y) };
    let mut scene = Scene::default();
    axes.rule_y(&mut scene, even_ticks(axes.high.y, 5.0));
    axes.rule_x(&mut scene, even_ticks(axes.high.x, width / 80.0), "components against time".into());
    let mut x = frame.x;
    for (nth, (title, descent)) in sides.iter().enumerate() {
        let Some(last) = descent.last() else { continue };
        let corners = descent.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1), pair[1]]);
        // The second is thinner, so that both show where they agree.
        axes.curve(&mut scene, &Vec::from_iter(corners.map(|it| point(&it))), hue(nth), 4.0 - 2.0 * nth as f64, false);
        marker(&mut scene, axes.place(point(last)), nth);
        marker(&mut scene, Point::new(x, 12.0), nth);
        scene.text(Point::new(x + 10.0, 12.0), title, 13.0).align(Align::Left);
        x += text_width(title, 13.0) + 28.0;
    }
    let foot = axes.place(Point::new(now, 0.0));
    scene.line(foot, foot - Point::new(0.0, frame.h)).stroke(INK, 1.5);
    svg(
        &Collage::of_scene(scene, Point::new(width, HEIGHT)),
        dark,
        "The number of components against time, for both sides",
    )
}
