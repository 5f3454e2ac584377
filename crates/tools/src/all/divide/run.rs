//! Divides f by the list, and records each subtraction.

use algebra::{DivisionOptions, Subtraction};
use problem::settings::write_places;
use problem::{Fix, InputError, Key};

use super::options::Options;
use super::remainders::find_remainders;
use crate::budget::Ending;
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::recording::division_table;
use crate::trace::{DeferredStep, Event};

pub fn run<F: DisplayField>(context: &ToolContext<F>, options: &Options) -> Ending {
    let ToolContext { ring, meter, .. } = context;
    let f = context.f();
    let divisors = context.generators();
    let division_options = DivisionOptions {
        leads_only: context.setup.course.arithmetic.reduces_leads_only,
        choices: &options.uses,
    };
    let division = ring.divide_with(division_options, &f, &divisors, meter)?;
    check_choices(&options.uses, &division.subtractions)?;

    for divisor in &divisors {
        context.add_element(divisor, 0)?;
    }
    let table = division_table(context, &f, &division.subtractions, &divisors)?;
    context.record(Event::Dividing { shown: 0 }, &[table])?;
    for (earlier, subtraction) in division.subtractions.iter().enumerate() {
        context.assume_lead(&divisors[subtraction.divisor]);
        context.record(Event::Dividing { shown: earlier + 1 }, &[])?;
    }
    context.record(Event::Divided, &[])?;

    let remainders = find_remainders(context, &f, &divisors, &division.remainder);
    let normal_form = remainders.normal_form.as_ref();
    let step = DeferredStep {
        is_groebner: normal_form.is_some_and(|found| found.divisors_are_groebner),
        ..DeferredStep::last(&remainders)
    };
    Ok(context.record(step.into(), &[])?)
}

/// Refuses the first chosen divisor that the division could not use.
fn check_choices<C>(chosen: &[usize], subtractions: &[Subtraction<C>]) -> Result<(), InputError> {
    for (place, &divisor) in chosen.iter().enumerate() {
        let used = subtractions.get(place).map(|done| done.divisor);
        if used != Some(divisor) {
            let message = format!(
                "Divisor {divisor} was chosen for subtraction {number}, where it does not fit.",
                divisor = divisor + 1,
                number = place + 1,
            );
            let earlier = write_places(&chosen[..place]);
            let fix = Fix::new("Keep the choices before it", Key::Uses, earlier);
            return Err(InputError::of(Key::Uses, message).with_fix(fix));
        }
    }
    Ok(())
}
