//! The search for the minimal primes: a step for each case, and then the whole tree.

use algebra::Ring;
use algebra::decomposition::{Assumption, Case, Outcome};
use document::{Block, Formula, Letter, Notation, Scene, Sentence, formula, sentence};

use super::names;
use super::proofs::Proofs;
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, factored_in_field, list, with_rest};
use crate::trace::{Picture, RenderedStep};

/// The later cases are only in the tree.
const MOST_STEPS: usize = 40;
const MOST_LINES: usize = 80;

/// `grevlex` is the ring of the cases. Those that are dropped get no step.
pub fn record_cases(
    context: &DynContext,
    grevlex: &Ring<DynField>,
    cases: &[Case<DynField>],
) -> StepResult {
    let is_dropped = |case: &Case<_>| matches!(case.outcome, Outcome::Empty | Outcome::Within(_));
    let shown = (0..cases.len()).filter(|&place| !is_dropped(&cases[place]));
    for place in shown.take(MOST_STEPS) {
        let name = names::case(&context.notation, place);
        let heading = match cases[place].outcome {
            Outcome::Prime(_) => sentence!("{name} is prime", name),
            Outcome::Factors(ref factors) if factors.len() == 1 => {
                sentence!("{name} has a power", name)
            }
            _ => sentence!("{name} is not prime", name),
        };
        let staircase = sentence!("The staircase of {name}", name);
        let step = RenderedStep::new(heading)
            .asking(sentence!("Is {name} prime?", name))
            .showing(Picture::staircase_of(staircase, &cases[place].basis));
        context.record_scene(step, &|notation| {
            let ring = NamedRing {
                ring: grevlex,
                names: &context.setup.variables,
            };
            case_scene(context, notation, ring, cases, place)
        })?;
    }
    Ok(())
}

fn case_scene(
    context: &DynContext,
    notation: &Notation,
    ring: NamedRing,
    cases: &[Case<DynField>],
    place: usize,
) -> Scene {
    let case = &cases[place];
    let name = names::case(notation, place);
    let (lead, steps) = origin(context, notation, ring, cases, place);
    let mut basis = list(notation, &case.basis, Naming::Nameless);
    basis.push(steps);

    let proofs = Proofs {
        context,
        notation,
        ring,
        basis: &case.basis,
        name: name.clone(),
    };
    let (title, heading, mut blocks) = match &case.outcome {
        Outcome::Prime(proof) => (
            sentence!(
                "{name} is prime over {field}",
                name,
                field = context.setup.field_symbol()
            ),
            "The proof",
            proofs.of_prime(proof),
        ),
        Outcome::Factors(factors) => {
            let product = factored_in_field(notation, factors);
            let reason = match factors.len() {
                1 => sentence!(
                    "It contains {product}, and a power vanishes only where its base does.",
                    product
                ),
                _ => sentence!(
                    "It contains {product}, and a product vanishes only where one of its factors does.",
                    product
                ),
            };
            (
                sentence!("An element of {name} factors", name),
                "The factors",
                vec![Block::text(reason)],
            )
        }
        Outcome::ZeroDivisor(h) => (
            sentence!("{name} has a zero divisor", name),
            "Why it splits",
            proofs.of_zero_divisor(h),
        ),
        Outcome::Reducible(fibre, minimal) => (
            sentence!("A minimal polynomial of {name} factors", name),
            "Why it is not prime",
            proofs.of_reducible(fibre, minimal),
        ),
        Outcome::Empty | Outcome::Within(_) => unreachable!("a dropped case has no step"),
    };
    blocks.extend(next_cases(notation, cases, place));
    Scene::new(title, lead)
        .part("Its reduced basis", "For grevlex.", basis)
        .part(heading, "", blocks)
}

/// Where a case comes from, and the way to the steps of its basis.
fn origin(
    context: &DynContext,
    notation: &Notation,
    ring: NamedRing,
    cases: &[Case<DynField>],
    place: usize,
) -> (Sentence, Block) {
    let name = names::case(notation, place);
    let basis = &cases[place].basis;
    let Some((parent, assumption)) = &cases[place].origin else {
        let lead = sentence!(
            "The search starts with {equation}. Each ideal is either proved prime, or replaced by \
             larger ones that together have the same solutions.",
            equation = formula!(
                "{name} = {ideal}",
                name,
                ideal = notation.letter(Letter::IDEAL)
            ),
        );
        let generators = ring.ring.adopt(&context.setup.generators);
        return (lead, context.offer_steps(ring, &generators, basis));
    };
    let earlier = names::case(notation, *parent);
    let parent = &cases[*parent].basis;
    let condition = condition(notation, assumption);
    match assumption {
        Assumption::Zero(f) => {
            let lead = sentence!(
                "This is {earlier} with the equation {condition} added.",
                earlier,
                condition
            );
            let generators = [parent, std::slice::from_ref(f)].concat();
            (lead, context.offer_steps(ring, &generators, basis))
        }
        Assumption::Nonzero(h) => {
            let lead = sentence!(
                "This is a saturation of {earlier}: the closure of its solutions with {condition}.",
                earlier,
                condition
            );
            let offer = context.offer_operation("saturate", ring, parent, std::slice::from_ref(h));
            (lead, offer.aside("An elimination finds this basis."))
        }
    }
}

fn condition(notation: &Notation, assumption: &Assumption<DynField>) -> Formula {
    match assumption {
        Assumption::Zero(f) => formula!("{f} = 0", f = notation.polynomial(f)),
        Assumption::Nonzero(h) => formula!("{h} ≠ 0", h = notation.polynomial(h)),
    }
}

fn next_cases(notation: &Notation, cases: &[Case<DynField>], parent: usize) -> Vec<Block> {
    let mut blocks = Vec::new();
    for (place, case) in cases.iter().enumerate() {
        if let Some((origin, assumption)) = &case.origin
            && *origin == parent
        {
            let condition = condition(notation, assumption);
            let name = names::case(notation, place);
            blocks.push(Block::callout(match &case.outcome {
                Outcome::Empty => sentence!("With {condition}, there are no solutions.", condition),
                Outcome::Within(other) => sentence!(
                    "With {condition}, all solutions lie within those of {other}.",
                    condition,
                    other = names::case(notation, *other),
                ),
                _ => sentence!("With {condition}, go on to {name}.", condition, name),
            }));
        }
    }
    blocks
}

/// `minimal` has the places of the cases that are minimal primes.
pub fn record_minimal_primes(
    context: &DynContext,
    cases: &[Case<DynField>],
    minimal: &[usize],
    picture: Picture,
) -> StepResult {
    let step = RenderedStep::new("The minimal primes")
        .asking("Which of the primes contain no other?")
        .showing(picture);
    context.record_scene(step, &|notation| {
        let shown = notation.count_to_show(cases.len(), MOST_LINES);
        let lines =
            (0..shown).map(|place| (depth(cases, place), line(notation, cases, minimal, place)));
        let tree = with_rest(Block::Tree(lines.collect()), cases.len() - shown);
        let lead = "Every solution belongs to a prime at the end of some branch. Those whose \
                    solutions lie within another’s are dropped. The rest are the minimal primes, \
                    and their solutions are the irreducible components.";
        Scene::new("Collect the minimal primes", lead).part("The whole search", "", tree)
    })
}

fn depth(cases: &[Case<DynField>], place: usize) -> usize {
    match &cases[place].origin {
        None => 0,
        Some((parent, _)) => 1 + depth(cases, *parent),
    }
}

fn line(
    notation: &Notation,
    cases: &[Case<DynField>],
    minimal: &[usize],
    place: usize,
) -> Sentence {
    let case = &cases[place];
    let name = names::case(notation, place);
    let start = match &case.origin {
        None => sentence!("{name} is the ideal itself.", name),
        Some((_, assumption)) => sentence!(
            "{name} has {condition}.",
            name,
            condition = condition(notation, assumption)
        ),
    };
    let outcome = match (
        &case.outcome,
        minimal.iter().position(|&each| each == place),
    ) {
        (_, Some(number)) => sentence!(
            "It is the minimal prime {prime}.",
            prime = names::defined(notation, names::prime(notation, number), &case.basis),
        ),
        (Outcome::Empty, _) => sentence!("It has no solutions."),
        (Outcome::Within(other), _) => sentence!(
            "Its solutions lie within those of {other}.",
            other = names::case(notation, *other)
        ),
        (Outcome::Prime(_), _) => {
            sentence!("It is prime, but its solutions lie within those of a later one.")
        }
        _ => Sentence::default(),
    };
    Sentence::paragraph([start, outcome])
}
