//! Questions and markings that several tasks share, or that a task shares with Your turn.

pub mod basis;
pub mod criteria;
pub mod decomposition;
pub mod difference;
pub mod division;
pub mod division_working;
pub mod generators;
pub mod lead_ideal;
pub mod normal_form;
pub mod ordering;
pub mod orders;
pub mod pairs;
pub mod points;
pub mod reduced_basis;
pub mod s_polynomial;
pub mod s_polynomial_slips;
pub mod weights;
pub mod worked;
