//! Presenting to a room, and the frame for a course page. Both show a stage.

mod commands;
mod embed;
mod fit;
mod in_brief;
mod presentation;
mod stage;
mod stage_step;
mod toolbar;

pub use embed::Embed;
pub use presentation::{Presentation, begin};
