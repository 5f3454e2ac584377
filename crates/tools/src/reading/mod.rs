//! From settings as typed to a [`Setup`](crate::Setup).

mod combination;
mod expansion;
mod known_ring;
mod numbers;
mod reader;
mod targets;
mod text;
mod ways_on;

pub use known_ring::{TypedList, read_in_ring};
pub use reader::{Reader, notes_on_generators};
pub use text::{InputText, Parser, dialect_of, read_names};
