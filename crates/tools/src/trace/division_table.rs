//! Subtractions written out with like terms in columns, so that the page needs no arithmetic.

use std::collections::BTreeMap;

use algebra::{Monomial, Term};
use document::Number;
use serde::{Deserialize, Serialize};

/// A polynomial and the multiples that are taken from it. A line holds only the columns it changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DivisionTable {
    /// Every monomial that occurs, largest first.
    pub columns: Vec<Monomial>,
    /// The column and coefficient of each term at the start.
    pub start: Vec<(usize, Number)>,
    /// For an S-polynomial, what the first element was multiplied by to give the start.
    pub factor: Option<Term<Number>>,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub divisor: usize,
    pub multiplier: Term<Number>,
    /// The first is the term that cancels.
    pub changes: Vec<Change>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub column: usize,
    pub added: Number,
    pub result: Number,
}

impl DivisionTable {
    /// The running polynomial after so many lines, by column.
    pub fn after(&self, lines: usize) -> BTreeMap<usize, &Number> {
        let mut row: BTreeMap<usize, &Number> = self
            .start
            .iter()
            .map(|(column, number)| (*column, number))
            .collect();
        for line in &self.lines[..lines] {
            line.apply(&mut row);
        }
        row
    }

    pub fn terms_after(&self, lines: usize) -> Vec<Term<Number>> {
        self.after(lines)
            .into_iter()
            .map(|(column, number)| self.term(column, number))
            .collect()
    }

    pub fn remainder(&self) -> Vec<Term<Number>> {
        self.terms_after(self.lines.len())
    }

    pub fn term(&self, column: usize, coefficient: &Number) -> Term<Number> {
        Term {
            coefficient: coefficient.clone(),
            monomial: self.columns[column].clone(),
        }
    }

    /// The nonzero quotients after so many lines, by divisor.
    pub fn quotients(&self, lines: usize) -> BTreeMap<usize, Vec<Term<Number>>> {
        let mut quotients: BTreeMap<usize, Vec<_>> = BTreeMap::new();
        for line in &self.lines[..lines] {
            quotients
                .entry(line.divisor)
                .or_default()
                .push(line.multiplier.clone());
        }
        quotients
    }
}

impl Line {
    /// The column of the term that this line removes.
    pub fn target(&self) -> usize {
        self.changes[0].column
    }

    pub fn apply<'a>(&'a self, row: &mut BTreeMap<usize, &'a Number>) {
        for Change { column, result, .. } in &self.changes {
            if result.is_zero() {
                row.remove(column);
            } else {
                row.insert(*column, result);
            }
        }
    }
}
