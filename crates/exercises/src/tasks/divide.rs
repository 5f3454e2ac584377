//! The quotients and the remainder of the textbook’s division.

use algebra::{DivisionOptions, Interrupt};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_quotients};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{Generator, RingChoice, draw_division, ring_for_division};
use crate::shared::difference::first_difference;
use crate::shared::division::HandDivision;
use crate::shared::division_working::PartialDivision;

pub struct Divide;

impl TaskDefinition for Divide {
    const INFO: TaskInfo = TaskInfo {
        name: "divide",
        label: "Find the quotients too",
        group: groups::ORDERS_AND_DIVISION,
        tool: names::DIVIDE,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        ring_for_division(level)
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        draw_division(generator)
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        Ok(context.check_has_no_zeros()?)
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let notation = &context.notation;
        let count = context.generators.len();
        let mut prompt = vec![sentence!(
            "Divide {f} by {divisors}. Give {quotients}, and then the remainder {r}.",
            f = notation.dividend(),
            divisors = formula!("({names})", names = context.inputs().names()),
            quotients = notation.list(count, 5, |place| notation.quotient(place)),
            r = notation.remainder()
        )];
        if count > 1 {
            prompt.push(sentence!("Always use the first divisor that fits."));
        }
        let PartialDivision {
            mut quotients,
            left,
        } = by_the_book(context)?;
        quotients.push(left);
        Ok(Question {
            prompt: Sentence::paragraph(prompt),
            form: Form::Quotients,
            key: context.list_text(&quotients),
            ..HandDivision::of_problem(context).question(notation.dividend())?
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let (quotients, remainder) = read_quotients(context, answer)?;
        let right = by_the_book(context)?;
        let sum = formula!(
            "{products} + ({remainder})",
            products = context.inputs().combination(&quotients, false),
            remainder = context.formula(&remainder)
        );
        let f = context.notation.dividend();
        if quotients == right.quotients && remainder == right.left {
            return Ok(Marking::right(sentence!(
                "Indeed, {line}.",
                line = formula!("{f} = {sum}", f, sum)
            )));
        }
        let products = context.combination(&quotients, &context.generators)?;
        let value = context.ring.add(products, &remainder, &context.meter)?;
        if value != context.f {
            return Ok(mark_false_identity(
                context,
                sum,
                &value,
                (&quotients, &remainder),
                &right,
            ));
        }
        let adds_up = sentence!("It does add up to {f}.", f);
        let mut marking = HandDivision::of_problem(context).mark_remainder(&remainder)?;
        if marking.is_correct {
            marking = Marking::wrong(sentence!(
                "The remainder is right too, but always taking the first divisor that fits gives other quotients."
            ));
        }
        marking.feedback = Sentence::paragraph([adds_up, marking.feedback]);
        Ok(marking)
    }
}

fn by_the_book(context: &TaskContext) -> Result<PartialDivision, Interrupt> {
    let options = DivisionOptions {
        leads_only: context.setup.course.arithmetic.reduces_leads_only,
        choices: &[],
    };
    let division =
        context
            .ring
            .divide_with(options, &context.f, &context.generators, &context.meter)?;
    Ok(PartialDivision {
        quotients: (0..context.generators.len())
            .map(|place| division.quotient(place))
            .collect(),
        left: division.remainder,
    })
}

/// The student's quotients and remainder make `sum`, whose value is not f.
fn mark_false_identity(
    context: &TaskContext,
    sum: Formula,
    value: &DisplayPolynomial,
    (quotients, remainder): (&[DisplayPolynomial], &DisplayPolynomial),
    right: &PartialDivision,
) -> Marking {
    let fault = sentence!(
        "Multiply out: {line}, which is not {f}.",
        line = formula!("{sum} = {value}", sum, value = context.formula(value)),
        f = context.notation.dividend()
    );
    if context.are_proportional(value, &context.f) && *value != context.ring.negate(&context.f) {
        let remark = sentence!("It is a multiple of it.");
        return Marking::mistaken(Mistake::Rescaled, Sentence::paragraph([fault, remark]));
    }
    let (name, given, right) = match quotients
        .iter()
        .zip(&right.quotients)
        .position(|(a, b)| a != b)
    {
        Some(place) => (
            context.notation.quotient(place),
            &quotients[place],
            &right.quotients[place],
        ),
        None => (context.notation.remainder(), remainder, &right.left),
    };
    let place = sentence!("Look at {name}.", name);
    Marking::wrong(Sentence::paragraph([
        fault,
        place,
        first_difference(context, given, right),
    ]))
}
