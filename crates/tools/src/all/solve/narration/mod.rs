//! What each step says.

mod finite;
mod infinite;
mod tree;
mod triangular;

pub use finite::{record_complex_solutions, record_no_solutions, record_solutions_in_field};
pub use infinite::record_infinitely_many;
pub use tree::{record_complex_tree, record_tree_in_field};
pub use triangular::{record_eliminant, record_extension_theorem, record_triangular_system};
