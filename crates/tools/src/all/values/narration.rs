//! The scenes of the general basis, and of what becomes of it at the values.

use algebra::Polynomial;
use document::{Block, DisplayPolynomial, Formula, Notation, Scene, Sentence, formula, sentence};
use num_rational::BigRational;
use problem::Key;

use super::comparison::{Comparison, GeneralBasis};
use crate::context::DynContext;
use crate::names;
use crate::narration::nonzero;
use crate::shared::writing::{Naming, items, lead_ideal, list, solutions};

pub fn general_basis(context: &DynContext, notation: &Notation, general: &GeneralBasis) -> Scene {
    let lead = sentence!(
        "Over {field}, one computation covers almost all values: those at which nothing that it \
         divides by on the way is zero.",
        field = context.setup.field_symbol()
    );
    let mut basis = list(notation, &general.elements, Naming::Elements);
    basis.push(context.offer_own_steps(&general.elements));
    let validity = if general.conditions.is_empty() {
        sentence!("Valid for all values.")
    } else {
        let factors: Vec<_> = general.conditions.iter().collect();
        sentence!(
            "Valid when {conditions}.",
            conditions = nonzero(&factors, notation)
        )
    };
    Scene::new("The general basis", lead)
        .part("The reduced basis", "", basis)
        .part("When it is valid", "", vec![Block::callout(validity)])
}

pub fn undefined(notation: &Notation, values: &[BigRational]) -> Scene {
    let values = assignments(notation, values);
    let title = sentence!("At {values}, the input is not defined", values);
    Scene::new(title, "One of its denominators is zero there.")
}

pub fn answer(
    context: &DynContext,
    notation: &Notation,
    values: &[BigRational],
    general: &GeneralBasis,
    comparison: &Comparison,
) -> Scene {
    let afresh = &comparison.afresh;
    let specialised_blocks = match &comparison.specialised {
        Some(specialised) => marked_list(notation, specialised, afresh, "not in the true basis"),
        None => vec![Block::text("It is not defined: a denominator is zero.")],
    };
    let mut afresh_blocks = match &comparison.specialised {
        Some(specialised) => marked_list(notation, afresh, specialised, "new"),
        None => list(notation, afresh, Naming::Nameless),
    };
    let steps = context
        .offer_on(
            "See the steps",
            names::STEPS,
            context.own_ring(),
            &comparison.inputs,
        )
        .with(Key::Params, "");
    afresh_blocks.push(steps.aside("Buchberger’s algorithm finds this basis."));

    let source = "From the input with the values put in.";
    let scene = verdict(notation, values, comparison)
        .part(
            "The general basis, with the values put in",
            "",
            specialised_blocks,
        )
        .part("The basis computed afresh", source, afresh_blocks);
    if Polynomial::leading_monomials(&general.elements) == Polynomial::leading_monomials(afresh) {
        return scene;
    }
    let difference = staircases_in_words(notation, general, comparison);
    let aside = "Solutions are counted with multiplicity.";
    scene.part("The difference", aside, vec![Block::callout(difference)])
}

/// The title and the lead of the answer.
fn verdict(notation: &Notation, values: &[BigRational], comparison: &Comparison) -> Scene {
    let values = assignments(notation, values);
    let mut equations = Vec::new();
    for factor in &comparison.failed_conditions {
        equations.push(formula!(
            "{factor} = 0",
            factor = notation.in_parameters(factor)
        ));
    }
    let equations = Sentence::listing(equations);

    if comparison.specialised.as_ref() != Some(&comparison.afresh) {
        Scene::new(
            sentence!("At {values}, the general basis fails", values),
            sentence!(
                "These values are special: {equations}, which the general computation took to be \
                 nonzero.",
                equations
            ),
        )
    } else if comparison.failed_conditions.is_empty() {
        Scene::new(
            sentence!("At {values}, the general basis holds", values),
            "These values meet every condition, so both ways give the same basis.",
        )
    } else {
        Scene::new(
            sentence!("At {values}, the general basis still holds", values),
            sentence!(
                "Here {equations}, so nothing was promised. But both ways give the same basis.",
                equations
            ),
        )
    }
}

/// `a = 2, b = 3`
fn assignments(notation: &Notation, values: &[BigRational]) -> Formula {
    let mut equations = Vec::new();
    for (name, value) in notation.parameter_names().iter().zip(values) {
        equations.push(formula!(
            "{name} = {value}",
            name,
            value = notation.rational(value)
        ));
    }
    Formula::list(equations)
}

/// A basis, with a remark on each polynomial that `other` lacks.
fn marked_list(
    notation: &Notation,
    basis: &[DisplayPolynomial],
    other: &[DisplayPolynomial],
    remark: &str,
) -> Vec<Block> {
    if basis.is_empty() {
        return list(notation, basis, Naming::Nameless);
    }
    items(notation, basis.len(), &|place| {
        let mut item = Naming::Nameless.item(notation, place, &basis[place]);
        if !other.contains(&basis[place]) {
            item.is_marked = true;
            item.remark = remark.into();
        }
        item
    })
}

fn staircases_in_words(
    notation: &Notation,
    general: &GeneralBasis,
    comparison: &Comparison,
) -> Sentence {
    sentence!(
        "In general the staircase is {general_staircase}, with {general_solutions}. Here it is \
         {staircase}, with {solutions}.",
        general_staircase = lead_ideal(notation, &general.elements),
        general_solutions = solutions(comparison.general_count.as_ref()),
        staircase = lead_ideal(notation, &comparison.afresh),
        solutions = solutions(comparison.count.as_ref())
    )
}
