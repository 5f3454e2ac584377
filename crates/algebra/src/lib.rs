//! The mathematics of Staircase, in the conventions of Cox, Little and O'Shea.
//!
//! A [`Ring`] joins a [`Field`] and an [`Order`] and acts on plain [`Polynomial`]s. There are two
//! engines: [`buchberger::Buchberger`] records every operation, and [`reduced_basis`] gives only
//! the result. Anything that can take long is charged to a [`Meter`].
//!
//! A good place to start reading is [`buchberger::algorithm`].
//!
//! ```
//! use staircase_algebra::{Meter, Order, Rationals, Ring, reduced_basis};
//!
//! let ring = Ring::new(Rationals, 2, Order::Lex);
//! let f = ring.integer_polynomial(&[(1, &[2, 0]), (-1, &[0, 1])]); // x² − y
//! let g = ring.integer_polynomial(&[(1, &[1, 1]), (-1, &[0, 0])]); // xy − 1
//!
//! let basis = reduced_basis(&ring, &[f, g], &Meter::unlimited())?;
//! assert_eq!(basis, [
//!     ring.integer_polynomial(&[(1, &[1, 0]), (-1, &[0, 2])]), // x − y²
//!     ring.integer_polynomial(&[(1, &[0, 3]), (-1, &[0, 0])]), // y³ − 1
//! ]);
//! # Ok::<(), staircase_algebra::Interrupt>(())
//! ```
#![warn(missing_docs)]

mod arithmetic;
pub mod buchberger;
mod certificate;
mod conventions;
mod conway;
pub mod decomposition;
pub mod determinant;
mod division;
mod elimination;
mod extension;
pub mod factor;
pub mod fan;
mod fast;
mod field;
mod fractions;
mod hilbert;
pub mod ideal;
pub mod macaulay;
mod meter;
mod monomial;
pub mod monomial_ideal;
mod order;
pub mod parametric;
mod polynomial;
pub mod quotient;
mod radical;
mod reachable;
pub mod reduction;
mod ring;
mod scatter;
pub mod signatures;
pub mod solve;
pub mod split;
pub mod syzygies;
pub mod textbook_f4;
mod univariate;

pub use certificate::Certifier;
pub use conventions::{Conventions, Scaling};
pub use conway::{LARGEST_CONWAY_FIELD, conway_polynomial};
pub use division::{Division, DivisionOptions, Subtraction};
pub use elimination::Elimination;
pub use extension::Extension;
pub use fast::{BasisField, large_basis, reduced_basis};
pub use field::{Field, PrimeField, Rationals};
pub use fractions::{Fraction, Fractions};
pub use hilbert::Hilbert;
pub use meter::{Budget, Interrupt, Lifted, Meter};
pub use monomial::Monomial;
pub use order::{Comparison, Order, OrderError};
pub use polynomial::{Polynomial, Term};
pub use radical::{is_in_radical, least_power, radical};
pub use reachable::Freedom;
pub use ring::{Poly, Ring, SPolynomial};
