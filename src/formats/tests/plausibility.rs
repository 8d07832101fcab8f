use super::read;
use crate::formats::write::SaveAs;
use crate::graph::{Family, Limits};
use crate::testing::{any_graph, check_all};

/// The first doubt, or the refusal.
fn complaint(text: &str) -> Option<String> {
    read(text).map_or_else(Some, |reading| reading.doubts.into_iter().next()).map(|it| it.to_string())
}

#[test]
fn an_unlikely_graph_is_doubted_whichever_reader_made_it() {
    for (text, cause) in [
        ("graph {\n  a – b\n  b – c\n}", "line 2: there are no edges, since `–`"),
        ("Oslo\nBergen\n", "line 1: there are no edges"),
        (
            "5 4 1\n1 2 8\n2 3 3\n3 4 6\n1 4 2\n1 3 9",
            "line 1: this line was read as an edge, but it may count the 4 vertices and 5",
        ),
        ("30 1 2\n12 2 3\n45 3 4\n27 1 4\n", "they skip some vertices and the last two do not"),
        ("[(6, 0, 1), (4, 0, 2), (5, 1, 2), (7, 2, 3), (8, 1, 3)]", "the last two"),
        ("0 9 1\n0 7 2\n1 8 2\n2 6 3\n", "the first and the last give a smaller"),
        (
            "{0: [(4, 1), (5, 2)], 1: [(4, 0), (7, 2)], 2: [(5, 0), (7, 1), (6, 3)], 3: [(6, 2)]}",
            "if the weight comes first",
        ),
        ("road: 4 5 12\nroad: 5 6 7\nroad: 4 6 9\n", "`road` is on every line"),
        (
            "New Hope Red Bank {'weight': 3}\nRed Bank New Market {'weight': 4}\nNew Market New Hope {'weight': 9}",
            "`Hope` was left out",
        ),
        ("graph { a -- b [label=“(7)”]; b -- c [label=“(2)”] }", "has a number"),
        ("graph { a -- a; a -- a; b -- b; b -- b; a -- b }", "4 of the 5 edges are loops or repeats"),
        ("[[1, 12], [30, 4], [7, 19], [22, 8], [15, 3]]", "a list of points"),
        (
            r#"{"elements": [{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b", "weight": 3}}]}"#,
            "Cytoscape",
        ),
        ("3 3 11\n5 2 1 3 4\n5 1 1 3 2\n5 1 4 2 2", "METIS"),
    ] {
        let found = complaint(text).unwrap_or_default();
        assert!(found.contains(cause), "{text}\ngives: {found}");
    }
}

#[test]
fn an_unusual_graph_that_is_plainly_meant_is_not_doubted() {
    for text in [
        "A B 1\nA B 2\nA B 3\nA B 4",
        "A B 1\nC D 2\nE F 3\nG H 4",
        "0 1 1\n0 2 2\n0 3 3\n0 4 4",
        "hub,New York,1\nhub,San Jose,2\nhub,Las Vegas,3",
        "A\tB\t1\t\nB\tC\t2\tferry\nC\tD\t3\t\n",
        "source,target\n1,12\n30,4\n7,19\n22,8",
        "graph { a -- b [label=e1]; b -- c [label=e2] }",
        r#"{"nodes": [{"id": "a"}], "links": []}"#,
    ] {
        assert_eq!(complaint(text), None, "{text}");
    }
}

#[test]
fn dot_with_curly_quotes_reads_as_with_straight_ones() {
    let edges = |text| read(text).unwrap().graph.edge_list();
    assert_eq!(edges("graph { “New York” -- b [label=“7”] }"), edges(r#"graph { "New York" -- b [label="7"] }"#));
}

#[test]
fn nothing_that_is_saved_draws_a_warning() {
    check_all(200, any_graph(9), |graph| {
        let saved = [SaveAs::Edges, SaveAs::Dot, SaveAs::Json].map(|form| graph.save(form));
        for text in saved.into_iter().chain((graph.n() > 0).then(|| graph.edge_list())) {
            assert_eq!(complaint(&text), None, "{text}");
        }
    });
}

#[test]
fn no_generated_graph_draws_a_warning_and_few_need_a_comment_for_that() {
    for (family, name, _) in Family::ALL {
        for (n, seed) in (1..=12).chain([64, 512]).flat_map(|n| (0..4).map(move |seed| (n, seed))) {
            let Ok(graph) = family.generate(n, seed, Limits::PLAYER) else { continue };
            let text = graph.numbered_edge_list();
            assert_eq!(complaint(&text), None, "{name} {n} {seed}");
            assert!(n < 64 || !text.starts_with('#'), "{name} {n} {seed}");
        }
    }
}
