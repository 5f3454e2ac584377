//! Tests of the lesson crate, in one binary so that it is linked once.

mod applications;
mod dialects;
mod each_tool;
mod exercises;
mod figures;
mod files;
mod frozen;
mod gallery;
mod letters;
mod limits;
mod matrices;
mod narration;
mod parameters;
mod pasted;
mod properties;
mod reading;
mod reference;
mod sharing;
mod support;
