//! Magma. A ring that names no order has lex.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Magma,
    line_comments: &["//"],
    block_comments: &[("/*", "*/")],
    prompts: &[">"],
    lines_end_statements: false,
    assignments: &[":="],
    default_order: Some("lex"),
    functions: &[("Basis", Function::Generators)],
    ..System::USUAL
};
