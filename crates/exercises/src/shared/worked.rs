//! Problems that show the work for a question, in one of the tools.

use algebra::buchberger::Pair;
use document::DisplayPolynomial;
use problem::settings::write_picks;
use problem::{Key, Problem};
use tools::names;

use crate::context::TaskContext;

/// The problem in a tool, at the step that the tool opens with.
pub fn in_tool(context: &TaskContext, tool: &str) -> Problem {
    let mut problem = context.problem.without_task().alone().restarted();
    problem.tool = tool.to_owned();
    problem.with(Key::Title, "").with(Key::Note, "")
}

/// The same, in a tool that would otherwise open at its answer.
pub fn from_start(context: &TaskContext, tool: &str) -> Problem {
    in_tool(context, tool).with(Key::Step, "0")
}

/// The stepper on the problem's ideal, as a student would run it.
pub fn whole_run(context: &TaskContext) -> Problem {
    in_tool(context, names::STEPS)
        .with(Key::Criteria, "coprime")
        .with(Key::Strategy, "")
}

/// The stepper on a list, open at the last of some pairs.
pub fn at_pair(context: &TaskContext, list: &[DisplayPolynomial], picks: &[Pair]) -> Problem {
    in_tool(context, names::STEPS)
        .with(Key::Ideal, context.list_text(list))
        .without(&[Key::Dialect])
        .with(Key::Autoreduce, "no")
        .with(Key::Criteria, "none")
        .with(Key::Strategy, "manual")
        .with(Key::Picks, write_picks(picks))
        .with(Key::Step, picks.len().to_string())
}
