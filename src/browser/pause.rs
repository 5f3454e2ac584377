//! Work that can wait until the reader stops stepping.
//!
//! Writing the address and laying out MathML take longer than all that a step shows. So a step is
//! painted without them, and a held key never pays for them.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;

/// In milliseconds: longer than the gap between the repeats of a key, and too short to notice.
const PAUSE: u32 = 80;

thread_local! {
    static TIMER: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    static WAITING: RefCell<Vec<fn()>> = const { RefCell::new(Vec::new()) };
}

/// Called just before a step is drawn.
pub fn begin_stepping() {
    // The pause is counted from after the drawing, however long that takes.
    let count_pause = || TIMER.set(Some(Timeout::new(PAUSE, end_stepping)));
    TIMER.set(Some(Timeout::new(0, count_pause)));
}

/// Does all that waits.
pub fn end_stepping() {
    TIMER.take();
    for work in WAITING.take() {
        work();
    }
}

pub fn is_stepping() -> bool {
    TIMER.with_borrow(Option::is_some)
}

/// While [`is_stepping`], has `work` done at the next pause.
pub fn at_pause(work: fn()) {
    WAITING.with_borrow_mut(|waiting| waiting.push(work));
}
