//! Built-in graphs.

use crate::graph::{Graph, Point};
use crate::job::{Job, JobError, Request};

pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    /// One line on what it shows.
    pub about: &'static str,
    /// The span at whose end the gallery pictures the run, written as for the attribute `at`. If empty, its start.
    pub pictured_at: &'static str,
    /// `name x y`, separated by commas. With names alone, the graph is laid out like any other.
    pub vertices: &'static str,
    /// `u v weight`, separated by commas. A fourth word puts the edge in a proposed tree.
    pub edges: &'static str,
    /// `KEY=VALUE` settings that hold unless the user gives others.
    pub settings: &'static [&'static str],
}

impl Example {
    /// The same graph in another lesson, where it shows something else.
    pub const fn showing(self, about: &'static str, pictured_at: &'static str) -> Self {
        Self { about, pictured_at, ..self }
    }

    pub fn job(&self, request: &Request) -> Result<Job, JobError> {
        Job::new(&request.with_defaults(self.settings), self.graph())
    }

    pub fn graph(&self) -> Graph {
        let entries = |text: &'static str| text.split(',').map(|entry| entry.split_whitespace().collect::<Vec<_>>());
        let number = |word: &str| word.parse::<f64>().expect("an example has numbers here");
        let mut graph = Graph::default();
        let names: Vec<&str> = entries(self.vertices).map(|words| words[0]).collect();
        names.iter().for_each(|&name| _ = graph.add_vertex(name));
        let place = |words: Vec<&str>| Some(Point::new(number(words.get(1)?), number(words.get(2)?)));
        graph.positions = entries(self.vertices).map(place).collect();
        let id = |name: &str| names.iter().position(|&other| other == name).expect("an example lists its vertices");
        entries(self.edges).for_each(|words| graph.add_edge(id(words[0]), id(words[1]), number(words[2]), words[2]));
        let tree: Vec<bool> = entries(self.edges).map(|words| words.len() > 3).collect();
        graph.tree = tree.contains(&true).then_some(tree);
        graph
    }
}

pub const EIGHT_TOWNS: Example = Example {
    name: "eight-towns",
    title: "Eight towns",
    about: "A small map, with 11 edges of different weights.",
    pictured_at: "",
    vertices: "A 0 8, B 21 0, C 9 30, D 33 22, E 56 4, F 81 0, G 96 17, H 68 30",
    edges: "A B 3, A C 5, B D 6, C D 10, B E 12, D E 8, D H 11, E F 4, F G 1, E H 9, G H 7",
    settings: &[],
};

pub const THREE_ROUNDS: Example = Example {
    name: "three-rounds",
    title: "Twelve towns, three rounds",
    about: "A larger map, with 16 edges.",
    pictured_at: "",
    vertices: "A 0 6, B 16 0, C 6 29, D 34 4, E 24 30, F 42 27, G 55 0, H 59 30, I 71 8, J 89 1, K 80 29, L 100 21",
    edges: "A B 2, A C 5, B C 9, D E 4, E F 1, D F 11, G H 3, G I 7, J L 6, K L 8, \
            B D 12, C E 10, H K 13, I J 14, D G 16, F H 15",
    settings: &[],
};

pub const ODDS_AND_ENDS: Example = Example {
    name: "odds-and-ends",
    title: "Ties, a loop and islands",
    about: "Equal and negative weights, a loop, a double edge and three separate pieces.",
    pictured_at: "",
    vertices: "A 0 4, B 22 0, C 4 30, D 26 27, E 44 8, F 68 2, G 72 30, H 90 16, I 52 29",
    edges: "A C 2, A B 2, C D 2, B D 2, B E -3, D E 0, E E -5, F G 4, F G 1, G H 6, F H 7",
    settings: &[],
};
