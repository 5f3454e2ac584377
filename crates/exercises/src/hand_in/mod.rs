//! A student's answers to a worksheet as a file, and a class's files marked afresh.

pub mod archive;
mod class;
mod file;
mod marked;
mod roster;
pub mod saved;

pub use class::{Class, Row};
pub use file::HandIn;
pub use marked::{Cell, MarkedHandIn, Verdict};
pub use roster::Roster;
