//! Decides what a text is, before anything in it is read.

mod constructions;
mod data_files;
mod detection;
mod kinds;

pub(crate) use constructions::{may_compute_with_lists, names_a_construction};
pub(crate) use data_files::{msolve_head, phcpack_head};
pub use detection::detect;
pub use kinds::{DIALECTS, Dialect};
