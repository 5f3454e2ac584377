use std::cmp::Ordering;
use std::collections::BTreeSet;

use proptest::prelude::*;
use staircase_algebra::fan::FanWalk;
use staircase_algebra::{Meter, Monomial, Order, Poly, PrimeField, Ring, reduced_basis};

use crate::random::{self, build, seeded};

/// Whether no two monomials tie and 1 is the smallest. A tie has a difference whose entries are
/// 2×2 minors, so at most 8.
fn is_monomial_order(order: &Order) -> bool {
    for (x, y, z) in itertools::iproduct!(-8..=8i32, -8..=8, -8..=8) {
        let a = Monomial::new([x, y, z].map(|entry| entry.max(0) as u32));
        let b = Monomial::new([x, y, z].map(|entry| (-entry).max(0) as u32));
        let outcome = order.compare(&a, &b);
        if a != b && (outcome.is_eq() || (b.is_one() && outcome.is_lt())) {
            return false;
        }
    }
    true
}

fn plane_polynomial() -> impl Strategy<Value = Vec<(i64, [u32; 2])>> {
    prop::collection::vec((-4i64..5, [0..5u32, 0..5u32]), 1..4)
}

fn leads(basis: &[Poly<PrimeField>]) -> BTreeSet<Monomial> {
    basis.iter().map(|g| g.leading_monomial().clone()).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn an_order_agrees_with_its_explanation_and_its_matrix(
        order in random::order(),
        [a, b] in [4; 2].map(random::monomial),
    ) {
        let mut outcomes = order
            .comparisons(3)
            .into_iter()
            .map(|comparison| comparison.score(&a).cmp(&comparison.score(&b)));
        let explained = outcomes.find(|outcome| outcome.is_ne());
        prop_assert_eq!(explained.unwrap_or(Ordering::Equal), order.compare(&a, &b));
        let rows = order.square_matrix(3);
        prop_assert_eq!(rows.len(), 3);
        prop_assert_eq!(Order::Matrix(rows).compare(&a, &b), order.compare(&a, &b));
    }

    #[test]
    fn a_matrix_is_accepted_exactly_if_it_has_no_ties_and_puts_1_last(order in random::matrix()) {
        prop_assert_eq!(order.check(3).is_ok(), is_monomial_order(&order));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_weight_inside_a_cone_gives_its_basis(
        raw in prop::collection::vec(plane_polynomial(), 1..3),
        mix in [1..9i32, 1..9i32],
    ) {
        let field = PrimeField::new(32003).unwrap();
        let meter = Meter::unlimited();
        let generators = |ring: &_| -> Vec<_> { raw.iter().map(|f| build(ring, f)).collect() };
        let mut walk = FanWalk::new(field, generators(&Ring::new(field, 2, Order::Lex)));
        let mut wall = [1, 0];
        let mut earlier = None;
        while let Some(cone) = walk.step(&meter)? {
            prop_assert_eq!(cone.from, wall);
            let weights = (0..2).map(|i| mix[0] * cone.from[i] + mix[1] * cone.to[i]);
            let ring = Ring::new(field, 2, Order::Weights(weights.collect()));
            let expected = reduced_basis(&ring, &generators(&ring), &meter)?;
            prop_assert_eq!(leads(&cone.basis), leads(&expected));
            for g in ring.adopt(&cone.basis) {
                prop_assert!(expected.contains(&g));
            }
            // Every wall is a true one.
            prop_assert_ne!(earlier.replace(leads(&expected)), Some(leads(&expected)));
            wall = cone.to;
        }
        prop_assert_eq!(wall, [0, 1]);
    }
}
