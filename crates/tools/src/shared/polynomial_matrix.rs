//! A matrix of polynomials, with a name for each row and each column.

use document::{Block, DisplayPolynomial, Formula, Notation, Sentence, Table, TableRow};

/// `rows` has at least one row.
pub fn polynomial_matrix(
    notation: &Notation,
    rows: &[Vec<DisplayPolynomial>],
    row_name: impl Fn(usize) -> Formula,
    column_name: impl Fn(usize) -> Formula,
) -> Block {
    let mut table = Table {
        head: vec![Sentence::default()],
        rows: Vec::new(),
    };
    for column in 0..rows[0].len() {
        table.head.push(column_name(column).into());
    }
    for (place, row) in rows.iter().enumerate() {
        let mut cells = vec![row_name(place).into()];
        for entry in row {
            cells.push(notation.polynomial(entry).into());
        }
        table.rows.push(TableRow::of(cells));
    }
    Block::Matrix(table)
}
