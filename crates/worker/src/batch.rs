//! Updates go to the page in batches, so that it does not draw after every one.

use js_sys::Date;
use tools::Update;

use crate::messages;

/// Small problems arrive whole within this time.
const FIRST_BATCH_MS: f64 = 30.0;
/// A result alone has no step to show early, and drawing its problem meanwhile would hold it up.
const FIRST_BATCH_OF_RESULT_MS: f64 = 280.0;
const BETWEEN_BATCHES_MS: f64 = 120.0;

/// When a batch may be posted before the run ends.
#[derive(Clone, Copy)]
pub enum Schedule {
    /// After any update, so that steps appear as they are found.
    AfterAnyUpdate,
    /// A result waits for the end that follows it, so that the page draws once.
    AfterProgress,
    OnlyAtEnd,
}

pub struct Batcher {
    schedule: Schedule,
    /// How many elements and steps are still to be left out, since the page has them.
    to_skip: usize,
    batch: Vec<Update>,
    /// When the next batch is due, by [`Date::now`].
    due: f64,
}

impl Batcher {
    pub fn new(schedule: Schedule, to_skip: usize) -> Self {
        let delay = match schedule {
            Schedule::AfterProgress => FIRST_BATCH_OF_RESULT_MS,
            Schedule::AfterAnyUpdate | Schedule::OnlyAtEnd => FIRST_BATCH_MS,
        };
        Self {
            schedule,
            to_skip,
            batch: Vec::new(),
            due: Date::now() + delay,
        }
    }

    pub fn push(&mut self, update: Update) {
        if self.to_skip > 0 && matches!(update, Update::Element(_) | Update::Step(_)) {
            self.to_skip -= 1;
            return;
        }
        let ends_batch = self.ends_batch(&update);
        self.batch.push(update);
        if ends_batch {
            self.post();
        }
    }

    fn ends_batch(&self, update: &Update) -> bool {
        if matches!(update, Update::Ended(_)) {
            return true;
        }
        let may_post = match self.schedule {
            Schedule::AfterAnyUpdate => true,
            Schedule::AfterProgress => matches!(update, Update::Progress(_)),
            Schedule::OnlyAtEnd => false,
        };
        may_post && Date::now() > self.due
    }

    fn post(&mut self) {
        let bytes = postcard::to_allocvec(self.batch.as_slice()).expect("updates are plain data");
        messages::post(&bytes);
        self.batch.clear();
        self.due = Date::now() + BETWEEN_BATCHES_MS;
    }
}
