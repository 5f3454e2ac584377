//! Exercises: what is asked, how an answer is marked, and what is said about it.
//!
//! Nothing here keeps state. An exercise is a [`Problem`](problem::Problem) with the setting
//! `task`, and a run done by hand is one with `moves`. Each task is a file of `tasks`, behind the
//! trait `TaskDefinition`. Other code asks a [`Task`] what it needs, and never which task it is.

mod answer;
mod context;
mod definition;
mod dispatch;
mod echo;
mod exercise;
mod generate;
pub mod hand_in;
mod info;
mod marking;
pub mod marks;
mod mistake;
mod named_list;
mod parts;
pub mod progress;
mod question;
mod random;
pub mod resume;
mod shared;
mod stored;
mod task;
mod tasks;
pub mod turn;

pub use answer::{Form, ParsedAnswer, split_reason};
pub use echo::parse_answer;
pub use exercise::{Exercise, make_exercise, mark};
pub use generate::LEVELS;
pub use marking::Marking;
pub use mistake::Mistake;
pub use question::Question;
pub use task::{Group, Task};
