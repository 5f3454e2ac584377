//! The tools: what each one reads, computes, says and draws.
//!
//! Each tool is a folder of [`all`], behind the trait [`Tool`]. A worker calls [`answer`], which
//! sends [`Update`]s. Those build a [`Trace`], and at a [`TraceCursor`] in it there is a [`scene`]
//! and a [`figure`]. Code outside this crate asks a tool's [`ToolInfo`] what it can do, and never
//! which tool it is.

pub mod all;
mod answer;
mod buchberger;
mod budget;
mod context;
mod control;
mod dispatch;
mod field;
pub mod first_minute;
pub mod gallery;
mod info;
mod json;
pub mod limits;
pub mod names;
mod narration;
mod packed;
mod pair_options;
mod pictures;
mod questions;
mod reading;
mod setup;
mod shared;
mod show;
pub mod solution;
mod suggestions;
mod switch_tool;
mod tool;
mod trace;

pub use all::{ALL, CATALOG, info};
pub use answer::{
    answer, answer_in_stepper, compute, compute_watched, is_for_stepper, preview, warm_up,
};
pub use buchberger::{queue_verdict, why_next};
pub use budget::{Ending, LARGEST_MEMORY, OPTIONAL_WORK, Stop, budget};
pub use control::{Control, ControlChoice};
pub use field::{DisplayField, DynField};
pub use info::{Conditions, Input, ListRole, OrderChoice, SidePanes, Thumbnail, ToolInfo, groups};
pub use json::json;
pub use narration::{AscendingChain, LayoutLimits, LeadIdeal, decision, follow, order_rule};
pub use pair_options::PairOptions;
pub use pictures::{Arm, Board, view, with_useful_axes};
pub use questions::{main_question, question, question_on_whole_pair};
pub use reading::{TypedList, read_in_ring};
pub use setup::Setup;
pub use shared::{roots, solutions};
pub use show::{figure, in_full, locate, new_trace, progress, scene};
pub use switch_tool::switch_tool;
pub use tool::Tool;
pub use trace::{
    DivisionTable, Event, MarkNames, PairOutcome, PairState, Picture, Place, Queue, QueueRow,
    RenderedStep, Trace, TraceCursor, Update, Waiting,
};
