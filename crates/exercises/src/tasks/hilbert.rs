//! The affine Hilbert polynomial of an ideal.

use algebra::{Interrupt, Polynomial, ideal};
use document::{DisplayPolynomial, Formula, Letter, Number, Sentence, formula, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_polynomial};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RingChoice, draw_generators, draw_monomials};
use crate::shared::worked;

pub struct Hilbert;

impl TaskDefinition for Hilbert {
    const INFO: TaskInfo = TaskInfo {
        name: "hilbert",
        label: "Find the Hilbert polynomial",
        group: groups::COUNTING,
        tool: names::QUOTIENT,
        // The answer does not depend on it, but the hints need an order that compares degrees first.
        fixed: &[(Key::Order, "grevlex")],
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        RingChoice::grevlex(if level == 1 { 2 } else { 3 })
    }

    /// A curve: from monomials in the plane, then in space, then from binomials that are no
    /// Gröbner basis.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = match generator.level {
            1 => draw_monomials(generator, 2, 6)?,
            2 => draw_monomials(generator, 3, 2).or_else(|| draw_monomials(generator, 2, 3))?,
            _ => draw_generators(generator, &[2, 2])
                .filter(|list| list[0].degree() * list[1].degree() <= 6)?,
        };
        let run = HandRun::of(generator, &ideal, 3)?;
        let is_curve = ideal::dimension(&generator.ring, &run.basis, &generator.meter).ok()? == 1;
        (is_curve && (run.added == 1) == (generator.level == 3)).then(|| generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let degrees = context.of_degrees();
        let s = context.notation.letter(Letter::DEGREE);
        let (counts, polynomial) = counts_and_polynomial(context, &degrees)?;
        let idea = sentence!(
            "Take a Gröbner basis for an order that compares degrees first. Count the standard \
             monomials of degree at most {s}, for large {s}.",
            s
        );
        let from = counts.regular_from();
        let leads = Polynomial::leading_monomials(&context.basis()?);
        let first_line = sentence!(
            "In grevlex the leading-term ideal is {ideal}. From {start} on, the counts are {counts}.",
            ideal = context.ideal(&context.as_polynomials(&leads)),
            start = formula!("{s} = {from}", s, from),
            counts = Formula::list(
                (from..from + 3)
                    .map(|degree| Formula::Number(counts.value(degree).to_string()))
                    .chain([formula!("…")])
            )
        );
        Ok(Question {
            prompt: sentence!(
                "Find the affine Hilbert polynomial of {ideal}, in the variable {s}.",
                ideal = context.ideal_definition(),
                s
            ),
            form: Form::HilbertPolynomial,
            hints: [idea, first_line],
            solution: worked::from_start(context, names::QUOTIENT),
            key: degrees.text(&polynomial),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let degrees = context.of_degrees();
        let answer = read_polynomial(&degrees, answer)?;
        let (counts, right) = counts_and_polynomial(context, &degrees)?;
        let s = context.notation.letter(Letter::DEGREE);
        let from = counts.regular_from();
        if answer == right {
            return Ok(Marking::right(sentence!(
                "For {range}, it counts the standard monomials of degree at most {s}.",
                range = formula!("{s} ≥ {from}", s, from),
                s
            )));
        }
        let ring = &degrees.ring;
        let value_at = |f: &DisplayPolynomial, degree: usize| {
            ring.substitute(
                f,
                &[ring.constant(Number::from(degree as i64))],
                &degrees.meter,
            )
        };
        // Two different polynomials agree in only finitely many places.
        let mut degree = from.max(3);
        while value_at(&answer, degree)? == value_at(&right, degree)? {
            degree += 1;
        }
        let mut feedback = vec![sentence!(
            "At {place} yours gives {value}, but the standard monomials up to that degree number {count}.",
            place = formula!("{s} = {degree}", s, degree),
            value = degrees.formula(&value_at(&answer, degree)?),
            count = counts.value(degree).to_string()
        )];
        let one_less = ring.subtract(ring.variable(0), &ring.one(), &degrees.meter)?;
        let below = ring.substitute(&right, &[one_less], &degrees.meter)?;
        if answer == ring.subtract(right, &below, &degrees.meter)? {
            feedback.push(sentence!("Yours counts those of degree exactly {s}.", s));
        }
        Ok(Marking::wrong(Sentence::paragraph(feedback)))
    }
}

/// The polynomial is in the ring of `degrees`.
fn counts_and_polynomial(
    context: &TaskContext,
    degrees: &TaskContext,
) -> Result<(algebra::Hilbert, DisplayPolynomial), Interrupt> {
    let leads = Polynomial::leading_monomials(&context.basis()?);
    let counts = algebra::Hilbert::of(&leads, context.ring.variables(), &context.meter)?;
    let coefficients: Vec<Number> = counts
        .polynomial(&context.meter)?
        .into_iter()
        .map(Number::from)
        .collect();
    Ok((counts, degrees.ring.univariate(0, &coefficients)))
}
