//! The standard monomials of an ideal.

use algebra::monomial_ideal::{standard_monomials, unbounded_variables};
use algebra::{Interrupt, Monomial, Polynomial, reduced_basis};
use document::{DisplayPolynomial, Sentence, counted, formula, sentence};
use problem::{InputError, Key, Problem};
use tools::{Stop, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::random::{Generator, HandRun, RationalPolynomial, draw_generators, draw_reduced_basis};
use crate::shared::basis::first_pair_hint;
use crate::shared::lead_ideal::{MissedLead, mark_lead_ideal};
use crate::shared::orders::sorted;
use crate::shared::worked;

const MOST_STANDARD: usize = 200;
/// The highest exponent that a lattice to click on can show.
const LARGEST_ON_LATTICE: u32 = 11;

pub struct Standard;

impl TaskDefinition for Standard {
    const INFO: TaskInfo = TaskInfo {
        name: "standard",
        label: "Find the standard monomials",
        group: groups::COUNTING,
        tool: names::CHECK,
        rank_for_parts: 1,
        ..TaskInfo::DEFAULT
    };

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let mut ideal = match generator.level {
            1 => draw_three_corners(generator),
            2 => draw_reduced_basis(generator, 3)?,
            _ => draw_generators(generator, &[2, 2])?,
        };
        generator.random.shuffle(&mut ideal);
        let is_basis_already = HandRun::of(generator, &ideal, 4)?.added == 0;
        if is_basis_already != (generator.level < 3) {
            return None;
        }
        let basis = reduced_basis(&generator.ring, &ideal, &generator.meter).ok()?;
        let corners = Polynomial::leading_monomials(&basis);
        // A third corner makes the staircase differ from its bounding box.
        if corners.len() != 3 || standard_monomials(&corners, 2, 14)?.len() < 4 {
            return None;
        }
        Some(generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let corners = Polynomial::leading_monomials(&context.basis()?);
        if is_unbounded(context, &corners) {
            return ask_for_corners(context, &corners);
        }
        let standard = under_staircase(context, &corners)?;
        let ideal = context.ideal_definition();
        let idea = sentence!(
            "They are the monomials that no leading monomial of a Gröbner basis divides. Is the \
             list one already?"
        );
        let lead_ideal = formula!("⟨{corners}⟩", corners = context.monomials(&corners));
        let first_line = sentence!("The leading-term ideal is {lead_ideal}.", lead_ideal);
        Ok(Question {
            prompt: sentence!("What are the standard monomials of {ideal}?", ideal),
            form: Form::List,
            hints: [idea, first_line],
            solution: worked::whole_run(context).with(Key::Step, "end"),
            key: context.list_key(&context.as_polynomials(&standard)),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_list(context, answer)?;
        let basis = context.basis()?;
        let corners = Polynomial::leading_monomials(&basis);
        if is_unbounded(context, &corners) {
            return Ok(mark_lead_ideal(context, &answer)?);
        }
        let right = under_staircase(context, &corners)?;
        if let Some(other) = answer.iter().find(|f| f.terms().len() != 1) {
            let other = context.formula(other);
            let feedback = sentence!("{other} is not a monomial.", other);
            return Ok(Marking::wrong(feedback));
        }
        let given = Polynomial::leading_monomials(&answer);
        if let Some(fault) = find_fault(context, &basis, &given, &right) {
            if let Some(marking) = mark_if_staircase_of_inputs(context, &basis, &given) {
                return Ok(marking);
            }
            return Ok(Marking::mistaken(Mistake::WrongStaircase, fault));
        }
        Ok(Marking::right(sentence!(
            "So the equations have {solutions}, counted with multiplicity.",
            solutions = counted(right.len(), "solution")
        )))
    }

    /// It covers the inputs too, so that its size gives nothing away.
    fn lattice(context: &TaskContext) -> Result<Option<Monomial>, Interrupt> {
        let mut leads = Polynomial::leading_monomials(&context.basis()?);
        leads.extend(Polynomial::leading_monomials(&context.generators));
        let Some(farthest) = leads.into_iter().reduce(|a, b| a.lcm(&b)) else {
            return Ok(None);
        };
        let exponents = farthest.exponents();
        if exponents.len() > 2 || exponents.iter().any(|&power| power > LARGEST_ON_LATTICE) {
            return Ok(None);
        }
        Ok(Some(farthest))
    }
}

/// Whether there are infinitely many standard monomials.
fn is_unbounded(context: &TaskContext, corners: &[Monomial]) -> bool {
    !corners.iter().any(Monomial::is_one)
        && !unbounded_variables(corners, context.ring.variables()).is_empty()
}

fn ask_for_corners(context: &TaskContext, corners: &[Monomial]) -> Result<Question, Stop> {
    let idea = sentence!("The corners are the leading monomials of a minimal Gröbner basis.");
    Ok(Question {
        prompt: sentence!(
            "{ideal} has infinitely many standard monomials. Describe them by the corners of the \
             staircase: list monomials whose multiples are exactly those that are not standard.",
            ideal = context.ideal_definition()
        ),
        form: Form::List,
        hints: [idea, first_pair_hint(context, &context.inputs())?],
        solution: worked::whole_run(context).with(Key::Step, "end"),
        key: context.list_key(&context.as_polynomials(corners)),
    })
}

/// A power of x, a power of y, and a monomial between them.
fn draw_three_corners(generator: &mut Generator) -> Vec<RationalPolynomial> {
    let width = 2 + generator.random.below(3);
    let height = 2 + generator.random.below(3);
    let across = 1 + generator.random.below(width - 1);
    let up = 1 + generator.random.below(height - 1);
    let mut corners = Vec::new();
    for exponents in [[width, 0], [across, up], [0, height]] {
        corners.push(generator.ring.integer_polynomial(&[(1, &exponents)]));
    }
    corners
}

/// The monomials that no corner divides, smallest first.
fn under_staircase(
    context: &TaskContext,
    corners: &[Monomial],
) -> Result<Vec<Monomial>, InputError> {
    let Some(found) = standard_monomials(corners, context.ring.variables(), MOST_STANDARD) else {
        let message =
            format!("This ideal has over {MOST_STANDARD} standard monomials: too many to list.");
        return Err(InputError::of(Key::Ideal, message));
    };
    let mut standard = sorted(context.ring.order(), found);
    standard.reverse();
    Ok(standard)
}

/// A monomial of the answer that is not standard, or else one that is missing.
fn find_fault(
    context: &TaskContext,
    basis: &[DisplayPolynomial],
    given: &[Monomial],
    right: &[Monomial],
) -> Option<Sentence> {
    for monomial in given {
        let mut elements = basis.iter();
        if let Some(g) = elements.find(|g| g.leading_monomial().divides(monomial)) {
            return Some(explain_not_standard(context, monomial, g));
        }
    }
    let missing = right.iter().find(|monomial| !given.contains(monomial))?;
    Some(sentence!(
        "{missing} is missing: no leading monomial divides it.",
        missing = context.monomial(missing)
    ))
}

/// The leading monomial of g divides `monomial`.
fn explain_not_standard(
    context: &TaskContext,
    monomial: &Monomial,
    g: &DisplayPolynomial,
) -> Sentence {
    if monomial == g.leading_monomial() {
        return sentence!(
            "{monomial} is a corner of the staircase, so it is not standard: it leads {g}, which \
             is in the ideal.",
            monomial = context.monomial(monomial),
            g = context.formula(g)
        );
    }
    sentence!(
        "{monomial} is not standard: it is a multiple of {lead}, the leading monomial of {g} in \
         the ideal.",
        monomial = context.monomial(monomial),
        lead = context.monomial(g.leading_monomial()),
        g = context.formula(g)
    )
}

/// For a student who took the generators to be a Gröbner basis.
fn mark_if_staircase_of_inputs(
    context: &TaskContext,
    basis: &[DisplayPolynomial],
    given: &[Monomial],
) -> Option<Marking> {
    let leads = Polynomial::leading_monomials(&context.generators);
    let missed = MissedLead::find(context, basis, &leads)?;
    let under_leads = under_staircase(context, &leads).ok()?;
    let are_the_same = under_leads.iter().all(|monomial| given.contains(monomial))
        && given.iter().all(|monomial| under_leads.contains(monomial));
    if !are_the_same {
        return None;
    }
    let diagnosis = sentence!("That is the staircase of the given leading monomials.");
    let feedback = Sentence::paragraph([diagnosis, missed.objection()]);
    Some(Marking::mistaken(Mistake::InputLeads, feedback))
}
