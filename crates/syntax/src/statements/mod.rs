//! Finds the polynomials among labels, lists, commands and the other lines of a pasted session.

mod declarations;
mod decoration;
mod finder;
mod found;
mod labels;
mod options;
mod phrasing;
mod rings;
mod scope;
mod settings_lines;

pub(crate) use declarations::Declarations;
pub(crate) use finder::{Input, find};
pub(crate) use found::{Entry, Statements};
pub use settings_lines::{SettingLookup, SettingName};
