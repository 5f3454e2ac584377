//! Oscar, and the other packages for Julia that declare rings as it does.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Oscar,
    block_comments: &[("#=", "=#")],
    prompts: &["julia>"],
    default_order: Some("grevlex"),
    imaginary_units: &["im"],
    functions: &[
        ("lex", Function::Order),
        ("deglex", Function::Order),
        ("degrevlex", Function::Order),
        ("wdeglex", Function::Order),
        ("wdegrevlex", Function::Order),
        ("groebner_basis_f4", Function::Basis),
    ],
    ..System::USUAL
};
