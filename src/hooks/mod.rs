//! Hooks that several pages share.

mod cursor;
mod dom;
mod loaded;
mod reply;
mod run;

pub use cursor::{Move, use_cursor};
pub use dom::{Size, use_after_layout, use_latest, use_listener, use_size, use_style};
pub use loaded::{Loaded, use_loaded};
pub use reply::{LatestReply, Reply, use_reply};
pub use run::{Run, RunHandle, Status, use_run};
