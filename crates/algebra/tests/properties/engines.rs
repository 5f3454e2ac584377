use proptest::prelude::*;
use proptest::strategy::Strategy as _;
use staircase_algebra::buchberger::{Buchberger, Criteria, Pair, PairStep, Skip, Strategy};
use staircase_algebra::monomial_ideal::minimal_generators;
use staircase_algebra::reduction::Interreduction;
use staircase_algebra::{
    BasisField, Budget, Field, Interrupt, Meter, Order, Poly, PrimeField, Rationals, Ring,
    reduced_basis,
};

use crate::random::{self, RawPolynomial, build, seeded};

const CRITERIA: [Criteria; 4] = [
    Criteria::None,
    Criteria::Coprime,
    Criteria::Chain,
    Criteria::GebauerMoeller,
];

/// Runs the textbook engine, with `picks` as hand-picked pairs, and reduces what it finds.
pub fn textbook<F: Field>(
    ring: &Ring<F>,
    input: &[Poly<F>],
    strategy: Strategy,
    criteria: Criteria,
    picks: &[usize],
) -> Result<Vec<Poly<F>>, Interrupt> {
    let budget = Budget {
        work: 2_000_000,
        bytes: u64::MAX,
    };
    let meter = Meter::new(budget, &|_| {});
    let mut run = Buchberger::new(ring, input.to_vec(), strategy, criteria, &meter)?;
    let mut settled = Vec::new();
    loop {
        let size = run.basis().len();
        let all = (0..size).flat_map(|j| (0..j).map(move |i| Pair::new(i, j)));
        let waiting: Vec<Pair> = all.filter(|pair| !settled.contains(pair)).collect();
        if let Some(pick) = picks.get(settled.len())
            && !waiting.is_empty()
        {
            assert!(run.choose(waiting[pick % waiting.len()]));
        }
        let Some(step) = run.step()? else {
            assert_eq!(waiting, [], "every pair is settled");
            break;
        };
        let (PairStep::Skipped { pair, .. } | PairStep::Reduced { pair, .. }) = step;
        assert!(waiting.contains(&pair), "no pair is settled twice");
        if let PairStep::Skipped {
            reason: Skip::Chain { third, .. },
            ..
        } = step
        {
            let lead = |k: usize| run.basis()[k].leading_monomial();
            assert!(
                third != pair.i
                    && third != pair.j
                    && lead(third).divides(&lead(pair.i).lcm(lead(pair.j)))
            );
        }
        settled.push(pair);
    }
    reduce_basis(ring, run.basis(), &meter)
}

fn reduce_basis<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut minimal = Vec::new();
    for place in minimal_generators(&Poly::<F>::leading_monomials(basis)) {
        minimal.push(ring.monic(&basis[place], meter)?);
    }
    let mut reduced = Interreduction::new(ring, minimal).finish(meter)?;
    ring.sort_by_lead(&mut reduced);
    reduced.reverse();
    Ok(reduced)
}

/// Checks the definition, which relies on neither engine.
pub fn assert_reduced_basis<F: Field>(ring: &Ring<F>, basis: &[Poly<F>], input: &[Poly<F>]) {
    let meter = Meter::unlimited();
    let reduces_to_zero = |f: &Poly<F>| ring.divide(f, basis, &meter).unwrap().remainder.is_zero();
    assert!(input.iter().all(reduces_to_zero));
    for (i, f) in basis.iter().enumerate() {
        assert_eq!(f.leading_term().coefficient, ring.field().one());
        for (_, g) in basis.iter().enumerate().filter(|&(j, _)| j != i) {
            assert!(
                f.terms()
                    .iter()
                    .all(|term| !g.leading_monomial().divides(&term.monomial))
            );
            assert!(reduces_to_zero(
                &ring.s_polynomial(f, g, &meter).unwrap().value
            ));
        }
    }
}

fn check_all_routes<F: BasisField>(
    ring: &Ring<F>,
    raw: &[RawPolynomial],
    shuffled: &[RawPolynomial],
    picks: &[usize],
) -> Result<(), TestCaseError> {
    let input: Vec<_> = raw.iter().map(|f| build(ring, f)).collect();
    let shuffled: Vec<_> = shuffled.iter().map(|f| build(ring, f)).collect();
    // A draw that swells is replaced by another, so that every case counted is checked in full.
    let run = |input: &[Poly<F>], strategy, criteria, picks: &[usize]| {
        textbook(ring, input, strategy, criteria, picks)
            .map_err(|_| TestCaseError::reject("too much work"))
    };
    let mut results = Vec::new();
    for criteria in CRITERIA {
        for strategy in [Strategy::First, Strategy::Normal, Strategy::Sugar] {
            results.push(run(&input, strategy, criteria, &[])?);
        }
        results.push(run(&input, Strategy::First, criteria, picks)?);
        results.push(run(&shuffled, Strategy::Normal, criteria, &[])?);
    }
    let autoreduced = Interreduction::new(ring, input.clone()).finish(&Meter::unlimited())?;
    results.push(run(&autoreduced, Strategy::Sugar, Criteria::Chain, &[])?);

    let fast = reduced_basis(ring, &input, &Meter::unlimited())?;
    assert_reduced_basis(ring, &fast, &input);
    for result in results {
        prop_assert_eq!(&result, &fast);
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_route_gives_the_same_reduced_basis(
        order in random::order(),
        prime in prop::sample::select(vec![0, 0, 2, 3, 32003]),
        (raw, shuffled) in prop::collection::vec(random::polynomial(3, 3), 1..5)
            .prop_flat_map(|list| (Just(list.clone()), Just(list).prop_shuffle())),
        picks in prop::collection::vec(0usize..100, 0..30),
    ) {
        match PrimeField::new(prime) {
            Some(field) => check_all_routes(&Ring::new(field, 3, order), &raw, &shuffled, &picks)?,
            None => check_all_routes(&Ring::new(Rationals, 3, order), &raw, &shuffled, &picks)?,
        }
    }
}

#[test]
fn a_budget_stops_one_long_division() {
    let ring = Ring::new(Rationals, 1, Order::Lex);
    let input = [[(1, &[100_000][..]), (1, &[0])], [(1, &[1]), (-3, &[0])]]
        .map(|f| ring.integer_polynomial(&f));
    let stop =
        |work, bytes| reduced_basis(&ring, &input, &Meter::new(Budget { work, bytes }, &|_| {}));
    assert_eq!(stop(10_000, u64::MAX), Err(Interrupt::Work));
    assert_eq!(stop(u64::MAX, 10_000), Err(Interrupt::Memory));
}
