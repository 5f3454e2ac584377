//! Reads what a student has entered. There is a reader for each [`Form`] of answer.

mod form;
mod parsed;
mod points;
mod polynomials;
mod words;

pub use form::Form;
pub use parsed::{ParsedAnswer, parse_answer};
pub use points::{Point, point_formula, read_points};
pub use polynomials::{read_list, read_polynomial, read_sequence};
pub use words::{Criterion, read_count, read_pair, read_yes_or_no, unreadable, yes_or_no};
