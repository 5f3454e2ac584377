//! Minimal primes and primary decomposition.
//!
//! The methods are complete in characteristic 0. In characteristic p they need finitely many
//! solutions, since only polynomials in one variable are factored there. Monomial ideals have a
//! method of their own, for any field.

mod generic_fibre;
mod monomial;
mod primary;
mod primes;
mod witness;

pub use generic_fibre::{GenericFibre, MinimalPolynomial};
pub use monomial::{IrreducibleIdeal, irreducible_components, monomial_components};
pub use primary::{
    Component, EmbeddedComponent, IsolatedComponent, Search, embedded_components,
    isolated_component, primary_decomposition,
};
pub use primes::{Assumption, Case, Outcome, Proof, find_primes, minimal_primes, primes_among};
pub use witness::{Nilpotent, ZeroDivisors, nilpotent, zero_divisors};
