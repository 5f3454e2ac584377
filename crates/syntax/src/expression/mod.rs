//! Reads each polynomial's tokens as a tree of sums, products and powers.

mod ambiguities;
mod factors;
mod parser;
mod tree;

pub(crate) use factors::powers_in;
pub(crate) use parser::parse_entries;
pub(crate) use tree::{Expression, Shape};
