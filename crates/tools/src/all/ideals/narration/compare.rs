//! Whether one ideal contains the other.

use document::{Block, Formula, Notation, Scene, Sentence, formula, sentence};

use crate::all::ideals::compute::{IdealWithBasis, Inclusion};
use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list};
use crate::trace::{Picture, RenderedStep};

pub fn record_inclusion(context: &DynContext, inclusion: &Inclusion) -> StepResult {
    let step = RenderedStep::new(question(inclusion))
        .asking(question(inclusion))
        .showing(staircase(inclusion.outer));
    context.record_scene(step, &|notation| {
        inclusion_scene(context, notation, inclusion)
    })
}

fn inclusion_scene(context: &DynContext, notation: &Notation, inclusion: &Inclusion) -> Scene {
    let outer = inclusion.outer;
    let lead = sentence!(
        "It is, exactly when each generator of {inner} leaves remainder zero on division by a \
         Gröbner basis of {outer}.",
        inner = inclusion.inner.name,
        outer = outer.name,
    );
    let mut basis = list(notation, &outer.basis, Naming::Nameless);
    basis.push(context.offer_steps(context.own_ring(), outer.generators, &outer.basis));
    let verdict = verdict(notation, inclusion);
    Scene::new(question(inclusion), lead)
        .part("The reduced basis", whose_basis(outer), basis)
        .part("The remainders", "", vec![Block::callout(verdict)])
}

pub fn record_comparison(
    context: &DynContext,
    first_in_second: &Inclusion,
    second_in_first: &Inclusion,
) -> StepResult {
    let first = first_in_second.inner;
    let step = RenderedStep::answer()
        .showing(staircase(first))
        .with_json("equal", first_in_second.holds() && second_in_first.holds())
        .with_json("contained", first_in_second.holds())
        .with_json("contains", second_in_first.holds())
        .with_json("basis", context.notation.texts(&first.basis));
    context.record_scene(step, &|notation| {
        comparison_scene(notation, first_in_second, second_in_first)
    })
}

fn comparison_scene(
    notation: &Notation,
    first_in_second: &Inclusion,
    second_in_first: &Inclusion,
) -> Scene {
    let scene = match (first_in_second.holds(), second_in_first.holds()) {
        (true, true) => Scene::new("The ideals are equal", "They have the same reduced basis."),
        (true, false) => strict_inclusion(first_in_second),
        (false, true) => strict_inclusion(second_in_first),
        (false, false) => Scene::new(
            "Neither ideal contains the other",
            "Each has a generator that is not in the other.",
        ),
    };
    let reasons = vec![
        Block::text(verdict(notation, first_in_second)),
        Block::text(verdict(notation, second_in_first)),
    ];
    let first = first_in_second.inner;
    let second = first_in_second.outer;
    let first_basis = list(notation, &first.basis, Naming::Nameless);
    let second_basis = list(notation, &second.basis, Naming::Nameless);
    scene
        .part("Why", "", reasons)
        .part("The first reduced basis", whose_basis(first), first_basis)
        .part("The second", whose_basis(second), second_basis)
}

fn strict_inclusion(inclusion: &Inclusion) -> Scene {
    let inner = inclusion.inner.name;
    let outer = inclusion.outer.name;
    Scene::new(
        sentence!("{inner} is strictly inside {outer}", inner, outer),
        sentence!(
            "So every solution of {outer} is one of {inner}.",
            outer,
            inner
        ),
    )
}

fn question(inclusion: &Inclusion) -> Sentence {
    sentence!("Is {statement}?", statement = statement(inclusion))
}

/// I ⊆ J
fn statement(inclusion: &Inclusion) -> Formula {
    formula!(
        "{inner} ⊆ {outer}",
        inner = inclusion.inner.name,
        outer = inclusion.outer.name,
    )
}

fn verdict(notation: &Notation, inclusion: &Inclusion) -> Sentence {
    match &inclusion.counterexample {
        None => sentence!(
            "Every generator of {inner} leaves remainder zero, so {statement}.",
            inner = inclusion.inner.name,
            statement = statement(inclusion),
        ),
        Some(counterexample) => sentence!(
            "The generator {generator} of {inner} is not in {outer}: it leaves the remainder \
             {remainder}.",
            generator = notation.polynomial(counterexample.generator),
            inner = inclusion.inner.name,
            outer = inclusion.outer.name,
            remainder = notation.polynomial(&counterexample.remainder),
        ),
    }
}

fn whose_basis(ideal: &IdealWithBasis) -> Sentence {
    sentence!("Of {name}.", name = ideal.name)
}

fn staircase(ideal: &IdealWithBasis) -> Picture {
    let heading = sentence!("The staircase of {name}", name = ideal.name);
    Picture::staircase_of(heading, &ideal.basis)
}
