//! Programs to mend, and what a solution has to achieve.

use super::samples::SampleProgram;
use crate::machine::Model;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Growth {
    Constant,
    Log,
    Linear,
    LinearLog,
}

impl Growth {
    pub fn name(self) -> &'static str {
        ["O(1)", "O(log n)", "O(n)", "O(n log n)"][self as usize]
    }

    pub fn at(self, n: usize) -> f64 {
        let (n, log) = (n as f64, f64::from(n.ilog2()));
        [1.0, log, n, n * log][self as usize]
    }
}

pub struct Challenge {
    /// The program to start from. Its opening comment is the task.
    pub starter: SampleProgram,
    pub model: Model,
    pub time: Growth,
    pub work: Growth,
    pub allows_primitives: bool,
    pub allows_peeks: bool,
    /// The array with the answer, and what its first cells should hold for an input.
    pub answer: &'static str,
    pub expected: fn(&[Option<i32>]) -> Vec<Option<i32>>,
}

macro_rules! starter {
    ($name:literal $title:literal) => {
        SampleProgram { name: $name, title: $title, text: include_str!(concat!("challenges/", $name, ".pram")) }
    };
}

const EXCLUSIVE: Challenge = Challenge {
    starter: starter!("tell-everyone" "Tell everyone: make it legal on EREW"),
    model: Model::Erew,
    time: Growth::Log,
    work: Growth::Linear,
    allows_primitives: false,
    allows_peeks: true,
    answer: "B",
    expected: |input| vec![input[0]; input.len()],
};

pub const CHALLENGES: &[Challenge] = &[
    Challenge { allows_peeks: false, ..EXCLUSIVE },
    Challenge {
        starter: starter!("lean-sum" "A lean sum: do it in linear work"),
        answer: "total",
        expected: |input| vec![input.iter().copied().sum()],
        ..EXCLUSIVE
    },
    Challenge {
        starter: starter!("any-zero" "Any zero? Do it in constant time"),
        model: Model::CrcwCommon,
        time: Growth::Constant,
        answer: "found",
        expected: |input| vec![Some(input.contains(&Some(0)).into())],
        ..EXCLUSIVE
    },
    Challenge {
        starter: starter!("pack" "Pack the odd numbers: do it in parallel"),
        allows_primitives: true,
        answer: "packed",
        expected: |input| input.iter().copied().filter(|it| it.is_some_and(|it| it % 2 == 1)).collect(),
        ..EXCLUSIVE
    },
    Challenge {
        starter: starter!("depths" "Depths in a tree: do it in logarithmic time"),
        model: Model::Crew,
        work: Growth::LinearLog,
        answer: "depth",
        expected: |parent| distances(&Vec::from_iter((0..).zip(parent).map(|(v, up)| up.filter(|&up| up != v)))),
        ..EXCLUSIVE
    },
    Challenge {
        starter: starter!("list-end" "To the end of a list: make it legal on EREW"),
        work: Growth::LinearLog,
        answer: "distance",
        expected: distances,
        ..EXCLUSIVE
    },
    Challenge {
        starter: starter!("lean-prefix-sums" "Lean prefix sums: do it in linear work"),
        answer: "A",
        expected: |input| input.iter().scan(0, |sum, &it| Some(it.inspect(|it| *sum += it).map(|_| *sum))).collect(),
        ..EXCLUSIVE
    },
];

pub fn find(name: &str) -> Result<&'static Challenge, String> {
    CHALLENGES.iter().find(|it| it.starter.name == name).ok_or_else(|| {
        let names: Vec<&str> = CHALLENGES.iter().map(|it| it.starter.name).collect();
        format!("there is no challenge `{name}`; choose from {}", names.join(", "))
    })
}

/// How many links lead on from each element.
fn distances(next: &[Option<i32>]) -> Vec<Option<i32>> {
    let links = |start: usize| std::iter::successors(next[start], |&at| next[at as usize]).count() as i32;
    (0..next.len()).map(|start| Some(links(start))).collect()
}
