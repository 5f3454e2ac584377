//! Maxima, with its package `grobner`. It assigns with a colon.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Maxima,
    block_comments: &[("/*", "*/")],
    prompts: &["(%i#)"],
    terminators: &[";", "$"],
    lines_end_statements: false,
    assignments: &[":", ":="],
    default_order: Some("lex"),
    imaginary_units: &["%i"],
    functions: &[
        ("poly_grobner", Function::Basis),
        ("poly_reduced_grobner", Function::Basis),
        ("poly_buchberger", Function::Basis),
        ("poly_elimination_ideal", Function::Eliminate),
        ("algsys", Function::Solve),
        ("append", Function::List),
    ],
    ..System::USUAL
};
