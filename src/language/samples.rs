//! The example programs.

use serde::Serialize;

use super::Source;

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct SampleProgram {
    pub name: &'static str,
    pub title: &'static str,
    pub text: &'static str,
}

macro_rules! samples {
    ($($name:literal $title:literal),+ $(,)?) => {
        &[$(SampleProgram { name: $name, title: $title, text: include_str!(concat!("examples/", $name, ".pram")) }),+]
    };
}

pub const EXAMPLES: &[SampleProgram] = samples![
    "sum" "Sum",
    "broadcast" "Broadcast",
    "prefix-sums" "Prefix sums, by recursion",
    "maximum" "The maximum in constant time",
    "list-ranking" "List ranking",
    "matrix-product" "Matrix product",
    "leader" "Choosing a leader with coins",
    "components" "Connected components",
    "boruvka" "Borůvka",
];

pub fn example(name: &str) -> Result<SampleProgram, String> {
    EXAMPLES.iter().copied().find(|it| it.name == name).ok_or_else(|| {
        let names: Vec<&str> = EXAMPLES.iter().map(|it| it.name).collect();
        format!("there is no example program `{name}`; choose from {}", names.join(", "))
    })
}

impl SampleProgram {
    pub fn model(self) -> &'static str {
        Source::read(self.text).ok().and_then(|it| it.model()).unwrap_or(crate::machine::Model::Erew).name()
    }
}
