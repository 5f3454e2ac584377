//! Any Gröbner basis of an ideal.

use document::{Sentence, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, draw_incomplete_basis};
use crate::shared::basis::{buchberger_hint, first_pair_hint, mark_basis};
use crate::shared::worked;

pub struct Groebner;

impl TaskDefinition for Groebner {
    const INFO: TaskInfo = TaskInfo {
        name: "groebner",
        label: "Find a Gröbner basis",
        group: groups::BUCHBERGER,
        tool: names::CHECK,
        rank_for_parts: 2,
        ..TaskInfo::DEFAULT
    };

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let drawn = draw_incomplete_basis(generator)?;
        Some(generator.problem(&drawn.generators))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let basis = context.basis()?;
        Ok(Question {
            prompt: sentence!(
                "Find a Gröbner basis of {ideal}. Any will do: list all its elements.",
                ideal = context.ideal_definition()
            ),
            form: Form::List,
            hints: [
                buchberger_hint(),
                first_pair_hint(context, &context.inputs())?,
            ],
            solution: worked::whole_run(context),
            key: context.list_key(&basis),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        Ok(mark_basis(context, &read_list(context, answer)?)?)
    }

    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        sentence!("{key}, for one", key)
    }
}
