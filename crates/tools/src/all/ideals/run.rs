//! The method of each operation.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 4, §3 and §4.

use algebra::{Elimination, Interrupt, ideal};
use document::DisplayPolynomial;
use problem::{Fix, InputError, Key};

use super::compute::{self, Operands};
use super::narration::{self, Combination};
use super::options::{Operation, Options};
use crate::budget::Ending;
use crate::context::DynContext;
use crate::names;
use crate::setup::Setup;
use crate::shared::elimination::{NamedElimination, record_survivors};
use crate::shared::rendering::StepResult;
use crate::trace::Picture;

pub fn run(context: &DynContext, options: &Options) -> Ending {
    let ideals = &Operands::of(context);
    match options.operation {
        Operation::Compare => compare(context, ideals)?,
        Operation::Sum => sum(context, ideals)?,
        Operation::Product => product(context, ideals)?,
        Operation::Intersect => intersection(context, ideals)?,
        Operation::Quotient => quotient(context, ideals)?,
        Operation::Saturate => saturation(context, ideals)?,
        Operation::Split => split(context)?,
        Operation::Homogenise => {
            let name = options.new_variable.clone().unwrap_or_default();
            narration::record_homogenisation(context, &compute::homogenise(context, name)?)?;
        }
    }
    Ok(())
}

/// An ideal lies in another exactly when its generators do.
fn compare(context: &DynContext, ideals: &Operands) -> StepResult {
    let first = compute::with_basis(context, &ideals.first)?;
    let second = compute::with_basis(context, &ideals.second)?;

    let first_in_second = compute::test_inclusion(context, &first, &second)?;
    narration::record_inclusion(context, &first_in_second)?;

    let second_in_first = compute::test_inclusion(context, &second, &first)?;
    narration::record_inclusion(context, &second_in_first)?;

    narration::record_comparison(context, &first_in_second, &second_in_first)
}

fn sum(context: &DynContext, ideals: &Operands) -> StepResult {
    let generators = [ideals.first.generators, ideals.second.generators].concat();
    let basis = context.basis_of(&generators)?;
    narration::record_generators(context, narration::GENERATORS_OF_SUM, &generators, &basis)?;
    narration::record_result(context, ideals, &Combination::sum(ideals), &basis)
}

fn product(context: &DynContext, ideals: &Operands) -> StepResult {
    let generators = ideal::products(
        context.ring,
        ideals.first.generators,
        ideals.second.generators,
        context.meter,
    )?;
    let basis = context.basis_of(&generators)?;
    narration::record_generators(
        context,
        narration::GENERATORS_OF_PRODUCT,
        &generators,
        &basis,
    )?;
    narration::record_result(context, ideals, &Combination::product(ideals), &basis)
}

/// I ∩ J is what remains of t·I + (1 − t)·J when t is eliminated.
fn intersection(context: &DynContext, ideals: &Operands) -> StepResult {
    let named = compute::intersect(context, ideals.first.generators, ideals.second.generators)?;
    narration::record_intersection_variable(context, ideals, &named)?;
    record_survivors(context, &named, Picture::None)?;
    let basis = &named.elimination.result;
    narration::record_result(context, ideals, &Combination::intersection(ideals), basis)
}

/// I : J is the intersection of the I : ⟨g⟩, for the generators g of J.
fn quotient(context: &DynContext, ideals: &Operands) -> StepResult {
    let mut so_far: Option<Vec<DisplayPolynomial>> = None;
    for (place, g) in ideals.second.generators.iter().enumerate() {
        let step = compute::quotient_step(context, &ideals.first, g, so_far.as_deref())?;
        narration::record_quotient_step(context, ideals, place, &step)?;
        so_far = Some(step.into_basis());
    }
    // Every polynomial multiplies the zero ideal into I.
    let basis = so_far.unwrap_or_else(|| vec![context.ring.one()]);
    narration::record_result(context, ideals, &Combination::quotient(ideals), &basis)
}

fn saturation(context: &DynContext, ideals: &Operands) -> StepResult {
    let basis = if ideals.second.generators.is_empty() {
        vec![context.ring.one()]
    } else {
        saturate_by_elimination(context, ideals)?
    };
    let combination = Combination::saturation(context.setup, ideals);
    narration::record_result(context, ideals, &combination, &basis)
}

/// I : J^∞ is what remains of I and 1 − t₁·g₁ − t₂·g₂ − … when t₁, t₂, … are eliminated.
fn saturate_by_elimination(
    context: &DynContext,
    ideals: &Operands,
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let elimination = Elimination::saturation(
        context.ring,
        ideals.first.generators,
        ideals.second.generators,
        context.meter,
    )?;
    let named = NamedElimination::of_new_variables(context, elimination);
    narration::record_saturation_variables(context, ideals, &named)?;
    record_survivors(context, &named, Picture::None)?;
    Ok(named.elimination.result)
}

/// Where an element of the basis factors, each factor gives a part of the solutions.
fn split(context: &DynContext) -> Ending {
    if !context.ring.field().is_rational() {
        return Err(cannot_factor(context.setup).into());
    }
    context.start_from_basis(narration::WHY_SPLIT_A_BASIS)?;

    let branches = compute::branches(context)?;
    narration::record_branches(context, &branches)?;

    let pieces = compute::pieces(context, &branches)?;
    Ok(narration::record_pieces(context, &pieces)?)
}

fn cannot_factor(setup: &Setup) -> InputError {
    let message = "Splitting factors polynomials over the rational numbers, with no parameters.";
    if !setup.field.numbers.is_empty() {
        let fix = Fix::new("Decompose it", Key::Op, "").in_tool(names::DECOMPOSE);
        return InputError::of(Key::Field, message).with_fix(fix);
    }
    if setup.parameters.is_empty() {
        let fix = Fix::new("Use QQ", Key::Field, "QQ");
        InputError::of(Key::Field, message).with_fix(fix)
    } else {
        let fix = Fix::new("Make them variables", Key::Params, "");
        InputError::of(Key::Params, message).with_fix(fix)
    }
}
