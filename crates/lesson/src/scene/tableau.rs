//! Subtractions laid out as on paper, with like terms in columns.

use std::collections::BTreeMap;

use algebra::Monomial;

use super::{Block, Narrator, Prose};
use crate::answer::Ledger;
use crate::notation::{Detail, Math, Number, signed};
use crate::{math, prose};

#[derive(Clone, Debug, PartialEq)]
pub struct Tableau {
    /// Each column's least width in ems, so that rows still to come move nothing.
    pub widths: Vec<f32>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub cells: Vec<Option<Cell>>,
    pub label: Prose,
    /// Whether it is the sum of the two rows above, under a rule.
    pub is_sum: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub math: Math,
    pub mark: Mark,
    /// `None` for an ellipsis or a lone 0.
    pub monomial: Option<Monomial>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Plain,
    Cancelled,
    Remainder,
}

/// A row before its columns are chosen.
pub(super) struct Draft<'a> {
    pub terms: Vec<(usize, &'a Number, Mark)>,
    pub label: Prose,
    pub is_sum: bool,
}

/// The ems kept for the labels, and those that a term's sign and padding take.
const LABEL: f32 = 6.5;
const SIGN: f32 = 1.55;

impl Narrator<'_> {
    fn widths<'a>(&self, ledger: &Ledger, drafts: impl IntoIterator<Item = &'a Draft<'a>>) -> BTreeMap<usize, f32> {
        let mut widths = BTreeMap::new();
        for (column, number, _) in drafts.into_iter().flat_map(|draft| &draft.terms) {
            let width: &mut f32 = widths.entry(*column).or_default();
            *width = width.max(SIGN + self.notation.width(number, &ledger.columns[*column]));
        }
        widths
    }

    pub(super) fn fits(&self, ledger: &Ledger, drafts: &[Draft]) -> bool {
        self.widths(ledger, drafts).values().sum::<f32>() <= self.room.width - LABEL
    }

    /// The first `shown` of the rows, in columns that suit them all.
    pub(super) fn lay_out(&self, ledger: &Ledger, drafts: &[Draft], shown: usize) -> Vec<Block> {
        let mut columns: Vec<(Option<usize>, f32)> =
            self.widths(ledger, drafts).into_iter().map(|(c, w)| (Some(c), w)).collect();
        if !self.fits(ledger, drafts) {
            if self.room.detail == Detail::WHOLE {
                return drafts[..shown].iter().map(|draft| self.as_line(ledger, draft)).collect();
            }
            self.cut(&mut columns, drafts);
        }
        if columns.is_empty() {
            columns.push((None, 1.0));
        }
        let rows = drafts[..shown].iter().map(|draft| self.row(ledger, draft, &columns)).collect();
        vec![Block::Tableau(Tableau { widths: columns.iter().map(|(_, width)| *width).collect(), rows })]
    }

    /// Keeps the term that cancels and what fits after it. A `None` stands for the columns left out.
    fn cut(&self, columns: &mut Vec<(Option<usize>, f32)>, drafts: &[Draft]) {
        const GAP: (Option<usize>, f32) = (None, 2.4);
        self.notation.note_shortening();
        let cancelled = drafts[0].terms.iter().find(|(.., mark)| *mark == Mark::Cancelled).map(|(column, ..)| *column);
        let mut place = columns.iter().position(|(column, _)| *column == cancelled).unwrap_or(0);
        if place > 2 {
            columns.splice(1..place, [GAP]);
            place = 2;
        }
        let mut left = self.room.width - LABEL - GAP.1;
        let fitting = columns
            .iter()
            .take_while(|(_, width)| {
                left -= width;
                left >= 0.0
            })
            .count()
            .max(place + 1);
        if fitting < columns.len() {
            columns.splice(fitting.., [GAP]);
        }
    }

    fn row(&self, ledger: &Ledger, draft: &Draft, columns: &[(Option<usize>, f32)]) -> Row {
        let mut terms = draft.terms.iter().enumerate().peekable();
        let mut cell = |place: usize| match columns[place].0 {
            Some(wanted) => {
                let (index, (_, number, mark)) = terms.next_if(|(_, (column, ..))| *column == wanted)?;
                let monomial = &ledger.columns[wanted];
                let mut math = signed(number, index == 0, &self.notation.unsigned(number, monomial));
                if index > 0 {
                    // Gives the sign the spacing of a sum.
                    math.tex.insert_str(0, "{}");
                }
                Some(Cell { math, mark: *mark, monomial: Some(monomial.clone()) })
            }
            None => {
                let next = columns.get(place + 1).and_then(|(column, _)| *column).unwrap_or(usize::MAX);
                let (_, (.., mark)) =
                    std::iter::from_fn(|| terms.next_if(|(_, (column, ..))| *column < next)).last()?;
                Some(Cell { math: math!("+ ⋯"), mark: *mark, monomial: None })
            }
        };
        let mut cells: Vec<Option<Cell>> = (0..columns.len()).map(&mut cell).collect();
        if let (true, Some(last)) = (draft.terms.is_empty(), cells.last_mut()) {
            *last = Some(Cell { math: math!("0"), mark: Mark::Plain, monomial: None });
        }
        Row { cells, label: draft.label.clone(), is_sum: draft.is_sum }
    }

    /// For a document, a row too wide for columns is a formula that can run over several lines.
    fn as_line(&self, ledger: &Ledger, draft: &Draft) -> Block {
        let terms: Vec<_> = draft.terms.iter().map(|(column, number, _)| ledger.term(*column, number)).collect();
        let line = prose!("{}{}", if draft.is_sum { "Sum: " } else { "" }, self.notation.sum(&terms));
        Block::Text(if draft.label.is_empty() { line } else { prose!("{} ({})", line, draft.label) })
    }
}
