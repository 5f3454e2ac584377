//! The number of distinct solutions of a system.

use algebra::monomial_ideal::{count_standard, standard_monomials};
use algebra::{Interrupt, Polynomial, radical};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use num_bigint::BigUint;
use problem::{Key, Problem};
use syntax::FieldName;
use tools::{Stop, names};

use crate::answer::{Form, read_count};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{Generator, HandRun, RationalPolynomial, RingChoice, small_reduced_basis};
use crate::shared::lead_ideal::is_multiple;
use crate::shared::worked;

pub struct Count;

impl TaskDefinition for Count {
    const INFO: TaskInfo = TaskInfo {
        name: "count",
        label: "Count the solutions",
        group: groups::COUNTING,
        tool: names::CHECK,
        rank_for_parts: 1,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::lex(2)
    }

    /// There are fewer solutions than standard monomials.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let mut ideal = draw_system(generator);
        generator.random.shuffle(&mut ideal);
        let run = HandRun::of(generator, &ideal, 4)?;
        let basis = small_reduced_basis(generator, &run.basis)?;
        let with_multiplicity = count_if_few(&basis)?;
        let distinct = count_if_few(&radical(&generator.ring, &basis, &generator.meter).ok()?)?;
        if distinct == 0 || distinct >= with_multiplicity {
            return None;
        }
        Some(generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let idea = sentence!(
            "Find a polynomial in one variable in the ideal, and extend each of its roots. Watch \
             for repeated roots."
        );
        let first_line = sentence!(
            "The reduced Gröbner basis is {basis}. Start from its last element.",
            basis = context.set(&context.basis()?, 8)
        );
        Ok(Question {
            prompt: prompt(context),
            form: Form::Count,
            hints: [idea, first_line],
            solution: worked::whole_run(context).with(Key::Step, "end"),
            key: match Solutions::count(context)? {
                Some(solutions) => solutions.distinct.to_string(),
                None => "infinite".to_owned(),
            },
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_count(answer)?;
        let Some(solutions) = Solutions::count(context)? else {
            let feedback = sentence!(
                "Infinitely many monomials lie outside the leading-term ideal, so there are \
                 infinitely many solutions."
            );
            return Ok(Marking::new(answer.is_none(), feedback));
        };
        Ok(solutions.mark(context, answer))
    }
}

fn prompt(context: &TaskContext) -> Sentence {
    let notation = &context.notation;
    let count = context.generators.len().max(1);
    let mut sides = notation.abridged(count, 5, |place| notation.input(place));
    sides.push(formula!("0"));
    let system = Formula::join(sides, &formula!(" = "));
    match context.setup.field.prime_field {
        FieldName::Rationals if context.setup.parameters.is_empty() => sentence!(
            "How many distinct solutions does {system} have over {field}?",
            system,
            field = formula!("ℂ")
        ),
        _ => sentence!(
            "How many distinct solutions does {system} have over the algebraic closure?",
            system
        ),
    }
}

struct Solutions {
    with_multiplicity: BigUint,
    distinct: BigUint,
    /// A polynomial that vanishes at all of them, but is not in the ideal.
    witness: Option<DisplayPolynomial>,
}

impl Solutions {
    /// `None` if there are infinitely many.
    fn count(context: &TaskContext) -> Result<Option<Self>, Interrupt> {
        let variables = context.ring.variables();
        let basis = context.basis()?;
        let corners = Polynomial::leading_monomials(&basis);
        let Some(with_multiplicity) = count_standard(&corners, variables, &context.meter)? else {
            return Ok(None);
        };
        let radical = radical(&context.ring, &basis, &context.meter)?;
        let radical_corners = Polynomial::leading_monomials(&radical);
        let Some(distinct) = count_standard(&radical_corners, variables, &context.meter)? else {
            return Ok(None);
        };
        let mut smallest_first = radical.into_iter().rev();
        let witness = smallest_first.find(|g| !is_multiple(g.leading_monomial(), &corners));
        Ok(Some(Self {
            with_multiplicity,
            distinct,
            witness,
        }))
    }

    /// An answer of `None` is "infinite".
    fn mark(&self, context: &TaskContext, answer: Option<BigUint>) -> Marking {
        let standard = context.notation.integer(&self.with_multiplicity);
        let remark = self.remark_on_repeats(context);
        match answer {
            Some(count) if count == self.distinct => {
                let fact = sentence!("The number of standard monomials is {standard}.", standard);
                Marking::right(Sentence::paragraph([fact, remark]))
            }
            Some(count) if count == self.with_multiplicity => {
                let fault = sentence!(
                    "The number of standard monomials is {standard}, but that counts with \
                     multiplicity.",
                    standard
                );
                let feedback = Sentence::paragraph([fault, remark]);
                Marking::mistaken(Mistake::CountedMultiplicity, feedback)
            }
            Some(count) if count < self.distinct => Marking::wrong(sentence!(
                "There are more. Solutions that are not real count too."
            )),
            Some(count) if count < self.with_multiplicity => {
                Marking::wrong(Sentence::paragraph([sentence!("There are fewer."), remark]))
            }
            _ => Marking::wrong(sentence!(
                "The number of standard monomials is {standard}, and there are never more \
                 solutions than that.",
                standard
            )),
        }
    }

    fn remark_on_repeats(&self, context: &TaskContext) -> Sentence {
        match &self.witness {
            Some(witness) => sentence!(
                "Some solution is repeated: {witness} vanishes at every solution, yet is not in \
                 the ideal.",
                witness = context.formula(witness)
            ),
            None => sentence!("No solution is repeated."),
        }
    }
}

/// The number of standard monomials, if it is at most 6.
fn count_if_few(basis: &[RationalPolynomial]) -> Option<usize> {
    let corners = Polynomial::leading_monomials(basis);
    Some(standard_monomials(&corners, 2, 6)?.len())
}

// Monomials, by their exponents.
const ONE: &[u32] = &[0, 0];
const X: &[u32] = &[1, 0];
const X2: &[u32] = &[2, 0];
const XY: &[u32] = &[1, 1];
const Y: &[u32] = &[0, 1];
const Y2: &[u32] = &[0, 2];
const Y3: &[u32] = &[0, 3];

/// Two equations with coefficients a, b, c and d. At each solution, y is a, b or 0, or else x is
/// a whole number.
fn draw_system(generator: &mut Generator) -> Vec<RationalPolynomial> {
    let a = i64::from(generator.random.below(5)) - 2;
    let b = i64::from(generator.random.below(5)) - 2;
    let c = generator.random.integer(2);
    let d = generator.random.integer(2);

    // (y − a)(y − b), then y times that, then x² − c(y − a).
    let two_roots = vec![(1, Y2), (-a - b, Y), (a * b, ONE)];
    let three_roots = vec![(1, Y3), (-a - b, Y2), (a * b, Y)];
    let parabola = vec![(1, X2), (-c, Y), (c * a, ONE)];
    let equations = match (generator.level, generator.variant % 2) {
        (1, 0) => [vec![(1, X), (c, Y), (d, ONE)], three_roots],
        (1, _) => [vec![(1, X2), (c * d, ONE)], three_roots],
        (2, 0) => [parabola, two_roots],
        (2, _) => [vec![(1, X2), (-c, XY)], three_roots],
        (_, 0) => {
            // (y − a)(y − b) plus d times the parabola: a conic that touches it.
            let mut conic = two_roots;
            conic.extend([(d, X2), (-c * d, Y), (c * a * d, ONE)]);
            [conic, parabola]
        }
        _ => {
            // (y − a)(x + d(y − b)), and x(x + c).
            let mut two_lines = vec![(1, XY), (-a, X)];
            two_lines.extend([(d, Y2), (-d * (a + b), Y), (d * a * b, ONE)]);
            [two_lines, vec![(1, X2), (c, X)]]
        }
    };
    let ring = &generator.ring;
    Vec::from(equations.map(|terms| ring.integer_polynomial(&terms)))
}
