//! Proposed trees, right and wrong. The narration follows the last edge of each.

use crate::lessons::Example;

const TOWNS: &str = "A 0 8, B 22 0, C 10 30, D 36 22, E 60 2, F 92 8, G 70 30";

/// Long enough for its Borůvka tree to be the shallower. No vertex is called B, L or R, which the lesson uses.
pub const LONG_ROAD: Example = Example {
    name: "long-road",
    title: "A long road",
    about: "A tree with long paths is made shallow, and turns out to be minimum.",
    pictured_at: "Compare",
    vertices: "A 0 0, C 20 0, D 40 0, E 60 0, F 80 0, G 100 0, H 80 22, J 60 22, K 40 22, M 20 22, N 0 22, P 0 44, \
               Q 20 44, S 40 44, T 60 44",
    edges: "A C 5 tree, C D 2 tree, D E 8 tree, E F 4 tree, F G 17 tree, F H 11 tree, H J 1 tree, J K 7 tree, \
            K M 3 tree, M N 12 tree, N P 6 tree, P Q 10 tree, Q S 9 tree, S T 13 tree, J T 16, M Q 15, D M 14",
    settings: &[],
};

pub const RIGHT_TREE: Example = Example {
    name: "right-tree",
    title: "A minimum tree",
    about: "No edge outside the tree is lighter than the heaviest on its path.",
    pictured_at: "Compare",
    vertices: TOWNS,
    edges: "A B 3 tree, A C 5 tree, B D 6 tree, D E 8 tree, E F 4 tree, F G 1 tree, C D 10, B E 12, E G 7, D G 11",
    settings: &[],
};

pub const WRONG_TREE: Example = Example {
    name: "wrong-tree",
    title: "A tree that is not minimum",
    about: "One edge outside the tree is too light, and the check finds it.",
    pictured_at: "Compare",
    vertices: TOWNS,
    edges: "A B 3 tree, A C 5 tree, B D 6 tree, B E 12 tree, E F 4 tree, F G 1 tree, C D 10, D E 14, E G 7, D G 8",
    settings: &[],
};

pub const THREE_PIECES: Example = Example {
    name: "three-pieces",
    title: "Microtrees and macrotree",
    about: "A path is cut into pieces: two in small subtrees, and one looked up in a table.",
    pictured_at: "Microtrees 1/Cut",
    vertices: "A 0 0, B 0 30, C 25 30, D 25 0, E 50 0, F 50 30, G 75 30, H 75 0, I 100 0, J 100 30",
    edges: "A B 2 tree, B C 7 tree, C D 1 tree, D E 9 tree, E F 3 tree, E H 5 tree, H G 4 tree, H I 8 tree, I J 6 tree, \
            A D 10, F G 11, C F 13, G J 12",
    settings: &["microtree=3"],
};

/// Bit i makes edge i weigh n + i if it is 1 and n − i if it is 0, against a closing edge of weight n.
pub const OR_OF_BITS: Example = Example {
    name: "or-of-bits",
    title: "The OR of 0, 0, 0, 1, 0, 0",
    about: "The tree is minimum only if no bit is 1, so checking it is as hard as an OR.",
    pictured_at: "Compare",
    vertices: "v1 0 30, v2 8 8, v3 28 0, v4 50 0, v5 72 0, v6 92 8, v7 100 30",
    edges: "v1 v2 6 tree, v2 v3 5 tree, v3 v4 4 tree, v4 v5 11 tree, v5 v6 2 tree, v6 v7 1 tree, v1 v7 7",
    settings: &[],
};

pub const CATERPILLAR: Example = Example {
    name: "caterpillar",
    title: "A caterpillar",
    about: "Leaves along a spine are shunted, the left ones first and then the right.",
    pictured_at: "Round 1/Record",
    vertices: "A 0 0, B 25 0, C 50 0, D 75 0, E 100 0, F 25 30, G 50 30, H 75 30",
    edges: "A B 4, B C 7, C D 2, D E 6, B F 1, C G 5, D H 3",
    settings: &[],
};

pub const STAR: Example = Example {
    name: "star",
    title: "A star",
    about: "One vertex has six children, so dummy nodes make the tree binary first.",
    pictured_at: "Binarize",
    vertices: "A 50 15, B 0 15, C 25 0, D 75 0, E 100 15, F 75 30, G 25 30",
    edges: "A B 4, A C 1, A D 6, A E 2, A F 5, A G 3",
    settings: &[],
};
