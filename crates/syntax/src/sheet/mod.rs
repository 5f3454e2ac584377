//! A passage of an exercise sheet: formulas with words between them.
//!
//! The words, and the formulas that only mention something, are hidden from the reader of typed
//! polynomials. What they say about the ring and the order is taken from them first.

mod delimited;
mod passage;
mod phrases;
mod plain;
mod statements;
mod words;

pub use passage::says_nothing;
pub(crate) use passage::{Passage, has_only_these_words, is_passage};
