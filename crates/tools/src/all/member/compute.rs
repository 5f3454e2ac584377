//! What each step finds. Work that the answer needs is charged to `context.meter`; the rest goes
//! through `context.optional`, which may give up.

use algebra::{Certifier, Elimination, Interrupt, Order};
use document::DisplayPolynomial;

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::elimination::NamedElimination;

/// Beyond so many rows or columns, nobody would read the matrices between generators and basis.
const LARGEST_MATRIX: usize = 12;

/// f = q₁·g₁ + q₂·g₂ + … + r
pub struct Division {
    /// One for each element of the basis.
    pub quotients: Vec<DisplayPolynomial>,
    pub remainder: DisplayPolynomial,
}

pub fn divide(
    context: &DynContext,
    f: &DisplayPolynomial,
    basis: &[DisplayPolynomial],
) -> Result<Division, Interrupt> {
    let division = context.ring.divide(f, basis, context.meter)?;
    // For some values of the parameters, a remainder could vanish after all.
    context.assume_lead(&division.remainder);
    Ok(Division {
        quotients: (0..basis.len()).map(|i| division.quotient(i)).collect(),
        remainder: division.remainder,
    })
}

/// Each of the two lists written in the other, with a row of factors for each polynomial.
pub struct ChangeOfGenerators {
    /// `None` if it would take too long.
    pub basis_in_generators: Option<Vec<Vec<DisplayPolynomial>>>,
    pub generators_in_basis: Vec<Vec<DisplayPolynomial>>,
}

/// `None` if the lists are empty, or too long to show.
pub fn change_of_generators(
    context: &DynContext,
    certifier: &Certifier<DynField>,
    basis: &[DisplayPolynomial],
) -> Result<Option<ChangeOfGenerators>, Interrupt> {
    let generators = &context.setup.generators;
    if basis.is_empty() || basis.len().max(generators.len()) > LARGEST_MATRIX {
        return Ok(None);
    }
    let basis_in_generators = context.optional(|meter| {
        basis
            .iter()
            .map(|g| certifier.cofactors(g, meter))
            .collect()
    });
    let mut generators_in_basis = Vec::new();
    for f in generators {
        generators_in_basis.push(divide(context, f, basis)?.quotients);
    }
    Ok(Some(ChangeOfGenerators {
        basis_in_generators,
        generators_in_basis,
    }))
}

/// Rabinowitsch's trick: f is in the radical exactly when the equations and 1 − t·f = 0 have no
/// solution.
pub struct RadicalTest {
    /// Those equations, and their reduced basis.
    pub system: NamedElimination,
    /// The exponent of the least power of f in the ideal, if f is in the radical.
    pub least_power: Option<u64>,
}

/// For an f outside the ideal.
pub fn test_radical(
    context: &DynContext,
    f: &DisplayPolynomial,
    normal_form: &DisplayPolynomial,
    basis: &[DisplayPolynomial],
) -> Result<RadicalTest, Interrupt> {
    // Any order tells whether the basis is {1}, and grevlex is usually the quickest.
    let system = Elimination::saturation(
        &context.ring.reordered(Order::Grevlex),
        &context.setup.generators,
        std::slice::from_ref(f),
        context.meter,
    )?;
    let mut least_power = None;
    if system.is_whole_ring() {
        let ring = context.ring;
        let exponent = algebra::least_power(ring, normal_form, basis, context.meter)?;
        // For some values of the parameters, the power before it could vanish too.
        if ring.field().has_parameters() {
            let mut power = normal_form.clone();
            for _ in 2..exponent {
                power = divide(
                    context,
                    &ring.multiply(&power, normal_form, context.meter)?,
                    basis,
                )?
                .remainder;
            }
        }
        least_power = Some(exponent);
    }
    Ok(RadicalTest {
        system: NamedElimination::of_new_variables(context, system),
        least_power,
    })
}

/// Whether f and another polynomial differ by a member of the ideal.
pub struct CongruenceTest {
    pub other: DisplayPolynomial,
    pub other_normal_form: DisplayPolynomial,
    pub is_congruent: bool,
}

pub fn test_congruence(
    context: &DynContext,
    other: &DisplayPolynomial,
    normal_form: &DisplayPolynomial,
    basis: &[DisplayPolynomial],
) -> Result<CongruenceTest, Interrupt> {
    let ring = context.ring;
    let other_normal_form = divide(context, other, basis)?.remainder;
    let difference = ring.subtract(other_normal_form.clone(), normal_form, context.meter)?;
    context.assume_lead(&difference);
    Ok(CongruenceTest {
        other: other.clone(),
        is_congruent: other_normal_form == *normal_form,
        other_normal_form,
    })
}

/// The factors in 1 = u₁·f₁ + u₂·f₂ + …, if the ideal contains 1.
pub fn cofactors_of_one(
    context: &DynContext,
    certifier: &Certifier<DynField>,
    basis: &[DisplayPolynomial],
) -> Result<Option<Vec<DisplayPolynomial>>, Interrupt> {
    if !basis.iter().any(DisplayPolynomial::is_unit) {
        return Ok(None);
    }
    let cofactors = certifier.cofactors(&context.ring.one(), context.meter)?;
    Ok(Some(cofactors))
}

pub struct Answer {
    pub basis: Vec<DisplayPolynomial>,
    pub normal_form: DisplayPolynomial,
    /// The factors in f = h₁·f₁ + h₂·f₂ + … + r, one for each generator that is not zero.
    pub cofactors: Vec<DisplayPolynomial>,
    pub cofactors_of_one: Option<Vec<DisplayPolynomial>>,
    /// The least k with fᵏ in the ideal.
    pub power: Option<u64>,
    pub congruence: Option<CongruenceTest>,
}

impl Answer {
    pub fn is_member(&self) -> bool {
        self.normal_form.is_zero()
    }
}
