//! Finds the polynomials among labels, lists, rings and settings.

mod declarations;
mod decoration;
mod finder;
mod found;
mod labels;
mod phrasing;
mod rings;
mod scope;
mod settings_lines;

pub(crate) use declarations::Declarations;
pub(crate) use finder::{Input, find};
pub(crate) use found::{Entry, Statements};
pub(crate) use rings::{read_ambient_ring, read_ring};
pub(crate) use settings_lines::read_setting;
pub use settings_lines::{SettingLookup, SettingName};
