//! The Hilbert function, its polynomial and its series.

use algebra::{Hilbert, Order, Polynomial, Rationals, Ring};
use document::figure::Growth;
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, Table, TableRow, formula,
    sentence, to_display,
};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::all::quotient::compute::{GradedFunction, HilbertFunction};
use crate::context::DynContext;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list};
use crate::trace::{Picture, RenderedStep, Stairs};

/// The graded Hilbert function.
const GRADED: Letter = Letter(&["h", "H", "a"]);
const SERIES_VARIABLE: Letter = Letter(&["t", "u", "v", "w"]);

pub fn record_hilbert_function(context: &DynContext, function: &HilbertFunction) -> StepResult {
    let mut stairs = match &function.grevlex_basis {
        Some(basis) => {
            let leads = Polynomial::leading_monomials(basis);
            Stairs::of_leads("The staircase for grevlex", leads)
        }
        None => Stairs::default(),
    };
    stairs.sweep = written_values(function);
    let step = RenderedStep::new("The Hilbert function")
        .asking("How many standard monomials are there up to each degree?")
        .showing(Picture::Stairs(stairs));
    context.record_scene(step, &|notation| {
        function_scene(context, notation, function)
    })
}

fn function_scene(context: &DynContext, notation: &Notation, function: &HilbertFunction) -> Scene {
    let lead = sentence!(
        "The affine Hilbert function {function} is the dimension of the space of classes of \
         polynomials of degree at most {degree}. For an order that compares degrees first, it \
         counts the standard monomials up to that degree.",
        function = function_symbol(notation),
        degree = notation.letter(Letter::DEGREE),
    );
    let mut scene = Scene::new("Count degree by degree", lead);
    if let Some(basis) = &function.grevlex_basis {
        let grevlex = NamedRing {
            ring: &context.ring.reordered(Order::Grevlex),
            names: &context.setup.variables,
        };
        let mut blocks = list(notation, basis, Naming::Nameless);
        blocks.push(context.offer_steps(grevlex, &context.setup.generators, basis));
        let aside = "The chosen order does not compare degrees first.";
        scene = scene.part("The basis for grevlex", aside, blocks);
    }
    scene.part(
        "Its values",
        "",
        vec![value_table(notation, function, None)],
    )
}

/// `polynomial` has the coefficients of the Hilbert polynomial, from the constant up.
pub fn record_growth(
    context: &DynContext,
    function: &HilbertFunction,
    polynomial: &[BigRational],
) -> StepResult {
    let values = function
        .values
        .iter()
        .map(|value| value.parse().unwrap_or(0.0));
    let coefficients = polynomial.iter().map(|exact| exact.to_f64().unwrap_or(0.0));
    let growth = Growth {
        values: values.collect(),
        polynomial: coefficients.collect(),
    };
    let step = RenderedStep::new("Polynomial and series")
        .asking("Which polynomial gives this count in large degrees?")
        .showing(Picture::Growth(growth));
    context.record_scene(step, &|notation| {
        growth_scene(notation, &function.series, polynomial)
    })
}

fn growth_scene(notation: &Notation, series: &Hilbert, polynomial: &[BigRational]) -> Scene {
    let meaning = match series.dimension() {
        -1 => sentence!("It is zero, since there are no solutions."),
        0 => sentence!(
            "It is constant, since the solutions are finitely many, and it counts them with \
             multiplicity."
        ),
        dimension => sentence!(
            "Its degree, {dimension}, is the dimension of the set of solutions.",
            dimension
        ),
    };
    let polynomial = vec![
        Block::text(where_polynomial(notation, series, polynomial)),
        Block::callout(meaning),
    ];

    let variable = notation.letter(SERIES_VARIABLE);
    let aside = sentence!(
        "Its coefficient of {power} is {function}.",
        power = variable.clone().power(notation.letter(Letter::DEGREE)),
        function = function_symbol(notation),
    );
    let fraction = series_as_fraction(notation, series);
    let equation = formula!("HS({variable}) = {fraction}", variable, fraction);

    let lead = "From some degree on, the Hilbert function is a polynomial.";
    Scene::new("How the count grows", lead)
        .part("The Hilbert polynomial", "", polynomial)
        .part("The Hilbert series", aside, vec![Block::Formula(equation)])
}

pub fn record_graded_function(
    context: &DynContext,
    function: &HilbertFunction,
    graded: &GradedFunction,
) -> StepResult {
    context.record_scene(
        RenderedStep::new("The graded Hilbert function"),
        &|notation| {
            let degree = notation.letter(Letter::DEGREE);
            let symbol = graded_symbol(notation);
            let lead = sentence!(
                "The ideal is homogeneous, so the quotient is the sum of its parts of each degree. \
             The graded Hilbert function {symbol} is the dimension of the part of degree exactly \
             {degree}, so {difference}.",
                symbol,
                degree,
                difference = formula!("{symbol} = HF({degree}) − HF({degree} − 1)", symbol, degree),
            );
            let series = &graded.series;
            let meaning = match series.dimension() {
                -1 => sentence!("It is zero, since there are no solutions in projective space."),
                dimension => sentence!(
                    "In projective space the solutions have dimension {dimension}, which is the \
                 degree of this polynomial. Their degree is {degree}, the numerator of the series \
                 at 1.",
                    dimension,
                    degree = series.numerator.iter().sum::<BigInt>().to_string(),
                ),
            };
            let polynomial = vec![
                Block::text(equals_polynomial(
                    notation,
                    symbol,
                    series,
                    &graded.polynomial,
                )),
                Block::callout(meaning),
            ];
            let aside = sentence!(
                "Its coefficient of {power} is {symbol}.",
                power = notation.letter(SERIES_VARIABLE).power(degree),
                symbol = graded_symbol(notation),
            );
            Scene::new("Count each degree by itself", lead)
                .part(
                    "Its values",
                    "Beneath those of the affine function.",
                    vec![value_table(notation, function, Some(graded))],
                )
                .part("The graded Hilbert polynomial", "", polynomial)
                .part(
                    "The graded Hilbert series",
                    aside,
                    vec![Block::Formula(series_as_fraction(notation, series))],
                )
        },
    )
}

/// h(s)
fn graded_symbol(notation: &Notation) -> Formula {
    formula!(
        "{name}({degree})",
        name = notation.letter(GRADED),
        degree = notation.letter(Letter::DEGREE)
    )
}

/// For a homogeneous ideal, what the second row of the table is.
pub fn where_graded_polynomial(notation: &Notation, graded: &GradedFunction) -> Sentence {
    let symbol = graded_symbol(notation);
    Sentence::paragraph([
        sentence!(
            "The ideal is homogeneous, and {symbol} counts the part of degree exactly {degree}.",
            symbol,
            degree = notation.letter(Letter::DEGREE)
        ),
        equals_polynomial(notation, symbol, &graded.series, &graded.polynomial),
    ])
}

fn series_as_fraction(notation: &Notation, series: &Hilbert) -> Formula {
    let coefficients: Vec<BigRational> = series.numerator.iter().cloned().map(Into::into).collect();
    // A series is written from its constant term up.
    let mut terms = univariate(&coefficients).into_terms();
    terms.reverse();
    let numerator = in_letter(notation, SERIES_VARIABLE).sum(&terms);

    let factor = formula!(
        "1 − {variable}",
        variable = notation.letter(SERIES_VARIABLE)
    );
    match series.poles {
        0 => numerator,
        1 => Formula::fraction(numerator, factor),
        poles => {
            let power = formula!("({factor})", factor).power(Formula::integer(poles as u64));
            Formula::fraction(numerator, power)
        }
    }
}

/// "HF(s) = 2s + 1 for all s ≥ 1."
pub fn where_polynomial(
    notation: &Notation,
    series: &Hilbert,
    polynomial: &[BigRational],
) -> Sentence {
    equals_polynomial(notation, function_symbol(notation), series, polynomial)
}

fn equals_polynomial(
    notation: &Notation,
    function: Formula,
    series: &Hilbert,
    polynomial: &[BigRational],
) -> Sentence {
    let equation = formula!(
        "{function} = {polynomial}",
        function,
        polynomial = in_letter(notation, Letter::DEGREE).polynomial(&univariate(polynomial)),
    );
    let range = formula!(
        "{degree} ≥ {first}",
        degree = notation.letter(Letter::DEGREE),
        first = series.regular_from(),
    );
    sentence!("{equation} for all {range}.", equation, range)
}

pub fn value_table(
    notation: &Notation,
    function: &HilbertFunction,
    graded: Option<&GradedFunction>,
) -> Block {
    let mut head = vec![notation.letter(Letter::DEGREE).into()];
    let mut cells = vec![function_symbol(notation).into()];
    for (degree, value) in written_values(function).into_iter().enumerate() {
        head.push(Formula::integer(degree as u64).into());
        cells.push(value.into());
    }
    let mut rows = vec![TableRow::of(cells)];
    if let Some(graded) = graded {
        let values = graded.values.iter().cloned().map(Formula::Number);
        let cells = [graded_symbol(notation)].into_iter().chain(values);
        rows.push(TableRow::of(cells.map(Sentence::from)));
    }
    Block::Matrix(Table { head, rows })
}

pub fn written_values(function: &HilbertFunction) -> Vec<Formula> {
    function
        .values
        .iter()
        .cloned()
        .map(Formula::Number)
        .collect()
}

/// HF(s)
fn function_symbol(notation: &Notation) -> Formula {
    formula!("HF({degree})", degree = notation.letter(Letter::DEGREE))
}

/// The polynomial in one variable with these coefficients, from the constant up.
fn univariate(coefficients: &[BigRational]) -> DisplayPolynomial {
    to_display(&Ring::new(Rationals, 1, Order::Lex).univariate(0, coefficients))
}

/// The notation for polynomials whose one variable is this letter.
fn in_letter(notation: &Notation, letter: Letter) -> Notation {
    notation.renamed(&[notation.letter(letter).text()])
}
