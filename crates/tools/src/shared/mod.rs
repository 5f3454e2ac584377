//! Steps and pieces of steps that several tools record.

pub mod bases;
pub mod elimination;
pub mod graph;
pub mod grids;
pub mod matrix_runs;
pub mod matrix_size;
pub mod offers;
pub mod parameters;
pub mod plots;
pub mod polynomial_matrix;
pub mod recording;
pub mod rendering;
pub mod roots;
pub mod solutions;
pub mod usual_orders;
pub mod writing;
