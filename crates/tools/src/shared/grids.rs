//! A matrix whose columns are monomials: with its entries if it is small, and as a pattern if not.

use algebra::Monomial;
use algebra::macaulay::{Matrix, Multiple, Row};
use document::{
    Block, Formula, Label, Letter, Notation, Number, Pattern, PatternRow, Sentence, Table,
    TableRow, grouped, math, prose,
};
use num_bigint::BigUint;

use crate::field::DynField;
use crate::limits::{MATRIX_ENTRIES, MATRIX_ROWS};
use crate::shared::writing::Naming;

/// The most rows and columns whose entries are written out.
const LEGIBLE: [usize; 2] = [16, 18];

pub struct Grid<'a> {
    pub columns: &'a [Monomial],
    pub rows: Vec<GridRow<'a>>,
}

pub struct GridRow<'a> {
    pub name: Formula,
    pub label: Label,
    /// Those that are not zero, each with its column.
    pub entries: Vec<(usize, &'a Number)>,
    pub has_pivot: bool,
    pub is_marked: bool,
}

/// `xy·f₁`
pub fn multiple_name(
    n: &Notation,
    naming: Naming,
    Multiple {
        multiplier,
        element,
    }: &Multiple,
) -> Formula {
    let name = naming.name(n, *element);
    if multiplier.is_one() {
        name
    } else {
        math!("{}·{}", n.monomial(multiplier), name)
    }
}

impl<'a> Grid<'a> {
    pub fn of(
        n: &Notation,
        matrix: &'a Matrix<DynField>,
        naming: Naming,
        is_marked: &dyn Fn(usize) -> bool,
    ) -> Self {
        let row = |(
            place,
            Row {
                origin: multiple,
                polynomial: row,
            },
        ): (usize, &'a Row<_>)| {
            let mut columns = matrix.columns.iter().enumerate();
            let entry = |term: &'a algebra::Term<Number>| {
                Some((
                    columns.find(|(_, column)| **column == term.monomial)?.0,
                    &term.coefficient,
                ))
            };
            let name = if let Naming::Inputs = naming {
                n.indexed_name(Letter::INPUT, multiple.element)
            } else {
                n.indexed_name(Letter::ELEMENT, multiple.element)
            };
            GridRow {
                name: multiple_name(n, naming, multiple),
                label: if multiple.multiplier.is_one() {
                    Label::name(&name)
                } else {
                    Label::Formula(Formula::row([
                        n.monomial(&multiple.multiplier),
                        name.into(),
                    ]))
                },
                entries: algebra::Polynomial::terms(row)
                    .iter()
                    .filter_map(entry)
                    .collect(),
                has_pivot: place < matrix.rank,
                is_marked: is_marked(place),
            }
        };
        Self {
            columns: &matrix.columns,
            rows: matrix.rows.iter().enumerate().map(row).collect(),
        }
    }

    pub fn size(&self) -> Sentence {
        prose!("{}.", size([self.rows.len(), self.columns.len()]))
    }

    pub fn block(self, n: &Notation) -> Block {
        if self.rows.len() > LEGIBLE[0] || self.columns.len() > LEGIBLE[1] {
            let columns = self
                .columns
                .iter()
                .map(|column| Label::Formula(n.monomial(column)))
                .collect();
            return Block::Pattern(Pattern {
                columns,
                rows: self.rows.into_iter().map(GridRow::pattern).collect(),
            });
        }
        let row = |row: GridRow| {
            let mut cells = vec![Sentence::default(); self.columns.len()];
            for (place, (column, entry)) in row.entries.into_iter().enumerate() {
                cells[column] = if row.has_pivot && place == 0 {
                    n.number(entry).leading()
                } else {
                    n.number(entry)
                }
                .into();
            }
            TableRow {
                is_marked: row.is_marked,
                ..TableRow::of([row.name.into()].into_iter().chain(cells))
            }
        };
        let head = [Sentence::default()]
            .into_iter()
            .chain(self.columns.iter().map(|column| n.monomial(column).into()))
            .collect();
        Block::Matrix(Table {
            head,
            rows: self.rows.into_iter().map(row).collect(),
        })
    }
}

impl GridRow<'_> {
    fn pattern(self) -> PatternRow {
        let runs = self
            .entries
            .chunk_by(|a, b| a.0 + 1 == b.0)
            .map(|run| [run[0].0 as u32, run.len() as u32])
            .collect();
        PatternRow {
            label: self.label,
            runs,
            has_pivot: self.has_pivot,
            is_marked: self.is_marked,
        }
    }
}

/// "6 × 10"
pub fn size(sides: [usize; 2]) -> String {
    sides.map(grouped).join(" × ")
}

/// Why a matrix is too large to be shown, if it is. The columns are not always known yet.
pub fn excess(rows: &BigUint, columns: Option<usize>) -> Option<String> {
    let count = usize::try_from(rows).ok();
    if count.is_some_and(|rows| {
        rows <= MATRIX_ROWS && rows.saturating_mul(columns.unwrap_or(0)) <= MATRIX_ENTRIES
    }) {
        return None;
    }
    Some(format!(
        "would have {} rows{}. The limits are {} rows and {} entries.",
        count.map_or_else(
            || format!("about 10^{}", rows.to_string().len() - 1),
            grouped
        ),
        columns
            .map(|columns| format!(" and {} columns", grouped(columns)))
            .unwrap_or_default(),
        grouped(MATRIX_ROWS),
        grouped(MATRIX_ENTRIES)
    ))
}
