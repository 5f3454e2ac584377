//! The file of one problem: `key: value` lines, then the polynomials.

mod names;
mod parser;
mod title;
mod writer;

pub use names::{key_named, setting_named};
pub(crate) use parser::parse_for;
pub use parser::{ProblemFile, parse};
pub use writer::write;
