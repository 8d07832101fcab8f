//! The two levels below the story: what they show at every step, and how the reader moves in them.

use std::collections::{BTreeMap, HashSet};

use super::{example, go, look, point_at};
use crate::algorithms::Params;
use crate::graph::{EntityId, Family, Limits, Point};
use crate::job::{Job, Request};
use crate::lessons::A_PROCESS;
use crate::machine::Model;
use crate::player::testing::{examples, open};
use crate::player::{Detail, Move, Panel, Panels};
use crate::scene::color::{READ, WASH};
use crate::scene::{Rect, SMALLEST_TEXT, Scene, Shape, Target, Text};

/// The stage and the memory canvas, in a scene's units: at 1366 × 768, at 390 × 720, and in Present at 1024 × 768.
const SIZES: [[Point; 2]; 3] = [
    [Point::new(708.0, 271.0), Point::new(1329.0, 167.0)],
    [Point::new(371.0, 311.0), Point::new(354.0, 128.0)],
    [Point::new(275.0, 239.0), Point::new(653.0, 115.0)],
];

fn texts(scene: &Scene) -> Vec<&Text> {
    let shown = scene.items.iter().filter(|item| item.opacity > 0.0);
    shown.filter_map(|item| if let Shape::Text(text) = &item.shape { Some(text) } else { None }).collect()
}

fn check_texts(scene: &Scene) -> Result<(), String> {
    let all: Vec<&Text> = texts(scene).into_iter().filter(|it| !it.text.is_empty()).collect();
    for (at, text) in all.iter().enumerate() {
        if let Some(other) = all[..at].iter().find(|other| other.bounds().inset(0.5).overlaps(text.bounds())) {
            return Err(format!("`{}` overlaps `{}`", text.text, other.text));
        }
        if text.size < SMALLEST_TEXT {
            return Err(format!("`{}` is too small", text.text));
        }
    }
    Ok(())
}

fn check_memory(panels: &mut Panels, size: Point) -> Result<(), String> {
    let scene = panels.picture(Panel::Memory, size, 1.0);
    check_texts(&scene)?;
    let is_cut =
        |it: &&Text| it.text.is_empty() || it.text.ends_with('…') || !Rect::sized(size).inset(-1.0).holds(it.bounds());
    if let Some(text) = texts(&scene).into_iter().find(is_cut) {
        return Err(format!("`{}` is cut off", text.text));
    }
    let (player, activity) = (&panels.player, &panels.player.snapshot.activity);
    let find =
        |target| scene.items.iter().find(|item| item.target == Some(target)).ok_or(format!("{target:?} is not shown"));
    let Some(followed) = activity.followed else { return Ok(()) };
    find(Target::Processor(followed))?;
    for access in activity.accesses_of(followed).iter().filter(|access| Some(access.cycle) == activity.cycle) {
        let holds = player.recording.job.run.outline.arrays[access.cell.array].holds;
        let value = player.namer().value(holds, player.snapshot.memory.cell(access.cell).unwrap());
        let cell = &find(Target::Cell(access.cell))?.shape;
        if !texts(&scene).iter().any(|text| text.text == value && cell.contains(text.at)) {
            return Err(format!(
                "{} does not show {value}, as the stage's memory has it",
                player.namer().cell(access.cell)
            ));
        }
    }
    Ok(())
}

/// The code has each of the followed processor's accesses so far, with its cell and value.
fn check_code(panels: &Panels) -> Result<(), String> {
    let (player, activity) = (&panels.player, &panels.player.snapshot.activity);
    let Some(followed) = activity.followed else { return Ok(()) };
    let code = player.frame().step_code.ok_or("there is no code")?;
    let mut shown: Vec<_> = code.lines.iter().flat_map(|line| &line.accesses).filter(|it| it.value.is_some()).collect();
    shown.sort_by_key(|access| access.cycle);
    let made = activity.so_far().filter(|access| access.processor == followed);
    if !shown.iter().map(|it| it.cell.clone()).eq(made.map(|access| Some(player.namer().cell(access.cell)))) {
        return Err(format!("the code shows {shown:?}"));
    }
    match code.lit.zip(code.array).filter(|&(line, array)| !code.lines[line].text().contains(&format!("{array}["))) {
        Some((line, array)) => Err(format!("line {line} is lit for `{array}`")),
        None => Ok(()),
    }
}

#[test]
fn each_step_body_of_each_example_is_legible_at_both_levels_and_all_sizes() {
    let mut complaints = BTreeMap::new();
    let mut walked = HashSet::new();
    for (name, job) in examples() {
        let mut panels = open(job);
        let recording = panels.player.recording.clone();
        let algorithm = recording.job.algorithm.name;
        let mut bodies = BTreeMap::new();
        for step in 0..panels.player.steps() {
            for (lane, part) in recording.trace.step(step).parts.iter().enumerate() {
                let first = bodies.entry(part.caption).or_insert((step, lane));
                if recording.is_idle(first.0) {
                    *first = (step, lane);
                }
            }
        }
        for (caption, (step, lane)) in bodies {
            // The cycles of a body are walked once for each algorithm.
            let cycles = if walked.insert((algorithm, caption)) { recording.cycles(step).len() } else { 1 };
            go(&mut panels, &[Move::Detail(Detail::Steps), Move::Step(step + 1), Move::Lane(lane)]);
            for cycle in [None].into_iter().chain((0..cycles).map(Some)) {
                cycle.into_iter().for_each(|nth| panels.go(Move::Cycle(nth)).unwrap());
                let mut outcomes = vec![check_code(&panels)];
                for [stage, memory] in SIZES {
                    outcomes.push(check_memory(&mut panels, memory).map_err(|it| format!("{} wide: {it}", memory.x)));
                    if cycle.is_none() {
                        let scene = panels.picture(Panel::Stage, stage, 1.0);
                        outcomes.push(check_texts(&scene).map_err(|it| format!("stage {} wide: {it}", stage.x)));
                    }
                }
                for complaint in outcomes.into_iter().filter_map(Result::err) {
                    complaints.entry(complaint).or_insert(format!("{name}, step {}, cycle {cycle:?}", step + 1));
                }
            }
        }
    }
    let all: Vec<String> = complaints.iter().map(|(complaint, place)| format!("{place}: {complaint}")).collect();
    assert!(all.is_empty(), "{} complaints:\n{}", all.len(), all.join("\n"));
}

fn at_plugging() -> Panels {
    let mut panels = example("edge-plugging", None);
    panels.player.open_at(None, None, Some("Plug"));
    go(&mut panels, &[Move::Into]);
    panels
}

#[test]
fn a_cycle_lights_its_line_and_says_what_the_access_is_for() {
    let mut panels = at_plugging();
    panels.player.set_follow(Some("B")).unwrap();
    let frame = go(&mut panels, &[Move::Cycle(3)]);
    let code = frame.step_code.unwrap();
    let lit = &code.lines[code.lit.unwrap()];
    assert_eq!((&*lit.text(), code.array), ("after_socket = next[socket]", Some("next")));
    assert!(
        frame.narration.starts_with("Processor B reads next[A→B] (the next arc in arc A→B's ring) and gets"),
        "{}",
        frame.narration
    );
    assert!(lit.crowd.as_ref().unwrap().ends_with(" here") && code.lines[2].crowd.as_deref() == Some("A stops here"));
    let mut writes = code.lines.iter().flat_map(|line| &line.accesses).filter(|access| access.is_write);
    assert!(writes.all(|write| write.value.is_none()));
}

#[test]
fn writes_reach_neither_memory_nor_the_stage_before_the_step_ends() {
    let mut panels = at_plugging();
    let before = panels.player.recording.trace.memory_before(panels.player.position().done - 1);
    let frame = go(&mut panels, &[Move::Cycle(4)]);
    let snapshot = &panels.player.snapshot;
    assert!(snapshot.memory == before && snapshot.activity.rows.iter().all(|row| row.new == before));
    assert!(frame.narration.ends_with("Writes land only when the step ends."), "{}", frame.narration);
    go(&mut panels, &[Move::Next, Move::Next]);
    assert!(panels.player.snapshot.memory != before);
}

#[test]
fn the_thing_is_followed_and_not_its_number() {
    let mut panels = example("boruvka", None);
    go(&mut panels, &[Move::Detail(Detail::Steps), Move::Step(16)]);
    panels.player.set_follow(Some("B→A")).unwrap();
    let mut seen = HashSet::new();
    for _ in 0..25 {
        let frame = go(&mut panels, &[Move::Next]);
        let code = frame.step_code.unwrap();
        assert_eq!((frame.follow.as_deref(), code.absence.is_none()), (Some("B→A"), code.processor == "B→A"));
        seen.insert(code.processor);
    }
    assert_eq!(seen, HashSet::from(["B→A".into(), "B".into()]));
    assert_eq!(panels.player.set_follow(Some("Z")), Err("the graph has no `Z` to follow".into()));
}

#[test]
fn a_value_leads_to_the_access_that_wrote_it_and_back_retraces_the_way() {
    let mut panels = at_plugging();
    go(&mut panels, &[Move::Cycle(0), Move::Origin(0)]);
    assert!(panels.player.frame().inspection.unwrap().ends_with("It is part of the input."));

    let mut panels = example("boruvka", None);
    let start = go(&mut panels, &[Move::Line(3), Move::Into]);
    panels.player.set_follow(Some("A")).unwrap();
    let hooking = panels.player.frame();
    let reported = go(&mut panels, &[Move::Origin(0)]);
    assert_eq!((reported.detail, reported.follow.as_deref()), (Detail::Cycles, Some("A→B")));
    assert!(reported.narration.starts_with("Processor A→B writes A→B to lightest[A]"), "{}", reported.narration);
    let least = go(&mut panels, &[Move::Origin(2)]);
    assert!(least.narration.contains(" to least[A→B]") && least.step < start.step, "{}", least.narration);
    assert_eq!(go(&mut panels, &[Move::Back]).narration, reported.narration);
    assert_eq!(go(&mut panels, &[Move::Back]), hooking);
}

#[test]
fn into_opens_what_was_just_told_and_out_returns_to_it() {
    for algorithm in ["boruvka", "chong-han-lam", "poon-ramachandran"] {
        let mut panels = example(algorithm, None);
        for _ in 0..12 {
            let idea = go(&mut panels, &[Move::Next]);
            let start = panels.player.snapshot.segment.as_ref().unwrap().0.steps.start;
            let first = go(&mut panels, &[Move::Into]);
            assert_eq!((first.detail, first.step, first.at_start), (Detail::Steps, start + 1, true));
            assert_eq!(go(&mut panels, &[Move::Back, Move::Previous]), first);
            assert_eq!(go(&mut panels, &[Move::Into]).cycle.unwrap_or(0), 0);
            assert_eq!(go(&mut panels, &[Move::Out]), first);
            assert_eq!(go(&mut panels, &[Move::Out]), idea);
        }
    }
    let mut panels = example("boruvka", None);
    let frame = go(&mut panels, &[Move::Detail(Detail::Steps), Move::Step(12), Move::Out]);
    assert_eq!((frame.detail, frame.path.join("/")), (Detail::Story, "Round 1/Find the lightest edge out".into()));
}

#[test]
fn forward_passes_over_a_run_of_idle_steps_and_next_does_not() {
    let mut panels = example("boruvka", None);
    let recording = panels.player.recording.clone();
    let mut stops = vec![go(&mut panels, &[Move::Detail(Detail::Steps)]).step];
    while !panels.player.frame().at_end {
        let frame = go(&mut panels, &[Move::Forward]);
        let passed = stops[stops.len() - 1]..frame.step;
        assert!(passed.len() == 1 || passed.clone().all(|step| recording.is_idle(step)));
        assert_eq!(frame.narration.contains("all the same"), recording.is_idle(frame.step - 1));
        assert!(frame.at_end || !recording.is_idle(frame.step - 1) || !recording.is_idle(frame.step));
        stops.push(frame.step);
    }
    assert!(stops.len() < panels.player.steps() - 15);
    stops.iter().rev().skip(1).for_each(|&stop| assert_eq!(go(&mut panels, &[Move::Back]).step, stop));
    (1..=panels.player.steps()).for_each(|step| assert_eq!(go(&mut panels, &[Move::Next]).step, step));
}

#[test]
fn a_conflict_lights_its_line_names_every_clash_and_offers_a_model() {
    let frame = go(&mut example("pointer-jumping", Some(Model::Erew)), &[Move::Next]);
    let code = frame.step_code.unwrap();
    assert_eq!((&*code.lines[code.lit.unwrap()].text(), &*code.processor), ("further = parent[above]", "E"));
    assert_eq!(frame.narration.matches("parent[").count(), frame.conflicts, "{}", frame.narration);
    assert_eq!(frame.model_to_go_on, Some(["crew", "CREW"]));
    let offer = |model| go(&mut example("awerbuch-shiloach", Some(model)), &[Move::End]).model_to_go_on.unwrap()[0];
    assert_eq!([Model::Crew, Model::CrcwArbitrary].map(offer), ["crcw-priority"; 2]);
}

#[test]
fn a_question_stands_while_the_reader_looks_around_and_none_is_about_an_idle_step() {
    let mut panels = example("boruvka", None);
    panels.player.set_predict(Some("cell")).unwrap();
    go(&mut panels, &[Move::Detail(Detail::Steps)]);
    let mut asked = 0;
    while !panels.player.frame().at_end {
        let question = go(&mut panels, &[Move::Next]);
        if question.quiz.is_none() {
            continue;
        }
        asked += 1;
        assert!(!panels.player.recording.is_idle(question.step) && !question.path.contains(&"Round 3".into()));
        for to in [Move::Cycle(0), Move::Pin(Some(1)), Move::Deselect, Move::Cycle(31), Move::Pin(None)] {
            let frame = go(&mut panels, &[to]);
            assert_eq!((&frame.quiz, &frame.narration), (&question.quiz, &question.narration));
            let lines = frame.step_code.unwrap().lines;
            assert!(lines.iter().flat_map(|line| &line.accesses).all(|it| !it.is_write || it.cell.is_none()));
        }
    }
    assert!(asked > 20);
}

#[test]
fn a_picked_process_shows_what_it_is_doing_now() {
    let mut panels = example("chong-han-lam", None);
    let mut told = HashSet::new();
    while !go(&mut panels, &[Move::Next]).at_end {
        for index in 1..=4 {
            panels.player.pick(Some(EntityId { kind: A_PROCESS, index }));
            let (frame, name) = (panels.player.frame(), format!("Process {index}"));
            match frame.skipped.as_ref().and_then(|text| text.strip_prefix(&name)) {
                Some(state) => _ = told.insert(state.to_owned()),
                None => assert!(frame.path.contains(&name), "{name} at step {}: {:?}", frame.step, frame.path),
            }
        }
    }
    assert!(told.contains(" has finished.") && told.contains(" is waiting for the clock."), "{told:?}");
}

#[test]
fn a_large_graphs_overview_is_as_solid_as_its_accesses_and_leads_to_any_cell() {
    let graph = Family::Random.generate(500, 1, Limits::PLAYER).unwrap();
    let mut panels = open(
        Job::new(&Request { algorithm: "boruvka".into(), params: Params::Classroom, ..Request::default() }, graph)
            .unwrap(),
    );
    panels.player.open_at(None, None, Some("Round 2/Hook"));
    go(&mut panels, &[Move::Cycle(1)]);
    let activity = &panels.player.snapshot.activity;
    let share = activity.wired().count() as f64 / 4000.0;
    let scene = look(&mut panels).1[Panel::Memory as usize].clone();
    let area = |color| {
        let bars = scene
            .items
            .iter()
            .filter(|it| it.fill == Some(color) && matches!(it.shape, Shape::Box { radius: 0.0, .. }));
        bars.map(|it| it.shape.bounds()).map(|it| it.w * it.h).sum::<f64>()
    };
    assert!(share < 0.05 && (area(READ) / area(WASH) / share - 1.0).abs() < 0.05, "{share}");

    let is_far = |target| matches!(target, Target::CellsFrom(cell) if (3500..3520).contains(&cell.index));
    point_at(&mut panels, Panel::Memory, is_far);
    panels.click();
    point_at(&mut panels, Panel::Memory, |target| matches!(target, Target::Cell(cell) if cell.index == 3520));
}
