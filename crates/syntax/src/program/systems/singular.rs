//! Singular. It declares each name with its type, and writes x²y as `x2y`.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::{ListArithmetic, System};

pub const SYSTEM: System = System {
    dialect: Dialect::Singular,
    line_comments: &["//", "#"],
    block_comments: &[("/*", "*/")],
    prompts: &[">", ". "],
    lines_end_statements: false,
    lists: ListArithmetic::Joining,
    functions: &[
        ("minor", Function::Minors),
        ("imap", Function::ChangeRing),
        ("var", Function::Generator),
        ("modStd", Function::Basis),
        ("stdfglm", Function::Basis),
    ],
    ..System::USUAL
};
