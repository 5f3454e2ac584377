//! What each step says.

mod answer;
mod hilbert;
mod standard;

pub use answer::record_answer;
pub use hilbert::{record_graded_function, record_growth, record_hilbert_function};
pub use standard::{
    WHY_A_BASIS, record_multiplication_matrices, record_multiplication_table,
    record_standard_monomials,
};
