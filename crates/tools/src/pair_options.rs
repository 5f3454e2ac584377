//! The options of the tools that go through the pairs one by one.

use algebra::buchberger::{Criteria, Pair, Strategy};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PairOptions {
    /// `None` for manual choice.
    pub strategy: Option<Strategy>,
    /// Under manual choice, the pairs to take first.
    pub picks: Vec<Pair>,
    pub criteria: Criteria,
    pub autoreduce: bool,
}

impl PairOptions {
    /// Every pair is divided, the oldest first.
    pub const TEXTBOOK: Self = Self {
        strategy: Some(Strategy::First),
        picks: Vec::new(),
        criteria: Criteria::None,
        autoreduce: false,
    };
}
