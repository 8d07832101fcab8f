//! The scripts of shunting, and of a path maximum that is found in both trees at once.

use std::collections::HashSet;

use super::query::path_in_boruvka_tree;
use super::trees::{BORUVKA_KEYS, Shunt, node_entity, node_mention, shunts};
use crate::algorithms::verify::shunting::Shunting;
use crate::explanation::scripts::props::Compared;
use crate::explanation::scripts::{QUICK, SLOW, props};
use crate::explanation::{Storyboard, Subject};
use crate::graph::Point;
use crate::machine::Word;
use crate::primitives::edge_lists::{VERTEX, Weight};
use crate::scene::{Host, Item, Key, Mark, Scene, Shape, bow_between};
use crate::sets::walk;

const LINK_ROLES: [&str; 3] = ["link", "link pill", "link label"];
/// A longer path is walked several edges at a time.
const MOST_STRIDES: usize = 5;

/// The example's shunt, and the others that are in the picture.
fn cases(board: &Storyboard) -> Option<(Shunt, Vec<Shunt>)> {
    let nodes = board.new.handles::<Shunting>().tree.nodes;
    let mut all = shunts(&board.new, &board.old);
    all.retain(|it| {
        [it.leaf, it.parent, it.sibling, it.above].iter().all(|&id| board.first.find(("node", id)).is_some())
    });
    let at = all.iter().position(|it| Some(node_entity(&board.new, nodes, it.leaf)) == board.explanation.focus)?;
    Some((all.swap_remove(at), all))
}

/// One node's merge into a neighbour. Links go by their lower ends.
#[derive(Clone, Copy)]
struct Merge {
    gone: usize,
    stays: usize,
    link: usize,
    /// In the Borůvka tree, by their keys: the merge's node, and the two under it. The first has the link's weight.
    node: usize,
    children: [usize; 2],
}

/// The leaf's into its parent, and the parent's into the neighbour across its lighter edge.
fn merges(board: &Storyboard, case: &Shunt) -> Option<[Merge; 2]> {
    let it = board.new.handles::<Shunting>();
    let merge = |gone: usize, stays: usize, link: usize| {
        let [left, right] = it.boruvka.child.map(|side| Some(board.new.get(side, it.merge_of(gone))?? + BORUVKA_KEYS));
        Some(Merge { gone, stays, link, node: it.merge_of(gone) + BORUVKA_KEYS, children: [left?, right?] })
    };
    let lighter = if case.target == case.sibling { case.sibling } else { case.parent };
    Some([merge(case.leaf, case.parent, case.leaf)?, merge(case.parent, case.target, lighter)?])
}

fn name(board: &Storyboard, id: usize) -> String {
    crate::prose::clip(&node_mention(&board.new, board.new.handles::<Shunting>().tree.nodes, id).text, 14)
}

/// A copy of each chosen edge flies to its place in the Borůvka tree.
pub fn record(board: &mut Storyboard) -> Option<()> {
    let (example, others) = cases(board)?;
    let own = merges(board, &example)?;
    let rest: Vec<Merge> = others.iter().filter_map(|case| merges(board, case)).flatten().collect();
    let last = board.last;
    // On a narrow stage the tree makes way for the Borůvka tree, as that grows.
    let first = rearranged(board.first, |key| last.find(key).filter(|_| key.0 == "node").map(|it| it.shape.clone()));
    let with_only = |done: &[Merge]| {
        let is_done = |(role, index): Key| match LINK_ROLES.contains(&role) {
            true => done.iter().any(|it| it.link == index || it.children.contains(&index)),
            false => done.iter().any(|it| it.node == index || it.children.contains(&index)),
        };
        let item = |item: &Item| match item.key.filter(|&key| !is_done(key)) {
            Some(key) if key.1 < BORUVKA_KEYS => first.find(key).cloned(),
            Some(key) => first.find(key).map(|_| item.clone()),
            None => Some(item.clone()),
        };
        Scene { items: last.items.iter().filter_map(item).collect(), ..Scene::default() }
    };
    board.gloss(Mark::Picked, "just recorded");
    board.beat("", QUICK, with_only(&[]));
    let captions = [
        format!("{}’s edge is copied to the Borůvka tree", name(board, example.leaf)),
        format!("So is the lighter of {}’s other two", name(board, example.parent)),
        "The other odd leaves do it at the same time".into(),
    ];
    let mut done = Vec::new();
    for (caption, new) in captions.into_iter().zip([&own[..1], &own[1..], &rest]).filter(|it| !it.1.is_empty()) {
        let mut start = board.latest().clone();
        for (merge, role) in new.iter().flat_map(|merge| LINK_ROLES.map(|role| (merge, role))) {
            let copy = last.find((role, merge.link)).filter(|_| last.find((role, merge.children[0])).is_some());
            start.items.extend(copy.map(|it| Item { key: Some((role, merge.children[0])), host: None, ..it.clone() }));
        }
        board.beat("", 0.6 * QUICK, start);
        done.extend(new);
        board.beat(caption, SLOW, with_only(&done));
    }
    Some(())
}

/// The scene with some nodes somewhere else, and with the links and labels that hang on them.
fn rearranged(scene: &Scene, shape_of: impl Fn(Key) -> Option<Shape>) -> Scene {
    let old = |key: Key| scene.find(key).map(|item| item.shape.bounds());
    let new = |key: Key| shape_of(key).map(|shape| shape.bounds()).or(old(key));
    let shift = |key: Key| new(key).zip(old(key)).map_or(Point::default(), |(new, old)| new.center() - old.center());
    let mut moved = scene.clone();
    for item in &mut moved.items {
        match (item.host, &mut item.shape) {
            (Some(Host::Between(ends)), Shape::Curve { points, .. }) => {
                let (Some(from), Some(to)) = (new(ends[0]), new(ends[1])) else { continue };
                *points = bow_between(from.center(), to.center(), 0.0, [from.h / 2.0, to.h / 2.0]);
            }
            (Some(Host::On(key)), shape) => shape.shift(match scene.find(key).and_then(|host| host.host) {
                Some(Host::Between([from, to])) => shift(from).lerp(shift(to), 0.5),
                _ => shift(key),
            }),
            (_, shape) => *shape = item.key.and_then(&shape_of).unwrap_or(shape.clone()),
        }
    }
    moved
}

/// Each node slides into its neighbour, and the edge between them flies to its copy in the Borůvka tree.
fn fold(board: &mut Storyboard, merges: &[Merge], caption: String, seconds: f64) {
    let mut scene = board.latest().clone();
    let absorbed =
        |item: &Item| merges.iter().find(|it| LINK_ROLES.iter().any(|&role| item.key == Some((role, it.link))));
    for item in
        scene.items.iter_mut().filter(|item| absorbed(item).is_some() && item.key.is_some_and(|it| it.0 == "link"))
    {
        item.marked(Mark::Picked, 1.0);
    }
    board.beat("", 0.5 * QUICK, scene.clone());
    let target =
        |key: Key| Some(scene.find(("node", merges.iter().find(|it| key == ("node", it.gone))?.stays))?.shape.clone());
    let mut folded = rearranged(&scene, target);
    for (item, old) in folded.items.iter_mut().zip(&scene.items) {
        let is_gone = |key: Key| merges.iter().any(|it| key == ("node", it.gone));
        let hangs_on_link = |it: &Merge| item.host == Some(Host::On(("link", it.link)));
        if let Some(flown) = absorbed(old).and_then(|it| props::absorbed(old, &scene, ("link", it.children[0]))) {
            *item = flown;
        } else if absorbed(old).is_some()
            || merges.iter().any(hangs_on_link)
            || item.key.is_some_and(is_gone)
            || matches!(item.host, Some(Host::On(key)) if is_gone(key))
        {
            item.opacity = 0.0;
        } else if merges.iter().any(|it| item.key == Some(("link", it.children[0]))) {
            item.marked(Mark::Picked, 1.0);
        }
    }
    board.beat(caption, seconds, folded);
}

/// The heavier edge now runs from the sibling to the node above, and the sibling takes the parent's old place.
fn move_up(board: &mut Storyboard, cases: &[Shunt], caption: String, seconds: f64) {
    let mut scene = board.latest().clone();
    scene.items.retain(|item| item.opacity > 0.0);
    for (case, item) in
        cases.iter().flat_map(|case| (0..scene.items.len()).map(move |at| (case, at))).collect::<Vec<_>>()
    {
        let item = &mut scene.items[item];
        let is_heavier = |index: usize| index == case.parent || index == case.sibling;
        match (item.key, item.host) {
            (Some(("link", index)), _) if is_heavier(index) => {
                item.key("link", case.sibling).between(("node", case.sibling), ("node", case.above));
            }
            (Some((role, index)), Some(Host::On(("link", link)))) if is_heavier(link) => {
                item.key(role, if index == link { case.sibling } else { index }).on(("link", case.sibling));
            }
            _ => {}
        }
    }
    board.beat("", 0.01, scene.clone());
    let parents = board.old.all(board.new.handles::<Shunting>().tree.parent);
    let rise = |case: &Shunt| {
        Some(board.first.center_of(("node", case.parent))? - board.first.center_of(("node", case.sibling))?)
    };
    let risen = |key @ (role, id): Key| {
        let above = (role == "node" && id < parents.len()).then(|| walk(&parents, id))?;
        let mut shape = scene.find(key)?.shape.clone();
        cases.iter().filter(|case| above.contains(&case.sibling)).filter_map(rise).for_each(|by| shape.shift(by));
        Some(shape)
    };
    board.beat(caption, seconds, rearranged(&scene, risen));
}

pub fn shunt(board: &mut Storyboard) -> Option<()> {
    let (example, others) = cases(board)?;
    let [leaf, parent] = merges(board, &example)?;
    board.gloss(Mark::Picked, "absorbed: kept in the Borůvka tree");
    let names = [example.leaf, example.parent, example.target, example.sibling].map(|id| name(board, id));
    fold(board, &[leaf], format!("The leaf {} folds into its parent", names[0]), SLOW);
    let (folded, heavier) = (board.latest().clone(), example.parent + example.sibling - parent.link);
    let compared = |weight: Weight, mark: Mark, link: usize| Compared {
        text: board.new.names.weight(weight),
        mark,
        keys: [("link", link), ("link pill", link)],
    };
    let pair = [compared(example.light, Mark::Picked, parent.link), compared(example.heavy, Mark::Edge, heavier)];
    let mut scene = folded.clone();
    props::line_up(&mut scene, &pair, folded.center_of(("node", example.parent))?, board.area);
    board.beat(format!("{} compares its other two edges", names[1]), SLOW, scene);
    board.beat("", 0.5 * QUICK, folded);
    fold(board, &[parent], format!("{} folds into {}, along its lighter edge", names[1], names[2]), SLOW);
    move_up(board, &[example], format!("The sibling {} moves up", names[3]), 0.8 * SLOW);
    if !others.is_empty() {
        let rest: Vec<[Merge; 2]> = others.iter().filter_map(|case| merges(board, case)).collect();
        for nth in 0..2 {
            fold(board, &rest.iter().map(|both| both[nth]).collect::<Vec<_>>(), String::new(), 0.7 * SLOW);
        }
        move_up(board, &others, "The others are shunted in the same step".into(), 0.7 * SLOW);
    }
    Some(())
}

/// Two tokens walk between the two vertices that the sentence names, one in each tree, and keep the heaviest weight.
pub fn path_maximum(board: &mut Storyboard) -> Option<()> {
    let (now, last) = (board.new, board.last);
    let vertex = |it: &crate::explanation::Mention| match it.subject {
        Subject::EntityId(entity) if entity.kind == VERTEX => Some(entity.index),
        _ => None,
    };
    let mut named = board.explanation.what.mentions().filter_map(vertex);
    let (u, v) = (named.next()?, named.next()?);
    let graph = &now.names.graph;
    let given = graph.path(u, v, |edge| graph.tree.as_ref().is_none_or(|tree| tree[edge]))?.into_iter().map(|arc| {
        Some((props::edge_from(last, now.names, arc.edge, arc.from)?, Weight::decode(now.names.rank(arc.edge) as i32)))
    });
    let ([up, down], _) = path_in_boruvka_tree(&now, u, v)?;
    let weight = now.handles::<Shunting>().boruvka.weight;
    let link = |id: usize| Some((last.curve_of(("link", id + BORUVKA_KEYS))?, now.get(weight, id)?));
    let descent = down.into_iter().rev().map(|id| link(id).map(|(curve, weight)| (props::reversed(curve), weight)));
    let paths: [Vec<_>; 2] =
        [given.collect::<Option<_>>()?, up.into_iter().map(link).chain(descent).collect::<Option<_>>()?];

    board.finish(format!("Walk from {} to {} in both trees", board.name(u), board.name(v)), SLOW);
    board.gloss(Mark::Picked, "the path between them");
    board.gloss(Mark::Token, "carries the heaviest weight so far");
    let strides = paths.iter().map(Vec::len).min()?.min(MOST_STRIDES);
    for stride in 1..=strides {
        let mut scene = last.clone();
        let mut found = HashSet::new();
        let mut texts = Vec::new();
        for (nth, path) in paths.iter().enumerate() {
            let [start, end] = [stride - 1, stride].map(|done| path.len() * done / strides);
            let way = props::joined(path[start.saturating_sub(1)..end].iter().map(|step| step.0));
            let way = &way[usize::from(start > 0)..];
            let above: Vec<_> = way.iter().map(|curve| curve.map(|point| point - Point::new(0.0, 21.0))).collect();
            let most = path[..end].iter().map(|step| step.1).max()?;
            texts.push(now.names.weight(most));
            found.insert(most.encode());
            props::token(&mut scene, way, nth);
            props::tag(&mut scene, &texts[nth], Mark::Token, &above, nth);
        }
        let caption = match stride == strides && found.len() == 1 {
            true => format!("Both walks end with {}", texts[0]),
            false => format!("The heaviest so far: {} and {}", texts[0], texts[1]),
        };
        board.beat(caption, 0.8 * SLOW, scene);
    }
    Some(())
}
