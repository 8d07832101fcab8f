mod notations;
mod plausibility;
mod typed;

use proptest::collection::vec;
use proptest::prelude::*;

use super::text::TOO_DEEP;
use super::write::SaveAs;
use super::{Choices, Layout, ReadError, Reading};
use crate::graph::{Graph, Limits, Point};
use crate::testing::{any_graph, check_all};

fn read(input: impl AsRef<[u8]>) -> Result<Reading, ReadError> {
    Graph::read(input.as_ref(), Limits::PLAYER, &Default::default())
}

/// The graph as "vertices | edges", or the error.
fn outcome(read: Result<Reading, ReadError>) -> String {
    read.map_or_else(
        |error| error.to_string(),
        |Reading { graph, .. }| {
            let names: Vec<_> = (0..graph.n()).map(|v| graph.name(v)).collect();
            let edges: Vec<_> = graph.edges().map(|e| format!("{}-{}:{}", names[e.u], names[e.v], e.weight)).collect();
            format!("{} | {}", names.join(" "), edges.join(" "))
        },
    )
}

#[track_caller]
fn check(input: impl AsRef<[u8]>, expected: &str) {
    let actual = outcome(read(input));
    assert!(
        actual == expected || expected.ends_with('…') && actual.starts_with(expected.trim_end_matches('…')),
        "{actual}"
    );
}

fn fixtures() -> Vec<(String, String)> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let named = files
        .map(|path| (path.file_name().unwrap().to_string_lossy().into_owned(), path))
        .filter(|(name, _)| name.starts_with("towns"));
    let mut all: Vec<_> = named.map(|(name, path)| (name, std::fs::read_to_string(path).unwrap())).collect();
    all.sort();
    assert_eq!(all.len(), 14);
    all
}

#[test]
fn every_fixture_gives_the_same_forest_however_it_is_saved() {
    let mut formats = std::collections::BTreeSet::new();
    for (name, text) in fixtures() {
        let clean = read(&text).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!((clean.graph.n(), clean.graph.total_weight(&clean.graph.reference_forest())), (4, 3.75), "{name}");
        formats.insert(clean.format);
        let utf16 =
            |mark: &str, bytes: fn(u16) -> [u8; 2]| format!("{mark}{text}").encode_utf16().flat_map(bytes).collect();
        let mut variants: Vec<Vec<u8>> = vec![
            format!("\u{feff}{text}").into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            text.chars().map(|c| c as u8).collect(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            format!("\n{}", text.replace('\n', "\n\n")).into(),
        ];
        if name.ends_with("csv") {
            let european = text.replace(',', ";").replace('.', ",");
            let quoted: String = text.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\""))).collect();
            let others = [
                format!("sep=;\n{european}"),
                european,
                quoted,
                format!("Four towns,,\n,,\n{text},,\n"),
                format!("# it's a \"note\n{text}"),
            ];
            variants.extend(others.map(String::into_bytes));
            variants.extend([
                text.replace("Source,Target,Type,Weight", "SOURCE, target,Type,wEIGHT").into(),
                text.replace(',', "\t").into(),
            ]);
        }
        if name.ends_with("counted.txt") {
            variants.extend([format!("Four towns in the north\n{text}").into(), text.replace('.', ",").into()]);
        }
        for (nth, variant) in variants.into_iter().enumerate() {
            assert_eq!(outcome(read(variant)), outcome(read(&text)), "{name}, variant {nth}");
        }
    }
    assert_eq!(formats.len(), 12);
}

#[test]
fn edge_lists_have_named_or_numbered_vertices_and_perhaps_a_header() {
    check("", " | ");
    check("b a 2.5\n\n# note\na c -1 // why\nc c 0\nz", "b a c z | b-a:2.5 a-c:-1 c-c:0");
    check("10 2 1\n2 7 1e-8", "2 7 10 | 10-2:1 2-7:0.00000001");
    check("1 2\n2 3\n3 4\n4 1", "1 2 3 4 | 1-2:1 2-3:1 3-4:1 4-1:1");
    check("0 1 5\n1 2 3\n0 2 4", "0 1 2 | 0-1:5 1-2:3 0-2:4");
    check("a\tb 2\nb\tc\t3", "a b c | a-b:2 b-c:3");
    check("a b {'color': 'red', 'weight': 3}\nb c {}", "a b c | a-b:3 b-c:1");
    check("u v\nv w", "u v w | u-v:1 v-w:1");
    check("3 1\n0 1 5", "0 1 2 | 0-1:5");
    check("3\n1\n1 3 5", "1 2 3 | 1-3:5");
    check("3 2\n1 2\n2 3", "1 2 3 | 1-2:1 2-3:1");
    check("2 1\nx y 4", "x y | x-y:4");
    check("2 0", "1 2 | ");
    check(",km,to,from\n0,5,b,a", "a b | a-b:5");
}

#[test]
fn a_bad_line_gets_its_number_and_the_reason() {
    check("a b 1\n\nb c x", "line 3: the weight `x` is not a number");
    check("a b x\nb c 1", "line 1: the weight `x` is not a number");
    check("s,t,weight\n\n\na,b,1\n# c\nb,c,NaN", "line 6: the weight `NaN` is not a finite number");
    check("a b 1e-999", "line 1: the weight `1e-999` is too small to tell from 0");
    check("a b 9007199254740993", "line 1: the weight `9007199254740993` has more digits than a 64-bit float holds");
    check(
        "a b 1\nb c 3\nNew York b 2",
        "line 3: expected 3 cells, but `New York b 2` has 4; a name with a space needs…",
    );
    check("a b 1,234", "line 1: `1,234` may have a decimal mark or a thousands separator…");
    let matrix = "\ta\tb\tc\td\na\t0\t4.5\t1,200\t7\nb\t4.5\t0\t5\t2\nc\t1,200\t5\t0\t9\nd\t7\t2\t9\t0";
    check(matrix, "line 2: `1,200` may have a decimal mark or a thousands separator…");
    check("a;b;1,5\nb;c;1.234", "line 2: `1.234` may have a decimal mark or a thousands separator…");
    check("a,b,1\n\"b,c,2\nc,d,3", "line 2: a quotation mark is not closed");
    check("a,b,1\nb,,2", "line 2: an end of this edge is missing");
    check(b"PK\x03\x04\x14\0\0", "line 1: this is not text…");
    check("3 1\n0 3 5", "line 2: vertex 3 is past the header's 3 vertices, numbered from 0");
    check("3 1\nx y 5", "line 1: the header promises 3 vertices, but the file names 2");
    check("graph {\n a -- b\n a -- }", "line 3: expected a name or a value, but found `}`");
    check(
        "{\"nodes\":[{\"id\":\"a\"}],\n\"links\":[{\"source\":\"a\",\"target\":\"b\"}]}",
        "line 2: an edge ends at `b`…",
    );
    check("<graphml>\n<graph><node id='a'></graph></graphml>", "line 2: this is not well-formed XML…");
}

#[test]
fn an_ambiguous_weight_is_left_to_the_user() {
    let csv = "from,to,km,minutes\na,b,5,7";
    check(csv, "line 2: the weight could be `km` or `minutes`; choose one");
    let choose = |text: &str, column| {
        outcome(Graph::read(
            text.as_bytes(),
            Limits::PLAYER,
            &Choices { weight: Some(String::from(column)), ..Choices::default() },
        ))
    };
    assert_eq!(
        [choose(csv, "Minutes"), choose("a b 5 7", "4"), choose("graph { a -- b [cost=7] }", "cost")],
        ["a b | a-b:7"; 3]
    );
    assert_eq!(choose(csv, "fare"), "there is no weight `fare`; the numbers in this file are `km` and `minutes`");
    check("graph { a -- b [cost=7] }", "a b | a-b:7");
    let summary = "Read CSV: 2 vertices, 3 edges and 1 component, with 1 loop, with 1 parallel edge. The weights come from `km`. \
         Edges: a–b (1), b–a (2), a–a (3).";
    assert_eq!(read("from,to,km\na,b,1\nb,a,2\na,a,3").unwrap().summary(), summary);
}

#[test]
fn nan_and_infinity_are_refused_with_their_line_except_in_a_matrix() {
    for (name, text) in fixtures().into_iter().filter(|(name, _)| !name.contains("matrix")) {
        let line = text.lines().position(|line| line.contains("0.25")).unwrap() + 1;
        for word in ["NaN", "inf", "-Infinity", "1e999"] {
            let found = read(text.replace("0.25", word)).unwrap_err().line.unwrap();
            // JSON reports the line on which the link starts.
            assert!(found == line || name.ends_with("json") && found + 3 == line, "{name}: {word} on line {found}");
        }
    }
}

#[test]
fn zero_is_a_weight_tiny_weights_differ_a_loop_keeps_its_vertex_and_ends_may_swap() {
    check("p sp 2 1\na 1 2 0", "1 2 | 1-2:0");
    check("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 0\n2 2 5", "1 2 | 1-2:0 2-2:5");
    check(",a,b\na,9,1e-8\nb,2e-8,0", "a b | a-b:0.00000001 b-a:0.00000002");
    check("graph { a -- a; b -- c [weight=1e-8] }", "a b c | a-a:1 b-c:0.00000001");
    let forest = |text| read(text).unwrap().graph.reference_forest();
    assert_eq!([forest("a b 2e-8\na b 1e-8\nb c 1\nc a 1"), forest("b a 2e-8\nb a 1e-8\nc b 1\na c 1")], [[1, 2]; 2]);
}

#[test]
fn a_wrong_edge_count_reports_both_numbers() {
    for text in ["3 2\n0 1 5", "p edge 3 2\ne 1 2", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2"] {
        assert_eq!(read(text).unwrap_err().reason, "the header promises 2 edges, but the file has 1");
    }
}

#[test]
fn matrix_market_has_its_variations() {
    check("%MatrixMarket MATRIX Coordinate Integer Symmetric\n\n  2 2 1\n\n   2 1 7\n", "1 2 | 2-1:7");
    check("%%MatrixMarket matrix array real symmetric\n3 3\n9\n1\n0\n9\n3\n9", "1 2 3 | 2-1:1 3-2:3");
    check("%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3", "1 2 3 | 2-1:1 3-1:2 3-2:3");
    check("%%MatrixMarket matrix array real general\n2 2\n0\n1\n4\n0", "1 2 | 1-2:4 2-1:1");
    check("%%MatrixMarket matrix coordinate real general\n2 3 0", "line 2: the matrix has 2 rows and 3 columns…");
}

#[test]
fn dot_follows_its_grammar() {
    check(r#"graph { a -- b [tooltip="x; y]", weight=2]; }"#, "a b | a-b:2");
    check("digraph { a -> b -> c [len=3] }", "a b c | a-b:3 b-c:3");
    check(
        "Graph G { edge [weight=4]; a:n -- {b c}; subgraph s { edge [weight=5] c -- d } d -- a }",
        "a b c d | a-b:4 a-c:4 c-d:5 d-a:4",
    );
    check("strict graph { a -- b; b -- a [label=2] /* c -- d */ }", "a b | a-b:2");
    check("graph { rankdir=LR; \"x\\\"\" + \"y\" -- 1.5 [label=road]; 1.5 [label=<<b>z</b>>] }", "x\"y z | x\"y-z:1");
}

#[test]
fn the_other_formats_follow_their_specifications() {
    let keys = r#"<key id="a" for="edge" attr.name="weight"><default>7</default></key><key id="b" for="node" attr.name="weight"><default>9</default></key>"#;
    check(
        format!(r#"<graphml>{keys}<graph><edge source="x" target="y"/><node id="x"/><node id="y"/></graph></graphml>"#),
        "x y | x-y:7",
    );
    check(
        "graph [ node [ id 1 label \"&#233; &amp; [\" ] node [ id 2 label \"&#233; &amp; [\" ] ]",
        "é & [ é & [ (2) | ",
    );
    check("*Vertices 3\n*Arcslist\n1 2 3\n*Edges\n2 3 c Blue\n*Partition x\n*Vertices 3", "1 2 3 | 1-2:1 1-3:1 2-3:1");
    check("*vertices 2\n*matrix\n0 3\n3 0", "1 2 | 1-2:3");
    check(
        "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 2.5\n3 1 1",
        "1 2 3 | 1-2:3 1-3:1 2-3:2",
    );
    let lower = "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 4 0\n0 6 0";
    check(lower, "1 2 3 | 2-1:4 3-1:0 3-2:6");
    check(r#"{"nodes":[{"id":5},{"id":0}],"edges":[{"source":0,"target":5,"weight":"2"}]}"#, "5 0 | 0-5:2");
    check(r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}"#, "a b | b-a:1");
    let places =
        fixtures().into_iter().filter(|(_, text)| read(text).unwrap().graph.positions.is_some()).map(|(name, _)| name);
    assert_eq!(places.collect::<Vec<_>>(), ["towns.dot", "towns.gml", "towns.net"]);
}

#[test]
fn gml_has_named_entities_integer_ids_and_nodes_without_one() {
    check(r#"graph [ node [ id 1 label "&iexcl;K&ouml;ln &yuml;&no;" ] ]"#, "¡Köln ÿ&no; | ");
    check("graph [ node [ id 01 ] node [ id +2 ] edge [ source 1 target 2 weight +.5E+1 ] ]", "1 2 | 1-2:5");
    check(r#"graph [ node [ label "lone" ] node [ ] node [ id 2 ] ]"#, "lone node 2 2 | ");
}

#[test]
fn graphml_flattens_nested_graphs_skips_foreign_data_and_refuses_a_locator() {
    let graph = |inside: &str| format!(r#"<graphml xmlns:x="x"><graph><node id="a">{inside}</node></graph></graphml>"#);
    check(graph(r#"<port name="p"/><graph><node id="b"/><edge source="a" target="b"/></graph>"#), "a b | a-b:1");
    check(graph(r#"<data key="d"><x:node id="z"/><x:edge/></data>"#), "a | ");
    check(graph("\n<locator/>"), "line 2: a <locator> points to another file…");
}

#[test]
fn a_matrix_may_reorder_its_columns_and_is_told_what_it_has_to_spare() {
    check(",c,a,b\na,2,0,1\nb,3,1,0\nc,0,2,3", "c a b | c-a:2 c-b:3 a-b:1");
    check("town,b,a\na,1,0\nb,0,1", "b a | b-a:1");
    check(",a,b,Total\na,0,1,1\nb,1,0,1", "line 1: the column `Total` has no row");
    check(",a,b\na,0,1\nb,1,0\nz,1,1", "line 4: the row `z` has no column");
    check(",a,b\na,0,1\nb,1,0\na,0,2", "line 4: the row `a` comes twice");
    check(",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2", "line 4: the row `Total` looks like totals…");
    check("-,1,2\n1,-,-\n3,-,-", "1 2 3 | 1-2:1 1-3:2 3-1:3");
    check("hub,1,5\n1,2,3\n1,3,4", "hub 1 2 3 | hub-1:5 1-2:3 1-3:4");
}

#[test]
fn a_border_of_numbers_is_names_only_if_it_counts_up_and_the_reader_says_which() {
    for (text, graph, taken) in [
        ("-,1,2\n1,-,3\n2,3,-", "1 2 3 | 1-2:1 1-3:2 2-3:3", "weights"),
        (",4,7\n4,,3\n7,3,", "1 2 3 | 1-2:4 1-3:7 2-3:3", "weights"),
        (",1,2\n1,,3\n2,3,", "1 2 | 1-2:3", "names"),
    ] {
        check(text, graph);
        assert!(read(text).unwrap().notes.iter().any(|note| note.contains(&format!("read as {taken};"))), "{text}");
    }
    check("id,4,7\n4,,3\n7,3,", "4 7 | 4-7:3");
    check(",4,7\n4,0,3\n7,3,0", "4 7 | 4-7:3");
    check("0,1,2\n1,,3\n2,3,", "1 2 3 | 1-2:1 1-3:2 2-3:3");
}

#[test]
fn what_is_past_a_limit_is_refused_before_it_is_built() {
    let billion = [
        "1000000000 1\n0 1 5",
        "p sp 1000000000 1",
        "*Vertices 1000000000",
        "%%MatrixMarket matrix array real general\n1000000000 1000000000",
        "DIMENSION: 1000000000\nEDGE_WEIGHT_TYPE: EUC_2D",
    ];
    billion.iter().for_each(|text| {
        assert!(read(text).unwrap_err().reason.contains("1000000000 vertices, and the limit is 2000; `pram-mst run`"))
    });
    for (start, nest) in [("graph ", "{"), ("graph [ ", "a [ "), ("<graphml>", "<a b='/>'>")] {
        assert_eq!(read(format!("{start}{}", nest.repeat(100_000))).unwrap_err().reason, TOO_DEEP);
    }
    let nested = format!(r#"{{"nodes":[],"links":[],"more":{}{}}}"#, "[".repeat(100_000), "]".repeat(100_000));
    assert_eq!(read(nested).unwrap_err().reason, TOO_DEEP);
    check("<!DOCTYPE a [<!ENTITY b 'c'>]><graphml/>", "line 1: entity declarations are not supported");
    let crowd: String = (0..200).map(|v| format!("{v} ")).collect();
    check(format!("graph {{ {{{crowd}}} -- {{{crowd}}} }}"), "line 1: more than the limit of 20000 edges…");
}

#[test]
fn each_saved_format_and_a_link_read_back_the_same() {
    let name = prop_oneof![
        "[0-9]{1,2}",
        "[a-c#%\"\\\\,;|{}<>/*' é-]{1,6}",
        "[Ax0.`~:=()\\[\\]-]{1,4}",
        Just("source".to_owned()),
        Just("graph".to_owned())
    ];
    check_all(400, (any_graph(6), vec((name, -1e3..1e3, -1e3..1e3), 6), -9..9), |(shape, draws, exponent)| {
        let mut graph = Graph::default();
        for (v, (name, ..)) in draws.iter().enumerate().take(shape.n()) {
            let is_free = !name.trim().is_empty() && (0..v).all(|other| graph.name(other) != name.trim());
            graph.add_vertex(if is_free { name.trim().into() } else { format!("v{v}") });
        }
        let label = |weight: f64| if exponent < 0 { format!("{weight}e{exponent}") } else { format!("{weight:+}") };
        shape
            .edges()
            .for_each(|edge| graph.add_edge(edge.u, edge.v, label(edge.weight).parse().unwrap(), label(edge.weight)));
        graph.positions =
            (shape.n() > 1).then(|| draws.iter().take(shape.n()).map(|&(_, x, y)| Point::new(x, y)).collect());
        let linked = Graph::from_link(&graph.to_link(), Limits::PLAYER).unwrap().graph;
        let texts = [graph.save(SaveAs::Edges), graph.save(SaveAs::Dot), graph.save(SaveAs::Json), graph.edge_list()];
        let readings = texts.clone().map(|text| read(&text).unwrap_or_else(|error| panic!("{error}\n{text}")));
        assert!(readings[..3].iter().all(|reading| reading.doubts.is_empty()), "{readings:?}");
        assert!(texts[1].contains("inputscale=72;"), "neato would take the points for inches");
        let [edges, dot, json, in_editor] = readings.map(|reading| reading.graph);
        assert!(in_editor.is_same_as(&graph), "{}", texts[3]);
        assert!(edges.is_same_as(&graph), "{}", graph.save(SaveAs::Edges));
        assert!([dot, json, linked].iter().all(|copy| copy.is_same_as(&graph) && copy.positions == graph.positions));
    });
}

#[test]
fn a_damaged_oversized_or_newer_link_is_refused() {
    use base64::Engine;
    let link = read("a b 1").unwrap().graph.to_link();
    let bomb = base64::engine::general_purpose::URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 9 << 20], 1));
    for (link, cause) in
        [(&link[..link.len() - 8], "damaged"), ("", "damaged"), ("2.x", "newer"), (&format!("1.{bomb}"), "larger than")]
    {
        assert!(Graph::from_link(link, Limits::PLAYER).unwrap_err().contains(cause));
    }
    check(r#"{"format":"pram-mst-graph","version":2,"links":[]}"#, "line 1: this graph has format version `2`…");
}

#[test]
fn no_mutation_of_a_fixture_makes_a_reader_panic() {
    const PIECES: [&str; 32] = [
        "",
        "\"",
        "\n",
        " ",
        ",",
        "0",
        "-1",
        "99999999999999999999",
        "é",
        "[",
        "]",
        "{",
        "<",
        "*",
        "--",
        "\\",
        "'",
        "(",
        ")",
        "}",
        ":",
        "=",
        ";",
        "|",
        "#",
        "–",
        "→",
        "\t",
        "```\n",
        "x",
        "$",
        "e\u{301}",
    ];
    let all = fixtures().into_iter().map(|(_, text)| text).chain(typed::samples());
    let texts: Vec<Vec<char>> = all.map(|text| text.chars().collect()).collect();
    check_all(60_000, (0..texts.len(), vec((any::<usize>(), 0..12_usize, 0..PIECES.len()), 1..5)), |(nth, edits)| {
        let mut text = texts[nth].clone();
        for (at, length, piece) in edits {
            let at = at % (text.len() + 1);
            text.splice(at..(at + length * length / 4).min(text.len()), PIECES[piece].chars());
        }
        let choices = match text.len() % 8 {
            0 => Choices { layout: Some(Layout::Matrix), ..Choices::default() },
            1 => Choices { layout: Some(Layout::Neighbours), ..Choices::default() },
            2 => Choices { ends: Some("2,1".into()), header: Some(true), ..Choices::default() },
            _ => Choices::default(),
        };
        match Graph::read(String::from_iter(text).as_bytes(), Limits::PLAYER, &choices) {
            Ok(Reading { graph, .. }) => assert!(graph.edges().all(|edge| edge.weight.is_finite())),
            Err(error) => assert!(!error.reason.is_empty()),
        }
    });
}

#[test]
fn what_copying_and_spreadsheets_add_changes_nothing() {
    check(",BODØ,OSLO\nBodø,0,4\nOslo,4,0", "Bodø Oslo | Bodø-Oslo:4");
    check("```csv\nfrom,to,weight\nMo i,b,1\nMo\u{a0}i,c,2\n```", "Mo i b c | Mo i-b:1 Mo i-c:2");
    check("// roads\n{\"links\": [{\"source\": \"a\", \"target\": \"b\"},]}", "a b | a-b:1");
}
