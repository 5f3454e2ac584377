//! The scene of the Sylvester matrix, beside Euclid's algorithm or beside an elimination.

use algebra::Monomial;
use algebra::factor::Factors;
use algebra::macaulay::Multiple;
use document::{
    Block, DisplayPolynomial, Notation, Scene, Sentence, Table, TableRow, formula, sentence,
};

use crate::shared::grids::multiple_name;
use crate::shared::writing::{Naming, factored, with_rest};

/// The most rows of a Sylvester matrix that is written out.
const MOST_ROWS: usize = 18;
const MOST_DIVISIONS: usize = 12;

/// The resultant of f and g in the first variable.
pub struct Resultant {
    /// The multiples of f, and then those of g.
    pub matrix: Vec<Vec<DisplayPolynomial>>,
    pub rows_of_f: u32,
    pub rows_of_g: u32,
    pub value: DisplayPolynomial,
}

/// A polynomial of the ideal that is free of the first variable.
pub struct Eliminant {
    pub polynomial: DisplayPolynomial,
    /// `None` if there are none to show.
    pub factors: Option<Factors>,
}

pub struct TwoEliminants {
    pub resultant: Eliminant,
    /// It generates the elimination ideal.
    pub generator: Eliminant,
    /// The first divided by the second, unless both are zero.
    pub ratio: Option<DisplayPolynomial>,
}

/// For one variable. `remainders` are those of Euclid's algorithm after the two polynomials
/// themselves, or nothing if that took too long.
pub fn beside_euclid(
    notation: &Notation,
    resultant: &Resultant,
    gcd: &DisplayPolynomial,
    remainders: &[DisplayPolynomial],
) -> Scene {
    let lead = sentence!(
        "For two polynomials in one variable, just enough multiples make a square matrix. Its \
         determinant is their resultant."
    );
    let verdict = common_factor_in_words(notation, &resultant.value, gcd);
    let scene = matrix_scene(notation, resultant, lead).part(
        "The resultant",
        "",
        vec![Block::callout(verdict)],
    );
    if remainders.is_empty() {
        return scene;
    }

    let divisions = remainders.len() - 2;
    let shown = notation.count_to_show(divisions, MOST_DIVISIONS);
    let mut rows = Vec::new();
    for division in remainders.windows(3).take(shown) {
        let cells = division.iter().map(|f| notation.polynomial(f).into());
        rows.push(TableRow::of(cells));
    }
    let table = Block::table(&["Dividend", "Divisor", "Remainder"], rows);
    let aside = "The last divisor is the gcd, up to a number.";
    scene.part("Euclid’s steps", aside, with_rest(table, divisions - shown))
}

fn common_factor_in_words(
    notation: &Notation,
    resultant: &DisplayPolynomial,
    gcd: &DisplayPolynomial,
) -> Sentence {
    let f = Naming::Inputs.name(notation, 0);
    let g = Naming::Inputs.name(notation, 1);
    let has_common_factor = resultant.is_zero();
    let resultant = formula!(
        "Res({f}, {g}) = {value}",
        f,
        g,
        value = notation.polynomial(resultant)
    );
    let gcd = formula!(
        "gcd({f}, {g}) = {value}",
        f,
        g,
        value = notation.polynomial(gcd)
    );
    if has_common_factor {
        sentence!(
            "{resultant}, so they have a common factor. The last nonzero row of the echelon form \
             is {gcd}.",
            resultant,
            gcd
        )
    } else {
        sentence!(
            "{resultant} is not zero, so they have no common factor: {gcd}.",
            resultant,
            gcd
        )
    }
}

/// For two variables.
pub fn beside_elimination(
    notation: &Notation,
    resultant: &Resultant,
    eliminants: &TwoEliminants,
) -> Scene {
    let lead = sentence!(
        "Read both as polynomials in {first}, with coefficients in {second}. The determinant of \
         this matrix is free of {first} and lies in the ideal.",
        first = notation.variable(0),
        second = notation.variable(1)
    );
    let generator_name = "The generator of the elimination ideal";
    let rows = [
        eliminant_row(notation, "The resultant", &eliminants.resultant),
        eliminant_row(notation, generator_name, &eliminants.generator),
    ];
    let blocks = vec![
        Block::table(&["From", "Polynomial", "Factors"], rows),
        ratio_in_words(notation, eliminants.ratio.as_ref()),
    ];
    matrix_scene(notation, resultant, lead).part("Two ways to eliminate", "", blocks)
}

fn eliminant_row(notation: &Notation, name: &str, eliminant: &Eliminant) -> TableRow {
    let factors = match &eliminant.factors {
        Some(factors) => factored(notation, factors).into(),
        None => Sentence::default(),
    };
    let polynomial = notation.polynomial(&eliminant.polynomial);
    TableRow::of([name.into(), polynomial.into(), factors])
}

fn ratio_in_words(notation: &Notation, ratio: Option<&DisplayPolynomial>) -> Block {
    match ratio {
        None => Block::text(sentence!(
            "Both are zero: the polynomials have a common factor that contains {first}.",
            first = notation.variable(0)
        )),
        Some(ratio) if ratio.is_unit() => Block::text("Here they agree, up to a number."),
        Some(ratio) => Block::callout(sentence!(
            "They differ by the factor {ratio}. The resultant counts repeated solutions and those \
             that share a value of {second}. It also vanishes where the coefficients of both \
             highest powers do.",
            ratio = notation.polynomial(ratio),
            second = notation.variable(1)
        )),
    }
}

fn matrix_scene(notation: &Notation, resultant: &Resultant, lead: Sentence) -> Scene {
    let scene = Scene::new("The Sylvester matrix and the resultant", lead);
    if resultant.matrix.len() > MOST_ROWS {
        return scene;
    }
    let matrix = Block::Matrix(matrix_table(notation, resultant));
    scene.part("The matrix", "", vec![matrix])
}

fn matrix_table(notation: &Notation, resultant: &Resultant) -> Table {
    let mut head = vec![Sentence::default()];
    for column in descending_powers(notation, resultant.matrix.len() as u32) {
        head.push(notation.monomial(&column).into());
    }

    let mut multiples = Vec::new();
    for (element, count) in [(0, resultant.rows_of_f), (1, resultant.rows_of_g)] {
        for multiplier in descending_powers(notation, count) {
            multiples.push(Multiple {
                multiplier,
                element,
            });
        }
    }

    let mut rows = Vec::new();
    for (multiple, entries) in multiples.iter().zip(&resultant.matrix) {
        let mut cells = vec![multiple_name(notation, Naming::Inputs, multiple).into()];
        for entry in entries {
            if entry.is_zero() {
                cells.push(Sentence::default());
            } else {
                cells.push(notation.polynomial(entry).into());
            }
        }
        rows.push(TableRow::of(cells));
    }
    Table { head, rows }
}

/// So many powers of the first variable, down to 1.
fn descending_powers(notation: &Notation, count: u32) -> Vec<Monomial> {
    let variables = notation.names().len();
    (0..count)
        .rev()
        .map(|exponent| Monomial::power(variables, 0, exponent))
        .collect()
}
