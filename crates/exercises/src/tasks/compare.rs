//! Whether one of two ideals contains the other.

use algebra::{Interrupt, ideal};
use document::{DisplayPolynomial, Formula, Sentence, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_choice};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RingChoice, draw_generators, draw_variable, is_small};
use crate::shared::generators::outside;
use crate::shared::worked;

pub struct Compare;

impl TaskDefinition for Compare {
    const INFO: TaskInfo = TaskInfo {
        name: "compare",
        label: "Compare two ideals",
        group: groups::USING_A_BASIS,
        tool: names::IDEALS,
        fixed: &[(Key::Op, "compare")],
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        RingChoice::lex_or_grlex(if level == 3 { 3 } else { 2 })
    }

    /// The second list comes from the first by adding a multiple of one generator to the other.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let first = draw_generators(generator, &generator.by_level([[2, 1], [2, 2], [2, 2]]))?;
        let added = HandRun::of(generator, &first, 3)?.added;
        if added != generator.by_level([0, 1, 1]) {
            return None;
        }
        let multiplier = generator.term(1, 2);
        let variable = draw_variable(generator);
        let Generator { ring, meter, .. } = &*generator;
        let mixed = ring
            .subtract_multiple(first[0].clone(), &multiplier, &first[1], meter)
            .ok()?;
        let wanted = ["equal", "smaller", "larger", "neither", "equal", "neither"]
            [generator.variant as usize];
        let second = match wanted {
            "equal" => vec![mixed, first[1].clone()],
            "neither" => vec![ring.add(mixed, &variable, meter).ok()?, first[1].clone()],
            _ => vec![mixed, generator.product(&[&variable, &first[1]])?],
        };
        if !second.iter().all(|f| !f.is_zero() && is_small(f)) {
            return None;
        }
        HandRun::of(generator, &second, 4)?;
        let lists = if wanted == "smaller" {
            [second, first]
        } else {
            [first, second]
        };
        let contains = |outer: usize| {
            ideal::contains(
                ring,
                &generator.basis(&lists[outer])?,
                &lists[1 - outer],
                meter,
            )
            .ok()
        };
        if name_of(contains(1)?, contains(0)?) != wanted {
            return None;
        }
        Some(
            generator
                .problem(&lists[0])
                .with(Key::Other, generator.list_text(&lists[1])),
        )
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let [first, second] = context.ideal_names();
        let idea = sentence!(
            "One ideal lies inside another exactly when each of its generators does. Test both directions."
        );
        let first_line = sentence!(
            "In {order}, the reduced Gröbner basis of {second} is {basis}. Divide each generator of {first} by it.",
            order = context.order_in_words(),
            second,
            basis = context.set(&context.basis_of(&context.other)?, 8),
            first
        );
        let [of_first, of_second] = witnesses(context)?;
        Ok(Question {
            prompt: sentence!(
                "How does the ideal {first} compare with {second}?",
                first,
                second
            ),
            form: Form::Comparison,
            hints: [idea, first_line],
            solution: worked::from_start(context, names::IDEALS),
            key: name_of(of_first.is_none(), of_second.is_none()).to_owned(),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let (answer, _) = read_choice(Form::Comparison, answer)?;
        let [first, second] = context.ideal_names();
        let [of_first, of_second] = witnesses(context)?;
        let facts = [
            state(context, of_first.as_ref(), &first, &second),
            state(context, of_second.as_ref(), &second, &first),
        ];
        if answer == name_of(of_first.is_none(), of_second.is_none()) {
            return Ok(Marking::right(Sentence::paragraph(facts)));
        }
        // One fact is enough to refute the answer.
        let [about_first, about_second] = facts;
        let says_inside = answer == "equal" || answer == "smaller";
        Ok(Marking::wrong(if says_inside == of_first.is_none() {
            about_second
        } else {
            about_first
        }))
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.ideals_in_full()
    }
}

/// The answer, from whether each ideal lies inside the other.
fn name_of(first_is_inside: bool, second_is_inside: bool) -> &'static str {
    match (first_is_inside, second_is_inside) {
        (true, true) => "equal",
        (true, false) => "smaller",
        (false, true) => "larger",
        (false, false) => "neither",
    }
}

/// For each of the two ideals, a generator that is not in the other.
fn witnesses(context: &TaskContext) -> Result<[Option<DisplayPolynomial>; 2], Interrupt> {
    Ok([
        outside(
            context,
            &context.basis_of(&context.other)?,
            &context.generators,
        )?,
        outside(context, &context.basis()?, &context.other)?,
    ])
}

fn state(
    context: &TaskContext,
    witness: Option<&DisplayPolynomial>,
    own: &Formula,
    other: &Formula,
) -> Sentence {
    match witness {
        Some(f) => sentence!(
            "{f} is in {own}, but not in {other}.",
            f = context.formula(f),
            own,
            other
        ),
        None => sentence!("Each generator of {own} is in {other}.", own, other),
    }
}
