//! Whether a list is a Gröbner basis, by Buchberger's criterion.

use algebra::buchberger::Pair;
use document::sentence;
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_failing_pair, read_yes_or_no, yes_or_no};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{
    Generator, HandRun, MOST_SUBTRACTIONS, RationalPolynomial, RingChoice, draw_reduced_basis,
    is_small,
};
use crate::shared::basis::first_pair_hint;
use crate::shared::division::{HandDivision, Tolerance};
use crate::shared::pairs::{FailingPair, first_failing_pair, pairs_among};
use crate::shared::worked;

pub struct IsGroebner;

impl TaskDefinition for IsGroebner {
    const INFO: TaskInfo = TaskInfo {
        name: "is-groebner",
        label: "Is this a Gröbner basis?",
        group: groups::BUCHBERGER,
        tool: names::CHECK,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        match level {
            3 => RingChoice::lex_or_grlex(3),
            _ => RingChoice::lex_or_grlex(2),
        }
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let mut basis = draw_reduced_basis(generator, generator.by_level([2, 3, 3]))?;
        generator.random.shuffle(&mut basis);
        let run = HandRun::of(generator, &basis, basis.len())?;

        // One sign tells the two answers apart, so the look of the list gives nothing away.
        let mut terms = basis[0].terms().to_vec();
        let second = terms.get_mut(1)?;
        second.coefficient = -&second.coefficient;
        let mut spoilt = basis.clone();
        spoilt[0] = generator.ring.sum(terms);

        if run.divisions == 0 || !fails_by_short_divisions(generator, &spoilt) {
            return None;
        }
        let list = if generator.wants_yes() { basis } else { spoilt };
        Some(generator.problem(&list))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let ideal = context.ideal_definition();
        let idea = sentence!("They are exactly when every S-polynomial leaves the remainder 0.");
        let failure = first_failing_pair(context, &context.generators)?;
        let mut question = Question {
            prompt: sentence!("Are these generators a Gröbner basis of {ideal}?", ideal),
            form: Form::YesOrNo,
            hints: [idea, first_pair_hint(context, &context.inputs())?],
            solution: worked::in_tool(context, names::CHECK),
            key: yes_or_no(failure.is_none()),
        };
        if context.asks_reason()? {
            question.prompt = sentence!(
                "Are these generators a Gröbner basis of {ideal}? If not, give a pair that fails, \
                 and the remainder of its S-polynomial.",
                ideal
            );
            question.form = Form::YesOrNoWithPair;
            if let Some(FailingPair { pair, remainder }) = failure {
                question.key += &format!(
                    ": {}: {}",
                    context.inputs().pair_name(pair).text(),
                    context.text(&remainder)
                );
            }
        }
        Ok(question)
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        if context.asks_reason()? {
            return mark_with_reason(context, answer);
        }
        let says_yes = read_yes_or_no(answer)?;
        let Some(failure) = first_failing_pair(context, &context.generators)? else {
            let feedback = sentence!(
                "Every S-polynomial leaves the remainder 0. A Gröbner basis need not be minimal, \
                 monic or reduced."
            );
            return Ok(Marking::new(says_yes, feedback));
        };
        let feedback = sentence!(
            "{s} leaves the remainder {remainder}.",
            s = context.inputs().s_polynomial_name(failure.pair),
            remainder = context.formula(&failure.remainder)
        );
        if says_yes {
            Ok(Marking::mistaken(Mistake::InputLeads, feedback))
        } else {
            Ok(Marking::right(feedback))
        }
    }
}

/// A wrong answer is not told which pair fails, since that is asked for.
fn mark_with_reason(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
    let Some((pair, remainder)) = read_failing_pair(context, answer)? else {
        if first_failing_pair(context, &context.generators)?.is_none() {
            return Ok(Marking::right(sentence!(
                "Every S-polynomial leaves the remainder 0."
            )));
        }
        return Ok(Marking::wrong(sentence!(
            "Every S-polynomial lies in the ideal, as for any list. But here one of them leaves a \
             remainder other than 0."
        )));
    };
    if remainder.is_zero() {
        return Ok(Marking::wrong(sentence!(
            "A pair fails only if its remainder is not 0."
        )));
    }
    let division = HandDivision {
        context,
        f: &context.s_polynomial(&context.generators, pair)?.value,
        divisors: context.inputs(),
        tolerance: Tolerance::AnyDivisorAndScale,
    };
    let marking = division.mark_remainder(&remainder)?;
    if !marking.is_correct {
        return Ok(marking);
    }
    Ok(Marking::right(sentence!(
        "This remainder is in the ideal, and no generator’s leading monomial divides its {lead}.",
        lead = context.monomial(remainder.leading_monomial())
    )))
}

/// Whether some pair leaves a remainder, and every pair is easy to divide.
fn fails_by_short_divisions(generator: &Generator, list: &[RationalPolynomial]) -> bool {
    let mut fails = false;
    for pair in pairs_among(list.len()) {
        match easy_remainder(generator, list, pair) {
            Some(remainder) => fails |= !remainder.is_zero(),
            None => return false,
        }
    }
    fails
}

fn easy_remainder(
    generator: &Generator,
    list: &[RationalPolynomial],
    pair: Pair,
) -> Option<RationalPolynomial> {
    let ring = &generator.ring;
    let meter = &generator.meter;
    let s = ring
        .s_polynomial(&list[pair.i], &list[pair.j], meter)
        .ok()?;
    let division = ring.divide(&s.value, list, meter).ok()?;
    if division.subtractions.len() > MOST_SUBTRACTIONS || !is_small(&division.remainder) {
        return None;
    }
    Some(division.remainder)
}
