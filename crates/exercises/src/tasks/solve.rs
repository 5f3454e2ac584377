//! The solutions of a system that has only a few.

use algebra::Interrupt;
use algebra::factor::primitive;
use document::{Formula, Sentence, formula, sentence};
use problem::{InputError, Key, Problem};
use tools::{Stop, names};

use crate::answer::Form;
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RationalPolynomial, RingChoice, is_small};
use crate::shared::points::{Fault, Point, PointSet};
use crate::shared::worked;

pub struct Solve;

impl TaskDefinition for Solve {
    const INFO: TaskInfo = TaskInfo {
        name: "solve",
        label: "Solve the system",
        group: groups::ELIMINATION,
        tool: names::SOLVE,
        rank_for_parts: 3,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::lex(2)
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let mut ideal = draw_system(generator).ok()?;
        generator.random.shuffle(&mut ideal);
        if !ideal.iter().all(is_small) || HandRun::of(generator, &ideal, 5).is_none() {
            return None;
        }
        Some(generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let solutions = solutions(context)?;
        let notation = &context.notation;
        let variables = notation.abridged(context.ring.variables(), 8, |i| notation.variable(i));
        let idea = sentence!(
            "Find a Gröbner basis for lex. Solve its element in the last variable, and put each \
             root into the others."
        );
        let smallest = context.basis()?.pop();
        let first_line = sentence!(
            "The smallest element of the lex basis is {smallest}.",
            smallest = smallest.map(|g| context.formula(&g)).unwrap_or_default()
        );
        let point = Formula::tuple(variables);
        let request = if context.ring.field().prime.is_some() {
            sentence!(
                "Find every point {point} with coordinates in {field} at which all these polynomials vanish.",
                point,
                field = context.setup.field_symbol()
            )
        } else {
            sentence!(
                "Find every point {point}, real or complex, at which all these polynomials vanish.",
                point
            )
        };
        Ok(Question {
            prompt: Sentence::paragraph([request, solutions.instructions(context)]),
            form: Form::Points,
            hints: [idea, first_line],
            solution: worked::in_tool(context, names::SOLVE).with(Key::Step, "0"),
            key: solutions.key(context),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let solutions = solutions(context)?;
        Ok(Marking::wrong(
            match solutions.fault_in(context, answer)? {
                None => {
                    return Ok(Marking::right(sentence!(
                        "Each is a solution, and there are no others."
                    )));
                }
                Some(Fault::False { shown, point }) => {
                    explain_false(context, &solutions, shown, point)?
                }
                Some(Fault::Rounded { shown }) => solutions.explain_rounded(shown),
                Some(Fault::Missing { point, given }) => {
                    hint_at_missing(context, &solutions, &given, &point)
                }
            },
        ))
    }
}

/// A triangular system with whole solutions, hidden by adding a multiple of the first equation to
/// the one in y alone.
fn draw_system(generator: &mut Generator) -> Result<Vec<RationalPolynomial>, Interrupt> {
    let mut roots: [i64; 6] = [-2, -1, 0, 1, 2, 3];
    generator.random.shuffle(&mut roots);
    let a = generator.random.integer(1);
    let b = generator.random.integer(2);
    let c = generator.random.integer(2);

    let ring = &generator.ring;
    let meter = &generator.meter;
    let linear = |x: i64, y: i64, constant: i64| {
        ring.integer_polynomial(&[(x, &[1, 0]), (y, &[0, 1]), (constant, &[0, 0])])
    };
    let first = match generator.level {
        1 => linear(1, a, b),
        2 => ring.integer_polynomial(&[(1, &[1, 0]), (a, &[0, 2]), (b, &[0, 0])]),
        _ => ring.multiply(&linear(1, 0, b), &linear(1, a, 0), meter)?,
    };
    let multiplier = match generator.level {
        1 => linear(0, c, 0),
        2 => linear(0, -a, 0),
        _ => linear(0, 0, c),
    };
    let roots = &roots[..generator.by_level([2, 3, 2])];
    let factors: Vec<RationalPolynomial> = roots.iter().map(|root| linear(0, 1, -root)).collect();
    let in_y_alone = ring.product(&factors, meter)?;
    let second = ring.add(
        in_y_alone,
        &ring.multiply(&multiplier, &first, meter)?,
        meter,
    )?;
    Ok(vec![first, primitive(&second)])
}

fn solutions(context: &TaskContext) -> Result<PointSet, Stop> {
    let field = &context.setup.field;
    if field.characteristic() > 0 && !field.numbers.is_empty() {
        let message = "Points are listed over GF(p), but not over its extensions.";
        return Err(InputError::of(Key::Field, message).into());
    }
    PointSet::solving(context, &context.basis()?, Key::Ideal)
}

fn explain_false(
    context: &TaskContext,
    solutions: &PointSet,
    shown: Formula,
    mut point: Point,
) -> Result<Sentence, Stop> {
    let names = (0..).map(|place| context.notation.input(place));
    let fault =
        match solutions.value_not_zero(context, names.zip(context.generators.clone()), &point)? {
            Some(value) => sentence!("{shown} is not a solution: there {value}.", shown, value),
            None => sentence!("{shown} is not a solution.", shown),
        };
    point.reverse();
    if solutions.place_of(&point).is_none() {
        return Ok(fault);
    }
    Ok(Sentence::paragraph([
        fault,
        sentence!("Check the order of its coordinates."),
    ]))
}

/// Says where to look for a solution, without giving it away.
fn hint_at_missing(
    context: &TaskContext,
    solutions: &PointSet,
    given: &[Point],
    missing: &Point,
) -> Sentence {
    let last = context.ring.variables() - 1;
    let variable = context.notation.variable(last);
    if !given.iter().any(|point| point[last].equals(&missing[last])) {
        let fault = sentence!(
            "Some solutions are missing: {variable} takes a value that is not in your list.",
            variable
        );
        if missing[last].is_real() {
            return fault;
        }
        return Sentence::paragraph([fault, sentence!("Those that are not real count too.")]);
    }
    let value = solutions.value_formula(&context.notation, &missing[last]);
    sentence!(
        "Those are solutions, but one is missing: there is another with {equation}.",
        equation = formula!("{variable} = {value}", variable, value)
    )
}
