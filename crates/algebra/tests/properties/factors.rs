use proptest::prelude::*;
use staircase_algebra::factor::{Exact, factor, primitive};
use staircase_algebra::split::{BranchOutcome, split};
use staircase_algebra::{Elimination, Meter, Order, Rationals, Ring, is_in_radical};

use crate::random::{self, build_all, seeded};

fn degrees(coefficients: &[(i64, &[u32])]) -> Vec<u64> {
    let ring = Ring::new(Rationals, coefficients[0].1.len(), Order::Lex);
    factor(
        &ring,
        &ring.integer_polynomial(coefficients),
        &Meter::unlimited(),
    )
    .unwrap()
    .iter()
    .map(|(f, _)| f.degree())
    .collect()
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
    fn the_factors_multiply_back_and_refine_any_given_ones(order in random::order(), raw in random::ideal(4, 3, 3), is_repeated: bool) {
        let (ring, meter) = (Ring::new(Rationals, 3, order), &Meter::unlimited());
        let mut given = build_all(&ring, &raw);
        given.extend(given.first().cloned().filter(|_| is_repeated));
        let f = ring.product(&given, meter).unwrap();
        let factors = factor(&ring, &f, meter).unwrap();
        let powers: Vec<Exact> = factors.iter().map(|(p, times)| ring.power(p, *times, meter).unwrap()).collect();
        prop_assert_eq!(ring.product(&powers, meter).unwrap(), primitive(&f));
        for (p, _) in &factors {
            prop_assert!(!p.is_unit() && given.iter().any(|g| ring.exact_quotient(g, p, meter).unwrap().is_some()));
        }
    }

    #[test]
    fn the_pieces_make_up_the_variety(raw in random::ideal(3, 2, 3)) {
        let (ring, meter) = (Ring::new(Rationals, 3, Order::Grevlex), &Meter::unlimited());
        let generators = build_all(&ring, &raw);
        let mut union = vec![ring.one()];
        for piece in split(&ring, &generators, meter).unwrap().iter().filter(|branch| branch.outcome == BranchOutcome::Piece) {
            prop_assert_eq!(ring.first_outside(&generators, &piece.basis, meter).unwrap(), None);
            union = Elimination::intersection(&ring, &union, &piece.basis, meter).unwrap().result;
        }
        prop_assert!(union.iter().all(|f| is_in_radical(&ring, f, &generators, meter).unwrap()));
    }
}
