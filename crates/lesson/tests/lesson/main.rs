//! Tests of the lesson crate, in one binary so that it is linked once.

mod exercises;
mod figures;
mod files;
mod frozen;
mod gallery;
mod limits;
mod narration;
mod pasted;
mod properties;
mod reading;
mod reference;
mod sharing;
mod support;
mod tools;
