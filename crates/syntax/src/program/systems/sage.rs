//! Sage, which is Python with `^` for powers and `R.<x, y> = …` for rings.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::{ListArithmetic, System};

pub const SYSTEM: System = System {
    dialect: Dialect::Sage,
    block_comments: &[("\"\"\"", "\"\"\"")],
    prompts: &["sage:", "....:", "In [#]:"],
    first_index: 0,
    lists: ListArithmetic::Joining,
    default_order: Some("grevlex"),
    imaginary_units: &["I"],
    functions: &[
        ("var", Function::Symbols),
        ("polygens", Function::Ring),
        ("TermOrder", Function::Order),
    ],
    ..System::USUAL
};
