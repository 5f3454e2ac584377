//! Hooks that several pages share.

mod dom;
mod reply;
mod run;

pub use dom::{use_listener, use_size, use_style};
pub use reply::use_reply;
pub use run::{Run, RunHandle, Status, use_run};
