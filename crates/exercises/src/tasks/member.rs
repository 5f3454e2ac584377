//! Whether a polynomial is in an ideal.

use document::{Sentence, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_with_normal_form, read_yes_or_no, yes_or_no};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{
    Generator, HandRun, RationalPolynomial, draw_generators, is_small, small_reduced_basis,
};
use crate::shared::normal_form::mark_normal_form;
use crate::shared::worked;

pub struct Member;

impl TaskDefinition for Member {
    const INFO: TaskInfo = TaskInfo {
        name: "member",
        label: "Is f in the ideal?",
        group: groups::USING_A_BASIS,
        tool: names::DIVIDE,
        rank_for_parts: 4,
        ..TaskInfo::DEFAULT
    };

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = draw_generators(generator, &[2, 2])?;
        let run = HandRun::of(generator, &ideal, generator.by_level([2, 3, 4]))?;
        if run.added != generator.by_level([0, 1, 2]) {
            return None;
        }
        let basis = small_reduced_basis(generator, &run.basis)?;
        let f = draw_candidate(generator, &run.basis)?;

        let ring = &generator.ring;
        let division = ring.divide(&f, &basis, &generator.meter).ok()?;
        let is_easy = f.terms().len() >= 3
            && is_small(&f)
            && (2..=5).contains(&division.subtractions.len())
            && is_small(&division.remainder);
        if !is_easy || division.remainder.is_zero() != generator.wants_yes() {
            return None;
        }
        // From level 2, division by the generators alone must not settle it.
        let by_generators = ring.divide(&f, &ideal, &generator.meter).ok()?;
        if generator.level > 1 && by_generators.remainder.is_zero() {
            return None;
        }
        Some(generator.problem(&ideal).with(Key::F, generator.text(&f)))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let basis = context.basis()?;
        let f = context.notation.dividend();
        let ideal = context.ideal_definition();
        let idea = sentence!(
            "A remainder of 0 proves it. Any other remainder disproves it only if the divisors \
             are a Gröbner basis."
        );
        let first_line = sentence!(
            "The ideal is {generated}, and these are a Gröbner basis. Divide {f} by them.",
            generated = context.ideal(&basis),
            f
        );
        let mut solution = worked::in_tool(context, names::DIVIDE).with(Key::Arrange, "");
        if !basis.is_empty() {
            solution.set(Key::Ideal, context.list_text(&basis));
            solution.set(Key::Dialect, "");
        }
        let normal_form = context.remainder(&context.f, &basis)?;
        let mut question = Question {
            prompt: sentence!("Is {f} in the ideal {ideal}?", f, ideal),
            form: Form::YesOrNo,
            hints: [idea, first_line],
            solution,
            key: yes_or_no(normal_form.is_zero()),
        };
        if context.asks_reason()? {
            question.prompt = sentence!(
                "Is {f} in the ideal {ideal}? Give its normal form as the reason.",
                f,
                ideal
            );
            question.form = Form::YesOrNoWithNormalForm;
            question.key += &format!(": {}", context.text(&normal_form));
        }
        Ok(question)
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        if context.asks_reason()? {
            return mark_with_reason(context, answer);
        }
        let says_yes = read_yes_or_no(answer)?;
        let basis = context.basis()?;
        let normal_form = context.remainder(&context.f, &basis)?;
        let by_generators = context.remainder(&context.f, &context.generators)?;

        let f = context.notation.dividend();
        let basis = context.set(&basis, 8);
        let remainder = context.formula(&normal_form);
        if says_yes == normal_form.is_zero() {
            return Ok(Marking::right(sentence!(
                "Indeed, division of {f} by the Gröbner basis {basis} leaves {remainder}.",
                f,
                basis,
                remainder
            )));
        }
        if !says_yes && !by_generators.is_zero() {
            let feedback = sentence!(
                "The given polynomials leave {misleading}, but they are no Gröbner basis, and \
                 division of {f} by the Gröbner basis {basis} leaves {remainder}.",
                misleading = context.formula(&by_generators),
                f,
                basis,
                remainder
            );
            return Ok(Marking::mistaken(Mistake::OtherDivisorOrder, feedback));
        }
        Ok(Marking::wrong(sentence!(
            "In fact, division of {f} by the Gröbner basis {basis} leaves {remainder}.",
            f,
            basis,
            remainder
        )))
    }
}

fn mark_with_reason(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
    let (says_yes, normal_form) = read_with_normal_form(context, answer)?;
    let marking = mark_normal_form(context, &normal_form)?;
    if !marking.is_correct {
        return Ok(marking);
    }
    let rule = sentence!("A polynomial is in the ideal exactly when its normal form is 0.");
    if says_yes == normal_form.is_zero() {
        return Ok(Marking::right(rule));
    }
    let fault = sentence!("The normal form is right, but it proves the opposite.");
    Ok(Marking::wrong(Sentence::paragraph([fault, rule])))
}

/// A combination of the first and the last element. For the answer no, its last coefficient is
/// changed, so that counting the terms gives nothing away.
fn draw_candidate(
    generator: &mut Generator,
    basis: &[RationalPolynomial],
) -> Option<RationalPolynomial> {
    let first_multiplier = generator.term(2, 2);
    let last_multiplier = generator.term(1, 2);
    let change = generator.term(1, 2).coefficient;

    let ring = &generator.ring;
    let meter = &generator.meter;
    let multiple = ring.scale(&first_multiplier, &basis[0], meter).ok()?;
    let member = ring.subtract_multiple(multiple, &last_multiplier, basis.last()?, meter);
    let mut terms = member.ok()?.into_terms();
    if !generator.wants_yes() {
        terms.last_mut()?.coefficient += change;
    }
    Some(ring.sum(terms))
}
