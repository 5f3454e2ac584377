//! The dimension of the solutions of an ideal.

use algebra::monomial_ideal::free_variables;
use algebra::{Polynomial, ideal};
use document::{Sentence, formula, sentence};
use num_traits::ToPrimitive;
use problem::{Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_dimension};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RingChoice, draw_generators, draw_monomials};
use crate::shared::worked;

pub struct Dimension;

impl TaskDefinition for Dimension {
    const INFO: TaskInfo = TaskInfo {
        name: "dimension",
        label: "Find the dimension",
        group: groups::COUNTING,
        tool: names::QUOTIENT,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::grevlex(3)
    }

    /// A monomial ideal, then a Gröbner basis, then a list that is none.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let (ideal, wanted) = match generator.level {
            1 => (draw_monomials(generator, 3, 3)?, generator.variant % 3),
            _ => (
                draw_generators(generator, &[2, 2])?,
                1 + generator.variant % 2,
            ),
        };
        let run = HandRun::of(generator, &ideal, 4)?;
        let dimension = ideal::dimension(&generator.ring, &run.basis, &generator.meter).ok()?;
        let suits = (run.added > 0) == (generator.level == 3) && dimension == wanted as i32;
        suits.then(|| generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let basis = context.basis()?;
        let idea = sentence!(
            "Find the leading monomials of a Gröbner basis. Then choose as many variables as you \
             can, so that no leading monomial is made of those alone."
        );
        let first_line = sentence!(
            "In {order}, the leading-term ideal is {ideal}.",
            order = context.order_in_words(),
            ideal = context.ideal(&context.as_polynomials(&Polynomial::leading_monomials(&basis)))
        );
        Ok(Question {
            prompt: sentence!(
                "What is the dimension of the set of solutions of {ideal}, over {closure}?",
                ideal = context.ideal_definition(),
                closure = context.setup.algebraic_closure()
            ),
            form: Form::Dimension,
            hints: [idea, first_line],
            solution: worked::in_tool(context, names::QUOTIENT).with(Key::Step, "end"),
            key: match ideal::dimension(&context.ring, &basis, &context.meter)? {
                ..0 => "empty".to_owned(),
                dimension => dimension.to_string(),
            },
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_dimension(answer)?.map(|number| number.to_usize().unwrap_or(usize::MAX));
        let basis = context.basis()?;
        let right = usize::try_from(ideal::dimension(&context.ring, &basis, &context.meter)?).ok();
        let leads = Polynomial::leading_monomials(&basis);
        let shown = formula!("⟨{leads}⟩", leads = context.monomials(&leads));
        let free = |count: usize| -> Result<Sentence, Stop> {
            let variables =
                free_variables(&leads, context.ring.variables(), count, &context.meter)?;
            Ok(Sentence::listing(
                variables
                    .into_iter()
                    .flatten()
                    .take(count)
                    .map(|place| context.notation.variable(place)),
            ))
        };
        let feedback = match (answer, right) {
            (_, None) => sentence!("The ideal contains 1, so there are no solutions."),
            (None, _) => sentence!(
                "The ideal does not contain 1, so by the Nullstellensatz there are solutions."
            ),
            (Some(0), Some(0)) => sentence!(
                "A power of each variable is a leading monomial, so there are finitely many solutions."
            ),
            (Some(given), Some(right)) if given == right => sentence!(
                "The ideal has no equation in {variables} alone, and no larger set of variables is like that.",
                variables = free(right)?
            ),
            (Some(given), Some(right)) if given < right => sentence!(
                "It is larger: no leading monomial of the ideal is made of {variables} alone.",
                variables = free(given + 1)?
            ),
            (Some(given), _) if given > context.ring.variables() => {
                sentence!("It is never more than the number of variables.")
            }
            (Some(given), _) => sentence!(
                "It is smaller: whichever {given} of the variables you choose, a generator of the leading-term ideal {shown} is made of those alone.",
                given,
                shown
            ),
        };
        Ok(Marking::new(answer == right, feedback))
    }
}
