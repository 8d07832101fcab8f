//! Pajek's .net: vertices, then arcs and edges as pairs, as lists or as a matrix.

use crate::formats::builder::Builder;
use crate::formats::dense;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::numbers::whole_number;
use crate::formats::text::{statements, words};
use crate::prose::quote;

/// What may follow an edge's ends in place of a weight: the names of its drawing parameters.
const PARAMETERS: [&str; 21] = [
    "w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos", "font", "h1", "h2", "a1", "a2", "k1",
    "k2", "size",
];

pub fn recognises(text: &str) -> bool {
    let is_section =
        |word: &str| ["*vertices", "*edges", "*arcs"].iter().any(|name| word.to_ascii_lowercase().starts_with(name));
    statements(text).take(5).any(|(_, line)| line.split_whitespace().next().is_some_and(is_section))
}

/// The rows of one `*Matrix`, each with its line.
type Matrix = Vec<(usize, Vec<String>)>;

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let mut section = String::new();
    let mut matrices = Vec::<Matrix>::new();
    // A two-mode network says how many of its vertices are of the first kind.
    let mut has_vertices = false;
    let mut first_mode = None;
    for (line, text) in statements(text) {
        if section.is_empty() && !text.starts_with('*')
            || text.to_ascii_lowercase().starts_with("*network") && !has_vertices
        {
            continue;
        }
        let words = words(text, 2).at(line)?;
        if !text.starts_with('*') {
            match matrices.last_mut().filter(|_| section == "*matrix") {
                Some(matrix) => matrix.push((line, words)),
                None => add_line(&section, &words, builder).at(line)?,
            }
            continue;
        }
        section = words[0].to_ascii_lowercase();
        match (&*section, has_vertices) {
            ("*vertices", false) => {
                let n = whole_number(words.get(1).map_or("", |word| word), "the number of vertices").at(line)?;
                builder.number_vertices(1, n).at(line)?;
                first_mode = words.get(2).and_then(|word| word.parse().ok()).filter(|&first| first < builder.n());
                has_vertices = true;
            }
            (_, false) => {
                return Err(ReadError::at(
                    line,
                    "Pajek needs `*Vertices N` above this line, with the number of vertices",
                ));
            }
            ("*matrix", _) => matrices.push(Matrix::new()),
            ("*arcs" | "*edges" | "*arcslist" | "*edgeslist", _) => {}
            ("*partition" | "*vector" | "*permutation" | "*cluster", _) => break,
            _ => {
                return Err(ReadError::at(
                    line,
                    format!("{} does not belong here; the file has to hold one network", quote(&words[0])),
                ));
            }
        }
    }
    matrices.iter().try_for_each(|matrix| add_matrix(matrix, first_mode, builder)).map(|()| "Pajek")
}

fn add_line(section: &str, words: &[String], builder: &mut Builder) -> Result<(), String> {
    // `2:` is the number of a relation.
    let words = &words[usize::from(words.len() > 1 && words[0].ends_with(':'))..];
    let vertex =
        |builder: &Builder, nth: usize| builder.numbered(words.get(nth).ok_or("an end of this edge is missing")?);
    match section {
        "*vertices" => {
            let v = vertex(builder, 0).map_err(|_| format!("{} is not the number of a vertex", quote(&words[0])))?;
            builder.label(v, words.get(1).filter(|label| *label != "%").map_or("", |label| label));
            if let [_, _, x, y, ..] = words {
                builder.place(v, x, y, 1.0);
            }
            Ok(())
        }
        "*arcs" | "*edges" => {
            let weight = words.get(2).filter(|word| !PARAMETERS.contains(&&*word.to_ascii_lowercase()));
            builder.edge(vertex(builder, 0)?, vertex(builder, 1)?, weight.map(|word| &**word))
        }
        _ => (1..words.len())
            .take_while(|&nth| words[nth] != "%")
            .try_for_each(|nth| builder.edge(vertex(builder, 0)?, vertex(builder, nth)?, None)),
    }
}

fn add_matrix(matrix: &Matrix, first_mode: Option<usize>, builder: &mut Builder) -> Result<(), ReadError> {
    let Some(&(first_line, _)) = matrix.first() else { return Ok(()) };
    let n = builder.n();
    let (rows, skipped) = first_mode.filter(|_| matrix.len() != n).map_or((n, 0), |first| (first, first));
    let misfit = matrix.iter().find(|row| row.1.len() != n - skipped).map(|row| row.0);
    if let Some(line) = misfit.or((matrix.len() != rows).then_some(first_line)) {
        return Err(ReadError::at(line, format!("the matrix has to have {rows} rows of {} numbers", n - skipped)));
    }
    if skipped == 0 {
        return dense::add_edges(builder, n, &|row, column| (matrix[row].0, matrix[row].1[column].clone()));
    }
    for (row, (line, cells)) in matrix.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| dense::value(cell) != Ok(0.0)) {
            builder.edge(row, skipped + column, Some(cell)).at(*line)?;
        }
    }
    Ok(())
}
