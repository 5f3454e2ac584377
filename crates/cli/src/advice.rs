//! What to try when the budget runs out.

use algebra::buchberger::Criteria;
use algebra::{Interrupt, Order};
use problem::Key;
use syntax::FieldName;
use tools::{LARGEST_MEMORY, OrderChoice, Setup};

/// How many more doublings of the budget are suggested.
const FURTHER_DOUBLINGS: u32 = 3;

/// A sentence that names only what could help a run that had `--more=doublings`.
pub fn advice(setup: &Setup, interrupt: Interrupt, doublings: u32) -> String {
    let changes = match cheaper_settings(setup).as_slice() {
        [] => None,
        [only] => Some(only.to_string()),
        [others @ .., last] => Some(format!("{others} or {last}", others = others.join(", "))),
    };
    let can_go_on =
        interrupt != Interrupt::Memory || tools::budget(doublings).bytes < LARGEST_MEMORY;
    let more = doublings.saturating_add(FURTHER_DOUBLINGS);
    match changes {
        Some(changes) if can_go_on => {
            format!("Try {changes}, or go on for longer with --more={more}.")
        }
        Some(changes) => format!("Try {changes}."),
        None if can_go_on => format!("Go on for longer with --more={more}."),
        None => "No budget has more memory.".to_owned(),
    }
}

/// What the tool heeds, and the problem does not have already.
fn cheaper_settings(setup: &Setup) -> Vec<&'static str> {
    let tool = tools::info(&setup.tool);
    let has_criteria = tool.offers(Key::Criteria);
    let could_use_primes =
        setup.field.prime_field == FieldName::Rationals && setup.parameters.is_empty();
    let mut settings = Vec::new();
    if has_criteria && setup.pair_options().criteria != Criteria::GebauerMoeller {
        settings.push("--criteria=gm");
    }
    if tool.order == OrderChoice::Any && setup.order != Order::Grevlex {
        settings.push("--order=grevlex");
    }
    if tool.offers(Key::Exact) && setup.is_exact && could_use_primes {
        settings.push("--exact=no");
    }
    if has_criteria {
        settings.push("the basis tool");
    }
    settings
}

#[cfg(test)]
mod tests {
    use problem::Problem;
    use tools::names::{BASIS, STEPS};

    use super::*;

    fn setup(tool: &str, settings: &[(Key, &str)]) -> Setup {
        let mut problem = Problem::new(tool).with(Key::Ideal, "x^2 - y, x*y - 1");
        for &(key, value) in settings {
            problem.set(key, value);
        }
        tools::preview(&problem).unwrap()
    }

    #[test]
    fn a_basis_gets_only_advice_that_could_help() {
        let on_work = |settings| advice(&setup(BASIS, settings), Interrupt::Work, 0);
        assert_eq!(
            on_work(&[(Key::Order, "grevlex")]),
            "Go on for longer with --more=3."
        );
        assert_eq!(
            on_work(&[(Key::Order, "lex"), (Key::Exact, "yes")]),
            "Try --order=grevlex or --exact=no, or go on for longer with --more=3."
        );
        assert_eq!(
            on_work(&[
                (Key::Order, "lex"),
                (Key::Exact, "yes"),
                (Key::Field, "GF(7)")
            ]),
            "Try --order=grevlex, or go on for longer with --more=3."
        );
    }

    #[test]
    fn the_stepper_is_sent_to_criteria_and_the_fast_engine() {
        let setup = setup(STEPS, &[(Key::Order, "lex"), (Key::Criteria, "none")]);
        assert_eq!(
            advice(&setup, Interrupt::Work, 0),
            "Try --criteria=gm, --order=grevlex or the basis tool, or go on for longer with \
             --more=3."
        );
    }

    #[test]
    fn a_larger_budget_is_named_only_if_there_is_one() {
        let setup = setup(BASIS, &[(Key::Order, "grevlex")]);
        assert_eq!(
            advice(&setup, Interrupt::Work, 3),
            "Go on for longer with --more=6."
        );
        assert_eq!(
            advice(&setup, Interrupt::Memory, 3),
            "No budget has more memory."
        );
    }
}
