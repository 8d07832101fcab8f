//! Whether reading a file stays linear in its size.

use super::{REPEATS, race, seconds};
use crate::formats::Choices;
use crate::graph::{Family, Graph, Limits};

/// A name, and the text before, for each edge, and after.
const NOTATIONS: [[&str; 4]; 6] = [
    ["edge list", "", "U V W\n", ""],
    ["table", "road,here,there,km\n", "rU,tU,tV,W\n", ""],
    ["typed, on one line", "", "tU -> tV: W km; ", ""],
    ["literal", "edges = [", "(U, V, W), ", "]"],
    ["node-link JSON", r#"{"links": ["#, r#"{"source": U, "target": V, "cost": W},"#, "]}"],
    ["DOT", "graph {", "subgraph s { U -- V [weight=W] }\n", "}"],
];

pub fn scaling() -> Result<(), String> {
    let [small, large] = [5_000, 50_000].map(|n| Family::Random.generate(n, 0, Limits::COMMAND_LINE));
    let (small, large) = (small?, large?);
    println!("\n{:22} {:>11} {:>11} {:>7}", "ms to read", "m = 20,000", "m = 200,000", "ratio");
    for [name, before, form, after] in NOTATIONS {
        let [small, large] = [&small, &large].map(|graph| {
            let edges = graph
                .edges()
                .map(|it| form.replace('U', &it.u.to_string()).replace('V', &it.v.to_string()).replace('W', it.label));
            format!("{before}{}{after}", String::from_iter(edges))
        });
        let read = |text: &str| {
            seconds(|| Graph::read(text.as_bytes(), Limits::COMMAND_LINE, &Choices::default()).expect("it is valid"))
        };
        let (small, large) = race(REPEATS, || read(&small), || read(&large));
        println!("{name:22} {:>11.0} {:>11.0} {:>7.1}", small * 1e3, large * 1e3, large / small);
    }
    Ok(())
}
