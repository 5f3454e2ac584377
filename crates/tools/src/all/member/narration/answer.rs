//! The last step, at which the tool opens. It must make sense without the steps before it.

use document::{Block, Formula, Letter, Notation, Scene, Sentence, formula, sentence};

use super::combination::Combination;
use super::picture::normal_form_picture;
use super::steps::congruence_verdict;
use crate::all::member::compute::Answer;
use crate::all::member::json;
use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::rendering::StepResult;
use crate::shared::writing::Naming;
use crate::trace::RenderedStep;

/// The factors that give 1. It shares no choice with the other letters of this step.
const COFACTOR_OF_ONE: Letter = Letter(&["u", "v", "k"]);

pub fn record_answer(context: &DynContext, answer: &Answer) -> StepResult {
    let step = RenderedStep::answer().showing(normal_form_picture(&answer.normal_form));
    let step = json::with_answer(step, context, answer);
    context.record_scene(step, &|notation| {
        answer_scene(context.setup, notation, answer)
    })
}

fn answer_scene(setup: &Setup, notation: &Notation, answer: &Answer) -> Scene {
    let f = notation.dividend();
    let normal_form = notation.polynomial(&answer.normal_form);
    let mut scene = if answer.is_member() {
        Scene::new(
            sentence!("Yes: {f} is in the ideal", f),
            sentence!("Its normal form is {normal_form}.", normal_form),
        )
    } else {
        Scene::new(
            sentence!("No: {f} is not in the ideal", f),
            sentence!(
                "Its normal form is {normal_form}, which is not zero.",
                normal_form
            ),
        )
    };

    let combination = Combination {
        factors: &answer.cofactors,
        factor_letter: Letter::COFACTOR,
        list: Naming::Inputs,
    };
    let certificate = combination.giving_f(notation, &answer.normal_form);
    scene = scene
        .part("A certificate", how_to_check(setup, notation), certificate)
        .part("What it means", "", meaning(setup, notation, answer));

    if let Some(test) = &answer.congruence {
        let verdict = congruence_verdict(notation, test);
        scene = scene.part("Congruence", "", vec![Block::text(verdict)]);
    }
    scene
}

fn how_to_check(setup: &Setup, notation: &Notation) -> Sentence {
    let index = notation.letter(Letter::INDEX);
    let inputs = notation.letter(Letter::INPUT).subscript(index);
    if setup.zeros.is_empty() {
        sentence!(
            "The {inputs} are the generators as given. Multiply out to check.",
            inputs
        )
    } else {
        sentence!(
            "The {inputs} are the generators as given, without those that are zero. Multiply out \
             to check.",
            inputs
        )
    }
}

/// What the answer says about the solutions of the equations.
fn meaning(setup: &Setup, notation: &Notation, answer: &Answer) -> Vec<Block> {
    if let Some(factors) = &answer.cofactors_of_one {
        let combination = Combination {
            factors,
            factor_letter: COFACTOR_OF_ONE,
            list: Naming::Inputs,
        };
        let mut blocks = vec![Block::callout(
            "The equations have no solution, so the ideal contains every polynomial, even 1:",
        )];
        blocks.extend(combination.equal_to(notation, formula!("1")));
        return blocks;
    }

    let f = notation.dividend();
    let meaning = if answer.is_member() {
        let equation = formula!("{f} = 0", f);
        sentence!("{equation} follows from the equations.", equation)
    } else if let Some(exponent) = answer.power {
        sentence!(
            "Still, {f} is in the radical: it vanishes at every solution. Its least power in the \
             ideal is {power}.",
            f,
            power = f.clone().power(Formula::integer(exponent)),
        )
    } else {
        sentence!(
            "Nor is {f} in the radical: at some solution over {closure}, it does not vanish.",
            f,
            closure = setup.algebraic_closure(),
        )
    };
    vec![Block::callout(meaning)]
}
