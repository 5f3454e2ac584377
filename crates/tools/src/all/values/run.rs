//! Finds the general basis, and then whether it holds at the values.

use algebra::Polynomial;
use document::DisplayPolynomial;

use super::comparison::{GeneralBasis, compare};
use super::narration;
use super::options::Options;
use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DisplayField;
use crate::shared::parameters::require_parameters;
use crate::trace::{Picture, RenderedStep, Stairs};

pub fn run(context: &DynContext, options: &Options) -> Ending {
    require_parameters(context)?;
    let values = &options.values;

    let elements = context.basis_of(&context.setup.generators)?;
    let conditions = context.ring.field().conditions(context.meter)?;
    let general = GeneralBasis {
        elements,
        conditions,
    };
    let staircase = Picture::staircase_of("The general staircase", &general.elements);
    let step = RenderedStep::new("The general basis").showing(staircase);
    context.record_scene(step, &|notation| {
        narration::general_basis(context, notation, &general)
    })?;

    let Some(comparison) = compare(context, &general, values)? else {
        let step = RenderedStep::answer()
            .showing(Picture::None)
            .with_json("basis", ())
            .with_json("specialised", ());
        context.record_scene(step, &|notation| narration::undefined(notation, values))?;
        return Ok(());
    };

    let specialised = comparison.specialised.as_ref();
    let step = RenderedStep::answer()
        .showing(staircase_at_values(&general.elements, &comparison.afresh))
        .with_json("basis", context.notation.texts(&comparison.afresh))
        .with_json(
            "specialised",
            specialised.map(|basis| context.notation.texts(basis)),
        );
    context.record_scene(step, &|notation| {
        narration::answer(context, notation, values, &general, &comparison)
    })?;
    Ok(())
}

/// The staircase of `afresh`, with squares on the general corners that it lacks.
fn staircase_at_values(general: &[DisplayPolynomial], afresh: &[DisplayPolynomial]) -> Picture {
    let corners = Polynomial::leading_monomials(afresh);
    let mut lost = Polynomial::leading_monomials(general);
    lost.retain(|corner| !corners.contains(corner));
    Picture::Stairs(Stairs {
        squares: (lost, "corner in general".into()),
        ..Stairs::of_leads("The staircase at these values", corners)
    })
}
