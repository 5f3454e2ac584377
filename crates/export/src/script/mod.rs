//! The problem as a script for another system, with a file for each system. Every script prints
//! the reduced basis, one polynomial a line.

mod input;
pub mod macaulay2;
pub mod sage;
pub mod singular;
pub mod sympy;

pub use input::ScriptInput;
