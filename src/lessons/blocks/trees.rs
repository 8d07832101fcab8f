//! The trees that several blocks run on.

use crate::lessons::Example;

pub const SMALL_TREE: Example = Example {
    name: "small-tree",
    title: "A small tree",
    about: "A shallow tree of eight vertices.",
    pictured_at: "",
    vertices: "A, B, C, D, E, F, G, H",
    edges: "A B 4, A C 2, A D 7, B E 1, B F 5, D G 3, D H 6",
    settings: &[],
};

pub const DEEP_TREE: Example = Example {
    name: "deep-tree",
    title: "A deep tree",
    about: "Long paths, which every jump halves.",
    pictured_at: "Jump 1",
    vertices: "A 0 15, B 14 15, C 28 15, D 42 15, E 56 6, F 70 6, G 84 0, H 98 0, I 84 14, J 56 26, K 70 26, L 84 30",
    edges: "A B 1, B C 2, C D 3, D E 4, E F 5, F G 6, G H 7, F I 8, D J 9, J K 10, K L 11",
    settings: &[],
};
