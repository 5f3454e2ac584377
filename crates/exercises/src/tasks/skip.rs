//! Whether a criterion lets a pair be skipped.

use algebra::Polynomial;
use algebra::buchberger::Pair;
use document::{Formula, Sentence, sentence};
use problem::settings::write_picks;
use problem::{InputError, Key, Problem};
use tools::{Stop, names};

use crate::answer::Criterion;
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RingChoice, draw_generators};
use crate::shared::criteria::{PairToSkip, third_element};
use crate::shared::pairs::{check_picks, pair_in_question};

pub struct Skip;

impl TaskDefinition for Skip {
    const INFO: TaskInfo = TaskInfo {
        name: "skip",
        label: "May this pair be skipped?",
        group: groups::BUCHBERGER,
        tool: names::CHECK,
        picks_label: Some("The pairs that are done, then the one in question"),
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        match level {
            2 => RingChoice::lex_or_grlex(2),
            _ => RingChoice::lex_or_grlex(3),
        }
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        match generator.level {
            1 => draw_first_pair(generator),
            _ => draw_pair_in_a_run(generator),
        }
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        check_picks(&context.setup)?;
        let asked = pair_to_skip(context);
        if asked.done.contains(&asked.pair) {
            let message = "The last pair is the one in question, so it cannot be among those done.";
            return Err(InputError::of(Key::Picks, message).into());
        }
        Ok(())
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let asked = pair_to_skip(context);
        let prompt = sentence!(
            "{history} May the pair {pair} be skipped?",
            history = history(&asked),
            pair = asked.list.pair_name(asked.pair)
        );
        Ok(asked.question(prompt))
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        Ok(pair_to_skip(context).mark(Criterion::read(answer)?))
    }
}

fn pair_to_skip(context: &TaskContext) -> PairToSkip<'_> {
    let picks = &context.setup.pair_options().picks;
    PairToSkip {
        context,
        list: context.inputs(),
        pair: pair_in_question(&context.setup),
        done: &picks[..picks.len().saturating_sub(1)],
    }
}

/// A sentence on the pairs that are done, unless they are too many to list.
fn history(asked: &PairToSkip) -> Sentence {
    let names = Formula::list(asked.done.iter().map(|pair| asked.list.pair_name(*pair)));
    match asked.done.len() {
        0 => sentence!("No pair has been done yet."),
        1 => sentence!("The pair {names} is done.", names),
        2..=10 => sentence!("The pairs {names} are done.", names),
        _ => Sentence::default(),
    }
}

/// Two binomials, to which only the coprime criterion can apply.
fn draw_first_pair(generator: &mut Generator) -> Option<Problem> {
    let list = draw_generators(generator, &[2, 2])?;
    let second_lead = list[1].leading_monomial();
    if list[0].leading_monomial().is_coprime_to(second_lead) != generator.wants_yes() {
        return None;
    }
    // A tail must share a variable, to tempt those who look beyond the leading monomials.
    if list[0].terms()[1].monomial.is_coprime_to(second_lead) {
        return None;
    }
    let picks = write_picks(&[Pair { i: 0, j: 1 }]);
    Some(generator.problem(&list).with(Key::Picks, picks))
}

/// A pair at its turn in a real run, after the pairs that are done by then.
fn draw_pair_in_a_run(generator: &mut Generator) -> Option<Problem> {
    let ideal = draw_generators(generator, &[2, 2])?;
    let run = HandRun::of(generator, &ideal, 5)?;
    let turn = generator.random.place(run.pairs.len());
    let pair = run.pairs[turn].pair;
    let list = &run.basis[..run.pairs[turn].basis_size];
    if list.len() != usize::from(generator.level) + 1 {
        return None;
    }
    let picks: Vec<Pair> = run.pairs[..=turn].iter().map(|taken| taken.pair).collect();

    let leads = Polynomial::leading_monomials(list);
    let is_coprime = leads[pair.i].is_coprime_to(&leads[pair.j]);
    let third = third_element(&leads, pair, &picks);
    let has_chain = third.as_ref().is_some_and(|third| third.waiting.is_none());
    let is_wanted = match generator.variant % 3 {
        0 => is_coprime && !has_chain,
        1 => has_chain && !is_coprime,
        // At level 3 a third element must tempt, though one of its pairs still waits.
        _ => !is_coprime && !has_chain && (generator.level == 2 || third.is_some()),
    };
    if !is_wanted {
        return None;
    }
    let problem = generator.problem(list);
    Some(problem.with(Key::Picks, write_picks(&picks)))
}
