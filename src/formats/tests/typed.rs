//! What people type and paste: it is read without a doubt, or the doubt is named and its advice works.

use serde::Deserialize;

use super::{check, outcome, read};
use crate::formats::{Choices, Layout, Reading};
use crate::graph::{Graph, Limits};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

#[derive(Deserialize)]
struct Case {
    file: String,
    expect: String,
    n: Option<usize>,
    components: Option<usize>,
    weight: Option<f64>,
}

fn fixture(name: &str) -> String {
    std::fs::read_to_string(format!("{FIXTURES}/{name}")).unwrap()
}

fn as_typed() -> Vec<(Case, String)> {
    let cases: Vec<Case> = serde_json::from_str(&fixture("as-typed/manifest.json")).unwrap();
    cases
        .into_iter()
        .map(|case| (fixture(&format!("as-typed/{}", case.file)), case))
        .map(|(text, case)| (case, text))
        .collect()
}

fn notations() -> Vec<String> {
    let text = fixture("notations.txt");
    text.split("\n===").skip(1).map(|piece| piece.split_once('\n').unwrap().1.to_owned()).collect()
}

pub fn samples() -> Vec<String> {
    as_typed().into_iter().map(|(_, text)| text).chain(notations()).collect()
}

fn forest_weight(graph: &Graph) -> f64 {
    graph.total_weight(&graph.reference_forest())
}

#[test]
fn a_file_as_typed_is_read_without_a_doubt_or_is_never_misread_in_silence() {
    let cases = as_typed();
    assert_eq!(cases.len(), 146);
    for (case, text) in cases {
        let reading = read(text);
        let is_silent = reading.as_ref().is_ok_and(|it| it.doubts.is_empty());
        assert!(is_silent || case.expect == "say", "{}: {reading:?}", case.file);
        if let Some(Reading { graph, .. }) = reading.ok().filter(|_| is_silent) {
            let found = (Some(graph.n()), Some(graph.components()), Some(forest_weight(&graph)));
            assert_eq!(found, (case.n, case.components, case.weight), "{}", case.file);
        }
    }
}

#[test]
fn every_notation_gives_the_same_graph_without_a_doubt() {
    assert!(notations().len() > 120);
    for text in notations() {
        let Reading { graph, doubts, .. } = read(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!((graph.n(), graph.m(), forest_weight(&graph), doubts), (4, 4, 9.0, Vec::new()), "{text}");
    }
}

/// The first doubt or the error has these words, and following its advice gives this graph with no doubt.
#[track_caller]
fn check_advice(text: &str, words: &str, (mended, choices): (&str, Choices), graph: &str) {
    let message =
        read(text).map_or_else(Some, |reading| reading.doubts.first().cloned()).expect("no doubt").to_string();
    assert!(message.contains(words), "{message}");
    let again = Graph::read(mended.replace('…', text).as_bytes(), Limits::PLAYER, &choices);
    assert!(again.iter().all(|reading| reading.doubts.is_empty()), "{again:?}");
    assert_eq!(outcome(again), graph);
}

fn typing(text: &str) -> (&str, Choices) {
    (text, Choices::default())
}

fn choosing(choose: impl Fn(&mut Choices)) -> (&'static str, Choices) {
    let mut choices = Choices::default();
    choose(&mut choices);
    ("…", choices)
}

#[test]
fn two_readings_are_both_named_and_either_can_be_chosen() {
    let layout = |layout| choosing(|it| it.layout = Some(layout));
    let (square, both) = ("0 4 2\n3 0 5\n1 6 0", "line 1: these 3 rows were read as edges, and could also be a matrix");
    check_advice(square, both, layout(Layout::Edges), "0 1 3 4 6 | 0-4:2 3-0:5 1-6:0");
    check_advice(square, both, layout(Layout::Matrix), "1 2 3 | 1-2:4 1-3:2 2-1:3 2-3:5 3-1:1 3-2:6");
    check_advice(
        "0 1 2\n1 2\n2",
        "a vertex and its neighbours",
        layout(Layout::Neighbours),
        "0 1 2 | 0-1:1 0-2:1 1-2:1",
    );

    let header = |header| choosing(|it| it.header = Some(header));
    check_advice("0,1,2\n0,1,4\n1,2,5", "the numbers of the columns", header(true), "0 1 2 | 0-1:4 1-2:5");
    check_advice("0,1,2\n0,1,4\n1,2,5", "was read as an edge", header(false), "0 1 2 | 0-1:2 0-1:4 1-2:5");
    check_advice(
        "3 3 3\n1 2 4\n2 3 5\n1 3 2",
        "could also be a loop",
        header(false),
        "1 2 3 | 3-3:3 1-2:4 2-3:5 1-3:2",
    );

    let ends = |ends: &'static str| choosing(|it| it.ends = Some(ends.into()));
    check_advice("4 A B\n2 A C", "the weight usually comes after", ends("2,3"), "A B C | A-B:4 A-C:2");
    check_advice(
        "[(7,0,1),(9,0,2),(5,1,2),(12,2,3)]",
        "they skip some vertices and the last two do not",
        ends("2,3"),
        "0 1 2 3 | 0-1:7 0-2:9 1-2:5 2-3:12",
    );
    check_advice("x,y\n1,2\n2,3", "these are points", ends("x,y"), "1 2 3 | 1-2:1 2-3:1");

    let weight = |name: &'static str| choosing(|it| it.weight = Some(name.into()));
    let dot = "graph { a -- b [km=3, min=4] }";
    check_advice(dot, "could be `km` or `min`", weight("min"), "a b | a-b:4");
    check_advice(dot, "every edge got the weight 1", weight("none"), "a b | a-b:1");
    check_advice("graph { a -- b [label=4, weight=9] }", "`weight` or `label`", weight("label"), "a b | a-b:4");
}

#[test]
fn an_implausible_graph_or_a_line_left_over_is_doubted_and_the_advice_works() {
    let named = "source target weight\n…";
    check_advice(
        "s 1 4\n1 2 3",
        "line 1: `s` was read as a vertex, among names such as `1`",
        typing(named),
        "s 1 2 | s-1:4 1-2:3",
    );
    check_advice("AB 4\nAC 2", "line 1: `4` was read as a vertex joined to `AB`", typing("A B 4"), "A B | A-B:4");
    check_advice("A B 4\nB C", "line 2: the edge from `B` to `C` has no weight", typing("… 2"), "A B C | A-B:4 B-C:2");
    check_advice(
        "Oslo Mo 4\noslo Å 2",
        "line 2: `oslo` and `Oslo` were read as two",
        typing("Oslo Mo 4"),
        "Oslo Mo | Oslo-Mo:4",
    );
    check_advice(
        "Norway\nOslo Bergen 4",
        "line 1: `Norway` was read as a vertex",
        typing("# …"),
        "Oslo Bergen | Oslo-Bergen:4",
    );
    check_advice(
        "Norway\nOslo Bergen 4",
        "double quotes",
        typing("\"Norway\"\nOslo Bergen 4"),
        "Norway Oslo Bergen | Oslo-Bergen:4",
    );
    check_advice("2 1\n1 2 4\n0 0", "line 3: `0 0` is left over", typing("2 1\n1 2 4"), "1 2 | 1-2:4");
    check_advice("A\nB", "there are no edges", typing("A B 4"), "A B | A-B:4");
    check_advice(
        "A,B,4,red\nA,C,2,blue",
        "put a header above",
        typing("source,target,weight,colour\n…"),
        "A B C | A-B:4 A-C:2",
    );
    check_advice("a 1 2 4\na 2 3 5", "DIMACS without its `p` line", typing("p sp 3 2\n…"), "1 2 3 | 1-2:4 2-3:5");
    check_advice("*Edges\n1 2 4", "Pajek needs `*Vertices N`", typing("*Vertices 2\n…"), "1 2 | 1-2:4");
    check_advice(
        "from,to,km\n#1,A,4\nA,B,2",
        "line 2: `#1` was read as a name",
        typing("from,to,km\n# 1,A,4\nA,B,2"),
        "A B | A-B:2",
    );
}

#[test]
fn an_error_is_named_with_its_line() {
    let doubt = |text: &str| read(text).unwrap().doubts.first().map_or(String::new(), ToString::to_string);
    for (text, start) in [
        (",a,b,c\na,0,1,2\nb,1,0,3\nd,2,3,0", "line 4: the row `d` stands where the columns have `c`"),
        ("0 4 2 0\n4 0 5 0\n2 6 0 3\n0 0 3 0", "line 3: `3` to `2` is `6`, but the way back is `5`"),
        ("0 4 999\n4 0 5\n999 5 0", "line 1: `999` was read as a weight"),
        ("A: B(4), C(2)\nB: A(5)", "line 2: the edge from `B` to `A` weighs `5` here, but `4`"),
        ("A -> B -> C", "line 1: `A -> B -> C` was read as a vertex and its neighbours, and could also be a path"),
        ("A B 4\nA C 2\nA-D", "line 3: `A-D` was read as the name of one vertex"),
        ("e = [(0,1,4),(1,2,3)]\nprint(mst(e))", "line 2: `print(mst(e))` is no part of the graph"),
        ("```\nA B 4\n```\nA C 2", "line 4: this is outside the code fence"),
        ("1: 2 4\n1: 3 5", "line 1: `2` was read as a neighbour, and could also be a weight"),
        ("{0: [(4, 1), (9, 2)], 1: [(5, 2)]}", "line 1: in each pair the first number was read as the weight"),
        ("[[K, 4, 2], [4, K, K], [2, K, K]]", "line 1: `K` was read as no edge"),
        ("A-B 4\nB-C 2\nTotal weight: 6", "line 3: `Total weight 6` looks like a total"),
        ("graph { a -- b [label=\"w=4\"] }", "every edge got the weight 1, but the label `w=4` has a number"),
        ("graph { a -- b 4 }", "line 1: in DOT this `4` is no weight"),
        ("graph { a -- b [label=4]; b -- c }", "the edge from `b` to `c` has no number in `label`"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 3\n1 2 4", "line 4: the entry (1, 2) comes again"),
    ] {
        assert!(doubt(text).starts_with(start), "{text}\n{}", doubt(text));
    }
    check(
        "A -> B: 4\nA -> C: four\nB -> C: 5",
        "line 2: expected an edge, such as `A - B: 4`, but found `A -> C: four`",
    );
    check("A B 4 km\nA C 200 m", "line 2: the weight `200 m` is not in the unit of the first, `4 km`…");
    check("0 4 2 0\n4 0 5\n2 5 0 3\n0 0 3 0", "line 2: this row has 3 cells, but a matrix of 4 rows needs 4 in each");
    check("0 4 2 ?\n4 0 5 ?\n2 5 0 3\n? ? 3 0", "line 1: the weight `?` is not a number; for no edge…");
    check("[[0,1,4],\n[1,2,5]", "line 1: a `[` is not closed");
    check("[(0, 1, 4),\n(1, 2, 5),", "line 1: a `[` is not closed");
    check("Edge,Weight\nA-B,n/a\nA-C,2\nB-C,5", "line 2: …");
    check("Edge,Weight\nA-B,4\nA-C,about 2\nB-C,5", "line 3: …");
    check("graph {\n a - b }", "line 2: in DOT an edge is written `--`…");
    check(r#"{"nodes": [{"id": "a"}]}"#, "line 1: here are the vertices, but no list of `edges`…");
}

#[test]
fn odd_names_lists_by_place_and_tsplib_distances_are_read_as_their_writers_mean_them() {
    check("(0, 0) (0, 1) 4\n(0, 1) (1, 1) 2", "(0, 0) (0, 1) (1, 1) | (0, 0)-(0, 1):4 (0, 1)-(1, 1):2");
    check("{0: [(1, 1)], 1: [(2, 1)]}", "0 1 2 | 0-1:1 1-2:1");
    check("New A1 - B: $4 million\nNew B - C: $3 million", "New A1 B New B C | New A1-B:4 New B-C:3");
    check("a b 1\nb c 2\nTotal c 4", "a b c Total | a-b:1 b-c:2 Total-c:4");
    check("| | from | to | km\n|-|-|-|--:|\n| 0 | A | B | 4 |", "A B | A-B:4");
    check("0, 1, 4\n1, 2, 5", "0 1 2 | 0-1:4 1-2:5");
    check("r:80 s:22\nt:80 s:22", "r:80 s:22 t:80 | r:80-s:22:1 t:80-s:22:1");
    check(",u,v\nu,0,3\nv,3,0", "u v | u-v:3");
    check("[[1,2,3],[0],[0],[0]]", "0 1 2 3 | 0-1:1 0-2:1 0-3:1");
    check(
        r#"{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","weight":3}],[{"id":"a","weight":3}]]}"#,
        "a b | a-b:3",
    );
    check(r#"{"links":[{"source":"e\u0301","target":"a"},{"source":"a","target":"é"}]}"#, "é a | é-a:1 a-é:1");
    check("# pram-mst graph, version 1\né \"e\u{301}\" 1", "é e\u{301} | é-e\u{301}:1");
    let tsp =
        |kind: &str, points: &str| format!("DIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n{points}");
    // √((30² + 40²) / 10) = 15.8, and 1° 30′ along the equator is 166.99 km.
    check(tsp("ATT", "1 0 0\n2 30 40"), "1 2 | 1-2:16");
    check(tsp("GEO", "1 0 0\n2 0 1.30"), "1 2 | 1-2:167");
}

#[test]
fn the_preview_gives_each_row_and_column_its_part_even_if_the_file_is_refused() {
    let text = b"Roads of 2020\n,from,to,km,min\n0,A,B,3,9";
    let (reading, preview) = Graph::read_with_preview(text, Limits::PLAYER, &Choices::default());
    let roles: Vec<String> = preview.columns.iter().map(|(name, role)| format!("{name} {role:?}")).collect();
    assert!(reading.is_err());
    assert_eq!(roles, ["column 1 Unused", "from From", "to To", "km Unused", "min Unused"]);
    assert_eq!(Vec::from_iter(preview.rows.iter().map(|row| row.1)), ["heading", "header", ""]);
}
