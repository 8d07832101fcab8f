//! Goes through the states of every level, and compares each with what a fresh player shows for its address.

use crate::graph::EntityId;
use crate::lessons::A_PROCESS;
use crate::player::testing::{examples, open};
use crate::player::{Detail, Move, Player, Position};

/// As the element applies a link's attributes.
fn reopened(player: &Player) -> Player {
    let mut fresh = Player::at_start(player.story.clone(), player.recording.clone(), player.placement.clone());
    fresh.predict = player.predict.clone();
    fresh.go(Move::Detail(player.detail)).unwrap();
    fresh.set_process(player.process().map(|number| number.to_string()).as_deref()).unwrap();
    fresh.open_at(Some(player.position().done), player.cycle(), player.anchor().as_deref());
    fresh.set_asking(player.is_asking());
    fresh
}

#[test]
fn every_state_opens_again_from_its_address() {
    const STATES: usize = 150;
    for (name, job) in examples() {
        let mut player = open(job).player;
        for (detail, start, predict) in [
            (Detail::Story, 0, None),
            (Detail::Story, 0, Some("")),
            (Detail::Steps, player.steps() / 2, None),
            (Detail::Steps, 0, Some("")),
            (Detail::Cycles, player.steps() / 3, None),
        ] {
            player.set_predict(predict).unwrap();
            [Move::Lane(0), Move::Detail(detail), Move::Step(start)].into_iter().for_each(|to| player.go(to).unwrap());
            for nth in 0..if predict.is_some() { STATES / 5 } else { STATES } {
                let lanes = player.frame().lanes.len();
                if lanes > 1 && !player.is_asking() {
                    player.go(Move::Lane(nth % lanes)).unwrap();
                }
                assert_eq!(reopened(&player).frame(), player.frame(), "{name} at {detail:?}, state {nth}");
                if player.frame().at_end {
                    break;
                }
                player.go(Move::Next).unwrap();
            }
        }
    }
}

#[test]
fn a_link_from_inside_a_step_that_has_no_cycle_opens_at_that_step() {
    let mut player = super::example("boruvka", None).player;
    player.go(Move::Detail(Detail::Cycles)).unwrap();
    for _ in 0..150 {
        player.go(Move::Next).unwrap();
        let mut fresh = player.fork();
        fresh.open_at(Some(player.position().done), None, player.anchor().as_deref());
        assert_eq!(fresh.position(), Position::after(player.position().done));
    }
}

#[test]
fn a_picked_process_is_part_of_the_address() {
    let mut player = super::example("chong-han-lam", None).player;
    (0..8).for_each(|_| player.go(Move::Next).unwrap());
    player.pick(Some(EntityId { kind: A_PROCESS, index: 3 }));
    assert_eq!(reopened(&player).picked, player.picked);
    assert_eq!(player.set_process(Some("40")), Err("this run has no process `40`".into()));
    assert!(super::example("boruvka", None).player.set_process(Some("1")).is_err());
}
