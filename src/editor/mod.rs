//! The editor: the text as typed, beside how it is read.

mod dialect_picker;
mod draft;
mod fields;
mod form;
mod preview;
mod reading;

pub use form::Editor;
