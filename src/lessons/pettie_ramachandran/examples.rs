//! Graphs on which, with the first seed, every part has real work to do.

use crate::lessons::Example;

pub const ALL: &[Example] = &[ONE_FILTER, BOTH_PHASES, THREE_DEATHS];

/// No vertex is called A, B, F, K, L or M, which the paper uses.
const ONE_FILTER: Example = Example {
    name: "one-filter",
    title: "A sample and its filter, k = 3",
    about: "A trial on a random sample shows which edges can come off the lists.",
    pictured_at: "Call/Phase 1/Call/Sample",
    vertices: "C 0 0, D 20 1, E 40 0, G 60 1, H 80 0, J 100 1, N 2 20, O 22 21, P 42 20, Q 62 21, R 82 20, S 102 \
            21, T 0 40, U 20 41, V 40 40, W 60 41, X 80 40, Y 100 41",
    edges: "C D 6, D E 18, E G 13, G H 3, H J 17, N O 25, O P 19, P Q 20, Q R 7, R S 9, T U 21, U V 10, V W 4, W \
            X 15, X Y 27, C N 1, D O 24, E P 14, G Q 23, H R 16, J S 2, N T 11, O U 5, P V 26, Q W 12, R X 8, S \
            Y 22",
    settings: &["k=3"],
};

const BOTH_PHASES: Example = Example {
    name: "both-phases",
    title: "Both phases",
    about: "Phase 1 leaves a few pieces, and Phase 2 joins them by sampling.",
    pictured_at: "Call/Phase 1/Shrink",
    vertices: "A 0 0, B 20 1, C 40 0, D 60 1, E 80 0, F 100 1, G 2 20, H 22 21, I 42 20, J 62 21, K 82 20, L 102 \
            21, M 0 40, N 20 41, O 40 40, P 60 41, Q 80 40, R 100 41",
    edges: "A B 14, B C 26, C D 12, D E 1, E F 23, G H 11, H I 6, I J 7, J K 20, K L 16, M N 2, N O 18, O P 4, P \
            Q 5, Q R 8, A G 22, B H 27, C I 24, D J 21, E K 15, F L 13, G M 17, H N 9, I O 10, J P 25, K Q 19, L \
            R 3",
    settings: &[],
};

const THREE_DEATHS: Example = Example {
    name: "three-deaths",
    title: "Three deaths, k = 3",
    about: "The three reasons for which a vertex stops growing, on one small graph.",
    pictured_at: "Call/Phase 1/Call/Borůvka-A 1/Depth",
    vertices: "A 0 6, B 16 0, C 6 29, D 34 6, E 24 30, F 43 28, G 55 0, H 61 30, I 72 10, J 89 0, K 80 30, L 100 21",
    edges: "A B 9, A C 6, B C 18, B D 7, C E 10, B E 1, D E 15, D F 16, E F 2, D G 19, F G 12, F H 8, G H 17, G \
            I 13, H I 14, H K 3, I J 5, I K 4, J L 20, K L 11",
    settings: &["k=3"],
};
