//! The scenes of the rows, the pivots, the contour and the answer.

use algebra::Monomial;
use algebra::macaulay::{Matrix, Pivot};
use algebra::monomial_ideal::minimal_generators;
use document::{
    Block, DisplayPolynomial, Formula, Notation, Number, Scene, Sentence, TableRow, counted,
    formula, grouped, sentence,
};
use problem::Key;

use super::attempts::{Attempt, least_degree};
use crate::field::DynField;
use crate::narration::offer;
use crate::setup::Setup;
use crate::shared::grids::Grid;
use crate::shared::matrix_size::dimensions;
use crate::shared::writing::{Naming, list, monomials};

pub fn all_rows(
    notation: &Notation,
    generators: &[DisplayPolynomial],
    matrix: &Matrix<DynField>,
    degree: u32,
) -> Scene {
    let grid = Grid::of(notation, matrix, Naming::Inputs, &|_| false);
    let lead = how_to_build_rows("each generator".into(), generators, degree);
    with_matrix(Scene::new("The rows", lead), notation, grid)
}

/// The matrix as far as the rows of one generator, which are marked unless they are the first.
pub fn rows_of_generator(
    notation: &Notation,
    generators: &[DisplayPolynomial],
    place: usize,
    matrix: &Matrix<DynField>,
    degree: u32,
) -> Scene {
    let is_marked = |row: usize| place > 0 && matrix.rows[row].origin.element == place;
    let mut grid = Grid::of(notation, matrix, Naming::Inputs, &is_marked);
    let rows_so_far = matrix
        .rows
        .partition_point(|row| row.origin.element <= place);
    grid.rows.truncate(rows_so_far);

    let name = Naming::Inputs.name(notation, place);
    let f = notation.polynomial(&generators[place]);
    let lead = how_to_build_rows(formula!("{name} = {f}", name, f).into(), generators, degree);
    let title = sentence!("The rows of {name}", name);
    with_matrix(Scene::new(title, lead), notation, grid)
}

fn with_matrix(scene: Scene, notation: &Notation, grid: Grid) -> Scene {
    scene.part(
        "The Macaulay matrix",
        grid.size(),
        vec![grid.block(notation)],
    )
}

fn how_to_build_rows(
    generator: Sentence,
    generators: &[DisplayPolynomial],
    degree: u32,
) -> Sentence {
    let instruction = match degree {
        0 => sentence!("Write the coefficients of {generator} as a row.", generator),
        _ => sentence!(
            "Multiply {generator} by every monomial of degree at most {degree}, and write the \
             coefficients as rows.",
            generator,
            degree
        ),
    };
    let mut sentences = vec![
        instruction,
        sentence!("The columns are the monomials, largest first."),
    ];
    if generators.iter().all(|f| f.degree() <= 1) {
        sentences.push(sentence!(
            "The input is linear, so at degree 0 this is its coefficient matrix."
        ));
    }
    Sentence::paragraph(sentences)
}

/// The matrix after `latest`, which are its last pivots. There is at least one.
pub fn pivots(notation: &Notation, matrix: &Matrix<DynField>, latest: &[Pivot<Number>]) -> Scene {
    let rank = matrix.rank;
    let new_rows = rank - latest.len()..rank;
    let column = notation.monomial(matrix.rows[rank - 1].polynomial.leading_monomial());
    let scene = match latest {
        [only] => Scene::new(
            sentence!("Pivot {rank}: {column}", rank, column),
            pivot_in_words(notation, only, &column),
        ),
        _ => Scene::new(
            sentence!("Pivots {first} to {rank}", first = new_rows.start + 1, rank),
            sentence!(
                "Each time, take a row that starts furthest left and clear the rest of that \
                 column. The last is {column}.",
                column
            ),
        ),
    };
    let grid = Grid::of(notation, matrix, Naming::Inputs, &|row| {
        new_rows.contains(&row)
    });
    let aside = "Each row keeps the name that it began with.";
    scene.part("The matrix", aside, vec![grid.block(notation)])
}

fn pivot_in_words(notation: &Notation, pivot: &Pivot<Number>, column: &Formula) -> Sentence {
    let mut sentences = vec![sentence!(
        "Of the rows without a pivot, the shaded one starts furthest left, at {column}.",
        column
    )];
    if !pivot.coefficient.is_one() {
        let coefficient = notation.number(&pivot.coefficient);
        sentences.push(sentence!("It is divided by {coefficient}.", coefficient));
    }
    sentences.push(match pivot.cleared {
        0 => sentence!("The rest of its column is zero already."),
        count => sentence!(
            "Its multiples clear that column in {rows}.",
            rows = counted(count, "other row")
        ),
    });
    match pivot.vanished {
        0 => {}
        1 => sentences.push(sentence!("One row becomes zero.")),
        count => sentences.push(sentence!(
            "Now {count} more rows are zero.",
            count = grouped(count)
        )),
    }
    Sentence::paragraph(sentences)
}

pub fn contour(
    notation: &Notation,
    matrix: &Matrix<DynField>,
    contour: &[DisplayPolynomial],
) -> Scene {
    let kept = minimal_generators(&matrix.pivots());
    let grid = Grid::of(notation, matrix, Naming::Inputs, &|row| kept.contains(&row));
    let polynomials = list(notation, contour, Naming::Elements);
    let lead = "Keep the rows whose leading monomial is no multiple of another row’s. These rows \
                are called the contour, and their leading monomials are the corners of the \
                staircase.";
    Scene::new("Take the contour", lead)
        .part(
            "The matrix",
            "The contour is shaded.",
            vec![grid.block(notation)],
        )
        .part("Its rows as polynomials", "", polynomials)
}

/// Whether the chosen degree suffices, and how the others do.
pub fn answer(
    notation: &Notation,
    setup: &Setup,
    chosen: &Attempt,
    contour: &[DisplayPolynomial],
    attempts: &[Attempt],
) -> Scene {
    let degree = chosen.degree;
    let title = if chosen.suffices() {
        sentence!("At degree {degree}, the contour is a Gröbner basis", degree)
    } else {
        sentence!(
            "At degree {degree}, the contour is not yet a Gröbner basis",
            degree
        )
    };
    let rows = attempts
        .iter()
        .map(|attempt| attempt_row(notation, setup, attempt, degree));
    let table = Block::table(&["Degree", "Size", "Rank", "Missing corners"], rows);
    Scene::new(title, missing_corners(notation, &chosen.missing))
        .part("The contour", "", list(notation, contour, Naming::Elements))
        .part("Degree by degree", "", vec![table, search_result(attempts)])
}

fn missing_corners(notation: &Notation, missing: &[Monomial]) -> Sentence {
    match missing {
        [] => {
            sentence!("Its leading monomials are all the corners of the input ideal’s staircase.")
        }
        [only] => sentence!(
            "The input ideal has the corner {corner}, and no row leads with it.",
            corner = notation.monomial(only)
        ),
        _ => sentence!(
            "The input ideal has the corners {corners}, and no row leads with any of them.",
            corners = monomials(notation, missing, 6)
        ),
    }
}

fn attempt_row(
    notation: &Notation,
    setup: &Setup,
    attempt: &Attempt,
    chosen_degree: u32,
) -> TableRow {
    let missing = if attempt.suffices() {
        "none".into()
    } else {
        monomials(notation, &attempt.missing, 4).into()
    };
    let mut row = TableRow::of([
        Formula::integer(attempt.degree).into(),
        dimensions(attempt.rows, attempt.columns).into(),
        grouped(attempt.rank).into(),
        missing,
    ]);
    if attempt.degree == chosen_degree {
        row.is_marked = true;
    } else {
        let show = offer("Show", &setup.tool, setup)
            .with(Key::Degree, attempt.degree.to_string())
            .with(Key::Step, "end");
        row.offer = Some(show);
    }
    row
}

fn search_result(attempts: &[Attempt]) -> Block {
    match least_degree(attempts) {
        Some(least) => Block::callout(sentence!(
            "The least degree that suffices is {least}.",
            least
        )),
        None => Block::text(sentence!(
            "No degree below {degree} suffices. The search stopped there.",
            degree = attempts.len()
        )),
    }
}
