//! A member of an ideal, written in its generators.

use algebra::{Certifier, Interrupt};
use document::{DisplayPolynomial, Formula, Letter, Sentence, formula, sentence};
use problem::{InputError, Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_cofactors};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, draw_generators, is_small};
use crate::shared::basis::first_pair_hint;
use crate::shared::division::HandDivision;
use crate::shared::worked;

pub struct Cofactors;

impl TaskDefinition for Cofactors {
    const INFO: TaskInfo = TaskInfo {
        name: "cofactors",
        label: "Write f in the generators",
        group: groups::USING_A_BASIS,
        tool: names::MEMBER,
        gives_away: Some("member"),
        rank_for_parts: 4,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    /// At level 1 a division by the generators is enough, and later it is not.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = draw_generators(generator, &[2, 2])?;
        let run = HandRun::of(generator, &ideal, generator.by_level([2, 3, 4]))?;
        if run.added != generator.by_level([0, 1, 2]) {
            return None;
        }
        let factors = [generator.polynomial(1, 1, 2), generator.polynomial(1, 1, 2)];
        let Generator { ring, meter, .. } = &*generator;
        let f = ring
            .dot(&factors, [&ideal[0], run.basis.last()?], meter)
            .ok()?;
        let by_generators = ring.divide(&f, &ideal, meter).ok()?.remainder;
        if f.terms().len() < 3 || !is_small(&f) || by_generators.is_zero() != (generator.level == 1)
        {
            return None;
        }
        let cofactors = Certifier::new(ring, ideal.clone(), meter)
            .ok()?
            .cofactors(&f, meter)
            .ok()?;
        if !cofactors
            .iter()
            .all(|h| is_small(h) && h.terms().len() <= 3)
        {
            return None;
        }
        Some(generator.problem(&ideal).with(Key::F, generator.text(&f)))
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        context.check_has_no_zeros()?;
        if !context.remainder(&context.f, &context.basis()?)?.is_zero() {
            let message = "f is not in the ideal, so it is no combination of the generators.";
            return Err(InputError::of(Key::F, message).into());
        }
        Ok(())
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let notation = &context.notation;
        let count = context.generators.len();
        let f = notation.dividend();
        let cofactor = |place| notation.indexed(Letter::COFACTOR, place);
        let products = notation.abridged(count, 4, |place| {
            Formula::row([cofactor(place), notation.input(place)])
        });
        let hints = if context
            .remainder(&context.f, &context.generators)?
            .is_zero()
        {
            let [_, first_line] = HandDivision::of_problem(context).question(f.clone())?.hints;
            [
                sentence!("Divide {f} by the generators, and keep the quotients.", f),
                first_line,
            ]
        } else {
            let idea = sentence!(
                "Division by the generators leaves a remainder. Find a Gröbner basis, and note how \
                 each new element is made. Then divide by that, and substitute."
            );
            [idea, first_pair_hint(context, &context.inputs())?]
        };
        Ok(Question {
            prompt: sentence!(
                "Find polynomials {cofactors} with {equation}.",
                cofactors = notation.list(count, 5, cofactor),
                equation = formula!(
                    "{f} = {sum}",
                    f,
                    sum = Formula::join(products, &formula!(" + "))
                )
            ),
            form: Form::Cofactors,
            hints,
            solution: worked::from_start(context, names::MEMBER),
            key: context.list_text(&cofactors(context)?),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let factors = read_cofactors(context, answer)?;
        let value = context.combination(&factors, &context.generators)?;
        let sum = context.inputs().combination(&factors, false);
        let f = context.notation.dividend();
        if value == context.f {
            return Ok(Marking::right(sentence!(
                "Indeed, {line}.",
                line = formula!("{sum} = {f}", sum, f)
            )));
        }
        let shortfall = context
            .ring
            .subtract(context.f.clone(), &value, &context.meter)?;
        Ok(Marking::wrong(sentence!(
            "Multiply out: {line}. To reach {f}, you still need {shortfall}.",
            line = formula!("{sum} = {value}", sum, value = context.formula(&value)),
            f,
            shortfall = context.formula(&shortfall)
        )))
    }

    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        sentence!("{key}, for one", key)
    }
}

fn cofactors(context: &TaskContext) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let TaskContext { ring, meter, .. } = context;
    Certifier::new(ring, context.generators.clone(), meter)?.cofactors(&context.f, meter)
}
