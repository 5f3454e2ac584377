//! What each step says.

mod answer;
mod cases;
mod components;
mod names;
mod proofs;
mod staircase;

pub use answer::record_answer;
pub use cases::{record_cases, record_minimal_primes};
pub use components::{record_check, record_embedded, record_isolated, record_radical};
pub use staircase::{record_groups, record_pieces};

pub const WHY_A_BASIS: &str = "The solutions may be a union of simpler sets, and the ideal an \
                               intersection of simpler ideals. A Gröbner basis helps to find \
                               them, since its elements often factor.";
