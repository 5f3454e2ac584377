//! What the tools for parameters share.

use problem::{Fix, InputError, Key};

use crate::context::DynContext;

impl DynContext<'_> {
    pub fn require_parameters(&self) -> Result<(), InputError> {
        if self.ring.field().has_parameters() {
            return Ok(());
        }
        let names = self
            .setup
            .variables
            .iter()
            .filter(|_| self.setup.variables.len() > 1)
            .take(8);
        let fixes = names
            .map(|name| Fix::new(format!("Make {name} a parameter"), Key::Params, name))
            .collect();
        Err(InputError {
            fixes,
            ..InputError::of(
                Key::Params,
                "This tool needs a parameter: a symbol that is part of the coefficients.",
            )
        })
    }
}
