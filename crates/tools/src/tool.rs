//! The one trait behind every tool.

use algebra::{PrimeField, Rationals};
use document::figure::{Figure, View};
use document::{Notation, Scene, Sentence};
use problem::{InputError, Key, Problem};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::budget::Ending;
use crate::context::ToolContext;
use crate::control::Control;
use crate::field::DynField;
use crate::info::ToolInfo;
use crate::narration::Narrator;
use crate::setup::Setup;
use crate::trace::{Trace, TraceCursor};

/// A tool reads its options and runs in a worker. Most then record each step as a finished scene,
/// and need only the four items that have no default. One whose steps depend on the width of the
/// page records data instead, and builds from it what is looked at.
pub trait Tool {
    const INFO: ToolInfo;

    /// Its own settings, in types; `()` if it has none.
    type Options: Serialize + DeserializeOwned + 'static;

    /// Reads the options, once the ring and the polynomials have been read. It may add notes to
    /// `setup`, or refuse it.
    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Self::Options, InputError>;

    /// Computes the answer, and records its steps.
    fn run(context: &ToolContext<DynField>, options: &Self::Options) -> Ending;

    /// `run` compiled for ℚ and for GF(p), for a tool whose own loops do much of the arithmetic.
    const SPECIALISED: Option<Specialised<Self::Options>> = None;

    /// Whether this problem makes no use of one of the tool's inputs.
    fn ignores_input(_key: Key, _problem: &Problem) -> Result<bool, InputError> {
        Ok(false)
    }

    /// The options as a link spells them, defaults included.
    fn write_options(_options: &Self::Options, _setup: &Setup) -> Vec<(Key, String)> {
        Vec::new()
    }

    fn control(_options: &Self::Options) -> Option<Control> {
        None
    }

    /// The options of a problem that this tool has read.
    fn options(setup: &Setup) -> Option<&Self::Options> {
        setup.options.get()
    }

    // The rest run on the page. Where they give nothing, the usual thing is shown.

    /// The scene of a step that was not recorded as one.
    fn scene(_narrator: &Narrator) -> Scene {
        Scene::default()
    }

    /// A picture in place of the staircase.
    fn figure(_cursor: &TraceCursor, _view: &View) -> Option<Figure> {
        None
    }

    /// What the problem asks, where that depends on more than [`ToolInfo::question`] can say.
    fn main_question(_setup: &Setup, _notation: &Notation) -> Option<Sentence> {
        None
    }

    /// "Ask the room": a question to which this step is the answer.
    fn question(_cursor: &TraceCursor) -> Option<Sentence> {
        None
    }

    /// Words such as "Cone 2 of 5".
    fn progress(_cursor: &TraceCursor) -> Option<String> {
        None
    }

    /// More polynomials for "see it in full", each with its name.
    fn polynomials_in_full(_cursor: &TraceCursor) -> Vec<(String, String)> {
        Vec::new()
    }

    /// The step that a setting of the view points at, which then overrides `step`.
    fn step_in_view(_trace: &Trace, _problem: &Problem) -> Option<usize> {
        None
    }

    /// Keys of the JSON, beyond those that its steps recorded. `last` is at the last step.
    fn json(_last: &TraceCursor) -> Vec<(&'static str, Value)> {
        Vec::new()
    }
}

pub struct Specialised<Options> {
    pub rational: fn(&ToolContext<Rationals>, &Options) -> Ending,
    pub modular: fn(&ToolContext<PrimeField>, &Options) -> Ending,
}
