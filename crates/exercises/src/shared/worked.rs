//! Problems that show the work for a question, in one of the tools.

use algebra::Poly;
use algebra::buchberger::Pair;
use problem::settings::write_picks;
use problem::{Key, Problem};
use tools::{DisplayField, names};

use crate::context::TaskContext;

/// The problem in a tool, from the start.
pub fn in_tool<F: DisplayField>(context: &TaskContext<F>, tool: &str) -> Problem {
    let mut problem = context.problem.without_task().alone().restarted();
    problem.tool = tool.to_owned();
    problem.with(Key::Title, "").with(Key::Note, "")
}

/// The stepper on the problem's ideal, as a student would run it.
pub fn whole_run<F: DisplayField>(context: &TaskContext<F>) -> Problem {
    in_tool(context, names::STEPS)
        .with(Key::Criteria, "coprime")
        .with(Key::Strategy, "")
}

/// The stepper on a list, open at the last of some pairs.
pub fn at_pair<F: DisplayField>(
    context: &TaskContext<F>,
    list: &[Poly<F>],
    picks: &[Pair],
) -> Problem {
    in_tool(context, names::STEPS)
        .with(Key::Ideal, context.list_text(list))
        .without(&[Key::Dialect])
        .with(Key::Autoreduce, "no")
        .with(Key::Criteria, "none")
        .with(Key::Strategy, "manual")
        .with(Key::Picks, write_picks(picks))
        .with(Key::Step, picks.len().to_string())
}
