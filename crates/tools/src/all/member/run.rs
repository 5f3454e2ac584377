//! The method: f is in the ideal exactly when division by a Gröbner basis leaves no remainder.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 2, §8, and for the
//! radical chapter 4, §2.

use algebra::Certifier;

use super::compute::{self, Answer};
use super::narration;
use crate::context::DynContext;
use crate::shared::rendering::StepResult;

/// Each step is recorded as soon as it is found, so that a run whose budget ends still shows the
/// steps so far.
pub fn run(context: &DynContext) -> StepResult {
    let setup = context.setup;
    let f = context.f();

    let basis = context.start_from_basis(narration::WHY_A_BASIS)?;

    let division = compute::divide(context, &f, &basis)?;
    narration::record_division(context, &division, &basis)?;
    let normal_form = division.remainder;

    let certifier = Certifier::new(context.ring, setup.generators.clone(), context.meter)?;
    if let Some(change) = compute::change_of_generators(context, &certifier, &basis)? {
        narration::record_change_of_generators(context, &change)?;
    }

    let power = if normal_form.is_zero() {
        Some(1)
    } else {
        let test = compute::test_radical(context, &f, &normal_form, &basis)?;
        narration::record_radical_test(context, &test)?;
        test.least_power
    };

    let mut congruence = None;
    if let Some(other) = &setup.congruent {
        let test = compute::test_congruence(context, other, &normal_form, &basis)?;
        narration::record_congruence_test(context, &test, &normal_form)?;
        congruence = Some(test);
    }

    let cofactors = certifier.cofactors(&f, context.meter)?;
    let cofactors_of_one = compute::cofactors_of_one(context, &certifier, &basis)?;
    let answer = Answer {
        basis,
        normal_form,
        cofactors,
        cofactors_of_one,
        power,
        congruence,
    };
    narration::record_answer(context, &answer)
}
