//! Subtractions written out with like terms in columns, so that the page needs no arithmetic.

use std::collections::BTreeMap;

use algebra::{Interrupt, Monomial, Poly, Subtraction, Term};
use document::Number;
use serde::{Deserialize, Serialize};

use super::{DisplayField, ToolContext};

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
        self.lines[..lines]
            .iter()
            .for_each(|line| line.apply(&mut row));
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
                row.remove(column)
            } else {
                row.insert(*column, result)
            };
        }
    }
}

impl<F: DisplayField> ToolContext<'_, F> {
    /// Replays subtractions of multiples of `divisors` from `start`.
    pub(super) fn ledger(
        &self,
        start: &Poly<F>,
        subtractions: &[Subtraction<F::Element>],
        divisors: &[Poly<F>],
    ) -> Result<DivisionTable, Interrupt> {
        let field = self.ring.field();
        // Columns are numbered as they are met, and put in order at the end.
        let mut cells: BTreeMap<Monomial, (usize, F::Element)> = BTreeMap::new();
        let mut bytes = 0;
        let mut enter = |term: Term<F::Element>| {
            let next = cells.len();
            let (column, value) = cells.entry(term.monomial).or_insert((next, field.zero()));
            self.meter
                .spend(32 + field.cost(value, &term.coefficient))?;
            *value = field.add(value, &term.coefficient);
            bytes += 128 + self.ring.term_bytes(value) + self.ring.term_bytes(&term.coefficient);
            self.meter.make_room(bytes)?;
            Ok(Change {
                column: *column,
                added: field.show(&term.coefficient),
                result: field.show(value),
            })
        };
        let entered = start
            .terms()
            .iter()
            .map(|term| enter(term.clone()).map(|change| (change.column, change.result)));
        let mut start: Vec<(usize, Number)> = entered.collect::<Result<_, Interrupt>>()?;
        let mut lines = Vec::with_capacity(subtractions.len());
        for Subtraction {
            divisor,
            multiplier: Term {
                coefficient,
                monomial,
            },
        } in subtractions
        {
            let negated = Term {
                coefficient: field.negate(coefficient),
                monomial: monomial.clone(),
            };
            let added = self.ring.scale(&negated, &divisors[*divisor], self.meter)?;
            let changes = added
                .into_terms()
                .into_iter()
                .map(&mut enter)
                .collect::<Result<_, _>>()?;
            let multiplier = Term {
                coefficient: field.show(coefficient),
                monomial: negated.monomial,
            };
            lines.push(Line {
                divisor: *divisor,
                multiplier,
                changes,
            });
        }

        let mut columns: Vec<(Monomial, usize)> = cells
            .into_iter()
            .map(|(monomial, (met, _))| (monomial, met))
            .collect();
        columns.sort_by(|(a, _), (b, _)| self.ring.order().compare(b, a));
        let mut places = vec![0; columns.len()];
        columns
            .iter()
            .enumerate()
            .for_each(|(place, (_, met))| places[*met] = place);
        let changed = lines
            .iter_mut()
            .flat_map(|line| &mut line.changes)
            .map(|change| &mut change.column);
        start
            .iter_mut()
            .map(|(column, _)| column)
            .chain(changed)
            .for_each(|column| *column = places[*column]);
        Ok(DivisionTable {
            columns: columns.into_iter().map(|(monomial, _)| monomial).collect(),
            start,
            factor: None,
            lines,
        })
    }
}
