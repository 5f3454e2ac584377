//! The Symbolic Math Toolbox of MATLAB. Its options are pairs of texts.

use crate::dialect::Dialect;
use crate::program::function::Function;
use crate::program::system::System;

pub const SYSTEM: System = System {
    dialect: Dialect::Matlab,
    line_comments: &["%", "#"],
    block_comments: &[("%{", "%}")],
    prompts: &[">>"],
    default_order: Some("grevlex"),
    imaginary_units: &["i"],
    functions: &[("sym", Function::Same), ("vpasolve", Function::Solve)],
    ..System::USUAL
};
