//! A trace as a document.

mod json;
mod text;

use std::rc::Rc;

pub use json::json;
pub use text::text;

use crate::trace::{Moment, Trace};

/// Every step, finished.
fn moments(trace: &Rc<Trace>) -> impl Iterator<Item = Moment> {
    (0..trace.steps().len()).map(|step| Moment::new(trace.clone(), trace.finished(step)))
}
