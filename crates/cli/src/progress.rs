//! A line that shows how long work is going, in a terminal only.

use std::cell::Cell;
use std::io::{IsTerminal, stderr};
use std::time::{Duration, Instant};

const FIRST_DELAY: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(200);

/// The line is wiped when this is dropped.
pub struct Progress {
    is_terminal: bool,
    budget: u64,
    start: Instant,
    /// When the line is next written, counted from the start.
    due: Cell<Duration>,
    most_work: Cell<u64>,
    is_shown: Cell<bool>,
}

impl Progress {
    pub fn new(budget: u64) -> Self {
        Self {
            is_terminal: stderr().is_terminal(),
            budget,
            start: Instant::now(),
            due: Cell::new(FIRST_DELAY),
            most_work: Cell::new(0),
            is_shown: Cell::new(false),
        }
    }

    pub fn report(&self, work: u64) {
        self.most_work.set(self.most_work.get().max(work));
        let elapsed = self.start.elapsed();
        if !self.is_terminal || elapsed < self.due.get() {
            return;
        }
        self.due.set(elapsed + INTERVAL);
        self.is_shown.set(true);
        let seconds = elapsed.as_secs_f64();
        let percent = 100.0 * self.most_work.get() as f64 / self.budget as f64;
        eprint!("\rComputing: {seconds:.1} s, {percent:.0}% of the work budget. Ctrl+C stops it.");
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.is_shown.get() {
            eprint!("\r{:72}\r", "");
        }
    }
}
