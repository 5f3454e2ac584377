//! What the first step and the last one say.

use document::{Block, Notation, Scene, Sentence, formula, sentence};

use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::elimination::NamedElimination;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list, variables};
use crate::trace::{Picture, RenderedStep};

pub fn record_order(
    context: &DynContext,
    named: &NamedElimination,
    picture: Picture,
) -> StepResult {
    let step = RenderedStep::new("An order that eliminates").showing(picture);
    context.record_scene(step, &|notation| {
        order_scene(context.setup, notation, named)
    })
}

fn order_scene(setup: &Setup, notation: &Notation, named: &NamedElimination) -> Scene {
    let dropped = dropped_variables(notation, named);
    let lead = sentence!(
        "To eliminate {dropped} is to find all polynomials of the ideal in the other variables \
         alone.",
        dropped
    );

    let order = named.elimination.ring.order();
    let ranking = notation.renamed(&named.names).under(order).ranking();
    let rule = if named.elimination.dropped == 1 {
        sentence!(
            "Take an order with {ranking} in which a monomial with {dropped} in it is larger than \
             every monomial without.",
            ranking,
            dropped,
        )
    } else {
        sentence!(
            "Take an order with {ranking} in which a monomial with any of {dropped} in it is \
             larger than every monomial without.",
            ranking,
            dropped,
        )
    };

    let generators = list(notation, &setup.generators, Naming::Inputs);
    Scene::new("Choose an order that eliminates", lead)
        .part("The generators", "", generators)
        .part("The order", "", vec![Block::callout(rule)])
}

pub fn record_answer(
    context: &DynContext,
    named: &NamedElimination,
    picture: Picture,
) -> StepResult {
    let kept = context.notation.renamed(named.kept_names());
    let step = RenderedStep::answer()
        .showing(picture)
        .with_json("basis", kept.texts(&named.elimination.result));
    context.record_scene(step, &|notation| {
        answer_scene(context.setup, notation, named)
    })
}

fn answer_scene(setup: &Setup, notation: &Notation, named: &NamedElimination) -> Scene {
    let dropped = dropped_variables(notation, named);
    let title = sentence!("What follows without {dropped}", dropped);
    let lead = "The polynomials of the ideal in the other variables form the elimination ideal.";
    let kept = notation.renamed(named.kept_names());
    let equations = list(&kept, &named.elimination.result, Naming::EQUATIONS);
    let meaning = meaning(setup, named);
    Scene::new(title, lead)
        .part("The elimination ideal", "Its reduced basis.", equations)
        .part("What it means", "", vec![Block::callout(meaning)])
}

fn meaning(setup: &Setup, named: &NamedElimination) -> Sentence {
    let closure = setup.algebraic_closure();
    if named.elimination.is_whole_ring() {
        sentence!(
            "The equations imply {contradiction}: they have no solutions.",
            contradiction = formula!("1 = 0"),
        )
    } else if !named.elimination.result.is_empty() {
        sentence!(
            "These polynomials are zero at every solution. Forgetting the eliminated coordinates \
             of each solution gives the projection. Over {closure}, the common zeros of these \
             polynomials are its closure: the smallest set given by equations that contains it. \
             Some of those zeros may not extend to a solution.",
            closure
        )
    } else if named.kept_names().is_empty() {
        sentence!(
            "The ideal contains no nonzero constant, so the equations have a solution over \
             {closure}.",
            closure
        )
    } else {
        sentence!(
            "The equations set no condition on the other variables: almost all their values \
             extend to a solution over {closure}.",
            closure
        )
    }
}

fn dropped_variables(notation: &Notation, named: &NamedElimination) -> Sentence {
    variables(
        &notation.renamed(&named.names),
        0..named.elimination.dropped,
    )
}
