//! The short texts that go with a list of polynomials: its order, its field, and plain numbers.

pub(crate) mod choice;
pub(crate) mod field;
pub(crate) mod number;
pub(crate) mod order;
