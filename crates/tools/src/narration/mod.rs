//! Narration that several tools share.

mod certainty;
mod conditions;
mod division;
mod in_full;
mod lead_ideal;
mod narrator;
mod offers;
mod order_words;
mod tableau;

pub use certainty::{checks_as_json, with_checks};
pub use conditions::nonzero;
pub use in_full::in_full;
pub use lead_ideal::{AscendingChain, LeadIdeal};
pub use narrator::{LayoutLimits, Narrator};
pub use offers::{follow, offer};
pub use order_words::{decision, order_rule, tuple};
pub use tableau::Draft;
