//! A formula is a tree, built once. TeX, plain text, HTML and MathML are each written from it.
//!
//! A tree contains only numbers, checked names and signs, never what a user typed.

mod markup;
mod name;
mod sign;
pub mod template;
mod tex;
mod text;
mod tree;

pub use markup::Markup;
pub use name::Name;
pub use sign::Sign;
pub use tree::{Formula, TONES};
