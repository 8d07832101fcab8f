//! Random graphs, written in each notation and read back.

use proptest::collection::vec;
use proptest::prelude::*;

use super::read;
use crate::testing::check_all;

/// With `U`, `V` and `W` for an edge's parts and `I` for its number: before, each edge, between, after.
const EDGE_FORMS: [[&str; 4]; 34] = [
    ["", "U V W", "\n", ""],
    ["", "U-V W", "\n", ""],
    ["", "U - V: W", "\n", ""],
    ["", "U–V = W", "\n", ""],
    ["", "U -> V (W)", "\n", ""],
    ["", "U<->V [W]", "\n", ""],
    ["The roads:\n", "- U to V, W km", "\n", ""],
    ["", "U V W;", "\n", ""],
    ["", "U-V: W", ", ", ""],
    ["", "U V W", "; ", ""],
    ["", "(U, V) W", "\n", ""],
    ["", "{U,V}: W", "\n", ""],
    ["", "U -- V [weight=W];", "\n", ""],
    ["", "g.addEdge('U', 'V', W);", "\n", ""],
    ["", "G.add_edge('U', 'V', length=W)", "\n", ""],
    ["edges = [", "('U', 'V', W)", ", ", "]"],
    ["Edge[] all = {\n", "  new Edge(\"U\", \"V\", W)", ",\n", "\n};"],
    ["[", r#"{"to": "V", "cost": W, "from": "U"}"#, ",", "]"],
    ["{'edges': [", "{'source': 'U', 'target': 'V', 'data': {'km': W}}", ", ", "]}"],
    ["{", "('U', 'V'): W", ", ", "}"],
    ["", "U V {'length': W}", "\n", ""],
    ["from,to,km\n", "U,V,W", "\n", ""],
    [",town_a,town_b,km\n", "I,U,V,W", "\n", ""],
    ["Road;Town 1;Town 2;Distance\n", "RI;U;V;W", "\n", ""],
    ["weight\ta\tb\n", "W\tU\tV", "\n", ""],
    ["  source target weight\n", "I  U  V  W", "\n", ""],
    ["\"from\" \"to\" \"km\"\n", "\"I\" \"U\" \"V\" W", "\n", ""],
    ["Edge,Weight\n", "U-V,W", "\n", ""],
    ["| from | to | km |\n|---|---|--:|\n", "| U | V | W |", "\n", ""],
    ["Here it is:\n```text\n", "U V W", "\n", "\n```"],
    ["graph {\n", "U -- V [label=\"W km\"]", "\n", "\n}"],
    ["strict graph { edge [weight=77]\n", "U -- V [weight=W]; V -- U", "\n", "\n}"],
    ["graph {\n", "subgraph sI { edge [len=W] } subgraph sI { U -- V }", "\n", "\n}"],
    ["{\"links\": [", r#"{"source": "U", "target": "V", "label": "W"}"#, ",", "]}"],
];
/// Before, before a row with `U` for its name, between cells, after a row, after all, and no edge.
const MATRIX_FORMS: [[&str; 6]; 8] = [
    ["", "", " ", "\n", "", "inf"],
    ["", "", "\t", "\n", "", "∞"],
    ["", "", ",", "\n", "", "NA"],
    ["", "U ", " ", "\n", "", "."],
    ["array([", "[", ", ", "],\n", "])", "0"],
    ["int g[N][N] = {", "{", ", ", "},\n", "};", "INT_MAX"],
    ["W = [", "", " ", ";", "];", "Inf"],
    ["[", "[", ",", "],", "]", "null"],
];
/// Before a vertex's list, each neighbour, after the list; and before and after all.
const NEIGHBOUR_FORMS: [[&str; 5]; 4] = [
    ["U: ", "V(W)", "\n", "", ""],
    ["U -> ", "(V, W)", "\n", "", ""],
    ["'U': [", "('V', W)", "],\n", "graph = {\n", "}"],
    ["\"U\": {", "\"V\": W", "},", "{", "}"],
];

/// Connected, with no loops and no parallel edges, which not every notation has.
struct Sample {
    names: Vec<String>,
    edges: Vec<(usize, usize, f64)>,
}

impl Sample {
    fn fill(&self, form: &str, nth: usize, (u, v, weight): (usize, usize, f64)) -> String {
        let part = |c: char| match c {
            'U' => self.names[u].clone(),
            'V' => self.names[v].clone(),
            'W' => weight.to_string(),
            'I' => nth.to_string(),
            other => other.into(),
        };
        form.chars().map(part).collect()
    }

    fn weight(&self, u: usize, v: usize) -> Option<f64> {
        self.edges.iter().find(|edge| [(u, v), (v, u)].contains(&(edge.0, edge.1))).map(|edge| edge.2)
    }

    /// `by_place` for a matrix with no names.
    fn check(&self, text: &str, by_place: bool) {
        let reading = read(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        let graph = &reading.graph;
        let id = |v: usize| if by_place { Some(v) } else { self.names.iter().position(|name| name == graph.name(v)) };
        let is_right = graph
            .edges()
            .all(|edge| id(edge.u).zip(id(edge.v)).and_then(|(u, v)| self.weight(u, v)) == Some(edge.weight));
        assert!(is_right && (graph.n(), graph.m()) == (self.names.len(), self.edges.len()), "{graph:?}\n{text}");
        assert!(reading.doubts.is_empty(), "{:?}\n{text}", reading.doubts);
    }
}

#[test]
fn a_random_graph_reads_back_from_each_notation_without_a_doubt() {
    const TOWNS: [&str; 9] = ["Oslo", "Bodø", "Lima", "北京", "Köln", "Rome", "Pisa", "Nice", "Bern"];
    let draws = vec((any::<usize>(), any::<usize>(), -40..400_i32), 8..20);
    check_all(400, (3..9_usize, 0..5_usize, draws), |(n, style, draws)| {
        let name = |v: usize| match style {
            0 => v.to_string(),
            1 => (v + 1).to_string(),
            2 => char::from(b'A' + v as u8).into(),
            3 => format!("v{v}"),
            _ => TOWNS[v].into(),
        };
        let mut it = Sample { names: (0..n).map(name).collect(), edges: Vec::new() };
        for (nth, (a, b, quarters)) in draws.into_iter().enumerate() {
            let (u, v) = if nth + 1 < n { (a % (nth + 1), nth + 1) } else { (a % n, b % n) };
            if u != v && it.weight(u, v).is_none() {
                // 0 and −1 can mean no edge in a matrix.
                it.edges.push((u, v, f64::from(if [0, -4].contains(&quarters) { 5 } else { quarters }) / 4.0));
            }
        }
        for [before, form, between, after] in EDGE_FORMS {
            let edges: Vec<String> = it.edges.iter().enumerate().map(|(nth, &edge)| it.fill(form, nth, edge)).collect();
            it.check(&format!("{before}{}{after}", edges.join(between)), false);
        }
        for [before, start, between, end, after, none] in MATRIX_FORMS {
            let cell =
                |u, v| it.weight(u, v).map_or(if u == v { "0" } else { none }.into(), |weight| weight.to_string());
            let row =
                |u| it.fill(start, 0, (u, u, 0.0)) + &Vec::from_iter((0..n).map(|v| cell(u, v))).join(between) + end;
            it.check(&format!("{before}{}{after}", String::from_iter((0..n).map(row))), true);
        }
        for [start, form, end, before, after] in NEIGHBOUR_FORMS {
            let list =
                |u| Vec::from_iter((0..n).filter_map(|v| Some(it.fill(form, 0, (u, v, it.weight(u, v)?))))).join(", ");
            let lines = String::from_iter((0..n).map(|u| it.fill(start, 0, (u, u, 0.0)) + &list(u) + end));
            it.check(&format!("{before}{lines}{after}"), false);
        }
    });
}
