//! The method: find the minimal primes, then a primary ideal for each, and then whatever is still
//! missing from their intersection. `algebra::decomposition` has the details.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 4, §6 to §8.

use algebra::decomposition::{
    self, Component, embedded_components, find_primes, irreducible_components, isolated_component,
    monomial_components, primes_among,
};
use algebra::{Interrupt, Order, Polynomial, ideal};
use document::{DisplayPolynomial, Number};
use problem::{Fix, InputError, Key};

use super::compute::{self, Answer, Intersections};
use super::{narration, picture};
use crate::budget::Ending;
use crate::context::DynContext;
use crate::setup::Setup;

pub fn run(context: &DynContext) -> Ending {
    let DynContext { ring, meter, .. } = *context;
    let basis = context.basis_of(&context.setup.generators)?;
    let is_monomial = basis.iter().all(|g| g.terms().len() == 1);
    if !is_monomial {
        refuse_what_is_out_of_reach(context.setup, ideal::dimension(ring, &basis, meter)?)?;
    }
    context.record_basis(narration::WHY_A_BASIS, &basis)?;

    let (components, radical) = if is_monomial {
        on_the_staircase(context, &basis)?
    } else {
        by_splitting(context, &basis)?
    };
    let check = if radical.result() == basis {
        radical.clone()
    } else {
        Intersections::of(context, components.iter().map(|each| &each.ideal))?
    };
    assert!(check.result() == basis, "the components meet in the ideal");
    if radical.result() != basis && components.len() > 1 {
        narration::record_check(context, &check)?;
    }

    let radical = radical.result().to_vec();
    let answer = Answer {
        nilpotent: decomposition::nilpotent(ring, &basis, &radical, meter)?,
        zero_divisors: decomposition::zero_divisors(ring, &basis, &radical, &components, meter)?,
        dimensions: compute::dimensions(context, &components)?,
        basis,
        radical,
        components,
    };
    let picture = picture::components(context, &answer.components);
    Ok(narration::record_answer(context, &answer, picture)?)
}

fn on_the_staircase(
    context: &DynContext,
    basis: &[DisplayPolynomial],
) -> Result<(Vec<Component<Number>>, Intersections), Interrupt> {
    let DynContext { ring, meter, .. } = *context;
    let corners = Polynomial::leading_monomials(basis);
    let pieces = irreducible_components(&corners, ring.variables(), meter)?;
    narration::record_pieces(context, &corners, &pieces)?;

    let components = monomial_components(ring, &pieces, meter)?;
    if components.len() < pieces.len() {
        narration::record_groups(context, &pieces, &components)?;
    }
    let isolated = components.iter().filter(|each| !each.is_embedded);
    let radical = Intersections::of(context, isolated.map(|each| &each.prime))?;
    if !components.is_empty() {
        narration::record_radical(context, basis, &radical)?;
    }
    Ok((components, radical))
}

/// The search is in grevlex, which is far quicker. Its results are put in the problem's order.
fn by_splitting(
    context: &DynContext,
    basis: &[DisplayPolynomial],
) -> Result<(Vec<Component<Number>>, Intersections), Interrupt> {
    let DynContext { ring, meter, .. } = *context;
    let grevlex = &ring.reordered(Order::Grevlex);
    let cases = find_primes(grevlex, &grevlex.adopt(&context.setup.generators), meter)?;
    narration::record_cases(context, grevlex, &cases)?;

    let minimal = primes_among(grevlex, &cases, meter)?;
    let primes: Vec<_> = minimal
        .iter()
        .map(|&case| cases[case].basis.clone())
        .collect();
    let mut components = Vec::new();
    for prime in &primes {
        let prime = context.basis_of(&ring.adopt(prime))?;
        components.push(Component {
            ideal: prime.clone(),
            prime,
            is_embedded: false,
        });
    }
    let picture = picture::components(context, &components);
    narration::record_minimal_primes(context, &cases, &minimal, picture)?;

    let radical = Intersections::of(context, components.iter().map(|each| &each.prime))?;
    narration::record_radical(context, basis, &radical)?;
    if radical.result() == basis {
        return Ok((components, radical));
    }

    let graded = &cases[0].basis;
    let mut isolated = Vec::new();
    let mut divisors = Vec::new();
    for (place, component) in components.iter_mut().enumerate() {
        let found = isolated_component(grevlex, graded, &primes, place, meter)?;
        *component = found.component.reordered(ring, meter)?;
        divisors.push(ring.adopt(&found.divisors));
        isolated.push(found.component);
    }
    narration::record_isolated(context, &components, &divisors)?;

    for search in embedded_components(grevlex, graded, &isolated, meter)? {
        let first = components.len();
        for found in &search.found {
            components.push(found.component.reordered(ring, meter)?);
        }
        narration::record_embedded(context, grevlex, &search, first, &components[first..])?;
    }
    Ok((components, radical))
}

/// For an ideal of this dimension that is not monomial.
pub fn refuse_what_is_out_of_reach(setup: &Setup, dimension: i32) -> Result<(), InputError> {
    if !setup.parameters.is_empty() {
        let message = "With parameters, only monomial ideals are decomposed.";
        let fix = Fix::new("Make them variables", Key::Params, "");
        return Err(InputError::of(Key::Params, message).with_fix(fix));
    }
    if setup.field.characteristic() > 0 && dimension > 0 {
        let message = format!(
            "Over a finite field, only monomial and zero-dimensional ideals are decomposed. This \
             one is not monomial, and over {field} it has dimension {dimension}.",
            field = setup.field
        );
        let error = InputError::of(Key::Field, message);
        if setup.field.numbers.is_empty() {
            return Err(error.with_fix(Fix::new("Use QQ", Key::Field, "QQ")));
        }
        return Err(error);
    }
    Ok(())
}
