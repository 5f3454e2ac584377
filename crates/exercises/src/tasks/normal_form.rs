//! The normal form of a polynomial.

use document::sentence;
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_polynomial};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, draw_generators, is_small, small_reduced_basis};
use crate::shared::normal_form::mark_normal_form;
use crate::shared::worked;

pub struct NormalForm;

impl TaskDefinition for NormalForm {
    const INFO: TaskInfo = TaskInfo {
        name: "normal-form",
        label: "Find the normal form",
        group: groups::USING_A_BASIS,
        tool: names::MEMBER,
        rank_for_parts: 4,
        ..TaskInfo::DEFAULT
    };

    /// From level 2, the remainder on division by the generators is another one.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = draw_generators(generator, &[2, 2])?;
        let run = HandRun::of(generator, &ideal, generator.by_level([2, 3, 4]))?;
        if run.added != generator.by_level([0, 1, 2]) {
            return None;
        }
        let basis = small_reduced_basis(generator, &run.basis)?;
        let f = generator.polynomial_led_by(1, 2, 4, 3);
        let Generator { ring, meter, .. } = &*generator;
        let division = ring.divide(&f, &basis, meter).ok()?;
        let by_generators = ring.divide(&f, &ideal, meter).ok()?.remainder;
        let is_easy =
            (2..=4).contains(&division.subtractions.len()) && is_small(&division.remainder);
        if !is_easy
            || division.remainder.is_zero()
            || (by_generators == division.remainder) != (generator.level == 1)
        {
            return None;
        }
        Some(generator.problem(&ideal).with(Key::F, generator.text(&f)))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let basis = context.basis()?;
        let f = context.notation.dividend();
        let idea = sentence!(
            "It is the remainder on division by a Gröbner basis. Is the list one already?"
        );
        let first_line = sentence!(
            "The reduced Gröbner basis is {basis}. Divide {f} by it.",
            basis = context.set(&basis, 8),
            f
        );
        Ok(Question {
            prompt: sentence!(
                "What is the normal form of {f} modulo {ideal}?",
                f,
                ideal = context.ideal_definition()
            ),
            form: Form::Polynomial,
            hints: [idea, first_line],
            solution: worked::from_start(context, names::MEMBER),
            key: context.text(&context.remainder(&context.f, &basis)?),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        Ok(mark_normal_form(
            context,
            &read_polynomial(context, answer)?,
        )?)
    }
}
