//! Budgets. Work is counted, not timed, so a run stops at the same place on every machine.

use std::cell::{Cell, RefCell};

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

/// How a basis over ℚ was found and checked, when that was not by exact arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lifted {
    /// How many primes its coefficients were put together from.
    pub primes: usize,
    /// Modulo each of these, it equals the basis computed from scratch.
    pub checks: [u32; 2],
}

/// Counts spending against a [`Budget`], and reports progress on the way. Since it goes wherever
/// work is done, it also notes any basis that was not computed exactly.
pub struct Meter<'a> {
    budget: Cell<Budget>,
    allows_primes: bool,
    lifted: RefCell<Vec<Lifted>>,
    work: Cell<u64>,
    bytes: Cell<u64>,
    on_progress: &'a dyn Fn(u64),
}

/// Progress is reported whenever the work passes a multiple of this.
const PROGRESS_INTERVAL: u64 = 1 << 18;

impl<'a> Meter<'a> {
    /// A meter that calls `on_progress` now and then with the work done so far.
    pub fn new(budget: Budget, on_progress: &'a dyn Fn(u64)) -> Self {
        Self {
            budget: Cell::new(budget),
            allows_primes: false,
            lifted: RefCell::default(),
            work: Cell::new(0),
            bytes: Cell::new(0),
            on_progress,
        }
    }

    /// With `true`, a large basis over ℚ may be computed modulo primes. Whoever allows that must
    /// pass on [`Self::lifted`] with the result.
    #[must_use]
    pub fn allowing_primes(self, allows_primes: bool) -> Self {
        Self {
            allows_primes,
            ..self
        }
    }

    pub(crate) fn allows_primes(&self) -> bool {
        self.allows_primes
    }

    /// The bases so far that were computed modulo primes.
    pub fn lifted(&self) -> Vec<Lifted> {
        self.lifted.borrow().clone()
    }

    pub(crate) fn note_lifted(&self, lifted: Lifted) {
        self.lifted.borrow_mut().push(lifted);
    }

    /// Does `job` if it takes no more than `work`, and otherwise gives it up.
    pub fn attempt<T>(
        &self,
        work: u64,
        job: impl FnOnce() -> Result<T, Interrupt>,
    ) -> Result<Option<T>, Interrupt> {
        let whole = self.budget.get();
        let limit = whole.work.min(self.work.get().saturating_add(work));
        self.budget.set(Budget {
            work: limit,
            ..whole
        });
        let outcome = self.with_scratch_memory(job);
        self.budget.set(whole);
        // The charge that ended the job was never carried out.
        self.work.set(self.work.get().min(limit));
        match outcome {
            Err(Interrupt::Work) if self.work.get() < whole.work => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    /// Does `job`, and then counts the memory that it kept as free again.
    pub fn with_scratch_memory<T>(&self, job: impl FnOnce() -> T) -> T {
        let before = self.bytes.get();
        let outcome = job();
        self.bytes.set(before);
        outcome
    }

    /// A meter that never interrupts.
    pub fn unlimited() -> Self {
        let budget = Budget {
            work: u64::MAX,
            bytes: u64::MAX,
        };
        Self::new(budget, &|_| {})
    }

    /// Charges `units` of work.
    pub fn spend(&self, units: u64) -> Result<(), Interrupt> {
        let before = self.work.get();
        let after = before.saturating_add(units);
        self.work.set(after);
        if after > self.budget.get().work {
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
        if self.bytes.get().saturating_add(bytes) > self.budget.get().bytes {
            return Err(Interrupt::Memory);
        }
        Ok(())
    }
}

/// For work that is small, or that has been charged beforehand by [`Field::cost`](crate::Field),
/// which also keeps exponents small.
pub(crate) fn unmetered<T>(operation: impl FnOnce(&Meter) -> Result<T, Interrupt>) -> T {
    operation(&Meter::unlimited()).expect("the budget ends long before an exponent overflows")
}
