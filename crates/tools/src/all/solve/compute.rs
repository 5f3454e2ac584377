//! What the steps find.

use algebra::factor::{Factors, factor};
use algebra::monomial_ideal::{count_standard, free_variables};
use algebra::quotient::Quotient;
use algebra::solve::{Solutions, Value, points, solve};
use algebra::{Hilbert, Interrupt, Order, Polynomial, PrimeField, Rationals, Ring, reduced_basis};
use document::{DisplayPolynomial, to_display, to_rational};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use crate::context::DynContext;
use crate::field::DynField;
use crate::limits::SOLUTIONS;

/// Up to this prime, infinitely many solutions are cut down to those in the field, by adding
/// xᵖ − x for each variable.
pub const SMALL_PRIME: u32 = 100;

/// Over ℚ, the factors of the last element, which is in the last variable alone.
pub fn factors_of_eliminant(
    context: &DynContext,
    basis: &[DisplayPolynomial],
) -> Result<Option<Factors>, Interrupt> {
    if !context.ring.field().is_rational() {
        return Ok(None);
    }
    let Some(eliminant) = basis.last().and_then(to_rational) else {
        return Ok(None);
    };
    let order = context.ring.order().clone();
    let ring = Ring::new(Rationals, context.ring.variables(), order);
    Ok(Some(factor(&ring, &eliminant, context.meter)?))
}

pub struct Solution<V> {
    /// A value for each variable.
    pub point: Vec<V>,
    pub multiplicity: u32,
}

/// The full branches of the tree.
pub fn solutions_of<V: Clone>(tree: &Solutions<V>) -> Vec<Solution<V>> {
    let mut solutions = Vec::new();
    for leaf in &tree.levels[0] {
        let mut point = Vec::new();
        for (variable, place) in tree.path(0, *leaf).into_iter().enumerate() {
            point.push(tree.values[variable][place].clone());
        }
        solutions.push(Solution {
            point,
            multiplicity: leaf.multiplicity,
        });
    }
    solutions
}

pub fn total_multiplicity<V>(solutions: &[Solution<V>]) -> u32 {
    solutions.iter().map(|solution| solution.multiplicity).sum()
}

impl Solution<Value> {
    pub fn is_real(&self) -> bool {
        self.point.iter().all(is_real)
    }
}

pub fn is_real(value: &Value) -> bool {
    let [_, imaginary] = &value.parts;
    imaginary.is_zero()
}

/// A real or an imaginary part, in floating point.
pub fn to_float(part: &BigRational) -> f64 {
    part.to_f64().unwrap_or(f64::NAN)
}

pub fn complex_tree(
    context: &DynContext,
    grevlex_basis: &[DisplayPolynomial],
) -> Result<Solutions<Value>, Interrupt> {
    let ring = Ring::new(Rationals, context.ring.variables(), Order::Grevlex);
    let basis: Vec<_> = grevlex_basis.iter().filter_map(to_rational).collect();
    let mut quotient = Quotient::new(&ring, &basis, SOLUTIONS).ok_or(Interrupt::Work)?;
    solve(&mut quotient, ring.variables(), context.meter)
}

pub struct ComplexSolutions {
    /// The real ones come first.
    pub solutions: Vec<Solution<Value>>,
    /// Those of degree 3 or more, whose roots are written in decimals.
    pub minimal_polynomials: Vec<MinimalPolynomial>,
}

/// The minimal polynomial of some values of one variable.
#[derive(PartialEq)]
pub struct MinimalPolynomial {
    pub variable: usize,
    /// From the constant up.
    pub coefficients: Vec<BigInt>,
}

impl MinimalPolynomial {
    pub fn of(variable: usize, value: &Value) -> Self {
        Self {
            variable,
            coefficients: value.polynomial.clone(),
        }
    }

    fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// As a member of a ring with so many variables.
    pub fn to_polynomial(&self, variables: usize) -> DisplayPolynomial {
        let ring = Ring::new(Rationals, variables, Order::Grevlex);
        let coefficients: Vec<BigRational> =
            self.coefficients.iter().cloned().map(Into::into).collect();
        to_display(&ring.univariate(self.variable, &coefficients))
    }
}

pub fn complex_solutions(tree: &Solutions<Value>) -> ComplexSolutions {
    let mut solutions = solutions_of(tree);
    solutions.sort_by_key(|solution| !solution.is_real());

    let mut minimal_polynomials = Vec::new();
    for (variable, values) in tree.values.iter().enumerate() {
        for value in values {
            let minimal = MinimalPolynomial::of(variable, value);
            if minimal.degree() > 2 && !minimal_polynomials.contains(&minimal) {
                minimal_polynomials.push(minimal);
            }
        }
    }
    ComplexSolutions {
        solutions,
        minimal_polynomials,
    }
}

/// The solutions that lie in GF(p) itself.
pub struct FieldSolutions {
    pub prime: u32,
    pub solutions: Vec<Solution<u32>>,
    /// How many the algebraic closure has, with multiplicity, or `None` for infinitely many.
    pub count_in_closure: Option<BigUint>,
}

pub enum TreeInField {
    Found(Solutions<u32>),
    Unlisted(Unlisted),
}

/// Why the solutions in GF(p) are not listed.
pub enum Unlisted {
    TooMany(BigUint),
    PrimeTooLarge,
}

/// `is_finite` says whether the algebraic closure has finitely many solutions.
pub fn tree_in_field(
    context: &DynContext,
    field: PrimeField,
    is_finite: bool,
) -> Result<TreeInField, Interrupt> {
    let meter = context.meter;
    let ring = Ring::new(field, context.ring.variables(), Order::Grevlex);
    let mut residues = Vec::new();
    for f in &context.setup.generators {
        residues.push(f.map(|coefficient| DynField::residue(field, coefficient)));
    }
    let mut generators = ring.adopt(&residues);
    if !is_finite && field.prime() <= SMALL_PRIME {
        for variable in 0..ring.variables() {
            let variable = ring.variable(variable);
            let power = ring.power(&variable, field.prime(), meter)?;
            generators.push(ring.subtract(power, &variable, meter)?);
        }
    }

    let basis = reduced_basis(&ring, &generators, meter)?;
    let leads = Polynomial::leading_monomials(&basis);
    Ok(match count_standard(&leads, ring.variables(), meter)? {
        Some(count) if count <= SOLUTIONS.into() => {
            TreeInField::Found(points(&ring, &basis, meter)?)
        }
        Some(count) => TreeInField::Unlisted(Unlisted::TooMany(count)),
        None => TreeInField::Unlisted(Unlisted::PrimeTooLarge),
    })
}

/// An infinite set of solutions.
pub struct Variety<'a> {
    pub basis: &'a [DisplayPolynomial],
    pub dimension: usize,
    /// As many variables as the dimension, in which alone the ideal has no equation.
    pub free_variables: Vec<usize>,
}

pub fn variety<'a>(
    context: &DynContext,
    basis: &'a [DisplayPolynomial],
) -> Result<Variety<'a>, Interrupt> {
    let leads = Polynomial::leading_monomials(basis);
    let variables = context.ring.variables();
    let dimension = Hilbert::of(&leads, variables, context.meter)?.dimension() as usize;
    let free = free_variables(&leads, variables, dimension, context.meter)?;
    Ok(Variety {
        basis,
        dimension,
        free_variables: free.unwrap_or_default(),
    })
}
