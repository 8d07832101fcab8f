//! An explanation and its legend, in the form in which the page shows them.

use serde::Serialize;

use crate::explanation::{Explanation, Mention, Part, Sentence, Subject, glossary};
use crate::scene::legend::Legend;
use crate::scene::{Color, Form, Mark, Phrase, color};

/// A stretch of a sentence.
#[derive(Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Piece {
    pub text: String,
    /// Of a term of art.
    definition: Option<&'static str>,
    /// Of a mention: its place among the explanation's, and its colour.
    mention: Option<usize>,
    pub tone: Option<&'static str>,
    #[serde(skip)]
    color: Option<Color>,
}

impl Piece {
    pub fn words(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    /// A name that stands out in this colour, and that lights nothing when it is pointed at.
    pub fn name(text: String, color: Color) -> Self {
        Self { tone: Some(tone(color)), color: Some(color), ..Self::words(text) }
    }
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct LegendEntry {
    form: Form,
    tone: &'static str,
    width: f64,
    dash: Option<[u8; 2]>,
    pub meaning: &'static str,
}

pub fn plain(explanation: &Explanation) -> String {
    format!("{} Why: {}", explanation.what, explanation.why)
}

/// `first` is the place of the sentence's first mention among the explanation's.
pub fn pieces(explanation: &Explanation, sentence: &Sentence, first: usize) -> Vec<Piece> {
    let mut places = first..;
    let piece = |part: &Part| {
        let words = Piece::words(part.text().into());
        match part {
            Part::Words(_) => words,
            Part::Term { entry, .. } => Piece { definition: glossary::definition(entry), ..words },
            Part::Mention(mention) => {
                let color = color_of(explanation, mention);
                Piece { mention: places.next(), tone: color.map(tone), color, ..words }
            }
        }
    };
    sentence.parts.iter().map(piece).collect()
}

/// For a figure, where a name has no tint behind it and so needs a colour that reads by itself.
pub fn phrases(pieces: &[Piece], plain: Color) -> Vec<Phrase> {
    let phrase = |piece: &Piece| match piece.color {
        None => Phrase::new(&piece.text, plain),
        Some(color::CURRENT) => Phrase::bold(&piece.text, color::INK),
        Some(color::LINE) => Phrase::bold(&piece.text, color::MUTED),
        Some(color) => Phrase::bold(&piece.text, color),
    };
    pieces.iter().map(phrase).collect()
}

/// A number that stands for nothing in the picture is plain text.
fn color_of(explanation: &Explanation, mention: &Mention) -> Option<Color> {
    let own =
        |other: &&Mention| other.mark.is_some() && !mention.entities.is_empty() && other.entities == mention.entities;
    match (mention.subject, explanation.mentions().find(own).and_then(|other| other.mark)) {
        (Subject::EntityId(entity), None) if explanation.focus == Some(entity) => Some(color::CURRENT),
        (_, Some(mark)) => Some(mark.look().color),
        (Subject::Cell { .. }, _) => Some(color::INK),
        _ => (!mention.entities.is_empty()).then_some(color::INK),
    }
}

pub fn legend_entries(legend: &Legend) -> Vec<LegendEntry> {
    let entry = |&(mark, meaning): &(Mark, &'static str)| {
        let look = mark.look();
        LegendEntry { form: look.form, tone: tone(look.color), width: look.width, dash: look.dash, meaning }
    };
    legend.iter().map(entry).collect()
}

/// The colour's name in the style sheet.
pub fn tone(color: Color) -> &'static str {
    color::CSS_NAMES.iter().find(|(_, named)| *named == color).map_or("read", |(name, _)| name)
}
