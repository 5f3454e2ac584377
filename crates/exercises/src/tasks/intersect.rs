//! Generators of the intersection of two ideals.

use algebra::{Interrupt, ideal};
use document::{DisplayPolynomial, Formula, Letter, Sentence, formula, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{
    Generator, RationalPolynomial, RingChoice, draw_linear, draw_monomials, draw_points_and_line,
    draw_variable, is_small,
};
use crate::shared::generators::{Witness, are_all_monomials, not_generated, or_other_generators};
use crate::shared::worked;

pub struct Intersect;

impl TaskDefinition for Intersect {
    const INFO: TaskInfo = TaskInfo {
        name: "intersect",
        label: "Intersect two ideals",
        group: groups::IDEALS,
        tool: names::IDEALS,
        fixed: &[(Key::Op, "intersect")],
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::lex(2)
    }

    /// Neither ideal contains the other, and their product is smaller than their intersection.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let lists = draw_two_ideals(generator)?;
        let Generator { ring, meter, .. } = &*generator;
        let [first, second] = [generator.basis(&lists[0])?, generator.basis(&lists[1])?];
        let both = ideal::intersection(ring, &first, &second, meter).ok()?;
        let product = generator.basis(&ideal::products(ring, &first, &second, meter).ok()?)?;
        let is_easy = both.len() <= 3 && both.iter().chain(lists.iter().flatten()).all(is_small);
        if !is_easy || [first, second, product].contains(&both) {
            return None;
        }
        Some(
            generator
                .problem(&lists[0])
                .with(Key::Other, generator.list_text(&lists[1])),
        )
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        Ok(Question {
            prompt: sentence!("Find generators of {both}.", both = name(context)),
            form: Form::List,
            hints: hints(context),
            solution: worked::from_start(context, names::IDEALS),
            key: context.ideal_text(&intersection(context)?),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_list(context, answer)?;
        let [first, second] = context.ideal_names();
        match Witness::find(context, &answer, &intersection(context)?)? {
            None => Ok(Marking::right(sentence!(
                "Each of yours is in both {first} and {second}, and together they generate all that is.",
                first,
                second
            ))),
            Some(Witness::Outside(f)) => {
                let is_in_first = context.remainder(&f, &context.basis()?)?.is_zero();
                Ok(Marking::wrong(sentence!(
                    "{f} is not in {ideal}, so it is not in the intersection.",
                    f = context.formula(&f),
                    ideal = if is_in_first { second } else { first }
                )))
            }
            Some(Witness::Missing(f)) => {
                let fault = not_generated(context, &f, &name(context));
                let products = ideal::products(
                    &context.ring,
                    &context.generators,
                    &context.other,
                    &context.meter,
                )?;
                if context.basis_of(&products)? != context.basis_of(&answer)? {
                    return Ok(Marking::wrong(fault));
                }
                let diagnosis = sentence!(
                    "Your list generates the product {product}.",
                    product = formula!(
                        "{first}·{second} = {ideal}",
                        first,
                        second,
                        ideal = context.ideal(&products)
                    )
                );
                Ok(Marking::mistaken(
                    Mistake::ProductForIntersection,
                    Sentence::paragraph([diagnosis, fault]),
                ))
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

/// Monomial ideals, then principal ones with a common factor, then ones that need elimination.
fn draw_two_ideals(generator: &mut Generator) -> Option<[Vec<RationalPolynomial>; 2]> {
    match generator.level {
        1 => Some([
            draw_monomials(generator, 2, 4)?,
            draw_monomials(generator, 2, 3)?,
        ]),
        2 => {
            let [common, own] = [draw_linear(generator), draw_linear(generator)];
            let variable = draw_variable(generator);
            Some([
                vec![generator.product(&[&common, &variable])?],
                vec![generator.product(&[&common, &own])?],
            ])
        }
        _ => draw_points_and_line(generator),
    }
}

fn name(context: &TaskContext) -> Formula {
    let [first, second] = context.ideal_names();
    formula!("{first} ∩ {second}", first, second)
}

fn intersection(context: &TaskContext) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let second = context.basis_of(&context.other)?;
    ideal::intersection(&context.ring, &context.basis()?, &second, &context.meter)
}

fn hints(context: &TaskContext) -> [Sentence; 2] {
    let [first, second] = context.ideal_names();
    if let ([f, ..], [g, ..]) = (&context.generators[..], &context.other[..])
        && are_all_monomials(&context.generators)
        && are_all_monomials(&context.other)
    {
        let [f, g] = [f, g].map(DisplayPolynomial::leading_monomial);
        let line = formula!(
            "lcm({f}; {g}) = {lcm}",
            lcm = context.monomial(&f.lcm(g)),
            f = context.monomial(f),
            g = context.monomial(g)
        );
        return [
            sentence!(
                "For monomial ideals, take the lcm of each generator of {first} with each of {second}.",
                first,
                second
            ),
            sentence!("The first is {line}.", line),
        ];
    }
    if context.generators.len() == 1 && context.other.len() == 1 {
        return [
            sentence!("A polynomial is in both exactly when both generators divide it."),
            sentence!(
                "Factor the two generators, and take each factor to the higher of its two powers."
            ),
        ];
    }
    let t = context.notation.letter(Letter(&["t", "u", "w"]));
    let mixture = formula!("{t}·{first} + (1 − {t})·{second}", t, first, second);
    [
        sentence!(
            "Take a new variable {t}, and eliminate it from {mixture}.",
            t,
            mixture
        ),
        sentence!(
            "Multiply each generator of {first} by {t}, and each of {second} by {rest}. Find a \
             Gröbner basis for lex with {t} largest, and keep the elements without it.",
            first,
            t,
            second,
            rest = formula!("1 − {t}", t)
        ),
    ]
}
