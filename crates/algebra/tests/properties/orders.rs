use proptest::prelude::*;
use staircase_algebra::fan::FanWalk;
use staircase_algebra::{Meter, Monomial, Order, Poly, PrimeField, Ring, reduced_basis};

use crate::random::{self, seeded};

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn an_order_agrees_with_its_explanation_and_its_matrix(order in random::order(), [a, b] in [4; 2].map(random::monomial)) {
        let mut outcomes = order.comparisons(3).into_iter().map(|comparison| comparison.score(&a).cmp(&comparison.score(&b)));
        prop_assert_eq!(outcomes.find(|outcome| outcome.is_ne()).unwrap_or(std::cmp::Ordering::Equal), order.compare(&a, &b));
        let rows = order.square_matrix(3);
        prop_assert_eq!(rows.len(), 3);
        prop_assert_eq!(Order::Matrix(rows).compare(&a, &b), order.compare(&a, &b));
    }

    #[test]
    fn a_matrix_is_accepted_exactly_if_it_has_no_ties_and_puts_1_last(order in random::matrix()) {
        // A tie has a difference whose entries are 2×2 minors, so at most 8.
        let differences = (-8..=8).flat_map(|a| (-8..=8).flat_map(move |b| (-8..=8i32).map(move |c| [a, b, c])));
        let sides = |difference: [i32; 3]| [1, -1].map(|sign| Monomial::new(difference.map(|entry| (sign * entry).max(0) as u32)));
        let is_order = differences.map(sides).filter(|[a, b]| a != b).all(|[a, b]| {
            order.compare(&a, &b).is_ne() && (!b.is_one() || order.compare(&a, &b).is_gt())
        });
        prop_assert_eq!(order.check(3).is_ok(), is_order);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_weight_inside_a_cone_gives_its_basis(
        raw in prop::collection::vec(prop::collection::vec((-4i64..5, [0..5u32, 0..5u32]), 1..4), 1..3),
        mix in [1..9i32, 1..9i32],
    ) {
        let (field, meter) = (PrimeField::new(32003).unwrap(), Meter::unlimited());
        let build = |ring: &Ring<PrimeField>| -> Vec<Poly<PrimeField>> {
            raw.iter().map(|f| ring.integer_polynomial(&f.iter().map(|(c, e)| (*c, &e[..])).collect::<Vec<_>>())).collect()
        };
        let leads = |basis: &[Poly<PrimeField>]| basis.iter().map(|g| g.leading_monomial().clone()).collect::<std::collections::BTreeSet<_>>();
        let mut walk = FanWalk::new(field, build(&Ring::new(field, 2, Order::Lex)));
        let (mut wall, mut earlier) = ([1, 0], None);
        while let Some(cone) = walk.step(&meter)? {
            prop_assert_eq!(cone.from, wall);
            let ring = Ring::new(field, 2, Order::Weights((0..2).map(|v| mix[0] * cone.from[v] + mix[1] * cone.to[v]).collect()));
            let expected = reduced_basis(&ring, &build(&ring), &meter)?;
            prop_assert_eq!(leads(&cone.basis), leads(&expected));
            prop_assert!(cone.basis.iter().all(|g| expected.contains(&ring.sum(g.terms().to_vec()))));
            // Every wall is a true one.
            prop_assert_ne!(earlier.replace(leads(&expected)), Some(leads(&expected)));
            wall = cone.to;
        }
        prop_assert_eq!(wall, [0, 1]);
    }
}
