//! A formula is a tree, built once. TeX, plain text, HTML and MathML are each written from it.
//!
//! A tree contains only numbers, checked names, signs and plain words, never raw text of a user.

mod latex_reader;
mod markup;
mod name;
mod sign;
mod symbol;
pub mod template;
mod tex;
mod text;
mod tree;

pub use markup::Markup;
pub use name::Name;
pub use sign::Sign;
pub use symbol::{Fence, Symbol};
pub use tree::{Formula, TONES};
