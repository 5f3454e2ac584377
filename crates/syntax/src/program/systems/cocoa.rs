//! CoCoA, versions 4 and 5.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Cocoa,
    line_comments: &["//", "--"],
    block_comments: &[("/*", "*/")],
    prompts: &[">"],
    lines_end_statements: false,
    assignments: &[":=", "::="],
    default_order: Some("grevlex"),
    functions: &[
        ("GBasis", Function::Basis),
        ("ReducedGBasis", Function::Basis),
        ("Gens", Function::Generators),
        ("Mat", Function::Matrix),
        ("Der", Function::Derivative),
        ("Intersection", Function::Intersection),
    ],
    ..System::USUAL
};
