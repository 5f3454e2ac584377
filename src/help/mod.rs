//! Help: the keys, the words, and a tour.

mod button;
mod reference;
mod tour;

pub use button::Help;
pub use reference::key_table;
