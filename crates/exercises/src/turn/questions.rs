//! What the student is asked next.

use algebra::Interrupt;
use algebra::buchberger::{Criteria, Pair};
use document::sentence;
use problem::Key;
use problem::settings::write_picks;
use tools::names;

use super::run::{Run, Stage};
use super::{corner, lcm};
use crate::answer::{Criterion, Form};
use crate::question::Question;
use crate::shared::reduced_basis::ask_for_reduced_basis;
use crate::shared::worked;

/// `None` at the end.
pub fn next_question(run: &Run) -> Result<Option<Question>, Interrupt> {
    let question = match &run.stage {
        Stage::ChoosingPair => ask_for_pair(run),
        Stage::Lcm(pair) => lcm::question(run, *pair),
        Stage::Criterion(pair) => ask_for_criterion(run, *pair),
        Stage::SPolynomial(pair) => run.pair_to_combine(*pair).question()?,
        Stage::Dividing { left, .. } => run.division(left).question(run.context.formula(left))?,
        Stage::Corner { pair, remainder } => corner::question(run, *pair, remainder),
        Stage::Reducing => ask_for_reduced_basis(run.context, &run.named_list())?,
        Stage::Finished => return Ok(None),
    };
    Ok(Some(question))
}

fn ask_for_pair(run: &Run) -> Question {
    let waiting = run.pairs_waiting();
    let idea = sentence!(
        "Every two elements make a pair, the added ones too. Take them in any order, until all \
         are done."
    );
    let what_is_left = if run.has_constant() {
        sentence!("The basis contains a constant, so no other pair is needed.")
    } else if waiting.is_empty() {
        sentence!("Every pair is done.")
    } else {
        sentence!("Still to do: {pairs}.", pairs = run.pair_names(&waiting))
    };
    let mut question = Question {
        prompt: sentence!("Which two elements come next? Or is it time to stop?"),
        form: Form::Pair,
        hints: [idea, what_is_left],
        solution: worked::in_tool(run.context, names::STEPS),
        key: "stop".to_owned(),
    };
    if let Some(&next) = waiting.first() {
        question.solution = worked::at_pair(run.context, &run.list, &[next]).with(Key::Step, "1.1");
        question.key = write_picks(&[next]);
    }
    question
}

fn ask_for_criterion(run: &Run, pair: Pair) -> Question {
    let done = run.pairs_done();
    let asked = run.pair_to_skip(pair, &done);
    // The pairs that are done have a pane of their own, so the prompt does not list them.
    let mut question = asked.question(sentence!("May this pair be skipped?"));
    if run.context.setup.pair_options().criteria == Criteria::Coprime {
        question.form = Form::CoprimeCriterion;
        question.hints[0] = sentence!("It may if the two leading monomials share no variable.");
        if asked.criterion() == Criterion::Chain {
            Criterion::Neither.name().clone_into(&mut question.key);
        }
        question.solution =
            worked::at_pair(run.context, &run.list, &[pair]).with(Key::Criteria, "coprime");
        return question;
    }
    // Only a chain needs those pairs in the worked solution.
    if asked.criterion() != Criterion::Chain {
        let alone = worked::at_pair(run.context, &run.list, &[pair]);
        question.solution = alone.with(Key::Criteria, "chain");
    }
    question
}
