//! Sentences whose names and numbers are typed, so that each can be held against the picture and against memory.

use std::fmt;

use crate::graph::EntityId;
use crate::machine::Cell;
use crate::scene::Mark;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence {
    pub parts: Vec<Part>,
    /// The same for all sentences that differ only in their mentions.
    pub template: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Words(&'static str),
    /// A term of art, and the glossary's entry for it.
    Term {
        text: &'static str,
        entry: &'static str,
    },
    Mention(Mention),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mention {
    pub text: String,
    pub subject: Subject,
    /// The picture gives its subject this mark, and the sentence takes the mark's colour.
    pub mark: Option<Mark>,
    /// What is lit with it.
    pub entities: Vec<EntityId>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// A vertex, an arc, an edge or another part of the picture, by its name.
    EntityId(EntityId),
    /// An edge, by its weight alone.
    Weight(usize),
    /// A cell's value, after the explanation or before it.
    Cell { cell: Cell, is_old: bool },
    /// Something counted in memory. A test counts each `quantity` again, in a way of its own.
    Count { quantity: &'static str, value: usize },
    /// The weight of the answer.
    Total,
    /// A setting, or a number of the schedule.
    Given,
}

/// `say!("{v} keeps its [B-list].", v)` fills in mentions or other sentences, as `format!` would.
///
/// Square brackets make a term of the glossary: `[hook]`, or `[hooks|hook]` where the words differ from the entry.
macro_rules! say {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // Never run: it has the compiler check that the template and the names agree.
        let _ = || format!(concat!($template) $(, $name = "")*);
        $crate::explanation::Sentence::fill($template, &[$((stringify!($name), $crate::explanation::say!(@ $name $($value)?))),*])
    }};
    (@ $name:ident $value:expr) => { $crate::explanation::Sentence::from($value) };
    (@ $name:ident) => { $crate::explanation::Sentence::from($name.clone()) };
}
pub(crate) use say;

impl Sentence {
    pub fn fill(template: &'static str, values: &[(&str, Self)]) -> Self {
        let mut parts = Vec::new();
        let mut rest = template;
        while let Some(start) = rest.find(['{', '[']) {
            let end = start + rest[start..].find(['}', ']']).expect("a template closes its brackets");
            let inside = &rest[start + 1..end];
            parts.push(Part::Words(&rest[..start]));
            match values.iter().find(|(name, _)| rest[start..].starts_with('{') && *name == inside) {
                Some((_, value)) => parts.extend(value.parts.iter().cloned()),
                None => {
                    let (text, entry) = inside.split_once('|').unwrap_or((inside, inside));
                    parts.push(Part::Term { text, entry });
                }
            }
            rest = &rest[end + 1..];
        }
        parts.push(Part::Words(rest));
        parts.retain(|part| *part != Part::Words(""));
        Self { parts, template }
    }

    pub fn mentions(&self) -> impl Iterator<Item = &Mention> {
        self.parts.iter().filter_map(|part| if let Part::Mention(mention) = part { Some(mention) } else { None })
    }

    /// With another sentence after it.
    pub fn then(mut self, next: Self) -> Self {
        self.parts.extend((!self.parts.is_empty() && !next.parts.is_empty()).then_some(Part::Words(" ")));
        self.parts.extend(next.parts);
        self
    }
}

impl Part {
    pub fn text(&self) -> &str {
        match self {
            Self::Words(text) | Self::Term { text, .. } => text,
            Self::Mention(mention) => &mention.text,
        }
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.parts.iter().try_for_each(|part| f.write_str(part.text()))
    }
}

impl From<Mention> for Sentence {
    fn from(mention: Mention) -> Self {
        Self { parts: vec![Part::Mention(mention)], template: "" }
    }
}

impl From<&'static str> for Sentence {
    fn from(words: &'static str) -> Self {
        Self::fill(words, &[])
    }
}

impl<T: Into<Sentence>> From<Option<T>> for Sentence {
    fn from(words: Option<T>) -> Self {
        words.map(T::into).unwrap_or_default()
    }
}

impl Mention {
    pub fn new(text: String, subject: Subject) -> Self {
        Self { text, subject, mark: None, entities: Vec::new() }
    }

    /// Of something that a lesson draws itself, under this name.
    pub fn of(entity: EntityId, name: String) -> Self {
        Self::new(name, Subject::EntityId(entity)).lighting([entity])
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { mark: Some(mark), ..self }
    }

    pub fn lighting(mut self, entities: impl IntoIterator<Item = EntityId>) -> Self {
        self.entities.extend(entities);
        self
    }
}

/// "3 edges".
pub fn count(quantity: &'static str, value: usize, noun: &str) -> Mention {
    Mention::new(crate::prose::count(value, noun), Subject::Count { quantity, value })
}

/// "3".
pub fn number(quantity: &'static str, value: usize) -> Mention {
    Mention::new(value.to_string(), Subject::Count { quantity, value })
}

pub fn given(value: impl fmt::Display) -> Mention {
    Mention::new(value.to_string(), Subject::Given)
}

/// "A, B and C". For two or three: a sentence tells one case, and does not list them.
pub fn several(mentions: impl IntoIterator<Item = Mention>) -> Sentence {
    let (mentions, mut parts): (Vec<Mention>, _) = (mentions.into_iter().collect(), Vec::new());
    let last = mentions.len().saturating_sub(1);
    for (nth, mention) in mentions.into_iter().enumerate() {
        parts.extend((nth > 0).then_some(Part::Words(if nth == last { " and " } else { ", " })));
        parts.push(Part::Mention(mention));
    }
    Sentence { parts, template: "" }
}
