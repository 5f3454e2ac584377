use proptest::prelude::*;
use staircase_algebra::factor::{Exact, factor, primitive};
use staircase_algebra::split::{BranchOutcome, split};
use staircase_algebra::{Elimination, Meter, Order, Rationals, Ring, is_in_radical};

use crate::random::{self, build_all, seeded};

fn degrees(coefficients: &[(i64, &[u32])]) -> Vec<u64> {
    let ring = Ring::new(Rationals, coefficients[0].1.len(), Order::Lex);
    let f = ring.integer_polynomial(coefficients);
    let factors = factor(&ring, &f, &Meter::unlimited()).unwrap();
    factors.iter().map(|(factor, _)| factor.degree()).collect()
}

#[test]
fn polynomials_that_split_modulo_every_prime_do_not_mislead() {
    // The cyclotomic polynomials of the divisors of 60 have these totients.
    assert_eq!(
        degrees(&[(1, &[60]), (-1, &[0])]),
        [1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]
    );
    // The minimal polynomial of √2 + √3 + √5.
    assert_eq!(
        degrees(&[
            (1, &[8]),
            (-40, &[6]),
            (352, &[4]),
            (-960, &[2]),
            (576, &[0])
        ]),
        [8]
    );
    // Sophie Germain's identity.
    assert_eq!(degrees(&[(1, &[4, 0]), (4, &[0, 4])]), [2, 2]);
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_factors_multiply_back_and_refine_any_given_ones(
        order in random::order(),
        raw in random::ideal(4, 3, 3),
        is_repeated: bool,
    ) {
        let ring = Ring::new(Rationals, 3, order);
        let meter = &Meter::unlimited();
        let mut given = build_all(&ring, &raw);
        if is_repeated && !given.is_empty() {
            given.push(given[0].clone());
        }
        let f = ring.product(&given, meter).unwrap();
        let factors = factor(&ring, &f, meter).unwrap();
        let powers: Vec<Exact> = factors
            .iter()
            .map(|(factor, times)| ring.power(factor, *times, meter).unwrap())
            .collect();
        prop_assert_eq!(ring.product(&powers, meter).unwrap(), primitive(&f));
        for (factor, _) in &factors {
            prop_assert!(!factor.is_unit());
            let is_multiple = |g| ring.exact_quotient(g, factor, meter).unwrap().is_some();
            prop_assert!(given.iter().any(is_multiple));
        }
    }

    #[test]
    fn the_pieces_make_up_the_variety(raw in random::ideal(3, 2, 3)) {
        let ring = Ring::new(Rationals, 3, Order::Grevlex);
        let meter = &Meter::unlimited();
        let generators = build_all(&ring, &raw);
        let mut union = vec![ring.one()];
        for branch in split(&ring, &generators, meter)? {
            if branch.outcome != BranchOutcome::Piece {
                continue;
            }
            prop_assert_eq!(
                ring.first_outside(&generators, &branch.basis, meter)
                    .unwrap(),
                None
            );
            union = Elimination::intersection(&ring, &union, &branch.basis, meter)
                .unwrap()
                .result;
        }
        for f in &union {
            prop_assert!(is_in_radical(&ring, f, &generators, meter)?);
        }
    }
}
