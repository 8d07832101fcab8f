//! The terms of art. The course reads the same file.

const ENTRIES: &str = include_str!("glossary.txt");

pub fn definition(term: &str) -> Option<&'static str> {
    ENTRIES.lines().filter_map(|line| line.split_once(": ")).find(|entry| entry.0 == term).map(|entry| entry.1)
}
