//! One file for each system.

mod cocoa;
mod macaulay2;
mod magma;
mod maple;
mod mathematica;
mod matlab;
mod maxima;
mod oscar;
mod sage;
mod singular;
mod sympy;

use super::function::Function;
use super::system::{ListArithmetic, System};
use crate::dialect::Dialect;

const TYPED: System = System {
    lists: ListArithmetic::OfIdeals,
    functions: &[("minor", Function::Minors)],
    ..System::USUAL
};

/// Commas part its polynomials, and lines do not.
const MSOLVE: System = System {
    dialect: Dialect::Msolve,
    lines_end_statements: false,
    ..System::USUAL
};

const PHCPACK: System = System {
    dialect: Dialect::Phcpack,
    lines_end_statements: false,
    imaginary_units: &["i", "I"],
    ..System::USUAL
};

pub(super) fn of(dialect: Dialect) -> &'static System {
    match dialect {
        Dialect::Typed | Dialect::Sheet => &TYPED,
        Dialect::Macaulay2 => &macaulay2::SYSTEM,
        Dialect::Singular => &singular::SYSTEM,
        Dialect::Sage => &sage::SYSTEM,
        Dialect::Sympy => &sympy::SYSTEM,
        Dialect::Maple => &maple::SYSTEM,
        Dialect::Mathematica => &mathematica::SYSTEM,
        Dialect::Oscar => &oscar::SYSTEM,
        Dialect::Magma => &magma::SYSTEM,
        Dialect::Cocoa => &cocoa::SYSTEM,
        Dialect::Maxima => &maxima::SYSTEM,
        Dialect::Matlab => &matlab::SYSTEM,
        Dialect::Msolve => &MSOLVE,
        Dialect::Phcpack => &PHCPACK,
    }
}
