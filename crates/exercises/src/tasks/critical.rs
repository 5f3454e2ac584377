//! The real critical points of a polynomial, free or under constraints.

use algebra::determinant::{jacobian, minors};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::Form;
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice};
use crate::shared::points::{Fault, Point, PointSet};
use crate::shared::worked;

pub struct Critical;

impl TaskDefinition for Critical {
    const INFO: TaskInfo = TaskInfo {
        name: "critical",
        label: "Find the critical points",
        group: groups::ELIMINATION,
        tool: names::CRITICAL,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::grevlex(2)
    }

    /// A quadratic, then a cubic, then a linear function or xy on an ellipse.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let [a, b, c, p, q] = [2, 2, 2, 2, 2].map(|size| generator.random.integer(size));
        let size = 1 + i64::from(generator.random.below(9));
        let ring = &generator.ring;
        let f = match (generator.level, generator.variant % 2) {
            // Its gradient vanishes at (p, q) alone.
            (1, _) if 4 * a * b == c * c => return None,
            (1, _) => ring.integer_polynomial(&[
                (a, &[2, 0]),
                (c, &[1, 1]),
                (b, &[0, 2]),
                (-2 * a * p - c * q, &[1, 0]),
                (-2 * b * q - c * p, &[0, 1]),
            ]),
            (2, 0) => ring.integer_polynomial(&[
                (1, &[3, 0]),
                (-3 * p * p, &[1, 0]),
                (b, &[0, 2]),
                (-2 * b * q, &[0, 1]),
            ]),
            (2, _) => ring.integer_polynomial(&[(a, &[2, 1]), (b, &[0, 2]), (-a * p * p, &[0, 1])]),
            (_, 0) => ring.integer_polynomial(&[(a, &[1, 0]), (b, &[0, 1])]),
            _ => ring.integer_polynomial(&[(a.signum(), &[1, 1])]),
        };
        let problem = Problem::default().with(Key::F, generator.text(&f));
        if generator.level < 3 {
            return Some(problem);
        }
        let ellipse = ring.integer_polynomial(&[(1, &[2, 0]), (c * c, &[0, 2]), (-size, &[0, 0])]);
        Some(problem.with(Key::Ideal, generator.text(&ellipse)))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let points = critical_points(context)?;
        let notation = &context.notation;
        let f = notation.dividend();
        let point = Formula::tuple(notation.abridged(context.ring.variables(), 8, |place| {
            notation.variable(place)
        }));
        let (request, idea) = if context.generators.is_empty() {
            (
                sentence!("Find every real critical point {point} of {f}.", point, f),
                sentence!("Set every partial derivative of {f} to 0, and solve.", f),
            )
        } else {
            let zero = formula!(
                "{names} = 0",
                names = Formula::join(
                    (0..context.generators.len()).map(|place| notation.input(place)),
                    &formula!(" = ")
                )
            );
            (
                sentence!(
                    "Find every real critical point {point} of {f} on the set {zero}. Singular points of that set count too.",
                    point,
                    f,
                    zero
                ),
                sentence!(
                    "By Lagrange’s rule, the gradient of {f} is a combination of the gradients of the \
                     constraints. Solve that together with the constraints.",
                    f
                ),
            )
        };
        let gradient = |g: &DisplayPolynomial, name: Formula| {
            let row = jacobian(&context.ring, std::slice::from_ref(g)).concat();
            formula!("∇{name} = {row}", name, row = context.row(&row))
        };
        let of_constraints = context
            .generators
            .iter()
            .enumerate()
            .map(|(place, g)| gradient(g, notation.input(place)));
        let gradients =
            Sentence::listing([gradient(&context.f, f)].into_iter().chain(of_constraints));
        Ok(Question {
            prompt: Sentence::paragraph([request, points.instructions(context)]),
            form: Form::Points,
            hints: [idea, sentence!("Here {gradients}.", gradients)],
            solution: worked::from_start(context, names::CRITICAL),
            key: points.key(context),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let points = critical_points(context)?;
        Ok(Marking::wrong(match points.fault_in(context, answer)? {
            None => {
                return Ok(Marking::right(sentence!(
                    "Each is a critical point, and there are no other real ones."
                )));
            }
            Some(Fault::Rounded { shown }) => points.explain_rounded(shown),
            Some(Fault::False { shown, point }) => explain_false(context, &points, shown, &point)?,
            Some(Fault::Missing { given, .. }) if given.is_empty() => {
                sentence!("There is at least one.")
            }
            Some(Fault::Missing { point, .. }) => sentence!(
                "Those are critical points, but one is missing. It has {equation}.",
                equation = formula!(
                    "{x} = {value}",
                    x = context.notation.variable(0),
                    value = points.value_formula(&context.notation, &point[0])
                )
            ),
        }))
    }
}

/// They are where the gradients of f and of the constraints are dependent.
fn critical_points(context: &TaskContext) -> Result<PointSet, Stop> {
    let functions = [std::slice::from_ref(&context.f), &context.generators].concat();
    let gradients = jacobian(&context.ring, &functions);
    let dependence = minors(&context.ring, &gradients, functions.len(), &context.meter)?;
    let basis = context.basis_of(&[dependence, context.generators.clone()].concat())?;
    Ok(PointSet::solving(context, &basis, Key::F)?.only_real(context))
}

fn explain_false(
    context: &TaskContext,
    points: &PointSet,
    shown: Formula,
    point: &Point,
) -> Result<Sentence, Stop> {
    if point.iter().any(|value| !value.is_real()) {
        return Ok(sentence!("{shown} is not a real point.", shown));
    }
    let notation = &context.notation;
    let f = notation.dividend();
    let mut equations: Vec<_> = (0..)
        .map(|place| notation.input(place))
        .zip(context.generators.clone())
        .collect();
    if equations.is_empty() {
        for place in 0..context.ring.variables() {
            let name = formula!("∂{f}/∂{x}", f, x = notation.variable(place));
            equations.push((name, context.ring.derivative(&context.f, place)));
        }
    }
    Ok(match points.value_not_zero(context, equations, point)? {
        Some(value) => sentence!(
            "{shown} is not a critical point: there {value}.",
            shown,
            value
        ),
        None => sentence!(
            "{shown} is not a critical point. Work out the gradients there.",
            shown
        ),
    })
}
