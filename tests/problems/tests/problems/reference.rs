//! Answers against Singular's, and the stepper's own rules.

use algebra::buchberger::Pair;
use algebra::{Budget, Interrupt};
use problem::{Key, Position};
use tools::{PairState, Stop};

use crate::support::*;

#[test]
fn both_tools_agree_with_singular_under_every_variant() {
    for reference in references() {
        let expected = read(&reference.problem.clone().with(Key::Ideal, &reference.basis))
            .unwrap()
            .generators;
        let mut result_only = reference.problem.clone();
        result_only.tool = "basis".to_owned();
        for problem in VARIANTS
            .map(|variant| under(&reference.problem, variant))
            .iter()
            .chain([&result_only])
        {
            let trace = solve(problem);
            let conclusion = trace.conclusion().unwrap();
            assert_eq!(
                conclusion
                    .basis
                    .iter()
                    .map(|g| g.polynomial.clone())
                    .collect::<Vec<_>>(),
                expected,
                "{problem:?}"
            );
            assert_eq!(
                conclusion.standard,
                reference.standard.map(Into::into),
                "{problem:?}"
            );
        }
    }
}

#[test]
fn the_twisted_cubic_adds_the_textbook_elements() {
    let trace = solve(&problem("x^2 - y, x^3 - z", "order=lex"));
    let added: Vec<&str> = trace.elements[2..]
        .iter()
        .map(|element| element.listed.text.as_str())
        .collect();
    assert_eq!(added, ["x*y - z", "x*z - y^2", "y^3 - z^2"]);
}

#[test]
fn every_place_has_a_name_that_leads_back_to_it() {
    for variant in VARIANTS {
        let trace = solve(&problem("x^3 - 2xy, x^2y - 2y^2 + x, x^4", variant));
        for cursor in every_sub_step(&trace) {
            let name = trace.position(cursor.place).to_string();
            assert_eq!(
                trace.locate(Position::parse(&name).unwrap()),
                Some(cursor.place),
                "{name}"
            );
            assert!(
                trace
                    .next(cursor.place)
                    .is_none_or(|next| trace.previous(next) == Some(cursor.place))
            );
        }
    }
}

#[test]
fn the_queue_lists_each_pair_once_and_foretells_the_next() {
    for (reference, variant) in references()
        .iter()
        .step_by(3)
        .flat_map(|reference| VARIANTS.map(|v| (reference, v)))
    {
        let trace = solve(&under(&reference.problem, variant));
        for cursor in every_sub_step(&trace) {
            let queue = cursor.queue();
            let rows: Vec<_> = (0..queue.len()).map(|row| queue.row(row)).collect();
            let mut serials: Vec<usize> = rows.iter().map(|row| row.pair.serial()).collect();
            serials.sort_unstable();
            assert_eq!(
                serials,
                (0..Pair::count_among(cursor.element_count())).collect::<Vec<_>>()
            );
            if let Some(next) = rows.iter().find(|row| row.state == PairState::Next) {
                assert_eq!(trace.step_of(next.pair), Some(cursor.place.step + 1));
            }
        }
    }
}

#[test]
fn a_branch_keeps_the_steps_before_it() {
    for variant in VARIANTS {
        let original = problem("x^2y - z, xy^2 - x, xz^2 - y, y^2z - 1", variant);
        let trace = solve(&original);
        let here = cursor(&trace, "2");
        let chosen = *here.queue().waiting().last().unwrap();
        let branch = trace.branch(&original, here.place, chosen);
        let branched = solve(&branch);
        assert_eq!(
            branched.steps()[..=here.place.step],
            trace.steps()[..=here.place.step]
        );
        assert_eq!(
            cursor(&branched, branch.get(Key::Step)).pair(),
            Some(chosen)
        );
        assert_eq!(branched.conclusion(), trace.conclusion());
    }
}

#[test]
fn a_choice_that_is_not_waiting_is_refused() {
    let (_, ending) = tools::compute(
        &problem("x^2 - y, x^3 - z", "picks=1-2,1-2"),
        tools::budget(0),
    )
    .unwrap();
    let Err(Stop::Refused(error)) = ending else {
        panic!("{ending:?}")
    };
    assert_eq!(
        (error.key, error.fixes[0].value.as_str()),
        (Key::Picks, "1-2")
    );
}

#[test]
fn a_run_over_budget_keeps_a_prefix_of_its_steps() {
    let problem = problem("x^4 + x^2y - 1, x^2y^2 - x^3 + y", "order=grlex");
    let whole = solve(&problem);
    for (budget, why) in [
        (
            Budget {
                work: 20_000,
                bytes: u64::MAX,
            },
            Interrupt::Work,
        ),
        (
            Budget {
                work: u64::MAX,
                bytes: 25_000,
            },
            Interrupt::Memory,
        ),
    ] {
        let (part, ending) = tools::compute(&problem, budget).unwrap();
        assert_eq!(ending, Err(Stop::Interrupted(why)));
        assert!(part.steps().len() > 1);
        assert_eq!(part.steps(), &whole.steps()[..part.steps().len()]);
    }
}

#[test]
fn exponent_overflow_is_an_error() {
    // Substituting gives z^(10^10), which is past 2^32.
    let (_, ending) = tools::compute(
        &problem("x - y^100000, y - z^100000", "order=lex&criteria=coprime"),
        tools::budget(3),
    )
    .unwrap();
    assert_eq!(ending, Err(Stop::Interrupted(Interrupt::ExponentOverflow)));
}
