//! What the steps find.

use algebra::determinant::characteristic_polynomial;
use algebra::factor::{Factorisation, factorisation};
use algebra::quotient::Quotient;
use algebra::{Hilbert, Interrupt, Monomial, Order, Polynomial, monomial_ideal, reduced_basis};
use document::{DisplayPolynomial, Number};
use num_bigint::BigUint;
use num_rational::BigRational;

use crate::context::DynContext;
use crate::field::DynField;

/// The values of the Hilbert function are found up to a degree between these two.
const LOWEST_LAST_DEGREE: usize = 10;
const HIGHEST_LAST_DEGREE: usize = 30;

/// The monomials that no leading monomial of the basis divides.
pub struct StandardMonomials<'a> {
    pub basis: &'a [DisplayPolynomial],
    /// `None` for infinitely many.
    pub count: Option<BigUint>,
    /// Smallest first, unless there are too many.
    pub list: Option<Vec<Monomial>>,
}

/// The normal form of the product of every two standard monomials.
pub fn products(
    context: &DynContext,
    standard: &[Monomial],
    basis: &[DisplayPolynomial],
) -> Result<Vec<Vec<DisplayPolynomial>>, Interrupt> {
    let ring = context.ring;
    let mut rows = Vec::new();
    for left in standard {
        let mut row = Vec::new();
        for right in standard {
            let product = ring.monomial(left.times(right)?);
            row.push(ring.divide(&product, basis, context.meter)?.remainder);
        }
        rows.push(row);
    }
    Ok(rows)
}

/// A square matrix, column by column.
pub type Columns = Vec<Vec<Number>>;

/// The matrix of multiplication by each variable, or `None` if they take too long.
pub fn multiplication_matrices(
    context: &DynContext,
    quotient: &mut Quotient<DynField>,
) -> Option<Vec<Columns>> {
    context.optional(|meter| {
        let variables = 0..context.ring.variables();
        variables
            .map(|variable| quotient.matrix(variable, meter))
            .collect()
    })
}

/// The characteristic polynomial of a variable's matrix, written in that variable.
pub struct Characteristic {
    pub polynomial: DisplayPolynomial,
    /// `None` with parameters, or if they take too long.
    pub factors: Option<Factorisation<DynField>>,
}

/// One for each matrix, or none if they take too long.
pub fn characteristic_polynomials(
    context: &DynContext,
    matrices: &[Columns],
) -> Vec<Characteristic> {
    let ring = context.ring;
    let found = context.optional(|meter| {
        let mut polynomials = Vec::new();
        for (variable, matrix) in matrices.iter().enumerate() {
            let coefficients = characteristic_polynomial(ring.field(), matrix, meter)?;
            polynomials.push(ring.univariate(variable, &coefficients));
        }
        Ok(polynomials)
    });
    let with_factors = |polynomial| Characteristic {
        factors: context
            .optional(|meter| factorisation(ring, &polynomial, meter))
            .flatten(),
        polynomial,
    };
    found.into_iter().flatten().map(with_factors).collect()
}

/// Whether the problem's order compares total degrees first.
fn is_graded(context: &DynContext) -> bool {
    match context.ring.order().grading(context.ring.variables()) {
        Some(weights) => weights.iter().all(|&weight| weight == weights[0]),
        None => false,
    }
}

/// The affine Hilbert function.
pub struct HilbertFunction {
    pub series: Hilbert,
    /// Its first values in decimal digits, from degree 0 on.
    pub values: Vec<String>,
    /// The basis that it was found from, if the problem's order is not graded.
    pub grevlex_basis: Option<Vec<DisplayPolynomial>>,
    /// If the ideal is homogeneous.
    pub graded: Option<GradedFunction>,
}

/// It counts each degree by itself.
pub struct GradedFunction {
    pub series: Hilbert,
    pub values: Vec<String>,
    /// From the constant up.
    pub polynomial: Vec<BigRational>,
}

pub fn hilbert_function(
    context: &DynContext,
    basis: &[DisplayPolynomial],
) -> Result<HilbertFunction, Interrupt> {
    let mut grevlex_basis = None;
    if !is_graded(context) {
        let grevlex = context.ring.reordered(Order::Grevlex);
        let generators = grevlex.adopt(&context.setup.generators);
        grevlex_basis = Some(reduced_basis(&grevlex, &generators, context.meter)?);
    }
    let leads = Polynomial::leading_monomials(grevlex_basis.as_deref().unwrap_or(basis));
    let series = Hilbert::of(&leads, context.ring.variables(), context.meter)?;

    // A little past the degree from which the function is a polynomial.
    let last_degree = (series.regular_from() + 2).clamp(LOWEST_LAST_DEGREE, HIGHEST_LAST_DEGREE);
    let values_of = |series: &Hilbert| {
        let values = (0..=last_degree).map(|degree| series.value(degree).to_string());
        values.collect()
    };
    let mut graded = None;
    // An ideal is homogeneous exactly when its reduced basis is.
    if basis.iter().all(DisplayPolynomial::is_homogeneous) {
        let series = series.graded();
        graded = Some(GradedFunction {
            values: values_of(&series),
            polynomial: series.polynomial(context.meter)?,
            series,
        });
    }
    Ok(HilbertFunction {
        values: values_of(&series),
        series,
        grevlex_basis,
        graded,
    })
}

/// For infinitely many solutions, a largest set of variables whose monomials are all standard.
pub fn free_variables(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    dimension: i32,
) -> Result<Option<Vec<usize>>, Interrupt> {
    if dimension <= 0 {
        return Ok(None);
    }
    let leads = Polynomial::leading_monomials(basis);
    let variables = context.ring.variables();
    monomial_ideal::free_variables(&leads, variables, dimension as usize, context.meter)
}

pub struct Answer<'a> {
    pub standard: StandardMonomials<'a>,
    pub function: HilbertFunction,
    /// The coefficients of the Hilbert polynomial, from the constant up.
    pub polynomial: Vec<BigRational>,
    pub free_variables: Option<Vec<usize>>,
    /// For each variable, if they were found.
    pub characteristic: Vec<Characteristic>,
}
