//! Questions and markings that several tasks share, or that a task shares with Your turn.

pub mod basis;
pub mod criteria;
pub mod difference;
pub mod division;
pub mod lead_ideal;
pub mod ordering;
pub mod orders;
pub mod pairs;
pub mod reduced_basis;
pub mod s_polynomial;
pub mod worked;
