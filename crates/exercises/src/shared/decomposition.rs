//! The minimal primes of the problem's ideal, as far as the tool for them goes.

use algebra::decomposition::{irreducible_components, minimal_primes, monomial_components};
use algebra::{Order, Polynomial, ideal};
use document::DisplayPolynomial;
use tools::Stop;
use tools::all::decompose::refuse_what_is_out_of_reach;

use super::generators::are_all_monomials;
use crate::context::TaskContext;

/// Each as its reduced basis.
pub fn primes_of(context: &TaskContext) -> Result<Vec<Vec<DisplayPolynomial>>, Stop> {
    let TaskContext { ring, meter, .. } = context;
    let basis = context.basis()?;
    if are_all_monomials(&basis) {
        let corners = Polynomial::leading_monomials(&basis);
        let pieces = irreducible_components(&corners, ring.variables(), meter)?;
        let components = monomial_components(ring, &pieces, meter)?.into_iter();
        let isolated = components.filter(|component| !component.is_embedded);
        return Ok(isolated.map(|component| component.prime).collect());
    }
    refuse_what_is_out_of_reach(&context.setup, ideal::dimension(ring, &basis, meter)?)?;
    let grevlex = ring.reordered(Order::Grevlex);
    let mut primes = Vec::new();
    for prime in minimal_primes(&grevlex, &grevlex.adopt(&context.generators), meter)? {
        primes.push(context.basis_of(&ring.adopt(&prime))?);
    }
    Ok(primes)
}
