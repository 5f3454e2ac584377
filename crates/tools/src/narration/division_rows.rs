//! The rows of a division, and how they are shared among tableaux.
//!
//! A tableau starts with what is left of the dividend. Each subtraction adds two rows: a multiple
//! of a divisor, and the sum.

use std::collections::BTreeMap;
use std::ops::Range;

use algebra::Term;
use document::{Block, Detail, Number, Sentence, TermMark, formula, sentence};

use super::narrator::Narrator;
use super::tableau::{RowTerm, SparseRow, fits, lay_out};
use crate::trace::Line;

/// More terms than this never fit in a row on the page.
pub const MOST_TERMS_IN_ROW: usize = 40;

/// The subtractions `in_view`, as many to a tableau as fit.
pub fn tableaux(narrator: &Narrator, in_view: Range<usize>) -> Vec<Block> {
    let table = narrator.division_table();
    let limits = narrator.limits;
    // Subtractions that are still to come are laid out too, so that nothing moves when they show.
    let end = in_view.start.saturating_add(limits.subtractions);
    let end = end.min(table.lines.len());

    let mut blocks = Vec::new();
    let mut first_in_tableau = in_view.start;
    let mut left = table.after(in_view.start);
    let mut rows = vec![running_row(narrator, &left, in_view.start, in_view.end)];
    for index in in_view.start..end {
        let line = &table.lines[index];
        line.apply(&mut left);
        let mut sum = running_row(narrator, &left, index + 1, in_view.end);
        sum.is_sum = true;
        rows.push(multiple_row(narrator, line));
        rows.push(sum);

        let earlier = index - first_in_tableau;
        if earlier == 0 || (earlier < limits.stacked && fits(narrator, table, &rows)) {
            continue;
        }
        // This subtraction belongs to the next tableau.
        let mut next_rows = rows.split_off(rows.len() - 2);
        if index >= in_view.end {
            break;
        }
        let last_sum = rows.last_mut().expect("a tableau has rows");
        next_rows.insert(0, carry_over(last_sum));
        blocks.extend(lay_out(narrator, table, &rows, rows.len()));
        rows = next_rows;
        first_in_tableau = index;
    }
    let rows_shown = 1 + 2 * (in_view.end - first_in_tableau);
    blocks.extend(lay_out(narrator, table, &rows, rows_shown));
    blocks
}

/// Repeats the last row of a tableau as the first of the next, which takes its marks and label.
fn carry_over<'a>(last_sum: &mut SparseRow<'a>) -> SparseRow<'a> {
    let repeated = SparseRow {
        terms: last_sum.terms.clone(),
        label: std::mem::take(&mut last_sum.label),
        is_sum: false,
    };
    for term in &mut last_sum.terms {
        term.mark = TermMark::Plain;
    }
    repeated
}

/// What is `left` after `done` of the `shown` subtractions, without the terms that went to the
/// remainder earlier.
fn running_row<'a>(
    narrator: &Narrator,
    left: &BTreeMap<usize, &'a Number>,
    done: usize,
    shown: usize,
) -> SparseRow<'a> {
    let lines = &narrator.division_table().lines;
    let is_cancelled_next = done < shown;
    let is_final = !is_cancelled_next && narrator.cursor.is_division_done();

    // The terms between one cancelled term and the next go to the remainder.
    let start = match done {
        0 => 0,
        _ => lines[done - 1].target(),
    };
    let end = if is_cancelled_next {
        lines[done].target()
    } else if is_final {
        usize::MAX
    } else {
        start
    };

    let most = most_terms(narrator);
    let mut terms = Vec::new();
    for (&column, &coefficient) in left.range(start..end).take(most) {
        terms.push(RowTerm {
            column,
            coefficient,
            mark: TermMark::Remainder,
        });
    }
    let label = remainder_label(narrator, terms.len(), is_final);
    for (&column, &coefficient) in left.range(end..).take(most) {
        let is_cancelled = is_cancelled_next && column == end;
        terms.push(RowTerm::cancelled_if(is_cancelled, column, coefficient));
    }
    SparseRow {
        terms,
        label,
        is_sum: false,
    }
}

/// The label of a row whose first `count` terms go to the remainder.
fn remainder_label(narrator: &Narrator, count: usize, is_final: bool) -> Sentence {
    // The page shades the terms that are meant, where a document must count them.
    let is_shaded = narrator.limits.detail != Detail::WHOLE;
    match count {
        0 => Sentence::default(),
        _ if is_final || is_shaded => sentence!("to remainder"),
        1 => sentence!("first term to remainder"),
        _ => sentence!("first {count} terms to remainder", count),
    }
}

/// The multiple of a divisor that a line subtracts, negated so that the rows are added.
pub fn multiple_row<'a>(narrator: &Narrator, line: &'a Line) -> SparseRow<'a> {
    let negated = Term {
        coefficient: -&line.multiplier.coefficient,
        monomial: line.multiplier.monomial.clone(),
    };
    let divisor = narrator.name(line.divisor);
    let mut label = narrator.notation.multiple(&negated, &divisor, true);
    if !negated.coefficient.is_negative() {
        label = formula!("+{label}", label);
    }
    let mut row = SparseRow::new(label);
    for change in line.changes.iter().take(most_terms(narrator)) {
        let is_cancelled = change.column == line.target();
        let term = RowTerm::cancelled_if(is_cancelled, change.column, &change.added);
        row.terms.push(term);
    }
    row
}

fn most_terms(narrator: &Narrator) -> usize {
    if narrator.limits.detail == Detail::WHOLE {
        usize::MAX
    } else {
        MOST_TERMS_IN_ROW
    }
}
