//! Maple. The order names the variables, and any other symbol is a parameter.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Maple,
    block_comments: &[("(*", "*)")],
    prompts: &[">"],
    terminators: &[";", ":"],
    lines_end_statements: false,
    assignments: &[":="],
    imaginary_units: &["I"],
    functions: &[
        ("plex", Function::Order),
        ("tdeg", Function::Order),
        ("grlex", Function::Order),
        ("wdeg", Function::Order),
        ("lexdeg", Function::Order),
        ("prod", Function::Order),
        ("Add", Function::Sum),
        ("Multiply", Function::Product),
    ],
    ..System::USUAL
};
