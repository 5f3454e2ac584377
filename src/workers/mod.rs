//! The page's end of the workers, in which all algebra runs.

pub mod client;
pub mod query_queue;
