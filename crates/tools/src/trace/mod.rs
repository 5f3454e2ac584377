//! An answer as it has arrived so far, and the ways of looking at it.

mod conclusion;
mod cursor;
mod division_table;
mod entries;
mod history;
mod queue;
mod rendered;
mod step;

pub use conclusion::Conclusion;
pub use cursor::{MarkNames, TraceCursor};
pub use division_table::{Change, DivisionTable, Line};
pub use history::{Place, Trace};
pub use queue::{PairState, Queue, QueueRow};
pub use rendered::{Picture, RenderedStep, Stairs, Waiting};
pub use step::{DeferredStep, Element, Event, PairOutcome, Step, Update};
