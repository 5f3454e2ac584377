//! The resultant of two polynomials, in the first variable.

use algebra::determinant::{determinant, sylvester};
use document::{DisplayPolynomial, Fence, Formula, Sentence, formula, sentence};
use problem::{InputError, Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_polynomial};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice, is_small};
use crate::shared::difference::first_difference;
use crate::shared::worked;

const LARGEST_MATRIX: u32 = 20;
const LARGEST_SHOWN: usize = 7;

pub struct Resultant;

impl TaskDefinition for Resultant {
    const INFO: TaskInfo = TaskInfo {
        name: "resultant",
        label: "Find the resultant",
        group: groups::ELIMINATION,
        tool: names::MATRIX,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::lex(2)
    }

    /// The Sylvester matrix has three rows, then four, then five.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let degrees = generator.by_level([[2, 1], [2, 2], [3, 2]]);
        let f = generator.polynomial_led_by(1, 3, degrees[0], 3);
        let g = generator.polynomial_led_by(1, 2, generator.by_level([2, 3, 3]), 2);
        let has_constant_in_x = [&f, &g].iter().all(|h| {
            h.terms()
                .iter()
                .any(|term| term.monomial.exponents()[0] == 0)
        });
        if [f.degree_in(0), g.degree_in(0)] != degrees || !has_constant_in_x {
            return None;
        }
        let ring = &generator.ring;
        let resultant = determinant(ring, &sylvester(ring, &f, &g, 0), &generator.meter).ok()?;
        (is_small(&resultant) && resultant.terms().len() > 1).then(|| generator.problem(&[f, g]))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let matrix = sylvester_matrix(context)?;
        let x = context.notation.variable(0);
        let idea = sentence!(
            "It is the determinant of the Sylvester matrix. Read both as polynomials in {x}. Write \
             the coefficients of each in as many rows as the other’s degree, each one place further right.",
            x
        );
        let first_line = if matrix.len() <= LARGEST_SHOWN {
            let rows = matrix
                .iter()
                .map(|row| row.iter().map(|entry| context.formula(entry)).collect());
            let matrix = Formula::Matrix {
                fence: Fence::Round,
                rows: rows.collect(),
            };
            sentence!("The matrix is {matrix}.", matrix)
        } else {
            sentence!("The matrix has {size} rows.", size = matrix.len())
        };
        Ok(Question {
            prompt: sentence!(
                "Find the resultant {name} with respect to {x}.",
                name = formula!("Res({names})", names = context.inputs().names()),
                x
            ),
            form: Form::Polynomial,
            hints: [idea, first_line],
            solution: at_sylvester_matrix(context),
            key: context.text(&determinant(&context.ring, &matrix, &context.meter)?),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_polynomial(context, answer)?;
        let right = determinant(&context.ring, &sylvester_matrix(context)?, &context.meter)?;
        let x = context.notation.variable(0);
        if answer == right {
            return Ok(Marking::right(sentence!(
                "It is in the ideal, so it vanishes wherever the two polynomials have a common root in {x}.",
                x
            )));
        }
        Ok(Marking::wrong(if answer.degree_in(0) > 0 {
            sentence!(
                "Your answer still has {x}, but the entries of the matrix have none.",
                x
            )
        } else if let Some(ratio) = context.ring.ratio(&answer, &right) {
            sentence!(
                "That is {ratio} times the resultant. The determinant is not rescaled, and the rows of {first} come first.",
                ratio = context.number(&ratio),
                first = context.notation.input(0)
            )
        } else {
            Sentence::paragraph([
                sentence!("That is not the determinant."),
                first_difference(context, &answer, &right),
            ])
        }))
    }
}

/// The tool comes to it after the two rows, their pivots and the contour. It has no such step in
/// more than two variables, and then elimination is the nearest thing.
fn at_sylvester_matrix(context: &TaskContext) -> Problem {
    if context.ring.variables() > 2 {
        return worked::from_start(context, names::ELIMINATE).without(&[Key::Degree]);
    }
    let has_one_pivot = context.are_proportional(&context.generators[0], &context.generators[1]);
    worked::in_tool(context, names::MATRIX)
        .with(Key::Degree, "0")
        .with(Key::Step, if has_one_pivot { "4" } else { "5" })
}

fn sylvester_matrix(context: &TaskContext) -> Result<Vec<Vec<DisplayPolynomial>>, InputError> {
    let refusal = |message: String| Err(InputError::of(Key::Ideal, message));
    let [f, g] = &context.generators[..] else {
        return refusal("A resultant needs exactly two nonzero polynomials.".to_owned());
    };
    let x = &context.setup.variables[0];
    if f.degree_in(0) == 0 || g.degree_in(0) == 0 {
        return refusal(format!(
            "Both polynomials must contain the first variable, {x}."
        ));
    }
    if f.degree_in(0) + g.degree_in(0) > LARGEST_MATRIX {
        return refusal(format!(
            "The two degrees in {x} may add up to at most {LARGEST_MATRIX}."
        ));
    }
    Ok(sylvester(&context.ring, f, g, 0))
}
