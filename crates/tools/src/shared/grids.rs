//! A matrix whose columns are monomials: with its entries if it is small, and as a pattern if not.

use algebra::Monomial;
use algebra::macaulay::{Matrix, Multiple};
use document::{
    Block, DisplayPolynomial, Formula, Label, Letter, Notation, Number, Pattern, PatternRow,
    Sentence, Table, TableRow, formula, sentence,
};

use super::matrix_size::dimensions;
use super::writing::Naming;
use crate::field::DynField;

/// The most rows and columns whose entries are written out.
const MOST_ROWS: usize = 16;
const MOST_COLUMNS: usize = 18;

pub struct Grid<'a> {
    pub columns: &'a [Monomial],
    pub rows: Vec<GridRow<'a>>,
}

pub struct GridRow<'a> {
    /// For a table.
    pub name: Formula,
    /// The same for a pattern.
    pub label: Label,
    /// Those that are not zero, each with its column.
    pub entries: Vec<(usize, &'a Number)>,
    pub has_pivot: bool,
    pub is_marked: bool,
}

impl<'a> Grid<'a> {
    /// `naming` names the polynomials whose multiples the rows are.
    pub fn of(
        notation: &Notation,
        matrix: &'a Matrix<DynField>,
        naming: Naming,
        is_marked: &dyn Fn(usize) -> bool,
    ) -> Self {
        let mut rows = Vec::new();
        for (place, row) in matrix.rows.iter().enumerate() {
            rows.push(GridRow {
                name: multiple_name(notation, naming, &row.origin),
                label: multiple_label(notation, naming, &row.origin),
                entries: entries(&row.polynomial, &matrix.columns),
                has_pivot: place < matrix.rank,
                is_marked: is_marked(place),
            });
        }
        Self {
            columns: &matrix.columns,
            rows,
        }
    }

    /// "6 × 10."
    pub fn size(&self) -> Sentence {
        let size = dimensions(self.rows.len(), self.columns.len());
        sentence!("{size}.", size)
    }

    pub fn block(self, notation: &Notation) -> Block {
        if self.rows.len() <= MOST_ROWS && self.columns.len() <= MOST_COLUMNS {
            Block::Matrix(self.into_table(notation))
        } else {
            Block::Pattern(self.into_pattern(notation))
        }
    }

    fn into_table(self, notation: &Notation) -> Table {
        let mut head = vec![Sentence::default()];
        for column in self.columns {
            head.push(notation.monomial(column).into());
        }
        let mut rows = Vec::new();
        for row in self.rows {
            rows.push(row.into_table_row(notation, self.columns.len()));
        }
        Table { head, rows }
    }

    fn into_pattern(self, notation: &Notation) -> Pattern {
        let mut columns = Vec::new();
        for column in self.columns {
            columns.push(Label::Formula(notation.monomial(column)));
        }
        let rows = self.rows.into_iter().map(GridRow::into_pattern_row);
        Pattern {
            columns,
            rows: rows.collect(),
        }
    }
}

impl GridRow<'_> {
    fn into_table_row(self, notation: &Notation, column_count: usize) -> TableRow {
        let mut cells = vec![Sentence::default(); column_count];
        for (place, (column, entry)) in self.entries.into_iter().enumerate() {
            let mut number = notation.number(entry);
            if self.has_pivot && place == 0 {
                number = number.leading();
            }
            cells[column] = number.into();
        }
        cells.insert(0, self.name.into());
        TableRow {
            is_marked: self.is_marked,
            ..TableRow::of(cells)
        }
    }

    fn into_pattern_row(self) -> PatternRow {
        let mut runs: Vec<[u32; 2]> = Vec::new();
        for (column, _) in self.entries {
            let column = column as u32;
            match runs.last_mut() {
                Some([start, length]) if *start + *length == column => *length += 1,
                _ => runs.push([column, 1]),
            }
        }
        PatternRow {
            label: self.label,
            runs,
            has_pivot: self.has_pivot,
            is_marked: self.is_marked,
        }
    }
}

/// `xy·f₁`
pub fn multiple_name(notation: &Notation, naming: Naming, multiple: &Multiple) -> Formula {
    let name = naming.name(notation, multiple.element);
    if multiple.multiplier.is_one() {
        return name;
    }
    let multiplier = notation.monomial(&multiple.multiplier);
    formula!("{multiplier}·{name}", multiplier, name)
}

/// `xyf₁`, with no dot and no colour.
fn multiple_label(notation: &Notation, naming: Naming, multiple: &Multiple) -> Label {
    let letter = match naming {
        Naming::Inputs => Letter::INPUT,
        _ => Letter::ELEMENT,
    };
    let name = notation.indexed_name(letter, multiple.element);
    if multiple.multiplier.is_one() {
        return Label::name(&name);
    }
    let multiplier = notation.monomial(&multiple.multiplier);
    Label::Formula(formula!("{multiplier}{name}", multiplier, name))
}

/// Each coefficient of `f`, with its column.
fn entries<'a>(f: &'a DisplayPolynomial, columns: &[Monomial]) -> Vec<(usize, &'a Number)> {
    // The terms are in the order of the columns, so one pass finds them all.
    let mut terms = f.terms().iter().peekable();
    let mut entries = Vec::new();
    for (column, monomial) in columns.iter().enumerate() {
        match terms.peek() {
            None => break,
            Some(&term) if term.monomial == *monomial => {
                entries.push((column, &term.coefficient));
                terms.next();
            }
            Some(_) => {}
        }
    }
    entries
}
