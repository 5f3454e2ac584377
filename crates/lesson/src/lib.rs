//! What a learner types and reads in Staircase. It knows no browser.
//!
//! A [`problem::Problem`] goes into [`answer::answer`], which sends [`answer::Update`]s. Those build
//! a [`trace::Trace`], and a [`trace::TraceCursor`] of that gives a [`scene::Scene`] and a [`figure::Figure`].

pub mod answer;
pub mod exercise;
pub mod export;
mod feedback;
pub mod figure;
pub mod gallery;
pub mod limits;
pub mod problem;
pub mod scene;
pub mod share;
pub mod trace;

pub use feedback::{Fix, InputError, Note, Span};
