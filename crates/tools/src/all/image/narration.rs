//! What the last step says.

use document::{Block, Notation, Scene, sentence};

use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::elimination::NamedElimination;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list, variables};
use crate::trace::{Picture, RenderedStep};

pub fn record_answer(
    context: &DynContext,
    graph: &NamedElimination,
    picture: Picture,
) -> StepResult {
    let target = context.notation.renamed(graph.kept_names());
    let step = RenderedStep::answer()
        .showing(picture)
        .with_json("basis", target.texts(&graph.elimination.result));
    context.record_scene(step, &|notation| {
        answer_scene(context.setup, notation, graph)
    })
}

fn answer_scene(setup: &Setup, notation: &Notation, graph: &NamedElimination) -> Scene {
    let elimination = &graph.elimination;
    let closure = setup.algebraic_closure();
    let title;
    let meaning;
    if elimination.is_whole_ring() {
        title = "The image is empty";
        meaning = sentence!("The map is defined at no point of its domain.");
    } else if elimination.result.is_empty() {
        title = "The image satisfies no equation";
        meaning = sentence!(
            "Its closure is the whole target: over {closure}, almost every point is reached.",
            closure
        );
    } else {
        title = "The equations of the image";
        meaning = sentence!(
            "Set each polynomial to zero. Over {closure}, that gives the closure of the image: the \
             smallest set given by equations that contains it. The map may miss some of its points.",
            closure
        );
    }

    let lead = sentence!(
        "Eliminating {dropped} from the graph leaves the polynomials that are zero on the image.",
        dropped = variables(&notation.renamed(&graph.names), 0..elimination.dropped),
    );
    let target = notation.renamed(graph.kept_names());
    let equations = list(&target, &elimination.result, Naming::EQUATIONS);
    Scene::new(title, lead)
        .part("The reduced basis", "", equations)
        .part("What it means", "", vec![Block::callout(meaning)])
}
