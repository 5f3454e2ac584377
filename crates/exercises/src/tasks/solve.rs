//! The solutions of a system that has only a few, all of them rational.

use algebra::factor::primitive;
use algebra::parametric::value_at;
use algebra::quotient::Quotient;
use algebra::solve::solve;
use algebra::{Interrupt, Order, Rationals, Ring, reduced_basis};
use document::{Formula, Sentence, formula, sentence, to_rational};
use itertools::Itertools;
use num_rational::BigRational;
use num_traits::Zero;
use problem::{InputError, Key, Problem};
use tools::{DisplayField, Stop, names};

use crate::answer::{Form, Point, point_formula, read_points};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RationalPolynomial, RingChoice, is_small};
use crate::shared::worked;

const MOST_SOLUTIONS: usize = 40;

pub struct Solve;

impl TaskDefinition for Solve {
    const INFO: TaskInfo = TaskInfo {
        name: "solve",
        label: "Solve the system",
        group: groups::ELIMINATION,
        tool: names::SOLVE,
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

    fn question<F: DisplayField>(context: &TaskContext<F>) -> Result<Question, Stop> {
        let points = solutions(context)?;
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
        Ok(Question {
            prompt: sentence!(
                "Find every point {point} at which all these polynomials vanish.",
                point = Formula::tuple(variables)
            ),
            form: Form::Points,
            hints: [idea, first_line],
            solution: worked::in_tool(context, names::SOLVE).with(Key::Step, "0"),
            key: points_key(&points),
        })
    }

    fn mark<F: DisplayField>(context: &TaskContext<F>, answer: &str) -> Result<Marking, Stop> {
        let answer = read_points(answer, context.ring.variables())?;
        let right = solutions(context)?;
        let equations = equations(context);
        for point in &answer {
            let Some(fault) = explain_if_no_solution(context, &equations, point)? else {
                continue;
            };
            let mut feedback = vec![fault];
            let reversed: Point = point.iter().rev().cloned().collect();
            if right.contains(&reversed) && !answer.contains(&reversed) {
                feedback.push(sentence!("Check the order of its coordinates."));
            }
            return Ok(Marking::wrong(Sentence::paragraph(feedback)));
        }
        if let Some(missing) = right.iter().find(|point| !answer.contains(point)) {
            return Ok(Marking::wrong(hint_at_missing(context, &answer, missing)));
        }
        Ok(Marking::right(sentence!(
            "There are no others, even over the complex numbers."
        )))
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

fn equations<F: DisplayField>(context: &TaskContext<F>) -> Vec<RationalPolynomial> {
    let generators = &context.setup.generators;
    generators.iter().filter_map(to_rational).collect()
}

/// It refuses a system whose solutions could not be typed.
fn solutions<F: DisplayField>(context: &TaskContext<F>) -> Result<Vec<Point>, Stop> {
    if !context.setup.field.is_rationals() {
        return Err(InputError::of(Key::Field, "This task is set over ℚ only.").into());
    }
    let ring = Ring::new(Rationals, context.ring.variables(), Order::Grevlex);
    let basis = reduced_basis(&ring, &ring.adopt(&equations(context)), &context.meter)?;
    let Some(mut quotient) = Quotient::new(&ring, &basis, MOST_SOLUTIONS) else {
        let message = format!(
            "This system has more than {MOST_SOLUTIONS} solutions, with multiplicity. This task \
             needs a few rational solutions."
        );
        return Err(InputError::of(Key::Ideal, message).into());
    };
    if quotient.standard().is_empty() {
        return Ok(Vec::new());
    }
    let tree = solve(&mut quotient, ring.variables(), &context.meter)?;
    let mut points = Vec::new();
    for &leaf in &tree.levels[0] {
        let mut point = Point::new();
        for (variable, place) in tree.path(0, leaf).into_iter().enumerate() {
            // A value is rational exactly if its minimal polynomial is linear.
            let [constant, lead] = &tree.values[variable][place].polynomial[..] else {
                let message = "This system has a solution that is not rational. This task needs \
                               a few rational solutions.";
                return Err(InputError::of(Key::Ideal, message).into());
            };
            point.push(BigRational::new(-constant, lead.clone()));
        }
        points.push(point);
    }
    Ok(points)
}

fn points_key(points: &[Point]) -> String {
    if points.is_empty() {
        return "none".to_owned();
    }
    let bracketed = |point: &Point| format!("({})", point.iter().join(", "));
    points.iter().map(bracketed).join(", ")
}

fn explain_if_no_solution<F: DisplayField>(
    context: &TaskContext<F>,
    equations: &[RationalPolynomial],
    point: &Point,
) -> Result<Option<Sentence>, Interrupt> {
    let notation = &context.notation;
    for (place, f) in equations.iter().enumerate() {
        let value = value_at(f, point, &context.meter)?;
        if !value.is_zero() {
            let equation = formula!(
                "{name} = {value}",
                name = notation.input(place),
                value = notation.rational(&value)
            );
            return Ok(Some(sentence!(
                "{point} is not a solution: there {equation}.",
                point = point_formula(notation, point),
                equation
            )));
        }
    }
    Ok(None)
}

/// Says where to look for a solution, without giving it away.
fn hint_at_missing<F: DisplayField>(
    context: &TaskContext<F>,
    answer: &[Point],
    missing: &Point,
) -> Sentence {
    let last = context.ring.variables() - 1;
    let variable = context.notation.variable(last);
    if answer.iter().all(|point| point[last] != missing[last]) {
        return sentence!(
            "Some solutions are missing: {variable} takes a value that is not in your list.",
            variable
        );
    }
    let value = context.notation.rational(&missing[last]);
    sentence!(
        "Those are solutions, but there is another with {equation}.",
        equation = formula!("{variable} = {value}", variable, value)
    )
}
