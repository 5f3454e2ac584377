//! Buchberger's algorithm as steps, for the stepper and for the test of a given list.
//!
//! `run` and `reduce` record the steps. The other files say what the page shows of them.

mod ending;
mod json;
mod opening;
mod pair;
mod question;
mod queue_words;
mod reduce;
mod replacement;
mod result;
mod run;
mod scene;
mod skip;

pub use json::{elements_as_json, pairs_as_json, result_as_json};
pub use question::question;
pub use queue_words::{queue_verdict, why_next};
pub use run::{find_failing_pair, find_reduced_basis};
pub use scene::scene;
