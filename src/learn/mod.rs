//! The course: its list of lessons, and a lesson with its figures and questions.

mod contents;
mod corners;
mod figure;
mod lesson;
mod sliders;
mod text;

pub use lesson::LearnPage;
