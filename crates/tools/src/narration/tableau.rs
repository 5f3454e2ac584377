//! Subtractions laid out as on paper, with like terms in columns.

use std::collections::BTreeMap;

use document::{
    Block, Detail, Formula, Number, Piece, Sentence, Tableau, TableauCell, TableauRow, TermMark,
    math, prose, signed,
};

use super::narrator::Narrator;
use crate::trace::DivisionTable;

/// A row before its columns are chosen.
pub struct Draft<'a> {
    pub terms: Vec<(usize, &'a Number, TermMark)>,
    pub label: Sentence,
    pub is_sum: bool,
}

/// The ems that a term's sign and padding take.
const SIGN: f32 = 1.55;

/// The ems that the label "to remainder" takes.
const REMAINDER_LABEL: f32 = 6.2;

/// Roughly the ems that the labels take.
fn label_width(drafts: &[Draft]) -> f32 {
    let width = |draft: &Draft| match draft.label.pieces() {
        [Piece::Formula(math)] => {
            1.6 + 0.5 * math.text().chars().filter(|c| !"*^/ ".contains(*c)).count() as f32
        }
        [] => 0.0,
        _ => REMAINDER_LABEL,
    };
    drafts.iter().map(width).fold(0.0, f32::max)
}

impl Narrator<'_> {
    fn widths<'a>(
        &self,
        division_table: &DivisionTable,
        drafts: impl IntoIterator<Item = &'a Draft<'a>>,
    ) -> BTreeMap<usize, f32> {
        let mut widths = BTreeMap::new();
        for (column, number, _) in drafts.into_iter().flat_map(|draft| &draft.terms) {
            let width: &mut f32 = widths.entry(*column).or_default();
            *width = width.max(
                SIGN + self
                    .notation
                    .width(number, &division_table.columns[*column]),
            );
        }
        widths
    }

    fn width(&self, division_table: &DivisionTable, drafts: &[Draft]) -> f32 {
        self.widths(division_table, drafts).values().sum::<f32>() + label_width(drafts)
    }

    /// It leaves room for "to remainder", so that the tableaux stay as they are when that appears.
    pub fn fits(&self, division_table: &DivisionTable, drafts: &[Draft]) -> bool {
        self.width(division_table, drafts) + (REMAINDER_LABEL - label_width(drafts)).max(0.0)
            <= self.limits.width
    }

    /// The first `shown` of the rows, in columns that suit them all.
    pub fn lay_out(
        &self,
        division_table: &DivisionTable,
        drafts: &[Draft],
        shown: usize,
    ) -> Vec<Block> {
        let widths = self.widths(division_table, drafts);
        let mut columns = match self.width(division_table, drafts) <= self.limits.widest {
            true => widths
                .into_iter()
                .map(|(column, width)| (Some(column), width))
                .collect(),
            false if self.limits.detail == Detail::WHOLE => {
                return drafts[..shown]
                    .iter()
                    .map(|draft| self.as_line(division_table, draft))
                    .collect();
            }
            false => self.cut(&widths, drafts),
        };
        if columns.is_empty() {
            columns.push((None, 1.0));
        }
        let rows = drafts[..shown]
            .iter()
            .map(|draft| self.row(division_table, draft, &columns))
            .collect();
        let widths: Vec<f32> = columns.iter().map(|(_, width)| *width).collect();
        let share = (widths.iter().sum::<f32>() + label_width(drafts)) / self.limits.width;
        vec![Block::Tableau(Tableau {
            widths,
            share,
            rows,
        })]
    }

    /// As many columns as fit, first those that the subtraction changes. A `None` stands for a run of the others.
    fn cut(&self, widths: &BTreeMap<usize, f32>, drafts: &[Draft]) -> Vec<(Option<usize>, f32)> {
        const GAP: (Option<usize>, f32) = (None, 2.5);
        self.notation.note_shortening();
        let with_gaps = |kept: &[usize]| {
            let mut columns: Vec<_> = widths
                .iter()
                .map(|(column, width)| {
                    if kept.contains(column) {
                        (Some(*column), *width)
                    } else {
                        GAP
                    }
                })
                .collect();
            columns.dedup_by_key(|(column, _)| *column);
            columns
        };
        let (limits, mut kept) = (self.limits.widest - label_width(drafts), Vec::new());
        let changed = drafts
            .get(1)
            .into_iter()
            .flat_map(|added| &added.terms)
            .map(|(column, ..)| *column);
        for column in changed.chain(widths.keys().copied()) {
            kept.push(column);
            if kept.len() > 1
                && with_gaps(&kept).iter().map(|(_, width)| width).sum::<f32>() > limits
            {
                kept.pop();
                break;
            }
        }
        with_gaps(&kept)
    }

    fn row(
        &self,
        division_table: &DivisionTable,
        draft: &Draft,
        columns: &[(Option<usize>, f32)],
    ) -> TableauRow {
        let mut terms = draft.terms.iter().enumerate().peekable();
        let mut cell = |place: usize| match columns[place].0 {
            Some(wanted) => {
                let (index, (_, number, mark)) =
                    terms.next_if(|(_, (column, ..))| *column == wanted)?;
                let monomial = &division_table.columns[wanted];
                let mut math = signed(number, index == 0, self.notation.unsigned(number, monomial));
                if index > 0 {
                    // Gives the sign the spacing of a sum.
                    math = Formula::Summand(Box::new(math));
                }
                Some(TableauCell {
                    formula: math,
                    mark: *mark,
                    monomial: Some(monomial.clone()),
                })
            }
            None => {
                let next = columns
                    .get(place + 1)
                    .and_then(|(column, _)| *column)
                    .unwrap_or(usize::MAX);
                let (_, (.., mark)) =
                    std::iter::from_fn(|| terms.next_if(|(_, (column, ..))| *column < next))
                        .last()?;
                Some(TableauCell {
                    formula: math!("+ ⋯"),
                    mark: *mark,
                    monomial: None,
                })
            }
        };
        let mut cells: Vec<Option<TableauCell>> = (0..columns.len()).map(&mut cell).collect();
        if let (true, Some(last)) = (draft.terms.is_empty(), cells.last_mut()) {
            *last = Some(TableauCell {
                formula: math!("0"),
                mark: TermMark::Plain,
                monomial: None,
            });
        }
        TableauRow {
            cells,
            label: draft.label.clone(),
            is_sum: draft.is_sum,
        }
    }

    /// For a document, a row too wide for columns is a formula that can run over several lines.
    fn as_line(&self, division_table: &DivisionTable, draft: &Draft) -> Block {
        let terms: Vec<_> = draft
            .terms
            .iter()
            .map(|(column, number, _)| division_table.term(*column, number))
            .collect();
        let line = prose!(
            "{}{}",
            if draft.is_sum { "Sum: " } else { "" },
            self.notation.sum(&terms)
        );
        Block::Text(if draft.label.is_empty() {
            line
        } else {
            prose!("{} ({})", line, draft.label)
        })
    }
}
