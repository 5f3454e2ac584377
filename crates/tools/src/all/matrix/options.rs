//! The setting `degree`.

use problem::settings::use_default;
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::quote;

#[derive(Serialize, Deserialize)]
pub struct Options {
    /// The largest degree of a multiplier.
    pub degree: u32,
}

impl Options {
    pub(super) fn read(problem: &Problem) -> Result<Self, InputError> {
        let text = problem.get(Key::Degree).trim();
        if text.is_empty() {
            return Ok(Self { degree: 1 });
        }
        let Ok(degree) = text.parse() else {
            let message = format!("{} is not a degree such as 0, 1 or 2.", quote(text));
            return Err(use_default(Key::Degree, message));
        };
        Ok(Self { degree })
    }
}
