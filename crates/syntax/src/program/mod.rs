//! Programs and sessions of other systems, their data files, and typed text that computes.
//!
//! 1. `session` hides the prompts and what the system printed.
//! 2. `lexer` cuts the rest into tokens, by the rules of a [`System`](system::System), and
//!    `statements` cuts those into statements, which `parser` makes trees of.
//! 3. The `interpreter` carries the statements out in order. It multiplies nothing out, since that
//!    needs the field: a polynomial stays an expression, which may refer to earlier ones.
//! 4. `subject` decides which ideal the text is about, and `conclusion` writes it down with its
//!    ring. Every statement that it does not depend on is reported as passed over.
//!
//! Each system has a file in `systems`. Most functions are read alike in all of them, since the
//! kinds of their arguments say what they mean.

mod arithmetic;
mod assignments;
mod calls;
mod commands;
mod conclusion;
mod data_files;
mod derivatives;
mod evaluation;
mod function;
mod ideals;
mod indexing;
mod interpreter;
mod lexer;
mod matrices;
mod names;
mod number_fields;
mod order_arguments;
mod ordering;
mod parser;
mod reading;
mod rings;
mod session;
mod statements;
mod store;
mod subject;
mod system;
mod systems;
mod token;
mod tree;
mod typed;
mod value;
mod variable_lists;

pub(crate) use reading::{read, read_constructions};
