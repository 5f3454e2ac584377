//! Homogenising an ideal, and why its generators may not be enough.

use algebra::Order;
use document::{Block, Formula, Letter, Notation, Scene, formula, sentence};

use crate::all::ideals::compute::Homogenisation;
use crate::context::DynContext;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list};
use crate::trace::{Picture, RenderedStep};

pub fn record_homogenisation(context: &DynContext, found: &Homogenisation) -> StepResult {
    let step = RenderedStep::new("Homogenise the generators").showing(Picture::None);
    context.record_scene(step, &|notation| {
        generators_scene(context, &notation.renamed(&found.names), found)
    })?;

    let picture = || Picture::staircase_of("The staircase for grevlex", &found.graded_basis);
    let step = RenderedStep::new("Homogenise a Gröbner basis")
        .asking("Is it enough to homogenise the generators?")
        .showing(picture());
    context.record_scene(step, &|notation| {
        basis_scene(context, &notation.renamed(&found.names), found)
    })?;

    let step = RenderedStep::answer()
        .showing(picture())
        .with_json("to", found.names[found.names.len() - 1].as_str())
        .with_json(
            "basis",
            context.notation.renamed(&found.names).texts(&found.basis),
        );
    context.record_scene(step, &|notation| {
        answer_scene(context, &notation.renamed(&found.names), found)
    })
}

fn named_ring(found: &Homogenisation) -> NamedRing<'_> {
    NamedRing {
        ring: &found.ring,
        names: &found.names,
    }
}

fn new_variable(notation: &Notation) -> Formula {
    notation.variable(notation.names().len() - 1)
}

fn generators_scene(context: &DynContext, notation: &Notation, found: &Homogenisation) -> Scene {
    let h = new_variable(notation);
    let lead = sentence!(
        "Multiply each term by the power of {h} that raises it to the degree of its polynomial. \
         Setting {affine} undoes that, and the solutions with {infinity} are the points at infinity.",
        h,
        affine = formula!("{h} = 1", h),
        infinity = formula!("{h} = 0", h),
    );
    let mut basis = list(notation, &found.basis_of_generators, Naming::Nameless);
    basis.push(context.offer_steps(
        named_ring(found),
        &found.generators,
        &found.basis_of_generators,
    ));
    let aside = sentence!(
        "They generate an ideal {name}.",
        name = notation.letter(Letter::SECOND_IDEAL)
    );
    Scene::new("A first try: homogenise the generators", lead)
        .part(
            "The generators, made homogeneous",
            aside,
            list(notation, &found.generators, Naming::Nameless),
        )
        .part("Their reduced basis", "", basis)
}

fn basis_scene(context: &DynContext, notation: &Notation, found: &Homogenisation) -> Scene {
    let lead = "The homogenisation of an ideal has all its members, each made homogeneous. A \
                Gröbner basis for an order that compares degrees first is enough to generate it, \
                since dividing by such a basis never raises the degree.";
    let grevlex = NamedRing {
        ring: &context.ring.reordered(Order::Grevlex),
        names: &context.setup.variables,
    };
    let mut basis = list(notation, &found.graded_basis, Naming::Nameless);
    basis.push(context.offer_steps(grevlex, &context.setup.generators, &found.graded_basis));
    let mut homogeneous = list(notation, &found.homogeneous_basis, Naming::Nameless);
    if found.homogeneous_basis != found.basis {
        homogeneous.push(context.offer_steps(
            named_ring(found),
            &found.homogeneous_basis,
            &found.basis,
        ));
    }
    Scene::new("Homogenise a Gröbner basis instead", lead)
        .part("The reduced basis for grevlex", "", basis)
        .part("The same, made homogeneous", "", homogeneous)
}

fn answer_scene(context: &DynContext, notation: &Notation, found: &Homogenisation) -> Scene {
    let h = new_variable(notation);
    let title = sentence!(
        "The homogenisation of {ideal} by {h}",
        ideal = notation.letter(Letter::IDEAL),
        h
    );
    let lead = sentence!(
        "Over {closure}, its solutions in projective space are the closure of the solutions of the equations.",
        closure = context.setup.algebraic_closure(),
    );
    let verdict = match &found.missing {
        None => vec![Block::callout(
            "Here the generators, made homogeneous, generate the same ideal. In general they do not.",
        )],
        Some(missing) => {
            let reason = sentence!(
                "No: made homogeneous, they do not generate {missing}. It comes from a \
                 combination in which the terms of highest degree cancel, so they give it only \
                 times a power of {h}.",
                missing = notation.polynomial(missing),
                h,
            );
            let by = [found.ring.variable(found.names.len() - 1)];
            let saturation =
                context.offer_operation("saturate", named_ring(found), &found.generators, &by);
            vec![
                Block::callout(reason),
                Block::Offer(
                    sentence!("Saturating them by {h} gives the homogenisation too.", h),
                    saturation,
                ),
            ]
        }
    };
    Scene::new(title, lead)
        .part(
            "Its reduced basis",
            "",
            list(notation, &found.basis, Naming::Nameless),
        )
        .part("Are the generators enough?", "", verdict)
}
