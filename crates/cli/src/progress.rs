//! A line that shows how long work is going. It appears only in a terminal, and is wiped when this is dropped.

use std::cell::Cell;
use std::io::{IsTerminal, stderr};
use std::time::{Duration, Instant};

const QUIET: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(200);

pub struct Progress {
    budget: u64,
    start: Instant,
    /// When the line is next written, counted from the start.
    due: Cell<Duration>,
    work: Cell<u64>,
}

impl Progress {
    pub fn new(budget: u64) -> Self {
        let due = if stderr().is_terminal() {
            QUIET
        } else {
            Duration::MAX
        };
        Self {
            budget,
            start: Instant::now(),
            due: due.into(),
            work: 0.into(),
        }
    }

    pub fn report(&self, work: u64) {
        let elapsed = self.start.elapsed();
        self.work.set(self.work.get().max(work));
        if elapsed >= self.due.get() {
            self.due.set(elapsed + INTERVAL);
            let share = 100.0 * self.work.get() as f64 / self.budget as f64;
            eprint!(
                "\rComputing: {:.1} s, {share:.0}% of the work budget. Ctrl+C stops it.",
                elapsed.as_secs_f64()
            );
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if ![QUIET, Duration::MAX].contains(&self.due.get()) {
            eprint!("\r{:72}\r", "");
        }
    }
}
