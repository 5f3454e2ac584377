//! What the tools for parameters share.

use problem::{Fix, InputError, Key};

use crate::context::DynContext;

const MOST_FIXES: usize = 8;

/// Refuses a problem with no parameter, and offers to make one of a variable.
pub fn require_parameters(context: &DynContext) -> Result<(), InputError> {
    if context.ring.field().has_parameters() {
        return Ok(());
    }
    let message = "This tool needs a parameter: a symbol that is part of the coefficients.";
    let mut error = InputError::of(Key::Params, message);
    let variables = &context.setup.variables;
    // One variable must remain.
    if variables.len() > 1 {
        for name in variables.iter().take(MOST_FIXES) {
            let label = format!("Make {name} a parameter");
            error.fixes.push(Fix::new(label, Key::Params, name));
        }
    }
    Err(error)
}
