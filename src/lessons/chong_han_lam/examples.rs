//! Graphs that between them reach every way in which an edge leaves a list. No vertex is called B, H or I, which the
//! paper uses.

use crate::lessons::Example;

pub const FOUR_PROCESSES: Example = Example {
    name: "four-processes",
    title: "Four processes",
    about: "Every rule for cleaning a list comes into play.",
    pictured_at: "Clock/Process 2/Deliver",
    vertices: "A 0 6, C 16 0, D 6 29, E 34 6, F 24 30, G 43 28, J 55 0, K 61 30, L 72 10, M 89 0, N 80 30, O 100 21",
    edges: "A C 2, A D 6, C D 13, C E 4, D F 10, E F 12, E G 9, F G 17, E J 14, G K 5, J K 15, J L 16, K L 8, K \
            N 11, L M 1, M O 3, N O 7",
    settings: &[],
};

pub const HALF_EDGES: Example = Example {
    name: "half-edge",
    title: "A half edge",
    about: "A forest edge is listed at only one of its ends, so two lists cannot be joined.",
    pictured_at: "Clock/Process 2/Phase 1/Half edges",
    vertices: "A 0 4, C 4 30, D 22 0, E 34 16, F 24 32, G 52 0, J 56 32, K 74 14, L 96 2, M 98 30",
    edges: "A C 5, A D 12, A E 1, C F 14, D E 7, E F 6, E G 4, E J 9, F J 8, D G 11, G K 10, J K 2, K L 13, K M \
            3, L M 15",
    settings: &[],
};

pub const IN_STAGES: Example = Example {
    name: "in-stages",
    title: "In stages, on few processors",
    about: "The lists are cut short between stages, so that fewer processors are needed.",
    pictured_at: "Stage 2/Clock/Process 2/Deliver",
    vertices: "A 0 0, C 20 1, D 40 0, E 60 1, F 80 0, G 100 1, J 2 20, K 22 21, L 42 20, M 62 21, N 82 20, O 102 \
            21, P 0 40, Q 20 41, R 40 40, S 60 41, T 80 40, U 100 41",
    edges: "A C 27, C D 24, D E 7, E F 9, F G 8, J K 5, K L 17, L M 18, M N 19, N O 12, P Q 14, Q R 4, R S 23, S \
            T 25, T U 15, A J 2, C K 3, D L 21, E M 20, F N 22, G O 16, J P 26, K Q 10, L R 6, M S 13, N T 11, O \
            U 1",
    settings: &["variant=linear"],
};

pub const ONE_PHASE: Example = Example {
    name: "example-1",
    title: "The paper’s Example 1: one phase",
    about: "No overlap yet: the processes run one after another.",
    pictured_at: "Clock/Process 1/Deliver",
    settings: &["variant=example-1"],
    ..FOUR_PROCESSES
};

pub const TWO_PHASES: Example = Example {
    name: "example-2",
    title: "The paper’s Example 2: two phases",
    about: "Some overlap: a process starts merging when half of the earlier ones are done.",
    pictured_at: "Clock/Process 3/Deliver",
    settings: &["variant=example-2"],
    ..FOUR_PROCESSES
};
