use crate::graph::Graph;
use crate::language::Source;
use crate::language::challenge::CHALLENGES;
use crate::language::samples::{EXAMPLES, example};
use crate::machine::mix;
use crate::player::testing::{PHONE_STAGE, STAGE, open, story_of};
use crate::player::{Detail, Move, Panel};
use crate::testing::{program_job, random_graph};

#[test]
fn a_story_has_a_explanation_for_each_innermost_span_and_stops_at_a_breakpoint() {
    let (mut panels, mut told) = (open(program_job(example("sum").unwrap().text, 8, &Graph::default())), Vec::new());
    story_of(&mut panels, |panels| told.push(panels.player.frame()));
    assert!(told.len() == 4 && told[0].narration.starts_with("Adds n numbers") && told[2].line == Some(5));
    assert!(
        told[2].narration.starts_with("Round 2: A[0] goes from")
            && told[2].narration.ends_with("half as many are left.")
    );

    assert!(told[2].narration.contains("In 1 step, this changes that cell, and 1 more cell of A."));

    let mut panels = open(program_job(example("boruvka").unwrap().text, 8, &random_graph(8, 12, 1)));
    let line = panels.player.code().iter().position(|line| line.contains("chosen[edge[a]] = 1")).unwrap();
    panels.player.set_breakpoints(Some(&format!("{}", line + 1))).unwrap();
    for round in ["Round 1", "Round 2"] {
        while panels.go(Move::NextOrBreak).is_ok() && !panels.player.frame().at_break {}
        let frame = panels.player.frame();
        assert_eq!(
            (&*frame.path[0], &*frame.path[1], frame.detail, frame.line),
            (round, "Hook", Detail::Steps, Some(line))
        );
    }
}

#[test]
fn a_breakpoint_stops_at_the_very_step_of_its_line() {
    let text = "shared A[n]\nprefix_sums(A)\n\nfor i in 0..n pardo\n  A[i] = 1\n  for k in 0..2 do\n    x = A[i]\n    A[i] = x + 1\n  A[i] = 0";
    // The sums of two cells take one step.
    for (breakpoint, stops) in
        [(1, &[(1, 2)][..]), (3, &[(2, 4)]), (5, &[(2, 5)]), (6, &[(3, 7), (4, 7)]), (9, &[(5, 9)])]
    {
        let (mut panels, mut seen) = (open(program_job(text, 2, &Graph::default())), Vec::new());
        panels.player.set_breakpoints(Some(&breakpoint.to_string())).unwrap();
        while !panels.player.frame().at_end {
            panels.go(Move::Continue).unwrap();
            let frame = panels.player.frame();
            seen.extend(frame.at_break.then(|| (frame.step, frame.line.unwrap() + 1)));
        }
        assert_eq!(seen, stops, "{breakpoint}");
    }
}

#[test]
fn mutated_programs_end_and_can_be_played() {
    let texts: Vec<&str> = EXAMPLES.iter().chain(CHALLENGES.iter().map(|it| &it.starter)).map(|it| it.text).collect();
    let odd = [
        "none",
        "-1",
        "0",
        "2147483647",
        "n",
        "m",
        "é",
        "\"",
        "\t",
        "(",
        "]",
        "\n",
        "pardo",
        "tree",
        "marks",
        "list",
        "A",
    ];
    let (graph, mut played, mut stopped) = (random_graph(6, 9, 2), 0, 0);
    for seed in 0..2500 {
        let roll = |salt: u64, end: usize| mix(seed, salt) as usize % end;
        let code: String = texts[roll(0, texts.len())]
            .lines()
            .map(|it| format!("{}\n", crate::language::outline::split_comment(it).0))
            .collect();
        let (mut words, mut lines) = (Vec::<&str>::new(), Vec::from_iter(code.lines()));
        let [a, b] = [1, 2].map(|salt| roll(salt, lines.len()));
        match roll(3, 8) {
            0 => lines.swap(a, b),
            1 => _ = lines.remove(a),
            2 => lines.insert(a, lines[b]),
            _ => {}
        }
        let code = lines.join("\n");
        let mut rest = &*code;
        while let Some(first) = rest.chars().next() {
            let end = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len()).max(first.len_utf8());
            words.push(&rest[..end]);
            rest = &rest[end..];
        }
        let solid: Vec<usize> = (0..words.len()).filter(|&at| words[at].starts_with(char::is_alphanumeric)).collect();
        for salt in (0..roll(4, 3) as u64).map(|nth| 10 * nth + 10) {
            let other = if roll(salt, 2) == 0 {
                odd[roll(salt + 1, odd.len())]
            } else {
                words[solid[roll(salt + 1, solid.len())]]
            };
            words[solid[roll(salt + 2, solid.len())]] = other;
        }
        let text = words.concat();
        if let Err(program_error) = Source::read(&text) {
            assert!(
                text.lines()
                    .nth(program_error.place.line - 1)
                    .unwrap()
                    .get(program_error.place.from..program_error.place.to)
                    .is_some(),
                "{text}"
            );
            continue;
        }
        let mut panels = open(program_job(&text, 5, &graph));
        stopped +=
            usize::from(panels.player.recording.job.fault.as_ref().is_some_and(|it| it.message.starts_with("line ")));
        for to in [Move::Start, Move::Next, Move::Into, Move::Scrub(0.5), Move::Out, Move::End] {
            panels.go(to).unwrap();
            assert!(!panels.player.frame().narration.is_empty());
            for (panel, size) in [(Panel::Stage, STAGE), (Panel::Stage, PHONE_STAGE), (Panel::Memory, STAGE)] {
                panels.picture(panel, size, 0.5);
            }
        }
        played += 1;
    }
    assert!(played > 500 && stopped > 100, "{played} played, {stopped} stopped");
}
