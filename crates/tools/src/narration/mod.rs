//! Narration that several tools share.

mod certainty;
mod conditions;
mod division;
mod division_rows;
mod in_full;
mod lead_ideal;
mod leading_terms;
mod narrator;
mod offers;
mod order_words;
mod tableau;

pub use certainty::{checks_as_json, with_checks};
pub use conditions::{nonzero, with_conditions};
pub use division::division_so_far;
pub use division_rows::multiple_row;
pub use in_full::in_full;
pub use lead_ideal::{AscendingChain, LeadIdeal};
pub use leading_terms::with_leading_terms;
pub use narrator::{LayoutLimits, Narrator};
pub use offers::{follow, offer};
pub use order_words::{decision, order_in_words, order_rule, tuple};
pub use tableau::{RowTerm, SparseRow, lay_out};
