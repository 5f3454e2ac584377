use proptest::prelude::*;
use staircase_algebra::buchberger::{Buchberger, Criteria, Strategy as PairStrategy};
use staircase_algebra::determinant::{characteristic_polynomial, determinant};
use staircase_algebra::factor::factorisation;
use staircase_algebra::{
    BasisField, Extension, Field, Meter, Order, Poly, PrimeField, Rationals, Ring,
    conway_polynomial, ideal, reduced_basis,
};

use crate::random::{self, RawPolynomial, build, seeded};

fn extension<F: Field>(base: F, polynomials: &[&[i64]]) -> Extension<F> {
    let embed = |list: &&[i64]| list.iter().map(|&c| base.integer(c)).collect();
    let polynomials: Vec<_> = polynomials.iter().map(embed).collect();
    Extension::new(base, &polynomials)
}

/// In x and y, with the third exponent for the adjoined number.
fn over<F: Field>(ring: &Ring<Extension<F>>, raw: &RawPolynomial) -> Poly<Extension<F>> {
    let f = build(&ring.joint_ring(), raw);
    ring.collect_numbers(&f, &Meter::unlimited()).unwrap()
}

fn compare_engines<F: BasisField>(field: Extension<F>, order: Order, raw: &[RawPolynomial]) {
    let meter = &Meter::unlimited();
    let ring = &Ring::new(field, 2, order);
    let generators: Vec<_> = raw.iter().map(|f| over(ring, f)).collect();
    let basis = reduced_basis(ring, &generators, meter).unwrap();
    let run = Buchberger::new(
        ring,
        generators,
        PairStrategy::Sugar,
        Criteria::Chain,
        meter,
    );
    let textbook = run.unwrap().run().unwrap();
    assert!(ideal::contains(ring, &basis, &textbook, meter).unwrap());
    assert!(ideal::contains(ring, &textbook, &basis, meter).unwrap());
    for (place, g) in basis.iter().enumerate() {
        let others = [&basis[..place], &basis[place + 1..]].concat();
        assert_eq!(g.leading_term().coefficient, ring.field().one());
        assert_eq!(&ring.divide(g, &others, meter).unwrap().remainder, g);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_nonzero_number_has_an_inverse(raw in random::polynomial(6, 2)) {
        let field = extension(Rationals, &[&[1, 0, 1], &[-2, 0, 1], &[-3, 0, 0, 2]]);
        let a = build(field.ring(), &raw);
        prop_assume!(!a.is_zero());
        prop_assert_eq!(field.multiply(&a, &field.invert(&a)), field.one());
    }

    #[test]
    fn the_joint_ring_gives_the_basis_of_the_textbook(
        order in prop::sample::select(vec![Order::Lex, Order::Grlex, Order::Grevlex]),
        raw in random::ideal(3, 3, 3),
    ) {
        compare_engines(extension(Rationals, &[&[-2, 0, 0, 1]]), order.clone(), &raw);
        compare_engines(extension(PrimeField::new(2).unwrap(), &[&[1, 1, 1]]), order, &raw);
    }

    #[test]
    fn the_characteristic_polynomial_is_a_determinant(
        size in 0..6usize,
        entries in prop::collection::vec(-3..4i64, 25),
    ) {
        let meter = &Meter::unlimited();
        let ring = Ring::new(Rationals, 1, Order::Lex);
        let entry = |i: usize, j: usize| entries[5 * i + j];
        let numbers: Vec<Vec<_>> =
            (0..size).map(|i| (0..size).map(|j| Rationals.integer(entry(i, j))).collect()).collect();
        let shifted = |i, j| build(&ring, &[(i64::from(i == j), [1]), (-entry(i, j), [0])]);
        let matrix: Vec<Vec<_>> = (0..size).map(|i| (0..size).map(|j| shifted(i, j)).collect()).collect();
        let coefficients = characteristic_polynomial(&Rationals, &numbers, meter).unwrap();
        prop_assert_eq!(ring.univariate(0, &coefficients), determinant(&ring, &matrix, meter).unwrap());
    }
}

#[test]
fn a_sum_of_squares_factors_with_the_imaginary_unit() {
    let ring = Ring::new(extension(Rationals, &[&[1, 0, 1]]), 2, Order::Lex);
    let f = over(&ring, &vec![(1, [4, 0, 0]), (2, [2, 2, 0]), (1, [0, 4, 0])]);
    let factors = factorisation(&ring, &f, &Meter::unlimited())
        .unwrap()
        .unwrap();
    assert_eq!(factors.len(), 2);
    for sign in [1, -1] {
        assert!(factors.contains(&(over(&ring, &vec![(1, [1, 0, 0]), (sign, [0, 1, 1])]), 2)));
    }
}

/// From Frank Lübeck's tables.
#[test]
fn conway_polynomials_are_those_of_the_tables() {
    let known: [(u32, &[u32]); 8] = [
        (2, &[1, 1, 0, 1]),
        (2, &[1, 1, 0, 1, 1, 0, 1]),
        (2, &[1, 0, 1, 1, 1, 0, 0, 0, 1]),
        (2, &[1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
        (3, &[2, 0, 0, 2, 1]),
        (5, &[2, 4, 1]),
        (5, &[3, 3, 0, 1]),
        (7, &[3, 6, 1]),
    ];
    for (prime, coefficients) in known {
        let found = conway_polynomial(
            PrimeField::new(prime).unwrap(),
            coefficients.len() as u32 - 1,
        );
        assert_eq!(found.as_deref(), Some(coefficients));
    }
}
