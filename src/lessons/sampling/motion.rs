//! The scripts of a call: its contraction, its coins, the sample's forest, and the heavy edges that fall away.

use super::components;
use crate::algorithms::boruvka::packed::{Joined, Problem};
use crate::algorithms::sampling::observer::{edges_of, heavy_edges, input_edges};
use crate::algorithms::sampling::{CALL, Coins, SampleForest};
use crate::algorithms::verify::Verdict;
use crate::explanation::scripts::contraction::Contracting;
use crate::explanation::scripts::hooking::Hooking;
use crate::explanation::scripts::{QUICK, SLOW, props};
use crate::explanation::{GraphView, Storyboard};
use crate::graph::EntityId;
use crate::scene::color::{CURRENT, INK, MUTED, WASH};
use crate::scene::views::ViewContext;
use crate::scene::{Emphasis, Mark, Rect, Scene, curve_until};
use crate::sets::distinct;

const INPUT: GraphView = super::views::input;

/// A Borůvka step with linear work: hooks, and then their contraction.
pub fn hook_and_contract(board: &mut Storyboard) -> Option<()> {
    let (now, [mut picture, _]) = (board.new, board.graphs(INPUT));
    let call = now.inside(CALL)?.span;
    let Joined(first_round) = now.owners().filter(|(owner, _)| owner.span == call).last()?.1;
    let (taken, leaders) = (distinct(input_edges(&now, first_round)), components(&board.old).leaders);
    // Memory keeps only the edges. Of those at one group, the lightest is the one that this group chose.
    let mut choices: Vec<usize> = (0..now.names.arcs.len()).collect();
    choices.retain(|&arc| taken.binary_search(&now.names.arcs[arc].edge).is_ok());
    choices.sort_by_key(|&arc| (leaders[now.names.arcs[arc].from], now.names.rank(now.names.arcs[arc].edge)));
    choices.dedup_by_key(|arc| leaders[now.names.arcs[*arc].from]);
    let hooking = Hooking { leaders, choices };
    hooking.compare(board, &mut picture);
    hooking.grow(board, &mut picture);
    contract(board, INPUT)
}

/// From the graph of one problem to that of the next.
pub fn contract(board: &mut Storyboard, view: GraphView) -> Option<()> {
    let [_, picture] = board.graphs(view);
    let edges = |context: &ViewContext| Some(distinct(edges_of(context, context.latest::<Problem>()?.graph)));
    let [before, after] = [&board.old, &board.new].map(|context| components(context).leaders);
    Contracting { before, after, edges: edges(&board.old)?, kept: edges(&board.new)? }.play_and_open(board, picture)
}

pub fn sample(board: &mut Storyboard) -> Option<()> {
    let Coins { graph, heads, .. } = board.new.latest()?;
    flip_coins(board, INPUT, edges_of(&board.new, graph).collect(), &distinct(input_edges(&board.new, heads)))
}

/// Each of the `edges` gets a coin, and those that are not `drawn` fade. `drawn` is in ascending order.
pub fn flip_coins(board: &mut Storyboard, view: GraphView, edges: Vec<usize>, drawn: &[usize]) -> Option<()> {
    let ([mut picture, _], example) = (board.graphs(view), board.example_edge()?);
    let is_drawn = |edge: usize| drawn.binary_search(&edge).is_ok();
    let radius = (picture.radius * 0.75).clamp(3.0, 10.0);
    let with_coins = |mut scene: Scene, is_flipped: &dyn Fn(usize) -> bool| {
        let curves: Vec<_> = edges.iter().filter_map(|&edge| Some((edge, scene.curve_of(("edge", edge))?))).collect();
        for (edge, curve) in curves {
            let axis = curve[3] - curve[0];
            let center = match axis.length() > 7.0 * radius {
                true => curve_until(curve, 0.17)[3],
                // A short edge has room for its weight alone.
                false => curve_until(curve, 0.5)[3] + axis.unit().normal() * 2.0 * radius,
            };
            // One that is still to come stands on its rim, and turns its face as it appears.
            let (width, opacity) = if is_flipped(edge) { (2.0 * radius, 1.0) } else { (0.0, 0.0) };
            let (face, fill, ink) = if is_drawn(edge) { ("✓", CURRENT, INK) } else { ("×", WASH, MUTED) };
            let coin = scene.rect(Rect::around(center, width, 2.0 * radius), radius).fill(fill).stroke(ink, 1.2);
            coin.meaning(Mark::Coin).opacity(opacity).key("coin", edge);
            scene.fitted_text(center, face, 13.0, 1.6 * radius).fill(ink).bold(true).opacity(opacity).key("face", edge);
        }
        scene
    };
    board.gloss(Mark::Picked, "in the sample");
    board.beat("", QUICK, with_coins(board.draw(&picture), &|_| false));
    board.beat("An edge flips a coin", SLOW, with_coins(board.draw(&picture), &|edge| edge == example));
    picture.lighting.to_mut().is_undimmed = true;
    board.beat("All the others flip at the same time", SLOW, with_coins(board.draw(&picture), &|_| true));
    for &edge in &edges {
        picture.mark([edge], if is_drawn(edge) { Mark::Picked } else { Mark::Unsampled });
    }
    board.beat("The winners make the sample", SLOW, with_coins(board.draw(&picture), &|_| true));
    Some(())
}

/// The forest that a base case has found grows on its graph.
pub fn grow_forest(board: &mut Storyboard) -> Option<()> {
    let ([mut old, new], names) = (board.graphs(INPUT), board.new.names);
    old.lighting.to_mut().is_undimmed = true;
    let is_taken = |edge: usize| old.edges[edge] != new.edges[edge] && new.edges[edge] > Some(Mark::Edge);
    let mut scene = board.draw(&old);
    board.beat("The edges that this call was given", QUICK, scene.clone());
    for edge in names.graph.edges().filter(|edge| is_taken(edge.id)) {
        props::grow(&mut scene, names, edge.id, edge.u, new.edges[edge.id]?);
    }
    board.beat("Their minimum forest grows", 1.5 * SLOW, scene);
    Some(())
}

/// The example is compared with its path in F and falls away, and then all the other heavy edges.
pub fn filter(board: &mut Storyboard) -> Option<()> {
    let (now, [mut picture, _]) = (board.new, board.graphs(INPUT));
    let (SampleForest(forest), Verdict { heaviest, .. }) = (now.latest()?, now.own()?);
    let (names, example) = (now.names, now.names.graph.edge(board.example_edge()?));
    let own = (0..forest.len()).find(|&own| now.origin(forest.domain, own) == Some(example.id))?;
    let rival = names.edge_weighing(now.get(heaviest, own)?)?;
    let is_usable = |edge: usize| matches!(picture.edges[edge], Some(Mark::Forest | Mark::Trial));
    let path = names.graph.path(example.u, example.v, is_usable)?;
    path.iter().for_each(|arc| picture.lighting.to_mut().light(EntityId::edge(arc.edge), Emphasis::Lit, None));

    board.gloss(Mark::Token, "walks the path in F");
    board.gloss(Mark::Heaviest, "the heaviest edge of F on the way");
    picture.mark([example.id], Mark::Asked);
    board.show("", QUICK, &picture);
    let mut scene = board.draw(&picture);
    let way = props::joined(path.iter().filter_map(|arc| props::edge_from(&scene, names, arc.edge, arc.from)));
    props::token(&mut scene, &way, 0);
    board.beat("F has a path between this edge’s ends", 1.5 * SLOW, scene);

    let mut pair = [(rival, Mark::Heaviest), (example.id, Mark::Asked)];
    pair.sort_by_key(|&(edge, _)| names.rank(edge));
    picture.mark([rival], Mark::Heaviest);
    let mut scene = board.draw(&picture);
    let middle = picture.middles()[example.id];
    props::compare(&mut scene, names, &pair, middle, picture.area);
    board.beat("It is compared with the heaviest on that path", SLOW, scene);

    let heavy: Vec<usize> = heavy_edges(&now).into_iter().filter_map(|own| now.origin(forest.domain, own)).collect();
    if !heavy.contains(&example.id) {
        board.finish("It is lighter, so it stays", QUICK);
        return Some(());
    }
    props::drop_edges(board, &mut picture, &[example.id], "It is heavier, and falls away");
    let others: Vec<usize> = heavy.into_iter().filter(|&edge| edge != example.id).collect();
    picture.lighting.to_mut().is_undimmed = true;
    picture.mark([rival], Mark::Trial);
    props::drop_edges(board, &mut picture, &others, "All other heavy edges fall at the same time");
    Some(())
}
