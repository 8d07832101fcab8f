use super::samples::{EXAMPLES, example};
use super::{ProgramError, Source};
use crate::graph::Graph;
use crate::job::Job;
use crate::machine::{Model, mix};
use crate::testing::{any_graph, check_all, labels, program_job, random_graph};

/// With its input arrays as they were at first.
fn run_on(text: &str, n: usize, graph: &Graph) -> (Job, Vec<Vec<Option<i32>>>) {
    let (mut job, mut inputs) = (program_job(text, n, graph), Vec::new());
    while let Some(op) = job.advance() {
        if let crate::machine::Op::Load { array, .. } = op {
            inputs.push(job.values(array));
        }
    }
    (job, inputs)
}

fn run(text: &str, n: usize) -> Job {
    run_on(text, n, &random_graph(6, 9, 1)).0
}

fn numbers(job: &Job, name: &str) -> Vec<i32> {
    assert!(job.fault.is_none(), "{:?}", job.fault);
    job.report().output[name].iter().map(|it| it.unwrap_or(-1)).collect()
}

/// With the text that it underlines.
fn program_error(text: &str) -> (ProgramError, String) {
    let program_error = Source::read(text).err().unwrap_or_else(|| run(text, 4).fault.expect(text).source.unwrap());
    let line = text.lines().nth(program_error.place.line - 1).unwrap();
    (program_error.clone(), line[program_error.place.from..program_error.place.to].trim().into())
}

#[test]
fn arithmetic_is_as_the_manual_says() {
    for (expression, value) in [
        ("1 + 2 * 3^2", 19),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("10 - 3 - 2", 5),
        ("-7 / 2", -4),
        ("-7 mod 3", 2),
        ("log(1) + log(2) + log(5)", 4),
        ("not 1 == 2 and none != 0", 1),
        ("0 and 1 / 0", 0),
        ("3 or 1 / 0", 1),
        ("min(4, n) + max(len(A), 2 ≤ 3)", 4),
    ] {
        assert_eq!(numbers(&run(&format!("shared A[1]\nA[0] = {expression}"), 3), "A"), [value], "{expression}");
    }
}

#[test]
fn a_program_may_come_from_a_slide_or_another_editor() {
    let text =
        "\u{feff}shared Größe[2]\r\nspan “Fill”\r\n\tfor i in 0..2 pardo:\r\n\t\u{a0}\u{a0}Größe[i]\u{a0}← i − 5\r\n";
    assert_eq!(numbers(&run(text, 1), "Größe"), [-5, -4]);
}

#[test]
fn a_pardo_is_cut_into_steps_and_charged_as_the_manual_says() {
    let start = "shared A[n]\nshared B[n]\nfor i in 0..n pardo\n  A[i] = i\nfor i in 0..n pardo\n";
    // Each with B afterwards, and its steps, time and work on four processors.
    for (body, b, cost) in [
        ("x = A[i]\nB[i] = x + x", [0, 2, 4, 6], [1, 2, 8]),
        ("B[i] = A[3 - i]\nA[i] = 9", [3, 2, 1, 0], [1, 3, 12]),
        ("A[i] = A[(i + 1) mod n]\nB[i] = A[3 - i]", [0, 3, 2, 1], [2, 4, 16]),
        ("x = A[i]\nA[i] = 7\nB[i] = A[3 - i] + x", [7, 8, 9, 10], [2, 7, 28]),
        ("x = A[i]\nB[i] = x\nA[i] = B[i] + x", [0, 1, 2, 3], [2, 7, 28]),
        ("B[i] = 1\nif i < 1\n  B[i] = 2", [2, 1, 1, 1], [2, 5, 17]),
        ("if i < 2\n  A[i] = 5\nelse\n  B[i] = A[i - 2]", [0, 0, 0, 1], [1, 2, 6]),
        ("if i == 0\n  B[i] = 1\nelse if i == 1\n  B[i] = 2\nelse\n  B[i] = 3", [1, 2, 3, 3], [1, 1, 4]),
        ("s = 0\nfor k in 0..2 do\n  s = s + A[(i + k) mod n]\nB[i] = s", [1, 3, 5, 3], [4, 10, 40]),
    ] {
        let job = run(&format!("{start}  {}", body.replace('\n', "\n  ")), 4);
        let own = [job.run.cost.steps as u64 - 1, job.run.cost.time - 3, job.run.cost.work - 12];
        assert_eq!((numbers(&job, "B"), own), (b.into(), cost), "{body}");
    }
    let peek = |model: &str| run(&format!("model {model}\ninput A[n]\nfor i in 0..n pardo\n  A[i] = 1\nx = A[0]"), 16);
    assert_eq!(["erew", "crew"].map(|model| peek(model).run.cost.time), [1 + 4, 1 + 1]);
}

#[test]
fn the_examples_are_right() {
    for n in [1, 2, 3, 7, 8, 21, 64] {
        let of = |name: &str, array: &str| {
            let (job, inputs) = run_on(example(name).unwrap().text, n, &Graph::default());
            (
                numbers(&job, array),
                Vec::from_iter(inputs.into_iter().map(|it| Vec::from_iter(it.into_iter().map(|it| it.unwrap_or(-1))))),
            )
        };
        let (sum, input) = of("sum", "A");
        assert_eq!(sum[0], input[0].iter().sum::<i32>());
        assert_eq!(of("broadcast", "A").0, vec![input[0][0]; n]);
        assert!((1..=n).map(|end| input[0][..end].iter().sum::<i32>()).eq(of("prefix-sums", "A").0));
        let (best, input) = of("maximum", "best");
        assert_eq!(best.first(), input[0].iter().max());
        let (rank, next) = of("list-ranking", "rank");
        assert!((0..n).all(|i| rank[i] == rank.get(next[0][i] as usize).map_or(0, |it| it + 1)));
        assert_eq!(of("leader", "running").0.iter().sum::<i32>(), 1);
        let (product, both) = of("matrix-product", "C");
        let side = product.len().isqrt();
        let cell =
            |at: usize| (0..side).map(|k| both[0][at / side * side + k] * both[1][k * side + at % side]).sum::<i32>();
        assert!((0..side * side).map(cell).eq(product));
    }
    check_all(40, any_graph(20), |graph| {
        let of = |name: &str| run_on(example(name).unwrap().text, 1, &graph).0;
        assert_eq!(of("boruvka").report().forest, graph.reference_forest());
        let (parent, label) = (numbers(&of("components"), "parent"), labels(&graph, 0..graph.m()));
        assert!((0..graph.n()).all(|u| (0..u).all(|v| (parent[u] == parent[v]) == (label[u] == label[v]))));
    });
}

#[test]
fn the_primitives_do_what_the_manual_says() {
    let text = "input A[n]\ninput next[n] as list\nshared order[n]\nshared rank[n]\nshared B[n] = 2\n\
                sort(order, A)\nrank_list(rank, next)\nprefix_sums(B)\nbroadcast(A)";
    let (job, input) = run_on(text, 9, &Graph::default());
    assert!(numbers(&job, "order").is_sorted_by_key(|&at| (input[0][at as usize], at)));
    assert_eq!(numbers(&job, "rank").iter().sum::<i32>(), 36);
    assert_eq!((numbers(&job, "B")[8], numbers(&job, "A")), (18, vec![input[0][0].unwrap(); 9]));
}

#[test]
fn a_conflict_names_its_expression_cell_processors_and_the_weakest_model() {
    for (line, culprit, words, model) in [
        (
            "B[i] = B[i] + A[i / 2]",
            "A[i / 2]",
            "Processors 1 and 2 both read A[1] in read cycle 2. So `A[i / 2]` is the same cell for i = 2 and for i = 3.",
            "CREW",
        ),
        ("B[0] = i", "B[0]", "only one is kept", "Arbitrary CRCW"),
        ("B[0] = 1", "B[0]", "all write B[0]", "Common CRCW"),
        ("B[0] = A[0] + i", "A[0]", "EREW forbids this step", "Arbitrary CRCW"),
    ] {
        let (program_error, text) = program_error(&format!("input A[n]\nshared B[n]\nfor i in 1..n pardo\n  {line}"));
        assert!(text == culprit && program_error.message.contains(words), "{text}: {program_error}");
        assert!(
            program_error.message.contains(&format!("The weakest model that allows it is {model}.")),
            "{program_error}"
        );
    }
    let text = "shared B[1]\nfor i in 0..n pardo\n  B[0] = i + 1";
    for (model, winners) in [(Model::CrcwPriority, 1..=1), (Model::CrcwArbitrary, 1..=4), (Model::Qrqw, 1..=1)] {
        assert!(winners.contains(&numbers(&run(&format!("model {}\n{text}", model.name()), 4), "B")[0]));
    }
}

#[test]
fn each_error_is_told_at_its_place() {
    let deep: String = (0..150).map(|depth| format!("{}if 1\n", " ".repeat(depth))).collect();
    let reads = format!("for i in 0..1 pardo\n  x = {}0", "A[0] + ".repeat(17));
    for (text, line, underlined, words) in [
        ("x = 1 +", 1, "+", "the line ends where a value should come"),
        ("if n = 1 then\n  x = 1", 1, "=", "`=` does not fit here. To compare, write `==`"),
        ("for i = 1 to n\n  x = 1", 1, "=", "`in` should come. A loop reads"),
        ("A[0] = (1", 1, "1", "`)`"),
        ("x = 1\nx += 1", 2, "+", "Write it out"),
        ("x = 1\n  y = 2", 2, "y = 2", "lines up with no block"),
        ("else\n  x = 1", 1, "else", "has no `if`"),
        ("x = 99999999999", 1, "9", "a number below"),
        ("if 0\n  x = a[0]", 2, "a", "Did you mean `A`?"),
        ("shared B[1]\ninput C[n]", 2, "input C[n]", "come first"),
        ("scan(A)", 1, "scan", "there is no procedure"),
        ("x = None", 1, "None", "Write `none`"),
        ("x = n // 2", 1, "/", "One `/` divides"),
        ("for i in 0..n pardo\n  A = 1", 2, "A", "Say which cell"),
        ("n = 3", 1, "n", "given with the input"),
        ("s = 0\nfor i in 0..n pardo\n  s = s + A[i]", 3, "s", "belongs to the whole program"),
        ("for i in 0..n pardo\n  for j in 0..i do\n    A[i] = j", 2, "i", "cannot depend on `i`"),
        ("for i in 0..n pardo\n  for j in 0..n pardo\n    A[i] = j", 2, "for j in 0..n pardo", "both ranges"),
        ("span \"S\"\n  shared B[1]\nB[0] = 1", 3, "B", "no array `B` at this point"),
        ("for i in 0..n pardo\n  A[i] = A[i + 1]", 2, "A[i + 1]", "for i = 3, there is no A[4]"),
        ("for i in 0..n pardo\n  A[i] = 6 / (i - 2)", 2, "6 / (i - 2)", "for i = 2, this divides by zero"),
        ("A[0] = 1\nx = 65536 * 65536", 2, "65536 * 65536", "overflows"),
        ("A[0] = -2147483647 - 1", 1, "-2147483647 - 1", "overflows"),
        ("A[0] = none\nA[1] = A[0] + 1", 2, "A[0]", "this is none"),
        ("shared B[n] = 2000000000\nprefix_sums(B)", 2, "prefix_sums(B)", "overflows"),
        ("shared B[n] = 77\nrank_list(A, B)", 2, "rank_list(A, B)", "does not exist"),
        ("while 1\n  x = 1", 2, "x = 1", "50,000 statements"),
        ("while 1\n  A[0] = 1", 2, "A[0] = 1", "10,000 steps"),
        ("for i in 0..n pardo\n  for k in 0..2000000000 do\n    x = 1", 1, "for i in 0..n pardo", "10,000 steps"),
        ("shared B[2000000000]", 1, "2000000000", "cells in one array"),
        ("while 1\n  shared B[60000]", 2, "60000", "cells in all"),
        ("while 1\n  shared B[1]", 2, "1", "4,000 arrays"),
        ("for i in 0..99999, j in 0..99999 pardo\n  x = 1", 1, "for i in 0..99999, j in 0..99999 pardo", "processors"),
        ("while 1\n  for i in 0..60000 pardo\n    x = 1", 2, "for i in 0..60000 pardo", "operations"),
        ("procedure p()\n  p()\np()", 2, "p()", "100 calls and blocks"),
        (&deep, 102, "if 1", "nested 100 deep"),
        (&format!("x = {}1", "(".repeat(300)), 1, "x = (", "200 characters"),
        (&reads, 1, "for i in 0..1 pardo", "more than 16 reads"),
    ] {
        let (program_error, seen) = program_error(&format!("input A[n]\n{text}"));
        let is_placed = program_error.place.line == line + 1 && seen.starts_with(underlined);
        assert!(is_placed && program_error.message.contains(words), "{text}\n{program_error}\nat `{seen}`");
    }
    let nested = format!("shared A[1]\nA[0] = {}1{}", "(".repeat(95), ")".repeat(95));
    assert_eq!(numbers(&run(&nested, 1), "A"), [1]);
}

#[test]
fn a_line_that_opens_again_and_again_is_refused() {
    let pieces = ["1+", "1*", "1^", "1<", "1 or ", "1 and ", "not ", "-", "(", "A[", "min(1,", "log("];
    for seed in 0..2000 {
        let unit: String = (0..=seed % 5).map(|nth| pieces[mix(seed, nth) as usize % pieces.len()]).collect();
        let program_error = Source::read(&format!("x = {}", unit.repeat(196 / unit.len()))).err().unwrap();
        assert!(program_error.message.starts_with("the line ends"), "{unit}: {program_error}");
    }
}

#[test]
fn a_line_that_was_meant_otherwise_gets_a_warning() {
    for (text, line, cause) in [
        ("input A[n]\nshared A[n]\nprefix_sums(A)", 2, "hides the input `A` of line 1"),
        ("shared B[1]\nc = 0\nprocedure f()\n  c = c + 1\nf()\nB[0] = c", 4, "`f` has its own copy of `c`"),
        ("shared B[1]\nc = 0\nprocedure f()\n  c = 1\nf()\nB[0] = c", 4, "own copy of `c`"),
        ("input A[n]\nshared B[n]\nfor i in 0..n pardo\n  B[i] = A[i ^ 1]", 4, "in `i ^ 1`, `^` is a power"),
        ("shared B[n]\nd = 2\nfor i in 0..n pardo\n  B[i] = i ^ d", 4, "`^` is a power"),
        ("shared B[1]\nB[0] = 2 == 2 == 2", 2, "join them with `and`"),
        ("d = n\nwhile d < n do\n  e = d", 2, "never changes `d`,"),
        (
            "shared A[n]\nshared R[n]\nfor i in 0..n pardo\n  A[i] = (i + 1) mod n\nfor k in 0..2 do\n  rank_list(R, A)",
            6,
            "leads back to 0",
        ),
    ] {
        let job = run(text, 8);
        let warnings = job.report().warnings;
        assert!(job.fault.is_none() && warnings.len() == 1, "{text}: {warnings:?}");
        assert!(warnings[0].starts_with(&format!("line {line}: ")) && warnings[0].contains(cause), "{warnings:?}");
    }
}

#[test]
fn sound_programs_get_no_warning() {
    let own = [
        "d = 1\nprocedure f(k)\n  d = 2\n  k = k + d\nk = 3\nf(k)",
        "shared B[n]\nfor i in 0..n pardo\n  B[i] = i^2 + 2^i + ((i < 3) == (i > 5))",
        "input A[n] as list\nshared R[n]\nrank_list(R, A)",
        "shared go[1] = 1\nwhile go[0] do\n  go[0] = 0",
    ];
    let starters = super::challenge::CHALLENGES.iter().map(|it| &it.starter);
    for text in EXAMPLES.iter().chain(starters).map(|it| it.text).chain(own) {
        assert_eq!(run_on(text, 8, &random_graph(8, 12, 1)).0.report().warnings, [""; 0], "{text}");
    }
}

#[test]
fn the_partner_that_the_warning_offers_is_the_exclusive_or() {
    for d in [1, 2, 4] {
        let job = run(&format!("shared B[n]\nd = {d}\nfor i in 0..n pardo\n  B[i] = i + d - 2 * d * (i / d mod 2)"), 8);
        assert_eq!(numbers(&job, "B"), Vec::from_iter((0..8).map(|i| i ^ d)));
    }
}

#[test]
fn a_chain_of_orderings_means_what_it_does_in_mathematics() {
    let values = |condition: &str| {
        let text = format!("shared A[n]\nshared B[n]\nfor i in 0..n pardo\n  A[i] = i\n  B[i] = {condition}");
        let job = run(&text, 8);
        (numbers(&job, "B"), job.run.cost)
    };
    assert_eq!(values("2 < i < 5").0, [0, 0, 0, 1, 1, 0, 0, 0]);
    assert_eq!(values("(1 + 6) > i >= 4 > 0").0, [0, 0, 0, 0, 1, 1, 1, 0]);
    assert_eq!(values("(2 < i) < 5").0, [1; 8]);
    assert_eq!(values("2 < A[i] < 5").1, values("(2 < A[i]) < 5").1);
}

#[test]
fn an_error_names_the_habit_or_the_loop_behind_it() {
    for (text, cause) in [
        ("model crcw", "`crcw-common` (all must write the same value), `crcw-arbitrary`"),
        ("input A[n]\nA[0], A[1] = A[1], A[0]", "Set one cell on each line"),
        (
            "input A[n]\nd = 1\nwhile d < n do\n  for i in d..n pardo\n    A[i] = A[i] + A[i - d]",
            "The loop in line 3 never changes `d`",
        ),
    ] {
        let error = Source::read(text).err().or_else(|| run(text, 8).fault?.source).unwrap();
        assert!(error.message.contains(cause), "{error}");
    }
}
