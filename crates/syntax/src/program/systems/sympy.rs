//! SymPy. A symbol that is not among the generators is part of the coefficients.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::{ListArithmetic, System};

pub const SYSTEM: System = System {
    dialect: Dialect::Sympy,
    block_comments: &[("\"\"\"", "\"\"\"")],
    prompts: &[">>>", "... ", "In [#]:", "...:"],
    first_index: 0,
    lists: ListArithmetic::Joining,
    default_order: Some("lex"),
    imaginary_units: &["I"],
    functions: &[
        ("S", Function::Same),
        ("symbols", Function::Symbols),
        ("Symbol", Function::Symbols),
        ("var", Function::Symbols),
        ("ring", Function::Ring),
    ],
    ..System::USUAL
};
