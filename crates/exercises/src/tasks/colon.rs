//! Generators of the quotient I : J of two ideals.

use algebra::{Interrupt, ideal};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{
    Generator, RationalPolynomial, RingChoice, draw_monomials, draw_points_and_line, is_small,
};
use crate::shared::generators::{Witness, are_all_monomials, not_generated, or_other_generators};
use crate::shared::worked;

pub struct Colon;

impl TaskDefinition for Colon {
    const INFO: TaskInfo = TaskInfo {
        name: "colon",
        label: "Divide one ideal by another",
        group: groups::IDEALS,
        tool: names::IDEALS,
        fixed: &[(Key::Op, "quotient")],
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::lex(2)
    }

    /// The quotient is neither the first ideal nor the whole ring.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let [first, second] = draw_two_ideals(generator)?;
        let basis = generator.basis(&first)?;
        let quotient = ideal::quotient(&generator.ring, &basis, &second, &generator.meter).ok()?;
        let is_easy =
            (2..=3).contains(&quotient.len()) && quotient.iter().chain(&first).all(is_small);
        if !is_easy || quotient == basis {
            return None;
        }
        Some(
            generator
                .problem(&first)
                .with(Key::Other, generator.list_text(&second)),
        )
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let [first, second] = context.ideal_names();
        Ok(Question {
            prompt: sentence!(
                "Find generators of {quotient}: the polynomials whose product with every member of {second} is in {first}.",
                quotient = name(context),
                second,
                first
            ),
            form: Form::List,
            hints: hints(context)?,
            solution: worked::from_start(context, names::IDEALS),
            key: context.ideal_text(&quotient(context, &context.other)?),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_list(context, answer)?;
        let [first, second] = context.ideal_names();
        match Witness::find(context, &answer, &quotient(context, &context.other)?)? {
            None => Ok(Marking::right(sentence!(
                "Each of yours multiplies {second} into {first}, and together they generate all that do.",
                second,
                first
            ))),
            Some(Witness::Missing(f)) => {
                Ok(Marking::wrong(not_generated(context, &f, &name(context))))
            }
            Some(Witness::Outside(f)) => {
                let TaskContext { ring, meter, .. } = context;
                let products =
                    ideal::products(ring, std::slice::from_ref(&f), &context.other, meter)?;
                let (place, _) = ring
                    .first_outside(&products, &context.basis()?, meter)?
                    .expect("f is not in the quotient");
                let f = context.formula(&f);
                let line = formula!(
                    "({f})·({g}) = {product}",
                    f,
                    g = context.formula(&context.other[place]),
                    product = context.formula(&products[place])
                );
                Ok(Marking::wrong(sentence!(
                    "{f} is not in {quotient}, since {line} is not in {first}.",
                    f,
                    quotient = name(context),
                    line,
                    first
                )))
            }
        }
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.ideals_in_full()
    }

    fn key_on_paper(key: Sentence, question: &Question) -> Sentence {
        or_other_generators(key, question)
    }
}

/// A monomial ideal with one monomial, then with two; then points with a line.
fn draw_two_ideals(generator: &mut Generator) -> Option<[Vec<RationalPolynomial>; 2]> {
    match generator.level {
        1 => Some([
            draw_monomials(generator, 2, 5)?,
            draw_monomials(generator, 1, 3)?,
        ]),
        2 => Some([
            draw_monomials(generator, 3, 5)?,
            draw_monomials(generator, 2, 2)?,
        ]),
        _ => draw_points_and_line(generator),
    }
}

fn name(context: &TaskContext) -> Formula {
    let [first, second] = context.ideal_names();
    formula!("{first} : {second}", first, second)
}

fn quotient(
    context: &TaskContext,
    divisors: &[DisplayPolynomial],
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    ideal::quotient(&context.ring, &context.basis()?, divisors, &context.meter)
}

fn hints(context: &TaskContext) -> Result<[Sentence; 2], Interrupt> {
    let [first, second] = context.ideal_names();
    let Some(g) = context.other.first() else {
        return Ok([
            sentence!("The only member of {second} is 0.", second),
            sentence!("Anything times 0 is in {first}.", first),
        ]);
    };
    let by_one = context.ideal(std::slice::from_ref(g));
    let shown = context.formula(g);
    let method = if are_all_monomials(&context.generators) && g.terms().len() == 1 {
        sentence!(
            "To divide by {by_one}, cancel from each generator of {first} what it has in common with {shown}.",
            by_one,
            first,
            shown
        )
    } else {
        sentence!(
            "To divide by {by_one}, intersect {first} with it, and divide each generator of that by {shown}.",
            by_one,
            first,
            shown
        )
    };
    let first_line = if context.other.len() > 1 {
        let ideal = context.ideal(&quotient(context, &context.other[..1])?);
        sentence!(
            "That gives {line}. Do the same for each generator of {second}, and intersect the results.",
            line = formula!("{first} : {by_one} = {ideal}", first, by_one, ideal),
            second
        )
    } else {
        let own = context.basis_of(&context.other)?;
        let ideal = context.ideal(&ideal::intersection(
            &context.ring,
            &context.basis()?,
            &own,
            &context.meter,
        )?);
        sentence!(
            "Here {line}. Divide each of these by {shown}.",
            line = formula!("{first} ∩ {by_one} = {ideal}", first, by_one, ideal),
            shown
        )
    };
    Ok([method, first_line])
}
