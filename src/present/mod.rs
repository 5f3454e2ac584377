//! Presenting to an audience, and the frame for a course page. Both show a stage.

mod commands;
mod embed;
mod example_notes;
mod fit;
mod in_brief;
mod opening;
mod pace;
mod presentation;
mod presenter;
mod stage;
mod stage_picture;
mod stage_step;
mod toolbar;

pub use embed::Embed;
pub use example_notes::note_tells_answer;
pub use presentation::{Presentation, begin};
