//! Whole problems through the crates, in one binary so that it is linked once.

mod applications;
mod course;
mod decomposition;
mod dialects;
mod each_tool;
mod exercises;
mod figures;
mod files;
mod first_minute;
mod frozen;
mod gallery;
mod letters;
mod limits;
mod matrices;
mod narration;
mod number_fields;
mod parameters;
mod pasted;
mod properties;
mod reading;
mod reference;
mod sharing;
mod support;
