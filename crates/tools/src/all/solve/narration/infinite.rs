//! The last step, where there are infinitely many solutions.

use document::{Block, Formula, Notation, Scene, Sentence, formula, sentence};

use crate::all::solve::compute::{SMALL_PRIME, Unlisted, Variety};
use crate::all::solve::json;
use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{item, items, variables};
use crate::trace::Picture;

/// Over GF(p), `unlisted` says why the solutions in the field itself are not shown.
pub fn record_infinitely_many(
    context: &DynContext,
    variety: &Variety,
    picture: Picture,
    unlisted: Option<&Unlisted>,
) -> StepResult {
    let step = json::infinite_answer(context, variety).showing(picture);
    context.record_scene(step, &|notation| {
        infinite_scene(context, notation, variety, unlisted)
    })
}

fn infinite_scene(
    context: &DynContext,
    notation: &Notation,
    variety: &Variety,
    unlisted: Option<&Unlisted>,
) -> Scene {
    let lead = sentence!(
        "They form a set of dimension {dimension} over {closure}.",
        dimension = variety.dimension,
        closure = context.setup.algebraic_closure(),
    );
    let mut scene = Scene::new("There are infinitely many solutions", lead);
    if variety.basis.iter().all(|g| g.degree() == 1) {
        let blocks = parametric_solution(context, notation, variety);
        scene = scene.part("The parametric solution", "The basis is linear.", blocks);
    } else {
        let reason = why_free(notation, variety);
        scene = scene
            .part("Free variables", "", vec![Block::callout(reason)])
            .part(
                "The equations for the rest",
                "",
                equations(notation, variety),
            );
    }
    if let Some(unlisted) = unlisted {
        let reason = why_unlisted(context.setup, unlisted);
        scene = scene.part("In the field itself", "", vec![Block::text(reason)]);
    }
    scene
}

/// Each element of a linear basis, solved for its leading variable.
fn parametric_solution(context: &DynContext, notation: &Notation, variety: &Variety) -> Vec<Block> {
    let ring = context.ring;
    let mut blocks = Vec::new();
    if !variety.basis.is_empty() {
        blocks = items(notation, variety.basis.len(), &|place| {
            let g = &variety.basis[place];
            let tail = ring.sum(g.terms()[1..].to_vec());
            let variable = notation.monomial(g.leading_monomial());
            item(notation, variable, &ring.negate(&tail))
        });
    }
    blocks.push(Block::callout(sentence!(
        "Any choice of {free} gives exactly one solution.",
        free = variables(notation, variety.free_variables.iter().copied()),
    )));
    blocks
}

fn why_free(notation: &Notation, variety: &Variety) -> Sentence {
    let free = variables(notation, variety.free_variables.iter().copied());
    if variety.dimension == 1 {
        sentence!(
            "No leading monomial involves only {free}, so the ideal has no equation in that \
             variable alone. Almost every choice there extends to a solution.",
            free
        )
    } else {
        sentence!(
            "No leading monomial involves only {free}, so the ideal has no equation in those \
             variables alone. Almost every choice there extends to a solution.",
            free
        )
    }
}

fn equations(notation: &Notation, variety: &Variety) -> Vec<Block> {
    items(notation, variety.basis.len(), &|place| {
        let mut item = item(notation, Formula::default(), &variety.basis[place]);
        item.formula = formula!("{g} = 0", g = item.formula);
        item
    })
}

fn why_unlisted(setup: &Setup, unlisted: &Unlisted) -> Sentence {
    let field = setup.field_symbol();
    match unlisted {
        Unlisted::TooMany(count) => {
            sentence!(
                "{count} of them lie in {field}: too many to list.",
                count,
                field
            )
        }
        Unlisted::PrimeTooLarge => sentence!(
            "Those in {field} are listed only for primes up to {limit}.",
            field,
            limit = SMALL_PRIME,
        ),
    }
}
