//! The options that choose a run, and the files that they name.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::builder::BoolishValueParser;

use super::remark;
use crate::algorithms::Params;
use crate::formats::{Choices, Layout, ReadError};
use crate::graph::{Graph, Limits};
use crate::job::{Job, Request};
use crate::lessons::{self, Lesson};
use crate::machine::Model;

#[derive(clap::Args)]
pub struct Input {
    /// A graph in any of the known formats, or - for standard input
    #[arg(conflicts_with = "example")]
    pub file: Option<PathBuf>,
    /// A built-in graph, in place of a file
    #[arg(long, value_name = "NAME")]
    pub example: Option<String>,
    /// The column or attribute that holds the weights, or none [default: weight, else value, else the only number]
    #[arg(long, value_name = "NAME")]
    weight: Option<String>,
    /// A table's two columns of ends, by name or by number from 1, or the one that holds both
    #[arg(long, value_name = "U,V")]
    ends: Option<String>,
    /// What each row of a table is [default: told from the content]
    #[arg(long, value_name = "ROWS")]
    read_as: Option<Layout>,
    /// Whether a table's first row names its columns [default: told from the content]
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    header: Option<bool>,
    /// The most memory that the machine's arrays may take
    #[arg(long, value_name = "MB", default_value_t = Request::MEMORY_MB)]
    max_memory: u64,
    /// erew, crew, crcw-common, crcw-arbitrary, crcw-priority or qrqw [default: the weakest that is legal]
    #[arg(long, value_parser = Model::named)]
    model: Option<Model>,
    /// Fixes every random choice
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// paper, classroom or tuned [default: paper for a file, classroom for an example]
    #[arg(long, value_parser = Params::named)]
    params: Option<Params>,
    /// Overrides one of the algorithm's settings
    #[arg(long = "set", value_name = "KEY=VALUE")]
    settings: Vec<String>,
}

impl Input {
    pub fn job(&self, algorithm: &str, tree: Option<&Path>, limits: Limits) -> Result<Job, String> {
        // A file in the place of an algorithm is a program.
        if algorithm.ends_with(".pram") {
            return self.job_of(&lessons::program::PROGRAM, Some(read_program(Path::new(algorithm))?), tree, limits);
        }
        let lesson = lessons::find(algorithm)?;
        if self.file.is_none() && self.example.is_none() {
            return Err("give a FILE with the graph, or --example NAME".into());
        }
        self.job_of(lesson, None, tree, limits)
    }

    /// A program that is given no graph gets the first example.
    pub fn job_of(
        &self,
        lesson: &Lesson,
        program: Option<String>,
        tree: Option<&Path>,
        limits: Limits,
    ) -> Result<Job, String> {
        let example = self.example.as_deref().map(|name| lesson.example(name)).transpose()?;
        let example = example.or(lesson.examples.first().filter(|_| self.file.is_none()));
        let choices =
            Choices { weight: self.weight.clone(), ends: self.ends.clone(), layout: self.read_as, header: self.header };
        let (mut graph, warnings) = match &self.file {
            Some(file) => read_graph(file, &choices, limits)?,
            None => (example.map(|example| example.graph()).unwrap_or_default(), Vec::new()),
        };
        if let Some((name, bytes)) = tree.map(read).transpose()? {
            graph.tree = Some(graph.read_tree(&bytes, limits).map_err(|error| format!("{name}: {error}"))?);
        } else if lesson.algorithm.takes_tree && graph.tree.is_none() {
            remark(
                "note: No tree is given, so the edges are taken in the order of the input unless they close a cycle.",
            );
        }
        let request = Request {
            algorithm: lesson.algorithm.name.into(),
            program,
            model: self.model,
            seed: self.seed,
            params: self.params.unwrap_or(if example.is_some() { Params::Classroom } else { Params::Paper }),
            settings: self.settings.clone(),
            tree: None,
            memory_mb: Some(self.max_memory),
            warnings,
        };
        Ok(Job::new(&example.map_or(request.clone(), |example| request.with_defaults(example.settings)), graph)?)
    }
}

/// A name for messages, and the bytes up to one past the limit.
fn read(file: &Path) -> Result<(String, Vec<u8>), String> {
    let mut bytes = Vec::new();
    let mut read = |source: &mut dyn Read| source.take(Limits::COMMAND_LINE.bytes as u64 + 1).read_to_end(&mut bytes);
    let (name, outcome) = match file.to_str() {
        Some("-") => ("standard input".into(), read(&mut io::stdin())),
        _ => (file.display().to_string(), File::open(file).and_then(|mut file| read(&mut file))),
    };
    outcome.map_err(|error| format!("cannot read {name}: {error}"))?;
    Ok((name, bytes))
}

pub fn read_program(file: &Path) -> Result<String, String> {
    let (name, bytes) = read(file)?;
    String::from_utf8(bytes).map_err(|error| {
        let line =
            1 + error.as_bytes()[..error.utf8_error().valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
        format!("{name}: line {line}: this is not UTF-8 text; save the file in that encoding")
    })
}

/// With the doubts about it.
fn read_graph(file: &Path, choices: &Choices, limits: Limits) -> Result<(Graph, Vec<String>), String> {
    let (name, bytes) = read(file)?;
    let in_words =
        |error: &ReadError| format!("{error}{}", error.option.map_or(String::new(), |it| format!(" with {it}")));
    let reading = Graph::read(&bytes, limits, choices).map_err(|error| format!("{name}: {}", in_words(&error)))?;
    remark(&reading.summary());
    let warnings: Vec<String> = reading.doubts.iter().map(in_words).collect();
    warnings.iter().for_each(|warning| remark(&format!("warning: {name}: {warning}")));
    Ok((reading.graph, warnings))
}
