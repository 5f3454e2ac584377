//! Budgets. Work is counted, not timed, so a run stops at the same place on every machine.

use std::cell::Cell;

use serde::{Deserialize, Serialize};

/// Why a computation stopped before its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Interrupt {
    /// An exponent no longer fits in 32 bits.
    #[error("an exponent grew past the limit of 4,294,967,295")]
    ExponentOverflow,
    /// [`Budget::work`] is used up.
    #[error("the work budget is used up")]
    Work,
    /// [`Budget::bytes`] is used up.
    #[error("the memory budget is used up")]
    Memory,
}

/// How much a computation may spend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Budget {
    /// Units of work; one is about the cost of comparing two monomials.
    pub work: u64,
    /// An estimate of the memory held at one time.
    pub bytes: u64,
}

/// Counts spending against a [`Budget`], and reports progress on the way.
pub struct Meter<'a> {
    budget: Budget,
    work: Cell<u64>,
    bytes: Cell<u64>,
    on_progress: &'a dyn Fn(u64),
}

/// Progress is reported whenever the work passes a multiple of this.
const PROGRESS_INTERVAL: u64 = 1 << 18;

impl<'a> Meter<'a> {
    /// A meter that calls `on_progress` now and then with the work done so far.
    pub fn new(budget: Budget, on_progress: &'a dyn Fn(u64)) -> Self {
        Self { budget, work: Cell::new(0), bytes: Cell::new(0), on_progress }
    }

    /// A meter that never interrupts.
    pub fn unlimited() -> Self {
        Self::new(Budget { work: u64::MAX, bytes: u64::MAX }, &|_| {})
    }

    /// Charges `units` of work.
    pub fn spend(&self, units: u64) -> Result<(), Interrupt> {
        let before = self.work.get();
        let after = before.saturating_add(units);
        self.work.set(after);
        if after > self.budget.work {
            return Err(Interrupt::Work);
        }
        if after / PROGRESS_INTERVAL != before / PROGRESS_INTERVAL {
            (self.on_progress)(after);
        }
        Ok(())
    }

    /// Charges memory that stays in use until the computation ends.
    pub fn keep(&self, bytes: u64) -> Result<(), Interrupt> {
        self.bytes.set(self.bytes.get().saturating_add(bytes));
        self.make_room(0)
    }

    /// Checks that a temporary value of this size fits beside what is kept.
    pub fn make_room(&self, bytes: u64) -> Result<(), Interrupt> {
        if self.bytes.get().saturating_add(bytes) > self.budget.bytes {
            return Err(Interrupt::Memory);
        }
        Ok(())
    }
}
