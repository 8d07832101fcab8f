//! A picture as text, for a screen reader.

use super::Emphasis;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Words {
    /// About the picture as a whole. They do not grow in number with the graph.
    pub summary: Vec<String>,
    /// One for each thing in the picture, by how much it stands out: named, lit, or neither.
    parts: [Vec<String>; 3],
}

impl Words {
    pub fn add(&mut self, emphasis: Emphasis, sentence: String) {
        let rank = match emphasis {
            Emphasis::Named => 0,
            Emphasis::Lit => 1,
            Emphasis::Plain | Emphasis::Dim => 2,
        };
        self.parts[rank].push(sentence);
    }

    /// At most so many of the things that stand out, and then all the others.
    pub fn into_parts(self, most_highlighted: usize) -> [Vec<String>; 2] {
        let [mut highlighted, lit, plain] = self.parts;
        highlighted.extend(lit);
        let mut others = highlighted.split_off(most_highlighted.min(highlighted.len()));
        others.extend(plain);
        [highlighted, others]
    }
}
