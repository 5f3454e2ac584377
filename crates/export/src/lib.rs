//! Worked solutions, figures and worksheets as files, and problems as scripts for other systems.

pub mod class_table;
mod escape;
mod format;
mod ink;
mod latex;
mod markdown;
mod pieces;
pub mod report;
pub mod scorm;
mod script;
pub mod share;
mod svg;
mod text;
mod tikz;
pub mod worksheet;

pub use format::Format;
pub use pieces::Pieces;
pub use svg::svg;
