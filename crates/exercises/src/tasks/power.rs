//! The least power of a polynomial that lies in an ideal.

use algebra::{
    BasisField, Interrupt, Meter, Poly, Ring, is_in_radical, least_power, reduced_basis,
};
use document::{DisplayPolynomial, Formula, Letter, sentence};
use num_traits::ToPrimitive;
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_exponent};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{
    Generator, HandRun, RingChoice, draw_generators, draw_monomials, draw_variable,
};
use crate::shared::worked;

/// The highest power whose normal form the feedback works out.
const HIGHEST_SHOWN: u64 = 12;

pub struct Power;

impl TaskDefinition for Power {
    const INFO: TaskInfo = TaskInfo {
        name: "power",
        label: "Find the least power in the ideal",
        group: groups::IDEALS,
        tool: names::MEMBER,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::grevlex(2)
    }

    /// A monomial in a monomial ideal, then a binomial in one, then a variable in any ideal.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let (ideal, f) = match generator.level {
            1 => (
                draw_monomials(generator, 2, 5)?,
                draw_monomials(generator, 1, 2)?.pop()?,
            ),
            2 => (
                draw_monomials(generator, 2, 3)?,
                generator.polynomial_led_by(1, 2, 2, 2),
            ),
            _ => (
                draw_generators(generator, &[2, 1])?,
                draw_variable(generator),
            ),
        };
        HandRun::of(generator, &ideal, 4)?;
        let suits = match exponent(&generator.ring, &f, &ideal, &generator.meter).ok()? {
            None => generator.variant == 0,
            Some(exponent) => generator.variant > 0 && (2..=5).contains(&exponent),
        };
        suits.then(|| generator.problem(&ideal).with(Key::F, generator.text(&f)))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let f = context.notation.dividend();
        let k = context.notation.letter(Letter(&["k", "m", "n"]));
        let idea = sentence!(
            "Find a Gröbner basis. Multiply by {f} and take the normal form, again and again. No \
             power will do if there is a solution at which {f} is not 0.",
            f
        );
        let first_line = sentence!(
            "In {order}, the reduced Gröbner basis is {basis}, and the normal form of {f} is {normal_form}.",
            order = context.order_in_words(),
            basis = context.set(&context.basis()?, 8),
            f,
            normal_form = context.formula(&normal_form_of_power(context, 1)?)
        );
        let least = exponent(
            &context.ring,
            &context.f,
            &context.generators,
            &context.meter,
        )?;
        Ok(Question {
            prompt: sentence!(
                "What is the least {k} for which {power} is in {ideal}, if there is one?",
                k,
                power = f.power(k.clone()),
                ideal = context.ideal_definition()
            ),
            form: Form::Exponent,
            hints: [idea, first_line],
            solution: worked::from_start(context, names::MEMBER),
            key: least.map_or("none".to_owned(), |least| least.to_string()),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_exponent(answer)?.map(|exponent| exponent.to_u64().unwrap_or(u64::MAX));
        let least = exponent(
            &context.ring,
            &context.f,
            &context.generators,
            &context.meter,
        )?;
        let f = context.notation.dividend();
        let power = |exponent: u64| f.clone().power(Formula::integer(exponent));
        let feedback = match (answer, least) {
            (None, None) => sentence!(
                "There is a solution, perhaps in a larger field, at which {f} is not 0.",
                f
            ),
            (None, Some(_)) => sentence!(
                "{f} vanishes at every solution, so by the Nullstellensatz some power of it is in the ideal.",
                f
            ),
            (Some(0), _) => sentence!("Only the powers from {power} on count.", power = power(1)),
            (Some(given), Some(least)) if given == least => sentence!(
                "{power} is in the ideal, and no lower power is.",
                power = power(given)
            ),
            (Some(given), Some(least)) if given > least => sentence!(
                "That is not the least: {power} is in the ideal already.",
                power = power(given - 1)
            ),
            (Some(given @ ..=HIGHEST_SHOWN), _) => sentence!(
                "{power} is not in the ideal: its normal form in {order} is {normal_form}.",
                power = power(given),
                order = context.order_in_words(),
                normal_form = context.formula(&normal_form_of_power(context, given)?)
            ),
            (Some(_), _) => sentence!("That power is not in the ideal."),
        };
        Ok(Marking::new(answer == least, feedback))
    }
}

fn exponent<F: BasisField>(
    ring: &Ring<F>,
    f: &Poly<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Option<u64>, Interrupt> {
    if !is_in_radical(ring, f, generators, meter)? {
        return Ok(None);
    }
    least_power(ring, f, &reduced_basis(ring, generators, meter)?, meter).map(Some)
}

fn normal_form_of_power(
    context: &TaskContext,
    exponent: u64,
) -> Result<DisplayPolynomial, Interrupt> {
    let basis = context.basis()?;
    let mut power = context.ring.one();
    for _ in 0..exponent {
        power = context.remainder(
            &context.ring.multiply(&power, &context.f, &context.meter)?,
            &basis,
        )?;
    }
    Ok(power)
}
