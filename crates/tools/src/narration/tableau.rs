//! Subtractions laid out as on paper, with like terms in columns. All widths are in ems.

use std::collections::BTreeMap;

use document::{
    Block, Detail, Formula, Notation, Number, Piece, Sentence, Tableau, TableauCell, TableauRow,
    TermMark, formula, sentence, signed,
};

use super::narrator::Narrator;
use crate::trace::DivisionTable;

/// A term's sign and padding.
const SIGN_WIDTH: f32 = 1.55;

/// The label "to remainder".
const REMAINDER_LABEL_WIDTH: f32 = 6.2;

/// An ellipsis that stands for several columns.
const GAP_WIDTH: f32 = 2.5;

/// A row of a tableau, before the columns that show are chosen.
pub struct SparseRow<'a> {
    /// In the order of their columns.
    pub terms: Vec<RowTerm<'a>>,
    pub label: Sentence,
    /// Whether it is the sum of the two rows above.
    pub is_sum: bool,
}

impl SparseRow<'_> {
    /// A row with no terms yet.
    pub fn new(label: Formula) -> Self {
        Self {
            terms: Vec::new(),
            label: label.into(),
            is_sum: false,
        }
    }
}

#[derive(Clone, Copy)]
pub struct RowTerm<'a> {
    /// The column of its monomial in the division table.
    pub column: usize,
    pub coefficient: &'a Number,
    pub mark: TermMark,
}

impl<'a> RowTerm<'a> {
    pub fn cancelled_if(is_cancelled: bool, column: usize, coefficient: &'a Number) -> Self {
        let mark = if is_cancelled {
            TermMark::Cancelled
        } else {
            TermMark::Plain
        };
        Self {
            column,
            coefficient,
            mark,
        }
    }
}

/// A column of a tableau.
struct Column {
    /// The column of the division table that it shows, or `None` for a gap.
    shows: Option<usize>,
    width: f32,
}

/// The width of each column of the division table that some rows use.
type Widths = BTreeMap<usize, f32>;

/// Whether the rows fit in one tableau. It leaves room for "to remainder", so that the tableaux
/// stay as they are when that appears.
pub fn fits(narrator: &Narrator, table: &DivisionTable, rows: &[SparseRow]) -> bool {
    let widths = column_widths(&narrator.notation, table, rows);
    let labels = widest_label(rows);
    let reserve = (REMAINDER_LABEL_WIDTH - labels).max(0.0);
    widths.values().sum::<f32>() + labels + reserve <= narrator.limits.width
}

/// The first `shown` of the rows, in columns that suit them all.
pub fn lay_out(
    narrator: &Narrator,
    table: &DivisionTable,
    rows: &[SparseRow],
    shown: usize,
) -> Vec<Block> {
    let notation = &narrator.notation;
    let limits = narrator.limits;
    let widths = column_widths(notation, table, rows);
    let labels = widest_label(rows);
    let shown = rows[..shown].iter();

    let mut columns = if widths.values().sum::<f32>() + labels <= limits.widest {
        columns_with_gaps(&widths, |_| true)
    } else if limits.detail == Detail::WHOLE {
        return shown.map(|row| as_text(notation, table, row)).collect();
    } else {
        notation.note_shortening();
        columns_that_fit(&widths, rows, limits.widest - labels)
    };
    if columns.is_empty() {
        // A row with no terms needs a place for its 0.
        columns.push(Column {
            shows: None,
            width: 1.0,
        });
    }
    let rows = shown.map(|row| in_columns(notation, table, row, &columns));
    vec![Block::Tableau(Tableau {
        widths: columns.iter().map(|column| column.width).collect(),
        share: (total_width(&columns) + labels) / limits.width,
        rows: rows.collect(),
    })]
}

fn column_widths(notation: &Notation, table: &DivisionTable, rows: &[SparseRow]) -> Widths {
    let mut widths = Widths::new();
    for term in rows.iter().flat_map(|row| &row.terms) {
        let width = SIGN_WIDTH + notation.width(term.coefficient, &table.columns[term.column]);
        let widest = widths.entry(term.column).or_default();
        *widest = widest.max(width);
    }
    widths
}

fn total_width(columns: &[Column]) -> f32 {
    columns.iter().map(|column| column.width).sum()
}

fn widest_label(rows: &[SparseRow]) -> f32 {
    let widths = rows.iter().map(|row| label_width(&row.label));
    widths.fold(0.0, f32::max)
}

/// An estimate, from the number of characters that take up room.
fn label_width(label: &Sentence) -> f32 {
    match label.pieces() {
        [] => 0.0,
        [Piece::Formula(formula)] => {
            let text = formula.text();
            let characters = text.chars().filter(|&sign| !"*^/ ".contains(sign)).count();
            1.6 + 0.5 * characters as f32
        }
        _ => REMAINDER_LABEL_WIDTH,
    }
}

/// As many columns as fit in `room`, and at least one. Those that the subtraction changes go first.
fn columns_that_fit(widths: &Widths, rows: &[SparseRow], room: f32) -> Vec<Column> {
    let subtracted = rows.get(1).map_or(&[][..], |row| &row.terms);
    let changed = subtracted.iter().map(|term| term.column);
    let mut kept = Vec::new();
    for candidate in changed.chain(widths.keys().copied()) {
        kept.push(candidate);
        let columns = columns_with_gaps(widths, |column| kept.contains(&column));
        if kept.len() > 1 && total_width(&columns) > room {
            kept.pop();
            break;
        }
    }
    columns_with_gaps(widths, |column| kept.contains(&column))
}

/// The columns that are kept, with one gap for each run of the others.
fn columns_with_gaps(widths: &Widths, is_kept: impl Fn(usize) -> bool) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    for (&column, &width) in widths {
        if is_kept(column) {
            columns.push(Column {
                shows: Some(column),
                width,
            });
        } else if columns.last().is_none_or(|last| last.shows.is_some()) {
            columns.push(Column {
                shows: None,
                width: GAP_WIDTH,
            });
        }
    }
    columns
}

fn in_columns(
    notation: &Notation,
    table: &DivisionTable,
    row: &SparseRow,
    columns: &[Column],
) -> TableauRow {
    let mut cells = Vec::with_capacity(columns.len());
    let mut placed = 0;
    for (place, column) in columns.iter().enumerate() {
        // A cell takes the terms up to the next column that shows.
        let end = match column.shows {
            Some(own) => Some(own + 1),
            None => columns.get(place + 1).and_then(|next| next.shows),
        };
        let rest = &row.terms[placed..];
        let count = rest.partition_point(|term| end.is_none_or(|end| term.column < end));
        cells.push(match rest[..count].last() {
            None => None,
            Some(term) if column.shows.is_some() => {
                Some(term_cell(notation, table, term, placed == 0))
            }
            Some(last) => Some(cell_without_term(formula!("+ ⋯"), last.mark)),
        });
        placed += count;
    }
    if row.terms.is_empty()
        && let Some(last) = cells.last_mut()
    {
        *last = Some(cell_without_term(formula!("0"), TermMark::Plain));
    }
    TableauRow {
        cells,
        label: row.label.clone(),
        is_sum: row.is_sum,
    }
}

fn term_cell(
    notation: &Notation,
    table: &DivisionTable,
    term: &RowTerm,
    is_first: bool,
) -> TableauCell {
    let monomial = &table.columns[term.column];
    let unsigned = notation.unsigned(term.coefficient, monomial);
    let mut formula = signed(term.coefficient, is_first, unsigned);
    if !is_first {
        // Gives the sign the spacing of a sum.
        formula = Formula::Summand(Box::new(formula));
    }
    TableauCell {
        formula,
        mark: term.mark,
        monomial: Some(monomial.clone()),
    }
}

fn cell_without_term(formula: Formula, mark: TermMark) -> TableauCell {
    TableauCell {
        formula,
        mark,
        monomial: None,
    }
}

/// For a document, a row too wide for columns is a formula that can run over several lines.
fn as_text(notation: &Notation, table: &DivisionTable, row: &SparseRow) -> Block {
    let mut terms = Vec::with_capacity(row.terms.len());
    for term in &row.terms {
        terms.push(table.term(term.column, term.coefficient));
    }
    let f = notation.sum(&terms);
    let label = &row.label;
    Block::Text(match (row.is_sum, label.is_empty()) {
        (true, true) => sentence!("Sum: {f}", f),
        (true, false) => sentence!("Sum: {f} ({label})", f, label),
        (false, true) => f.into(),
        (false, false) => sentence!("{f} ({label})", f, label),
    })
}
