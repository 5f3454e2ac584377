//! The equations of the image of a map.

use algebra::{Elimination, Interrupt, Order, reduced_basis};
use document::{DisplayPolynomial, Formula, Name, Sentence, formula, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice};
use crate::shared::generators::{Witness, or_other_generators};
use crate::shared::worked;

pub struct Image;

impl TaskDefinition for Image {
    const INFO: TaskInfo = TaskInfo {
        name: "image",
        label: "Find the equations of an image",
        group: groups::ELIMINATION,
        tool: names::IMAGE,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice {
            variables: &["t"],
            orders: &[Order::Lex],
        }
    }

    /// A parabola, then a cubic curve, then a curve in space.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let [a, b, c] = [3, 3, 2].map(|size| generator.random.integer(size));
        // Each is a list of coefficients with their exponents.
        let coordinates = match generator.level {
            1 => vec![vec![(1, 1), (a, 0)], vec![(c, 2), (b, 1)]],
            2 => vec![vec![(1, 2), (a, 0)], vec![(c.signum(), 3), (b, 1)]],
            _ => vec![
                vec![(1, 2), (a, 0)],
                vec![(c.signum(), 3)],
                vec![(1, 4), (b, 2)],
            ],
        };
        let mut map = Vec::new();
        for coordinate in coordinates {
            let exponents: Vec<[u32; 1]> =
                coordinate.iter().map(|&(_, exponent)| [exponent]).collect();
            let terms = coordinate
                .iter()
                .zip(&exponents)
                .map(|(&(number, _), exponent)| (number, &exponent[..]));
            map.push(
                generator
                    .ring
                    .integer_polynomial(&terms.collect::<Vec<_>>()),
            );
        }
        let targets = &["x", "y", "z"][..map.len()];
        Some(
            Problem::default()
                .with(Key::Map, generator.list_text(&map))
                .with(Key::To, targets.join(",")),
        )
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let target = context.of_target();
        let [sources, targets] = [context, &target].map(|side| {
            Sentence::listing((0..side.ring.variables()).map(|place| side.notation.variable(place)))
        });
        let basis = without_needless(&target, equations(context, &target)?)?;
        let idea = sentence!(
            "Write each coordinate as an equation, clear any denominators, and eliminate {sources}.",
            sources
        );
        let degrees = Sentence::listing(basis.iter().map(|g| Formula::integer(g.degree())));
        let what_to_expect = match basis.len() {
            0 => sentence!("It can happen that no equation is left. Then answer 0."),
            1 => sentence!(
                "One equation is enough. Its total degree is {degrees}.",
                degrees
            ),
            count => sentence!(
                "You need no more than {count} equations, of total degrees {degrees}.",
                count,
                degrees
            ),
        };
        let mut prompt = vec![sentence!(
            "Find generators for all polynomials in {targets} that vanish on the image of this map.",
            targets
        )];
        if !context.generators.is_empty() {
            prompt.push(sentence!(
                "Its domain is where {names} vanish.",
                names = context.inputs().names()
            ));
        }
        Ok(Question {
            prompt: Sentence::paragraph(prompt),
            form: Form::Equations,
            hints: [idea, what_to_expect],
            solution: worked::from_start(context, names::IMAGE),
            key: target.ideal_text(&basis),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let target = context.of_target();
        let answer = read_list(&target, answer)?;
        Ok(
            match Witness::find(&target, &answer, &equations(context, &target)?)? {
                None => Marking::right(sentence!(
                    "Each of yours vanishes on the image, and together they generate all that do."
                )),
                Some(Witness::Missing(f)) => Marking::wrong(sentence!(
                    "Yours vanish on the image. But so does {f}, and your list does not generate it.",
                    f = target.formula(&f)
                )),
                Some(Witness::Outside(f)) => Marking::wrong(explain_outside(context, &target, &f)?),
            },
        )
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        let mut givens = Vec::new();
        for (name, coordinate) in context.setup.targets.iter().zip(&context.setup.map) {
            let value = context.notation.ratio(coordinate);
            givens.push(formula!("{name} = {value}", name = Name::new(name), value));
        }
        givens.extend(context.givens(&Formula::default()));
        givens
    }

    fn key_on_paper(key: Sentence, question: &Question) -> Sentence {
        or_other_generators(key, question)
    }
}

/// The reduced basis of the ideal of the image.
fn equations(
    context: &TaskContext,
    target: &TaskContext,
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let sources = context.ring.variables();
    Ok(Elimination::image(
        &target.ring,
        sources,
        &context.setup.map,
        &context.generators,
        &context.meter,
    )?
    .result)
}

/// Drops each element that the others generate, if the list is short enough to try.
fn without_needless(
    target: &TaskContext,
    mut list: Vec<DisplayPolynomial>,
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    if list.len() > 6 || list.iter().any(|f| f.degree() > 5) {
        return Ok(list);
    }
    list.sort_by_key(DisplayPolynomial::degree);
    let ring = target.ring.reordered(Order::Grevlex);
    for place in (0..list.len()).rev() {
        let mut others = ring.adopt(&list);
        let f = others.remove(place);
        let basis = reduced_basis(&ring, &others, &target.meter)?;
        if ring.divide(&f, &basis, &target.meter)?.remainder.is_zero() {
            list.remove(place);
        }
    }
    Ok(list)
}

fn explain_outside(
    context: &TaskContext,
    target: &TaskContext,
    f: &DisplayPolynomial,
) -> Result<Sentence, Interrupt> {
    let shown = target.formula(f);
    let map = &context.setup.map;
    if !context.generators.is_empty() || map.iter().any(|[_, denominator]| !denominator.is_unit()) {
        return Ok(sentence!(
            "{shown} is not in the ideal of the image: the map does not make it 0.",
            shown
        ));
    }
    let coordinates: Vec<DisplayPolynomial> =
        map.iter().map(|[numerator, _]| numerator.clone()).collect();
    let value = context.ring.substitute(f, &coordinates, &context.meter)?;
    Ok(sentence!(
        "Put the map into {shown}: that gives {value}, and not 0.",
        shown,
        value = context.formula(&value)
    ))
}
