//! Factoring, and greatest common divisors.
//!
//! Each file reduces the problem to the next: `rational`, `multivariate`, `integers`, `modular`.

mod fields;
mod gcd;
mod integers;
pub(crate) mod modular;
mod multivariate;
mod rational;
mod recombine;

pub use fields::{Factoring, Factorisation, factorisation};
pub(crate) use gcd::cancel;
pub use gcd::{Exact, content, primitive};
pub(crate) use rational::squarefree;
pub use rational::{Factors, factor};
