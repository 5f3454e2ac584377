//! The method: at a maximum or minimum, the gradient of f is a combination of the gradients of the
//! constraints, unless the constraints are singular there.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 2, §8.

use problem::{InputError, Key};

use super::compute::{self, Points, System};
use super::{answer, narration, picture};
use crate::budget::{Ending, Stop};
use crate::context::DynContext;
use crate::shared::solutions::most_solutions;

pub fn run(context: &DynContext) -> Ending {
    let lagrange = compute::lagrange_equations(context)?;
    narration::record_equations(context, &lagrange, picture::plot(context, &[]))?;

    let mut singular = None;
    let mut are_independent = true;
    if !context.setup.generators.is_empty() {
        let found = compute::singular_points(context)?;
        narration::record_singular_points(context, &found, picture::plot(context, &[]))?;
        are_independent = found.are_independent;
        singular = Some(found.system).filter(|system| !system.is_empty());
    }
    let regular = compute::regular_points(context, lagrange, singular.as_ref(), are_independent)?;
    narration::record_basis(
        context,
        &regular,
        singular.is_some(),
        picture::plot(context, &[]),
    )?;

    let systems = [Some(&regular), singular.as_ref()];
    if systems
        .into_iter()
        .flatten()
        .any(|system| system.count.is_none())
    {
        let is_singular = regular.count.is_some();
        return Ok(answer::record_infinitely_many(
            context,
            is_singular,
            picture::plot(context, &[]),
        )?);
    }
    let mut points = Points::default();
    add_points(context, &mut points, &regular, false)?;
    if let Some(singular) = &singular {
        add_points(context, &mut points, singular, true)?;
    }
    let picture = picture::plot(context, &points.levels);
    Ok(answer::record_points(context, &points, picture)?)
}

fn add_points(
    context: &DynContext,
    points: &mut Points,
    system: &System,
    are_singular: bool,
) -> Result<(), Stop> {
    if let Some(count) = &system.count
        && *count > most_solutions(context.ring.field()).into()
    {
        let message = format!(
            "There are {count} complex critical points, counted with multiplicity. That is too \
             many to list the real ones."
        );
        return Err(InputError::of(Key::F, message).into());
    }
    Ok(points.add(context, system, are_singular)?)
}
