//! The fields that a problem can be answered in.

pub mod algebraic;
mod display;
mod dynamic;

pub use display::DisplayField;
pub use dynamic::DynField;
