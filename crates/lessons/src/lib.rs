//! Lessons: Markdown with live figures and marked questions in fenced blocks.

pub mod corners;
mod course;
mod fence;
mod help;
mod lesson;
mod markdown;

pub use course::{COURSE, CoursePart, WORKSHEETS, names, text_of};
pub use fence::{Fence, Pane, Play};
pub use help::{for_task, for_term};
pub use lesson::{Element, Lesson, Node};
