use crate::lab::grading::Grading;
use crate::language::challenge::{CHALLENGES, Challenge};
use crate::language::samples::example;

/// All that keeps a program from solving a challenge.
fn faults(text: &str, challenge: &'static Challenge) -> String {
    let mut grading = Grading::new(text, None, Some(challenge));
    while !grading.advance() {}
    assert!(!grading.findings().is_empty());
    String::from_iter(grading.findings().into_iter().filter(|it| !it.holds).map(|it| it.text))
}

#[test]
fn a_fixed_cost_does_not_hide_growth() {
    let padding = "\nshared junk[20000]\nfor k in 0..200 do\n  junk[0] = 1";
    let in_blocks = "input A[n]\nshared total[1]\nsize = max(1, log(n))\nblocks = (n + size - 1) / size\n\
                     for b in 0..blocks pardo\n  for k in 1..size do\n    if b + k * blocks < n\n      \
                     A[b] = A[b] + A[b + k * blocks]\nfor r in 0..log(blocks) do\n  for b in 0..blocks - 2^r pardo\n    \
                     A[b] = A[b] + A[b + 2^r]\ntotal[0] = A[0]";
    let [lean_sum, any_zero] = [&CHALLENGES[1], &CHALLENGES[2]];
    assert!(faults(&(lean_sum.starter.text.to_owned() + padding), lean_sum).contains("work goes"));
    assert!(faults(&(any_zero.starter.text.to_owned() + padding), any_zero).contains("time goes"));
    assert_eq!(faults(in_blocks, lean_sum), "");
    assert_eq!(faults(&(in_blocks.to_owned() + padding), lean_sum), "");
}

#[test]
fn no_starting_point_solves_its_challenge_and_each_has_a_solution() {
    let doubling = "input A[n]\nshared B[n]\nB[0] = A[0]\nfor r in 0..log(n) do\n  for i in 0..min(2^r, n - 2^r) pardo\n    B[i + 2^r] = B[i]";
    let solutions = [
        doubling.into(),
        format!("{}shared total[1]\ntotal[0] = A[0]", example("sum").unwrap().text),
        "input A[n] below n + 1\nshared found[1]\nfor i in 0..n pardo\n  if A[i] == 0\n    found[0] = 1".into(),
        "input A[n]\nshared packed[n]\nshared c[n]\nfor i in 0..n pardo\n  c[i] = A[i] mod 2\nprefix_sums(c)\n\
         for i in 0..n pardo\n  if A[i] mod 2\n    packed[c[i] - 1] = A[i]".into(),
        "input parent[n] as tree\nshared depth[n]\nfor v in 0..n pardo\n  depth[v] = parent[v] != v\nfor r in 0..log(n) do\n  \
         for v in 0..n pardo\n    depth[v] = depth[v] + depth[parent[v]]\n    parent[v] = parent[parent[v]]".into(),
        example("list-ranking").unwrap().text.replace("rank", "distance"),
        example("prefix-sums").unwrap().text.into(),
    ];
    let causes = ["read A[0]", "work goes", "time goes", "time goes", "far too much", "EREW forbids", "work goes"];
    for ((challenge, solution), cause) in CHALLENGES.iter().zip::<[String; 7]>(solutions).zip(causes) {
        assert_eq!(faults(&solution, challenge), "", "{}", challenge.starter.name);
        assert!(
            faults(challenge.starter.text, challenge).contains(cause),
            "{}",
            faults(challenge.starter.text, challenge)
        );
    }
    for (text, cause) in [
        (doubling.replace("B[0] = A[0]", "B[0] = 3"), "should be"),
        (doubling.replace("A[n]", "A[n] below 1"), "has to stay as it was"),
        (doubling.to_owned() + "\nbroadcast(B)", "allows no primitives"),
        ("input A[n]\nshared B[n] = A[0]".into(), "Line 2 reads a cell for the whole machine"),
        (
            doubling
                .replace("B[0] = A[0]", "B[0] = A[0]\nfor r in 0..log(n) do\n  for s in 0..log(n) do\n    B[0] = A[0]"),
            "time goes",
        ),
    ] {
        assert!(faults(&text, &CHALLENGES[0]).contains(cause), "{text}");
    }
}
