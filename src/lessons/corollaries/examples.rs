//! The first edges of each make its spanning tree.

use crate::lessons::Example;

pub const THREE_BLOCKS: Example = Example {
    name: "three-blocks",
    title: "Two blocks and a bridge",
    about: "Two parts with cycles hang on a single edge, whose ends are cut vertices.",
    pictured_at: "Cut vertices",
    vertices: "A 0 15, B 17 0, C 17 30, D 35 15, E 55 15, F 72 0, G 72 30, H 96 0, J 96 30",
    edges: "A B 1, A C 1, B D 1, D E 1, E F 1, E G 1, F H 1, G J 1, C D 1, H J 1, F G 1",
    settings: &[],
};

pub const FOUR_EARS: Example = Example {
    name: "four-ears",
    title: "Four ears",
    about: "One cycle and three more paths make up all 11 edges.",
    pictured_at: "Join the ears",
    vertices: "A 0 15, B 19 0, C 19 30, D 46 0, E 46 30, F 73 0, G 73 30, H 94 15",
    edges: "A B 1, A C 1, B D 1, D E 1, D F 1, F H 1, E G 1, C E 1, G H 1, B C 1, F G 1",
    settings: &[],
};

pub const ONE_WAY: Example =
    FOUR_EARS.showing("Each edge of the tree takes the direction of a cycle through it.", "Follow the cycles");

pub const LINED_UP: Example =
    FOUR_EARS.showing("A comes first and B last, and the ears are fitted in between.", "Line up");

pub const THREE_CIRCUITS: Example = Example {
    name: "three-circuits",
    title: "Three circuits",
    about: "Pairing the edges gives three circuits, which are stitched into one.",
    pictured_at: "Circuits",
    vertices: "A 0 0, B 0 30, C 24 15, D 47 0, E 47 30, F 70 15, G 94 0, H 94 30",
    edges: "A B 1, B C 1, C A 1, C E 1, E F 1, F D 1, D C 1, F H 1, H G 1, G F 1",
    settings: &[],
};

pub const fn by_chong_han_lam(example: Example) -> Example {
    Example {
        name: "by-chong-han-lam",
        title: "The same, by Chong–Han–Lam",
        about: "Chong–Han–Lam finds the spanning trees, in place of Johnson–Metaxas.",
        settings: &["connectivity=chong-han-lam"],
        ..example
    }
}
