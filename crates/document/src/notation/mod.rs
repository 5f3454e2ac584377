//! How the numbers, monomials and polynomials of one ring are written, and the letters for them.

mod letters;
mod numbers;
mod polynomials;
mod ring;
mod width;

pub use letters::Letter;
pub use polynomials::signed;
pub use ring::{Detail, Notation};
