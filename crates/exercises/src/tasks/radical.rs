//! Generators of the radical of an ideal.

use algebra::factor::factorisation;
use algebra::{ideal, least_power};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{
    Generator, HandRun, RationalPolynomial, RingChoice, draw_linear, draw_monomials, is_small,
};
use crate::shared::decomposition::primes_of;
use crate::shared::generators::{Witness, are_all_monomials, not_generated, or_other_generators};
use crate::shared::worked;

pub struct Radical;

impl TaskDefinition for Radical {
    const INFO: TaskInfo = TaskInfo {
        name: "radical",
        label: "Find the radical",
        group: groups::IDEALS,
        tool: names::DECOMPOSE,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        RingChoice::lex(if level == 1 { 3 } else { 2 })
    }

    /// A monomial ideal, then one polynomial with a repeated factor, then a few multiple points.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = match generator.level {
            1 => draw_monomials(generator, 2, 4).filter(|list| list.iter().all(has_square))?,
            2 => {
                let linear = draw_linear(generator);
                let monomial = draw_monomials(generator, 1, 3)?.pop()?;
                vec![generator.product(&[&monomial, &linear, &linear])?]
            }
            _ => draw_multiple_points(generator)?,
        };
        ideal
            .iter()
            .all(is_small)
            .then(|| generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let radical = radical(context)?;
        let basis = context.basis()?;
        let idea = if are_all_monomials(&basis) {
            sentence!("For a monomial ideal, lower every positive exponent to 1.")
        } else if basis.len() == 1 {
            sentence!("Factor the generator, and take each factor once.")
        } else if ideal::dimension(&context.ring, &basis, &context.meter)? == 0 {
            sentence!(
                "For each variable, find the polynomial in it alone that the ideal contains. Add that with each factor taken once."
            )
        } else {
            sentence!(
                "Split the solutions into their components, and intersect the ideals of those."
            )
        };
        let first_line = match (
            repeated_factor(context, &basis)?,
            Witness::find(context, &basis, &radical)?,
        ) {
            // With one generator, a new member would be the whole answer.
            (Some(factor), _) => sentence!(
                "The factor {factor} is repeated.",
                factor = context.formula(&factor)
            ),
            (_, Some(Witness::Missing(f))) => Sentence::paragraph([
                sentence!("One new member is {f}.", f = context.formula(&f)),
                power_inside(context, &f)?,
            ]),
            _ => sentence!("It can happen that the ideal is its own radical."),
        };
        Ok(Question {
            prompt: sentence!(
                "Find generators of the radical {name}.",
                name = name(context)
            ),
            form: Form::List,
            hints: [idea, first_line],
            solution: worked::from_start(context, names::DECOMPOSE),
            key: context.ideal_text(&radical),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_list(context, answer)?;
        let [ideal, _] = context.ideal_names();
        Ok(match Witness::find(context, &answer, &radical(context)?)? {
            None => Marking::right(sentence!(
                "A power of each of yours is in {ideal}, and together they generate all such polynomials.",
                ideal
            )),
            Some(Witness::Outside(f)) => Marking::wrong(sentence!(
                "No power of {f} is in {ideal}: there is a solution, perhaps in a larger field, at which it is not 0.",
                f = context.formula(&f),
                ideal
            )),
            Some(Witness::Missing(f)) => Marking::wrong(Sentence::paragraph([
                not_generated(context, &f, &name(context)),
                power_inside(context, &f)?,
            ])),
        })
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.ideals_in_full()
    }

    fn key_on_paper(key: Sentence, question: &Question) -> Sentence {
        or_other_generators(key, question)
    }
}

fn has_square(monomial: &RationalPolynomial) -> bool {
    monomial
        .leading_monomial()
        .exponents()
        .iter()
        .any(|&exponent| exponent > 1)
}

/// x² + cx + d(y − a) and (y − a)²·(y − b).
fn draw_multiple_points(generator: &mut Generator) -> Option<Vec<RationalPolynomial>> {
    let [a, b, c] = [(); 3].map(|()| i64::from(generator.random.below(5)) - 2);
    let d = generator.random.integer(2);
    let ring = &generator.ring;
    let y_minus = |root: i64| ring.integer_polynomial(&[(1, &[0, 1]), (-root, &[0, 0])]);
    let in_y = generator.product(&[&y_minus(a), &y_minus(a), &y_minus(b)])?;
    let with_x =
        ring.integer_polynomial(&[(1, &[2, 0]), (c, &[1, 0]), (d, &[0, 1]), (-d * a, &[0, 0])]);
    let ideal = vec![with_x, in_y];
    HandRun::of(generator, &ideal, 2).map(|_| ideal)
}

fn name(context: &TaskContext) -> Formula {
    let [ideal, _] = context.ideal_names();
    ideal.square_root()
}

fn radical(context: &TaskContext) -> Result<Vec<DisplayPolynomial>, Stop> {
    Ok(ideal::intersection_of_all(
        &context.ring,
        &primes_of(context)?,
        &context.meter,
    )?)
}

/// For a basis of one element.
fn repeated_factor(
    context: &TaskContext,
    basis: &[DisplayPolynomial],
) -> Result<Option<DisplayPolynomial>, Stop> {
    let [f] = basis else {
        return Ok(None);
    };
    let factors = factorisation(&context.ring, f, &context.meter)?.unwrap_or_default();
    let repeated = factors.into_iter().filter(|(_, exponent)| *exponent > 1);
    Ok(repeated
        .map(|(factor, _)| factor)
        .max_by_key(|factor| factor.terms().len()))
}

/// For a member of the radical.
fn power_inside(context: &TaskContext, f: &DisplayPolynomial) -> Result<Sentence, Stop> {
    let [ideal, _] = context.ideal_names();
    let exponent = least_power(&context.ring, f, &context.basis()?, &context.meter)?;
    if exponent == 1 {
        return Ok(sentence!("It is even in {ideal}.", ideal));
    }
    let mut base = context.formula(f);
    if f.terms().len() > 1 || f.degree() > 1 {
        base = formula!("({base})", base);
    }
    let power = base.power(Formula::integer(exponent));
    Ok(sentence!("Indeed, {power} is in {ideal}.", power, ideal))
}
