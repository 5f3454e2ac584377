//! What the steps find.

use algebra::factor::{Factors, factor};
use algebra::monomial_ideal::{count_standard, free_variables};
use algebra::solve::{Solutions, Value, points};
use algebra::{Hilbert, Interrupt, Order, Polynomial, PrimeField, Rationals, Ring, reduced_basis};
use document::{DisplayPolynomial, to_display, to_rational};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use crate::context::DynContext;
use crate::field::DynField;
use crate::limits::SOLUTIONS;
use crate::shared::solutions::{ComplexTree, Solution, solutions_of};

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

pub fn total_multiplicity<V>(solutions: &[Solution<V>]) -> u32 {
    solutions.iter().map(|solution| solution.multiplicity).sum()
}

pub struct ComplexSolutions {
    /// The real ones come first.
    pub solutions: Vec<Solution<Value>>,
    /// Those of degree 3 or more, whose roots are written in decimals.
    pub minimal_polynomials: Vec<MinimalPolynomial>,
    /// The name of a number that is given only by its polynomial, and what it is taken to be.
    pub generator: Option<(String, Value)>,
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

pub fn complex_solutions(context: &DynContext, found: &ComplexTree) -> ComplexSolutions {
    let tree = &found.tree;
    let mut solutions = solutions_of(tree);
    solutions.sort_by_key(|solution| !solution.is_real());

    let mut minimal_polynomials = Vec::new();
    for (variable, values) in tree.values.iter().enumerate() {
        let is_taken =
            |value: &&Value| solutions.iter().any(|each| each.point[variable] == **value);
        for value in values.iter().filter(is_taken) {
            let minimal = MinimalPolynomial::of(variable, value);
            if minimal.degree() > 2 && !minimal_polynomials.contains(&minimal) {
                minimal_polynomials.push(minimal);
            }
        }
    }
    ComplexSolutions {
        solutions,
        minimal_polynomials,
        generator: context
            .setup
            .field
            .generator()
            .map(|number| (number.name.clone(), found.numbers[0].clone())),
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
