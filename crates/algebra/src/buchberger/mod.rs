//! The textbook engine: Buchberger's algorithm, one pair at a time, with everything on record.
//!
//! The loop is in [`algorithm`]. The other files decide which pair is next, and which pairs need no
//! division.

pub mod algorithm;
mod criteria;
mod pair;
mod queue;

pub use algorithm::{Buchberger, PairStep};
pub use criteria::{ChainRule, Criteria, Skip};
pub use pair::{ElementHead, Pair, Strategy, WaitingPair};
pub(crate) use queue::PairQueue;
