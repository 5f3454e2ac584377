//! Splits the values of the parameters into cases, with a step for each.

use algebra::factor::Exact;
use algebra::parametric::cases;
use algebra::{Fractions, Interrupt};
use document::sentence;
use serde_json::Value;

use super::case::DisplayCase;
use super::json::case_as_json;
use super::narration;
use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DisplayField;
use crate::shared::parameters::require_parameters;
use crate::shared::rendering::StepResult;
use crate::trace::{Picture, RenderedStep};

pub fn run(context: &DynContext) -> Ending {
    require_parameters(context)?;
    // So far, only the denominators of the input have been divided by.
    let poles = context.ring.field().conditions(context.meter)?;
    let step = RenderedStep::new("The method").showing(Picture::None);
    context.record_scene(step, &|notation| {
        narration::method(notation, &context.setup.generators, &poles)
    })?;

    let cases = find_cases(context, &poles)?;

    let json: Value = cases
        .iter()
        .map(|case| case_as_json(&context.notation, case, &poles))
        .collect();
    let step = RenderedStep::answer()
        .showing(Picture::staircase_of(
            "The general staircase",
            &cases[0].basis,
        ))
        .with_json("cases", json);
    context.record_scene(step, &|notation| {
        narration::answer(notation, &cases, &poles)
    })?;
    Ok(())
}

/// All cases, the general one first. Each is recorded as soon as it is found.
fn find_cases(context: &DynContext, poles: &[Exact]) -> Result<Vec<DisplayCase>, Interrupt> {
    let setup = context.setup;
    // A field of its own, since what is divided by within a case is no condition on the whole.
    let ring = setup.ring(Fractions::new(setup.parameters.len()));
    let mut generators = Vec::new();
    for f in &setup.generators {
        generators.push(f.map(|coefficient| context.ring.field().fraction(coefficient)));
    }

    let mut found = Vec::new();
    let mut on_case = |case| {
        let case = DisplayCase::new(context, case)?;
        record_case(context, found.len() + 1, &case)?;
        found.push(case);
        Ok(())
    };
    cases(&ring, &generators, poles, &mut on_case, context.meter)?;
    Ok(found)
}

fn record_case(context: &DynContext, number: usize, case: &DisplayCase) -> StepResult {
    let caption = sentence!("The staircase in case {number}", number);
    let step = RenderedStep::new(sentence!("Case {number}", number))
        .asking("Which values of the parameters are not yet covered?")
        .showing(Picture::staircase_of(caption, &case.basis));
    context.record_scene(step, &|notation| narration::case(notation, number, case))
}
