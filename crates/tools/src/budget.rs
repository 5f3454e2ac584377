//! How much work a run may take, and how it can end. Budgets count work and not time, so that a
//! run stops at the same step on every machine.

use algebra::{Budget, Interrupt};
use problem::InputError;
use serde::{Deserialize, Serialize};

/// Why a run did not reach its answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum Stop {
    #[error(transparent)]
    Refused(#[from] InputError),
    #[error(transparent)]
    Interrupted(#[from] Interrupt),
}

pub type Ending = Result<(), Stop>;

/// What a browser tab can bear.
pub const LARGEST_MEMORY: u64 = 768 << 20;

/// For work that an answer can do without.
pub const OPTIONAL_WORK: Budget = Budget {
    work: 40_000_000,
    bytes: 64 << 20,
};

/// The budget of a first attempt, doubled `extensions` times.
pub fn budget(extensions: u32) -> Budget {
    let doubled = |first: u64| first.saturating_mul(1 << extensions.min(40));
    Budget {
        work: doubled(400_000_000),
        bytes: doubled(192 << 20).min(LARGEST_MEMORY),
    }
}
