//! The mathematics of Staircase, in the conventions of Cox, Little and O'Shea.
//!
//! A [`Ring`] joins a [`Field`] and an [`Order`] and acts on plain [`Polynomial`]s. There are two
//! engines: [`buchberger::Buchberger`] records every operation, and [`reduced_basis`] gives only
//! the result. Anything that can take long is charged to a [`Meter`].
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

pub mod buchberger;
mod conventions;
mod division;
pub mod fan;
mod fast;
mod field;
mod meter;
mod monomial;
pub mod monomial_ideal;
mod order;
mod polynomial;
pub mod quotient;
mod radical;
mod reachable;
pub mod reduction;
mod ring;
mod univariate;

pub use conventions::{Conventions, Scaling};
pub use division::{Division, Manner, Subtraction};
pub use fast::{BasisField, large_basis, reduced_basis};
pub use field::{Field, PrimeField, Rationals};
pub use meter::{Budget, Interrupt, Lifted, Meter};
pub use monomial::Monomial;
pub use order::{Comparison, Order, OrderError};
pub use polynomial::{Polynomial, Term};
pub use radical::radical;
pub use reachable::Freedom;
pub use ring::{Poly, Ring, SPolynomial};
