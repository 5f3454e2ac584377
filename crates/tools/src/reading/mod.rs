//! From settings as typed to a [`Setup`](crate::Setup).

mod expansion;
mod reader;
mod targets;
mod text;

pub use reader::{Reader, notes_on_generators};
pub use text::{InputText, read_names};
