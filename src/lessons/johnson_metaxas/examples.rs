//! Graphs that between them reach every case of a sub-phase. No vertex is called B, C or E, which the paper uses.

use crate::lessons::Example;

pub const TWO_PHASES: Example = Example {
    name: "two-phases",
    title: "Two phases",
    about: "Components grow until they count three members and rest, and then grow again.",
    pictured_at: "Phase 1/Sub-phase 2/Hook",
    vertices: "F 0 6, G 16 0, H 6 29, J 34 6, K 24 30, L 43 28, M 55 0, N 61 30, P 72 10, Q 89 0, R 80 30, S 100 21",
    edges: "F G 14, F H 2, G H 8, G J 3, H K 13, G K 10, J K 16, J L 15, K L 4, J M 19, L M 17, L N 6, M N 20, \
            M             P 11, N P 18, N R 1, P Q 7, P R 12, Q S 9, R S 5",
    settings: &[],
};

/// Its edges are in order of weight, so connectivity runs the same way.
pub const CROWDED_HUB: Example = Example {
    name: "crowded-hub",
    title: "A crowded hub",
    about: "A component hooks along an edge that the other end has set aside, and has to wait.",
    pictured_at: "Phase 1/Sub-phase 2/Plug",
    vertices: "F 0 4, G 4 30, H 22 0, J 34 16, K 24 32, L 52 0, M 56 32, N 74 14, P 96 2, Q 98 30",
    edges: "G K 1, H J 2, P Q 3, L N 4, N P 5, F J 6, J M 7, J K 8, F G 9, F H 10, J L 11, K M 12, H L 13, \
            N Q             14, M N 15",
    settings: &[],
};

pub const SLOW_GROWTH: Example = Example {
    name: "slow-growth",
    title: "Slow growth, B = 5",
    about: "With a larger aim, one component rests while the others go on merging.",
    pictured_at: "Phase 1/Sub-phase 2/Hook",
    vertices: "F 0 0, G 0 30, H 14 14, J 28 0, K 28 30, L 42 14, M 56 0, N 56 30, P 70 14, Q 84 0, R 84 30, \
            S 98             14, T 112 0, U 112 30, V 126 14, W 140 30",
    edges: "F G 21, F H 18, G H 12, F J 2, G K 24, H J 11, H K 16, J L 14, K L 8, J M 13, K N 10, L M 28, \
            L N             25, M P 26, N P 1, M Q 17, N R 9, P Q 27, P R 19, Q S 22, R S 7, Q T 6, R U 4, \
            S T 23, S U 3, T V 5, U V 29, U W 15, V W 20",
    settings: &["B=5"],
};

pub const ISLANDS: Example = Example {
    name: "islands",
    title: "Three islands",
    about: "Twelve vertices fall into three pieces, and each piece gets one label.",
    pictured_at: "Label",
    vertices: "F 0 6, G 18 0, H 6 30, J 36 8, K 26 30, L 46 28, M 58 0, N 66 30, P 76 8, Q 94 0, R 84 30, S 102 22",
    edges: "F G 1, K L 1, M P 1, R S 1, H F 1, J L 1, Q S 1, G H 1, H K 1, P Q 1, G J 1, P R 1",
    settings: &[],
};
