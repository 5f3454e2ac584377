//! Hooks that several pages share.

mod dom;
mod run;

pub use dom::{use_listener, use_size, use_style};
pub use run::{Run, RunHandle, Status, use_run};
