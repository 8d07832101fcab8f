//! The scripts of the processes: their overlap, the sets that travel between them, and their lists.

use super::chart::Chart;
use super::memory::{A_PROCESS, input_arc, set_name};
use super::views;
use crate::algorithms::chong_han_lam::observer::{half_edges, own_process};
use crate::algorithms::chong_han_lam::team::{PROCESS, Team};
use crate::explanation::Storyboard;
use crate::explanation::scripts::plugging::Plugging;
use crate::explanation::scripts::{QUICK, SLOW, cutting, props};
use crate::graph::{EntityId, Point};
use crate::prose::{agree, count};
use crate::scene::views::rings::Plug;
use crate::scene::{Mark, Scene, bow};
use crate::sets::walk;

/// A larger team's later sets follow in one beat.
const MOST_SETS: usize = 5;
const SET_ON_ITS_WAY: &str = "a set on its way";

/// A run through the timetable, which is fixed before the processes start.
pub fn overlap(board: &mut Storyboard) -> Option<()> {
    let now = board.new;
    board.last.find(("now", 0))?;
    let mut chart = Chart::new(&now, &mut board.backdrop, board.area).filter(|it| it.schedule.now.is_some())?;
    let (team, readings) = (chart.schedule.team, chart.readings());
    board.gloss(Mark::Picked, SET_ON_ITS_WAY);
    board.gloss(Mark::Now, "a moment of the timetable");
    for i in 1..=team.size.min(MOST_SETS) {
        chart.schedule.now = Some(chart.schedule.bars.iter().find(|bar| bar.i == i && bar.phase.is_none())?.time.end);
        let mut scene = board.backdrop.clone();
        chart.draw(&mut scene);
        let (set, readers) = (set_name(team.done + i).text, readings.iter().filter(|it| it.set == i));
        let waiting = readers.clone().count();
        if waiting == 0 {
            board.beat(format!("Timetable: {set} is due last"), SLOW, scene);
            continue;
        }
        board.beat("", SLOW, scene.clone());
        readers.for_each(|it| props::tag(&mut scene, &set, Mark::Picked, &[it.way], it.reader * 64 + i));
        let who = count(waiting, "process");
        board.beat(format!("Timetable: {set} goes to {who} that {}", agree(waiting, "waits", "wait")), SLOW, scene);
    }
    board.finish("That is all still to come", QUICK);
    Some(())
}

/// The sets that a phase reads travel to it.
pub fn read(board: &mut Storyboard) -> Option<()> {
    let now = board.new;
    let chart = Chart::new(&now, &mut Scene::default(), board.area)?;
    let mut scene = board.last.clone();
    let readings: Vec<_> = chart.readings().into_iter().filter(|it| it.is_current).collect();
    for (nth, reading) in readings.iter().enumerate() {
        let (mut way, set) = (reading.way, set_name(chart.schedule.team.done + reading.set).text);
        way[3] = way[3] + Point::new(34.0 * nth as f64, 0.0);
        props::tag(&mut scene, &set, Mark::Picked, &[way], reading.set);
    }
    board.finish("", QUICK);
    board.gloss(Mark::Picked, SET_ON_ITS_WAY);
    board.beat(
        format!("The phase takes in {}", count(Some(readings.len()).filter(|&it| it > 0)?, "set")),
        1.5 * SLOW,
        scene,
    );
    Some(())
}

/// The set's edges join the forest, and its name goes to the later processes of the team.
pub fn deliver(board: &mut Storyboard) -> Option<()> {
    let (level, team): (_, Team) = (board.new.number_of(PROCESS)?, board.new.find()?);
    let set = set_name(level).text;
    board.finish(format!("{set} joins the forest"), SLOW);
    let chip = |index: usize| {
        let is_chip = |item: &&crate::scene::Item| item.entity == Some(EntityId { kind: A_PROCESS, index });
        Some(board.last.items.iter().find(is_chip)?.shape.bounds().at(0.5, 1.0) + Point::new(0.0, 10.0))
    };
    let mut scene = board.last.clone();
    let later =
        (level + 1..=team.done + team.size).filter_map(|index| Some((index, bow(chip(level)?, chip(index)?, 26.0))));
    let waiting = later.map(|(index, way)| props::tag(&mut scene, &set, Mark::Asked, &[way], index)).count();
    if waiting > 0 {
        board.gloss(Mark::Picked, "just delivered");
        board.gloss(Mark::Asked, "a set that a process will read");
        board.beat(format!("{set} is now there for the later processes"), 1.5 * SLOW, scene);
    }
    Some(())
}

pub fn cut(board: &mut Storyboard) -> Option<()> {
    cutting::cut(board, views::graph)
}

pub fn merge(board: &mut Storyboard) -> Option<()> {
    let (now, [picture, _]) = (board.new, board.graphs(views::graph));
    let process = own_process(&now)?;
    let (input, halves) = (|slot: usize| input_arc(&now, process, slot), half_edges(&now, process));
    let mut after = vec![None; now.names.arcs.len()];
    for (slot, next) in now.entries(process.next) {
        after[input(slot)?] = input(next);
    }
    let plug = |slot: usize| {
        let twin = now.get(process.twin, slot)?.filter(|&twin| slot < twin && halves.binary_search(&slot).is_err())?;
        let beads = [input(slot)?, input(twin)?];
        beads.iter().all(|&bead| after[bead].is_some()).then_some(Plug { hook: beads[0], beads })
    };
    let plugs: Vec<Plug> = now.flagged(process.fresh).into_iter().filter_map(plug).collect();
    let mut plugging = Plugging::of_rings(after, plugs, (0..now.names.graph.n()).collect());
    // A list is drawn at the first vertex that has an arc in it.
    for bead in plugging.plugs.iter().flat_map(|plug| plug.beads) {
        let owners: Vec<usize> = walk(&plugging.before, bead).into_iter().map(|arc| now.names.arcs[arc].from).collect();
        let first = *owners.iter().min()?;
        owners.into_iter().for_each(|v| plugging.discs[v] = first);
    }
    plugging.play(board, picture, false)
}
