//! The scenes of F4: its start, and three for each round.

use algebra::Monomial;
use algebra::buchberger::WaitingPair;
use algebra::macaulay::{Matrix, Row, count_up_to};
use algebra::textbook_f4::Round;
use document::{
    Block, DisplayPolynomial, Notation, Scene, Sentence, TableRow, counted, grouped, sentence,
};
use num_bigint::BigUint;

use crate::field::DynField;
use crate::shared::grids::{Grid, multiple_name};
use crate::shared::writing::{Naming, items, list, with_rest};

/// The most rows of a table of pairs or of reducers.
const MOST_ROWS: usize = 12;

pub fn start(notation: &Notation, basis: &[DisplayPolynomial]) -> Scene {
    let lead = "F4 takes all pairs whose lcm has the least degree, and reduces them together as \
                the rows of one matrix. Gebauer and Möller’s criteria rule out pairs on the way.";
    let elements = list(notation, basis, Naming::Elements);
    Scene::new("Many pairs at once", lead).part("The first elements", "", elements)
}

pub fn selection(notation: &Notation, number: usize, round: &Round<DynField>) -> Scene {
    let pairs = &round.pairs;
    let title = sentence!(
        "Round {number}: select {pairs}",
        number,
        pairs = counted(pairs.len(), "pair")
    );
    let lead = sentence!(
        "The least degree of an lcm is {degree}. Each S-polynomial is a combination of two \
         multiples of elements. Both become rows, and Gaussian elimination will subtract one from \
         the other.",
        degree = pairs[0].lcm.degree()
    );
    let halves = &round.before.rows[..round.halves];
    let shown = notation.count_to_show(pairs.len(), MOST_ROWS);
    let rows = pairs[..shown]
        .iter()
        .map(|selected| pair_row(notation, selected, halves));
    let table = Block::table(&["Pair", "lcm", "Rows"], rows);
    Scene::new(title, lead).part("The pairs", "", with_rest(table, pairs.len() - shown))
}

/// A pair, its lcm, and those of `halves` that make up its S-polynomial.
fn pair_row(
    notation: &Notation,
    selected: &WaitingPair,
    halves: &[Row<DisplayPolynomial>],
) -> TableRow {
    let mut names = Vec::new();
    for element in [selected.pair.i, selected.pair.j] {
        let half = halves.iter().find(|row| {
            row.origin.element == element && *row.polynomial.leading_monomial() == selected.lcm
        });
        if let Some(half) = half {
            names.push(multiple_name(notation, Naming::Elements, &half.origin));
        }
    }
    TableRow::of([
        notation.pair(selected.pair).into(),
        notation.monomial(&selected.lcm).into(),
        Sentence::listing(names),
    ])
}

/// `basis` is the one that the round starts from.
pub fn preprocessing(
    notation: &Notation,
    number: usize,
    round: &Round<DynField>,
    basis: &[DisplayPolynomial],
) -> Scene {
    let title = sentence!("Round {number}: symbolic preprocessing", number);
    let lead = "Each column stands for a monomial. If a leading monomial divides it, division \
                would subtract a multiple there. Add that multiple as a row now, and treat its \
                own monomials in the same way.";
    let matrix = &round.before;
    let reducers = reducer_table(notation, &matrix.rows[round.halves..], basis);

    let grid = Grid::of(notation, matrix, Naming::Elements, &|row| {
        row >= round.halves
    });
    let size = grid.size();
    let mut blocks = vec![grid.block(notation)];
    if let Some(saving) = saving_in_words(notation, matrix, basis) {
        blocks.push(Block::text(saving));
    }
    Scene::new(title, lead)
        .part("The rows added", "", reducers)
        .part("The matrix", size, blocks)
}

fn reducer_table(
    notation: &Notation,
    reducers: &[Row<DisplayPolynomial>],
    basis: &[DisplayPolynomial],
) -> Vec<Block> {
    if reducers.is_empty() {
        return vec![Block::text(
            "None: no leading monomial divides any other column.",
        )];
    }
    let shown = notation.count_to_show(reducers.len(), MOST_ROWS);
    let mut rows = Vec::new();
    for reducer in &reducers[..shown] {
        let element = reducer.origin.element;
        let divisor = sentence!(
            "{lead} of {element}",
            lead = notation.monomial(basis[element].leading_monomial()),
            element = notation.element(element)
        );
        rows.push(TableRow::of([
            notation
                .monomial(reducer.polynomial.leading_monomial())
                .into(),
            divisor,
            multiple_name(notation, Naming::Elements, &reducer.origin).into(),
        ]));
    }
    let table = Block::table(&["Column", "Divisible by", "New row"], rows);
    with_rest(table, reducers.len() - shown)
}

/// Compares the matrix with the Macaulay matrix of the same degree, if that is larger.
fn saving_in_words(
    notation: &Notation,
    matrix: &Matrix<DynField>,
    basis: &[DisplayPolynomial],
) -> Option<Sentence> {
    let degree = matrix
        .columns
        .iter()
        .map(Monomial::degree)
        .max()
        .unwrap_or(0);
    let mut all_rows = BigUint::ZERO;
    for g in basis {
        if let Some(multiplier_degree) = degree.checked_sub(g.degree()) {
            all_rows += count_up_to(&multiplier_degree.into(), notation.names().len());
        }
    }
    if all_rows <= matrix.rows.len().into() {
        return None;
    }
    Some(sentence!(
        "The Macaulay matrix of all multiples up to degree {degree} has {all_rows} rows. The \
         pairs pick out the {rows} that matter.",
        degree,
        all_rows,
        rows = grouped(matrix.rows.len())
    ))
}

/// `first_new` is the place in the basis of the first element that the round adds.
pub fn reduction(
    notation: &Notation,
    number: usize,
    round: &Round<DynField>,
    first_new: usize,
) -> Scene {
    let title = sentence!("Round {number}: reduce the matrix", number);
    let lead = "Gaussian elimination does all the divisions at once. A row that leads with a \
                monomial that no row led with before is a new element.";
    let matrix = &round.after;
    let grid = Grid::of(notation, matrix, Naming::Elements, &|row| {
        round.added.contains(&row)
    });
    let new_elements = if round.added.is_empty() {
        let none = "There are none: every S-polynomial of this round reduces to zero.";
        vec![Block::callout(none)]
    } else {
        items(notation, round.added.len(), &|place| {
            let g = &matrix.rows[round.added[place]].polynomial;
            Naming::Elements.item(notation, first_new + place, g)
        })
    };
    let aside = "Each row keeps the name that it began with.";
    Scene::new(title, lead)
        .part(
            "The reduced echelon form",
            aside,
            vec![grid.block(notation)],
        )
        .part("The new elements", "", new_elements)
}

pub fn work(rounds: usize, rows: usize, skipped_pairs: usize) -> Sentence {
    sentence!(
        "It took {rounds} and {rows} in all. The criteria ruled out {pairs}.",
        rounds = counted(rounds, "round"),
        rows = counted(rows, "row"),
        pairs = counted(skipped_pairs, "pair")
    )
}
