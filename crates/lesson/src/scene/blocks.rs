//! What a scene is made of.

use serde::{Deserialize, Serialize};

use super::{Offer, Sentence, Tableau};
use crate::figure::Label;
use crate::notation::Formula;
use crate::trace::Member;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Text(Sentence),
    Formula(Formula),
    /// What the step comes to, in the colour of the element that it makes.
    Callout(Option<usize>, Sentence),
    Table(Table),
    /// A table of numbers, whose first column names the rows.
    Matrix(Table),
    Pattern(Pattern),
    /// A sentence, and on the page a button after it.
    Offer(Sentence, Offer),
    List(Vec<Item>),
    /// Each line with its depth. It comes after its parent.
    Tree(Vec<(usize, Sentence)>),
    // The rest are made on the page and never sent. They must come last, since serde numbers the others without them.
    #[serde(skip)]
    Tableau(Tableau),
    /// The reduced basis. It may be long, so each renderer writes out as much as it shows.
    #[serde(skip)]
    Basis(Vec<Member>),
}

/// A polynomial in a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    /// With its name, if it has one.
    pub math: Formula,
    pub name: String,
    /// All of it, without the name.
    pub text: String,
    /// The element whose colour it has.
    pub element: Option<usize>,
    pub remark: Sentence,
    pub is_marked: bool,
}

impl Item {
    pub fn prose(&self) -> Sentence {
        if self.remark.is_empty() {
            self.math.clone().into()
        } else {
            crate::prose!("{} ({})", self.math, self.remark)
        }
    }
}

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
    pub(crate) fn of(cells: impl IntoIterator<Item = Sentence>) -> Self {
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
        let entries: u32 = self
            .rows
            .iter()
            .flat_map(|row| &row.runs)
            .map(|[_, length]| length)
            .sum();
        let [rows, columns, entries] =
            [self.rows.len(), self.columns.len(), entries as usize].map(crate::limits::grouped);
        format!(
            "A matrix of {rows} rows and {columns} columns, in which {entries} entries are not zero."
        )
    }
}
