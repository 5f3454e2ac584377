//! The last step of an operation that makes one ideal from two.

use document::{Block, DisplayPolynomial, Formula, Notation, Scene, Sentence, formula, sentence};

use crate::all::ideals::compute::{Ideal, Operands};
use crate::context::DynContext;
use crate::names;
use crate::setup::Setup;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list};
use crate::trace::{Picture, RenderedStep};

const MOST_GENERATORS: usize = 6;

/// What such an ideal is called, and what it has to do with the solutions.
pub struct Combination {
    name: Formula,
    meaning: Sentence,
}

impl Combination {
    pub fn sum(ideals: &Operands) -> Self {
        let first = &ideals.first.name;
        let second = &ideals.second.name;
        Self {
            name: formula!("{first} + {second}", first, second),
            meaning: sentence!(
                "Its solutions are those that {first} and {second} share.",
                first,
                second,
            ),
        }
    }

    pub fn product(ideals: &Operands) -> Self {
        let first = &ideals.first.name;
        let second = &ideals.second.name;
        Self {
            name: formula!("{first}·{second}", first, second),
            meaning: sentence!(
                "Its solutions are those of {first} together with those of {second}.",
                first,
                second,
            ),
        }
    }

    pub fn intersection(ideals: &Operands) -> Self {
        let first = &ideals.first.name;
        let second = &ideals.second.name;
        Self {
            name: formula!("{first} ∩ {second}", first, second),
            meaning: sentence!(
                "Its solutions are those of {first} together with those of {second}. It contains \
                 the product, and may be larger.",
                first,
                second,
            ),
        }
    }

    pub fn quotient(ideals: &Operands) -> Self {
        let first = &ideals.first.name;
        let second = &ideals.second.name;
        Self {
            name: formula!("{first} : {second}", first, second),
            meaning: sentence!(
                "These polynomials multiply all of {second} into {first}. The solutions of \
                 {first} that are not solutions of {second} stay. The others may stay, lose \
                 multiplicity or go.",
                first,
                second,
            ),
        }
    }

    pub fn saturation(setup: &Setup, ideals: &Operands) -> Self {
        let first = &ideals.first.name;
        let second = &ideals.second.name;
        let power = second.clone().power(formula!("∞"));
        Self {
            name: formula!("{first} : {power}", first, power),
            meaning: sentence!(
                "Its solutions over {closure} are the closure of those of {first} that are not \
                 solutions of {second}.",
                closure = setup.algebraic_closure(),
                first,
                second,
            ),
        }
    }
}

pub fn record_result(
    context: &DynContext,
    ideals: &Operands,
    combination: &Combination,
    basis: &[DisplayPolynomial],
) -> StepResult {
    let heading = sentence!("The staircase of {name}", name = combination.name);
    let step = RenderedStep::answer()
        .showing(Picture::staircase_of(heading, basis))
        .with_json("basis", context.notation.texts(basis));
    context.record_scene(step, &|notation| {
        result_scene(context, notation, ideals, combination, basis)
    })
}

fn result_scene(
    context: &DynContext,
    notation: &Notation,
    ideals: &Operands,
    combination: &Combination,
    basis: &[DisplayPolynomial],
) -> Scene {
    let title = sentence!("The ideal {name}", name = combination.name);
    let lead = sentence!(
        "For {first} and {second}.",
        first = definition(notation, &ideals.first),
        second = definition(notation, &ideals.second),
    );
    let mut meaning = vec![Block::callout(combination.meaning.clone())];
    // Equations with parameters cannot be solved.
    if context.setup.parameters.is_empty() {
        let offer = context.offer_on("Solve it", names::SOLVE, context.own_ring(), basis);
        meaning.push(offer.aside("The result is an ideal like any other."));
    }
    Scene::new(title, lead)
        .part(
            "Its reduced basis",
            "",
            list(notation, basis, Naming::Elements),
        )
        .part("What it means", "", meaning)
}

/// I = ⟨x², y⟩
fn definition(notation: &Notation, ideal: &Ideal) -> Formula {
    formula!(
        "{name} = {generators}",
        name = ideal.name,
        generators = notation.ideal(ideal.generators, MOST_GENERATORS),
    )
}
