//! Mathematica. It calls functions with square brackets, and its matrices are lists of lists.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Mathematica,
    block_comments: &[("(*", "*)")],
    prompts: &["In[#]:="],
    default_order: Some("lex"),
    imaginary_units: &["I"],
    functions: &[
        ("D", Function::Derivative),
        ("Subscript", Function::Subscript),
        ("NSolve", Function::Solve),
        ("Reduce", Function::Solve),
    ],
    ..System::USUAL
};
