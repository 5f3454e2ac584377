//! Macaulay2. It writes an index as `x_1` or `L#0`, and needs no brackets round one argument.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Macaulay2,
    line_comments: &["--", "# "],
    block_comments: &[("-*", "*-")],
    prompts: &["i# :"],
    first_index: 0,
    default_order: Some("grevlex"),
    imaginary_units: &["ii"],
    functions: &[
        ("sub", Function::ChangeRing),
        ("substitute", Function::ChangeRing),
        ("vars", Function::Generators),
        ("Eliminate", Function::Order),
        ("ProductOrder", Function::Order),
    ],
    ..System::USUAL
};
