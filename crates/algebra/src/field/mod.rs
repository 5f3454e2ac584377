//! Coefficient fields. The field of rational functions, which is built on polynomials, is
//! [`Fractions`](crate::Fractions).

mod prime;
mod rationals;
mod traits;

pub use prime::PrimeField;
pub use rationals::Rationals;
pub use traits::Field;
