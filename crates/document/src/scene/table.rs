//! Tables, and matrices that are too large for one.

use serde::{Deserialize, Serialize};

use crate::label::Label;
use crate::offer::Offer;
use crate::sentence::Sentence;
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub head: Vec<Sentence>,
    pub rows: Vec<TableRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableRow {
    pub cells: Vec<Sentence>,
    pub is_marked: bool,
    pub offer: Option<Offer>,
}

impl TableRow {
    pub fn of(cells: impl IntoIterator<Item = Sentence>) -> Self {
        Self {
            cells: cells.into_iter().collect(),
            is_marked: false,
            offer: None,
        }
    }
}

/// Where a large matrix is not zero.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pattern {
    pub columns: Vec<Label>,
    pub rows: Vec<PatternRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PatternRow {
    pub label: Label,
    /// The first column and the length of each run of nonzero entries.
    pub runs: Vec<[u32; 2]>,
    /// Whether its first entry is a pivot.
    pub has_pivot: bool,
    pub is_marked: bool,
}

impl Pattern {
    /// For a document, and for those who cannot see it.
    pub fn summary(&self) -> String {
        let runs = self.rows.iter().flat_map(|row| &row.runs);
        let entries: u32 = runs.map(|[_, length]| length).sum();
        format!(
            "A matrix of {rows} rows and {columns} columns, in which {entries} entries are not \
             zero.",
            rows = grouped(self.rows.len()),
            columns = grouped(self.columns.len()),
            entries = grouped(entries as usize),
        )
    }
}
