//! The minimal primes of an ideal.

use algebra::decomposition::minimal_primes;
use algebra::factor::factorisation;
use algebra::{Interrupt, ideal};
use document::{DisplayPolynomial, Formula, Sentence, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_ideals};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{
    Generator, RationalPolynomial, RingChoice, draw_linear, draw_monomials, draw_variable, is_small,
};
use crate::shared::decomposition::primes_of;
use crate::shared::generators::outside;
use crate::shared::worked;

pub struct Components;

impl TaskDefinition for Components {
    const INFO: TaskInfo = TaskInfo {
        name: "components",
        label: "Find the components",
        group: groups::IDEALS,
        tool: names::DECOMPOSE,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(_level: u8) -> RingChoice {
        RingChoice::grevlex(3)
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = draw_products(generator)?;
        let primes = minimal_primes(&generator.ring, &ideal, &generator.meter).ok()?;
        // With degree 1 in some variable, it stays irreducible over ℂ.
        let is_easy = |g: &RationalPolynomial| {
            is_small(g) && g.degree() <= 2 && (0..3).any(|place| g.degree_in(place) == 1)
        };
        let is_simple =
            |prime: &Vec<RationalPolynomial>| prime.len() <= 2 && prime.iter().all(is_easy);
        let has_curve = primes.iter().flatten().any(|g| g.degree() == 2);
        let suits = (2..=3).contains(&primes.len())
            && primes.iter().all(is_simple)
            && has_curve == (generator.level == 3);
        (suits && ideal[0] != ideal[1]).then(|| generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let primes = primes_of(context)?;
        let [ideal, _] = context.ideal_names();
        let idea = sentence!(
            "Factor a member of the ideal, and add each factor in turn. Go on until each case is \
             prime, and drop those whose solutions lie within another’s."
        );
        Ok(Question {
            prompt: sentence!(
                "Find the minimal primes of {ideal}, whose solutions are its irreducible components. \
                 Give generators for each, in brackets.",
                ideal
            ),
            form: Form::Ideals,
            hints: [idea, first_split(context, primes.len())?],
            solution: worked::from_start(context, names::DECOMPOSE),
            key: context.lists_key(&primes),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let primes = primes_of(context)?;
        let mut given = Vec::new();
        for list in read_ideals(context, answer)? {
            let basis = context.basis_of(&list)?;
            if !primes.contains(&basis) {
                return Ok(Marking::wrong(explain_not_a_component(
                    context, &list, &basis, &primes,
                )?));
            }
            given.push(basis);
        }
        let Some(missing) = primes.iter().find(|prime| !given.contains(prime)) else {
            return Ok(Marking::right(sentence!(
                "Each is prime, none contains another, and together they have all the solutions."
            )));
        };
        if given.is_empty() {
            return Ok(Marking::wrong(sentence!(
                "There are solutions, so there is at least one component."
            )));
        }
        let all_given = ideal::intersection_of_all(&context.ring, &given, &context.meter)?;
        let witness =
            outside(context, missing, &all_given)?.expect("no minimal prime contains the rest");
        Ok(Marking::wrong(sentence!(
            "Those are components, but one is missing: {witness} vanishes on all of yours, and not at every solution.",
            witness = context.formula(&witness)
        )))
    }

    fn givens(context: &TaskContext) -> Vec<Formula> {
        context.ideals_in_full()
    }
}

/// Two monomials; then products of linear factors; then one with a quadratic factor.
fn draw_products(generator: &mut Generator) -> Option<Vec<RationalPolynomial>> {
    if generator.level == 1 {
        return draw_monomials(generator, 2, 3);
    }
    let mut ideal = Vec::new();
    for place in 0..2 {
        let variable = draw_variable(generator);
        let factor = match (generator.level, place) {
            (3, 0) => generator.polynomial_led_by(1, 2, 2, 1),
            _ => draw_linear(generator),
        };
        ideal.push(generator.product(&[&variable, &factor])?);
    }
    Some(ideal)
}

fn first_split(context: &TaskContext, count: usize) -> Result<Sentence, Interrupt> {
    for f in context.generators.iter().chain(&context.basis()?) {
        let factors = factorisation(&context.ring, f, &context.meter)?.unwrap_or_default();
        if factors.len() > 1 {
            return Ok(sentence!(
                "Start from {f}, whose factors are {factors}.",
                f = context.formula(f),
                factors =
                    Sentence::listing(factors.iter().map(|(factor, _)| context.formula(factor)))
            ));
        }
    }
    Ok(sentence!("The number of components is {count}.", count))
}

/// For an ideal of the answer, as it was typed and as its reduced basis.
fn explain_not_a_component(
    context: &TaskContext,
    list: &[DisplayPolynomial],
    basis: &[DisplayPolynomial],
    primes: &[Vec<DisplayPolynomial>],
) -> Result<Sentence, Interrupt> {
    let shown = context.ideal(list);
    if ideal::is_whole_ring(basis) {
        return Ok(sentence!(
            "{shown} is the whole ring, which has no solutions.",
            shown
        ));
    }
    if let Some(f) = outside(context, basis, &context.generators)? {
        return Ok(sentence!(
            "{shown} does not contain {f}, but a minimal prime contains the whole ideal.",
            shown,
            f = context.formula(&f)
        ));
    }
    for prime in primes {
        if outside(context, basis, prime)?.is_none() {
            let extra = outside(context, prime, list)?.expect("the two ideals differ");
            return Ok(sentence!(
                "{shown} is not minimal: its solutions lie within a component on which {extra} does not vanish.",
                shown,
                extra = context.formula(&extra)
            ));
        }
    }
    // A prime that contains the ideal would contain one of the minimal ones.
    Ok(sentence!(
        "{shown} contains the ideal, but it is not prime. Look for a member that factors.",
        shown
    ))
}
