//! A member of the ideal that shows that a list is no Gröbner basis.

use document::{Sentence, sentence};
use problem::{InputError, Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_polynomial};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, draw_generators};
use crate::shared::basis::first_pair_hint;
use crate::shared::pairs::{FailingPair, first_failing_pair};
use crate::shared::worked;

pub struct Witness;

impl TaskDefinition for Witness {
    const INFO: TaskInfo = TaskInfo {
        name: "witness",
        label: "Find a new leading term",
        group: groups::BUCHBERGER,
        tool: names::CHECK,
        gives_away: Some("is-groebner"),
        rank_for_parts: 2,
        ..TaskInfo::DEFAULT
    };

    /// At level 3, the S-polynomial itself will not do.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = draw_generators(generator, &generator.by_level([[2, 2], [3, 2], [3, 2]]))?;
        if HandRun::of(generator, &ideal, 5)?.added == 0 {
            return None;
        }
        let s = generator
            .ring
            .s_polynomial(&ideal[0], &ideal[1], &generator.meter)
            .ok()?
            .value;
        let needs_division = ideal
            .iter()
            .any(|f| f.leading_monomial().divides(s.leading_monomial()));
        (needs_division == (generator.level == 3)).then(|| generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let failure = failing_pair(context)?;
        let idea = sentence!(
            "Combine two of the polynomials so that their leading terms cancel, and see what is left."
        );
        Ok(Question {
            prompt: sentence!(
                "Find a polynomial in {ideal} whose leading term is divisible by none of the generators’ leading terms.",
                ideal = context.ideal_definition()
            ),
            form: Form::Polynomial,
            hints: [idea, first_pair_hint(context, &context.inputs())?],
            solution: worked::at_pair(context, &context.generators, &[failure.pair]),
            key: context.text(&failure.remainder),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_polynomial(context, answer)?;
        failing_pair(context)?;
        if answer.is_zero() {
            return Ok(Marking::wrong(sentence!(
                "0 is in every ideal, but it has no leading term."
            )));
        }
        let shown = context.formula(&answer);
        if !context.remainder(&answer, &context.basis()?)?.is_zero() {
            return Ok(Marking::wrong(sentence!(
                "{shown} is not in the ideal: no sum of multiples of the generators gives it.",
                shown
            )));
        }
        let inputs = context.inputs();
        let lead = context.monomial(answer.leading_monomial());
        let mut places = 0..context.generators.len();
        Ok(
            match places.find(|&place| inputs.lead(place).divides(answer.leading_monomial())) {
                Some(place) => Marking::wrong(sentence!(
                    "{shown} is in the ideal, but its leading monomial {lead} is a multiple of {own}, that of {name}.",
                    shown,
                    lead,
                    own = inputs.lead_formula(place),
                    name = inputs.name(place)
                )),
                None => Marking::right(sentence!(
                    "It is in the ideal, and its leading monomial {lead} is new. So the generators are not a Gröbner basis.",
                    lead
                )),
            },
        )
    }

    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        sentence!("{key}, for one", key)
    }
}

fn failing_pair(context: &TaskContext) -> Result<FailingPair, Stop> {
    first_failing_pair(context, &context.generators)?.ok_or_else(|| {
        let message = "These generators are a Gröbner basis, so there is no such polynomial.";
        InputError::of(Key::Ideal, message).into()
    })
}
