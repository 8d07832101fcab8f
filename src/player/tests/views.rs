//! Every view agrees with its legend and with the sentence.

use super::explanations::visible;
use super::legibility::with_role;
use crate::algorithms::johnson_metaxas::Growth;
use crate::graph::EntityId;
use crate::player::testing::{STAGE, examples, open, story_of};
use crate::player::{Move, Panel, Panels};
use crate::scene::color::{INK, LINE, MUTED};
use crate::scene::{Form, Mark};

fn first_example(algorithm: &str) -> Panels {
    open(examples().find(|(_, job)| job.algorithm.name == algorithm).unwrap().1)
}

fn pin(panels: &mut Panels, title: &str) {
    let view = panels.player.recording.lesson.views.iter().position(|view| view.title == title).unwrap();
    panels.go(Move::Pin(Some(view))).unwrap();
}

fn meaning(panels: &mut Panels, mark: Mark) -> Option<&'static str> {
    panels.marks().into_iter().find(|entry| entry.0 == mark).map(|entry| entry.1)
}

#[test]
fn a_ring_and_a_line_share_a_hue_only_if_they_mean_the_same() {
    let alike = [(Mark::Picked, Mark::Active), (Mark::Aside, Mark::Waiting), (Mark::Bridge, Mark::Flaw)];
    for (name, job) in examples() {
        story_of(&mut open(job), |panels| {
            let marks = panels.picture(Panel::Stage, STAGE, 1.0).marks();
            let of_form = |form| marks.iter().copied().filter(move |mark| mark.look().form == form);
            for line in of_form(Form::Line).filter(|line| ![INK, LINE, MUTED].contains(&line.look().color)) {
                for ring in of_form(Form::Ring).filter(|ring| ring.look().color == line.look().color) {
                    assert!(alike.contains(&(line, ring)), "{name}: {line:?} and {ring:?}");
                }
            }
        });
    }
}

#[test]
fn what_the_legend_says_is_set_aside_at_both_ends_is_in_no_b_list() {
    let mut checked = 0;
    for (name, job) in examples().filter(|(_, job)| job.algorithm.name == "johnson-metaxas") {
        story_of(&mut open(job), |panels| {
            for view in ["Graph", "B-lists"] {
                pin(panels, view);
                let stage = panels.picture(Panel::Stage, STAGE, 1.0);
                if !meaning(panels, Mark::Aside).is_some_and(|words| words.contains("both ends")) {
                    continue;
                }
                let context = panels.player.context(&panels.player.snapshot);
                for (arc, _) in context.entries(context.handles::<Growth>().b_lists.next) {
                    let Some(edge) = context.names.arcs.get(arc).map(|arc| EntityId::edge(arc.edge)) else { continue };
                    let mut aside =
                        visible(&stage).filter(|it| it.mark == Some(Mark::Aside)).filter_map(|it| it.entity);
                    assert!(
                        !aside.any(|it| context.names.related(it, edge)),
                        "{name}, {view}, step {}",
                        context.step + 1
                    );
                    checked += 1;
                }
            }
        });
    }
    assert!(checked > 0);
}

#[test]
fn the_pointers_of_lists_are_worded_alike_in_every_lesson() {
    for (algorithm, view) in [("boruvka", "Edge lists"), ("johnson-metaxas", "B-lists"), ("chong-han-lam", "Lists")] {
        let (mut panels, mut meanings) = (first_example(algorithm), Vec::new());
        pin(&mut panels, view);
        story_of(&mut panels, |panels| meanings.extend(meaning(panels, Mark::Pointer)));
        meanings.dedup();
        assert_eq!(meanings, ["to the next in the list"], "{algorithm}");
    }
}

#[test]
fn the_stage_in_words_calls_a_mark_what_the_legend_calls_it() {
    let mut words = String::new();
    story_of(&mut first_example("pettie-ramachandran"), |panels| words += &panels.player.stage_in_words().concat());
    assert!(words.contains(": dead: takes no more edges") && !words.contains(Mark::Finished.look().meaning));
}

#[test]
fn the_schedule_in_words_names_every_process_and_first_the_one_at_work() {
    let mut panels = first_example("chong-han-lam");
    pin(&mut panels, "Schedule");
    panels.player.open_at(None, None, Some("Clock/Process 3/Phase 1/Read"));
    let [highlighted, others] = panels.player.stage_words().into_parts(1);
    assert!(highlighted[0].starts_with("Process 3 is in phase 1: phase 0 copies the lists"), "{highlighted:?}");
    assert!(highlighted[0].contains("phase 1 reads B1") && highlighted[0].contains("delivers B3"), "{highlighted:?}");
    for start in ["Process 1 has finished", "Process 2 ", "Process 4 "] {
        assert!(others.iter().any(|it| it.starts_with(start)), "{start}: {others:?}");
    }
}

#[test]
fn the_preorder_view_shows_the_component_of_the_sentence() {
    let (mut panels, mut lists) = (first_example("johnson-metaxas"), 0);
    pin(&mut panels, "Preorder");
    story_of(&mut panels, |panels| {
        let stage = panels.picture(Panel::Stage, STAGE, 1.0);
        let Some(focus) = panels.player.snapshot.lighting.focus else { return };
        if with_role(&stage, &["box"]).next().is_some() {
            assert!(visible(&stage).any(|item| item.entity == Some(focus)), "{}", panels.player.frame().narration);
            lists += 1;
        }
    });
    assert!(lists > 3);
}

#[test]
fn side_by_side_each_process_has_the_lists_of_its_own_view() {
    let (mut panels, mut compared) = (first_example("chong-han-lam"), 0);
    let steps = panels.player.steps();
    panels.go(Move::Detail(crate::player::Detail::Steps)).unwrap();
    for step in [steps / 2, steps * 3 / 4] {
        panels.go(Move::Step(step)).unwrap();
        for level in 1..=4 {
            panels.player.set_process(Some(&level.to_string())).unwrap();
            pin(&mut panels, "Lists");
            let own = panels.player.stage_in_words();
            pin(&mut panels, "All lists");
            let all = panels.player.stage_in_words();
            for list in own.iter().filter_map(|line| line.strip_prefix("List of ")?.split_once(": ")) {
                let beside = all.iter().find(|line| line.starts_with(&format!("Process {level}, list of {}", list.0)));
                for arc in list.1.trim_end_matches('.').split(", ").filter(|arc| !arc.contains('(')) {
                    assert!(beside.unwrap().contains(arc), "{arc} at step {step}");
                    compared += 1;
                }
            }
        }
    }
    assert!(compared > 40);
}
