//! Reads polynomials as people type and paste them. docs/input.md is the reference.
//!
//! [`read_any`] first decides what the text is, in `dialect`. Code and data files go to `program`,
//! as does typed text that computes with matrices or ideals. [`read_plain`] reads the rest, with
//! far less code to load: `sheet` hides the words of a passage, and the polynomials then go through
//! these stages, each a folder:
//!
//! 1. `lexer` undoes typography, drops comments, and cuts the text into tokens.
//! 2. `layout` drops line numbers, joins decimal commas, matches brackets, and decides which line
//!    breaks end a polynomial.
//! 3. `statements` finds the polynomials among labels and lists,
//!    and any ring that the text declares.
//! 4. `inference` guesses the variables, if none are declared. The first three stages then run
//!    again, since `2e-3` and `x(1)` mean different things in different rings.
//! 5. `expression` reads each polynomial as a tree of sums, products and powers.
//!
//! That gives a [`ParsedList`]. The last stage needs the field, so it is a call of its own:
//!
//! 6. `expand` multiplies each tree out, within the [`limits`].
//!
//! Every stage keeps the [`Span`] of what it reads, so that an [`Error`] can point at the mistake.
//! Where a text has two readings, the likelier is taken, and a [`Note`] offers the other as a
//! [`Fix`]. Orders, fields and lone numbers are read in `settings`, and `number_field` adjoins
//! the square roots that a text has.

mod advice;
mod combination;
mod dialect;
mod expand;
mod expression;
mod feedback;
mod inference;
mod layout;
mod lexer;
pub mod limits;
mod names;
mod number_field;
mod parse;
mod parsed_list;
mod program;
mod read;
mod refusals;
mod remarks;
mod settings;
mod sheet;
mod statements;
mod token;
mod unicode;
mod variables;
mod vocabulary;

pub use advice::unused_name;
pub use combination::Combination;
pub use dialect::{DIALECTS, Dialect, detect};
pub use expand::Ratio;
pub use feedback::{Error, Fix, Note, Setting, Span, quote};
pub use number_field::{AlgebraicNumber, NumberField, read_field};
pub use parse::{Source, parse, read_plain};
pub use parsed_list::{ParsedList, joint_variables};
pub use read::{is_plain, read_any};
pub use settings::choice::{Choice, UnknownChoice, choice_of, read_choice};
pub use settings::field::FieldName;
pub use settings::number::read_number;
pub use settings::order::{ORDERS, check_order, order_name, read_order, read_order_for};
pub use sheet::says_nothing;
pub use statements::{SettingLookup, SettingName};
pub use unicode::{composed, decomposed};
pub use variables::read_variables;
