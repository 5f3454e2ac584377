//! Reads what a student has entered. There is a reader for each [`Form`] of answer.

mod brackets;
mod form;
mod labelled;
mod number;
mod number_tokens;
mod order;
mod parsed;
mod points;
mod polynomials;
mod reasons;
mod words;

pub use brackets::{read_ideals, read_rows};
pub use form::Form;
pub use labelled::{read_cofactors, read_quotients};
pub use order::read_order;
pub use parsed::{ParsedAnswer, answer_symbols};
pub use points::{WrittenPoint, read_points};
pub use polynomials::{read_list, read_list_among, read_polynomial, read_sequence};
pub use reasons::{read_failing_pair, read_with_normal_form, split_reason};
pub use words::{
    Criterion, read_choice, read_count, read_dimension, read_exponent, read_pair, read_yes_or_no,
    unreadable, yes_or_no,
};
