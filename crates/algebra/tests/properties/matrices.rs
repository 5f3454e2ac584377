use proptest::prelude::*;
use staircase_algebra::buchberger::{self, Buchberger, Criteria};
use staircase_algebra::determinant::{determinant, sylvester};
use staircase_algebra::macaulay::Matrix;
use staircase_algebra::monomial_ideal::minimal_generators;
use staircase_algebra::reduction::Interreduction;
use staircase_algebra::signatures::{CandidateOutcome, Signatures};
use staircase_algebra::textbook_f4::F4;
use staircase_algebra::{
    Certifier, Field, Meter, Order, Poly, Polynomial, PrimeField, Rationals, Ring,
};

use crate::random::{self, build_all, seeded};

/// It takes no S-polynomials, so it gives the reduced basis only from a Gröbner basis.
fn reduce_basis<F: Field>(ring: &Ring<F>, list: &[Poly<F>]) -> Vec<Poly<F>> {
    let meter = &Meter::unlimited();
    let minimal = minimal_generators(&Polynomial::leading_monomials(list))
        .into_iter()
        .map(|g| ring.monic(&list[g], meter).unwrap());
    let mut reduced = Interreduction::new(ring, minimal.collect())
        .finish(meter)
        .unwrap();
    ring.sort_by_lead(&mut reduced);
    reduced
}

fn textbook<F: Field>(ring: &Ring<F>, generators: &[Poly<F>]) -> Vec<Poly<F>> {
    let meter = Meter::unlimited();
    let run = Buchberger::new(
        ring,
        generators.to_vec(),
        buchberger::Strategy::Sugar,
        Criteria::Chain,
        &meter,
    )
    .unwrap();
    reduce_basis(ring, &run.run().unwrap())
}

fn with_roots(ring: &Ring<Rationals>, roots: &[i64]) -> Poly<Rationals> {
    let factors: Vec<_> = roots
        .iter()
        .map(|root| ring.integer_polynomial(&[(1, &[1]), (-root, &[0])]))
        .collect();
    ring.product(&factors, &Meter::unlimited()).unwrap()
}

#[test]
fn no_pair_of_a_regular_sequence_reduces_to_zero() {
    let ring = Ring::new(Rationals, 3, Order::Grevlex);
    let meter = Meter::unlimited();
    let quadric = |[a, b, c, d]: [i64; 4]| {
        ring.integer_polynomial(&[
            (a, &[2, 0, 0]),
            (b, &[1, 1, 0]),
            (c, &[0, 2, 0]),
            (d, &[0, 0, 2]),
        ])
    };
    let inputs = [[1, 2, 3, 4], [2, -1, 5, 1], [3, 1, -2, 7]].map(quadric);
    let mut run = Signatures::new(&ring, &inputs);
    while let Some((_, outcome)) = run.step(&meter).unwrap() {
        assert!(
            !matches!(outcome, CandidateOutcome::Reduced { remainder, .. } if remainder.is_zero())
        );
    }
    assert!(run.basis.len() > 3);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn f4_and_signatures_give_the_textbook_basis(
        order in random::order(),
        prime in prop::sample::select(vec![2, 101]),
        raw in random::ideal(3, 3, 2),
        more in random::polynomial(2, 3),
    ) {
        let ring = Ring::new(PrimeField::new(prime).unwrap(), 3, order);
        let meter = &Meter::unlimited();
        let generators = build_all(&ring, &[raw, vec![more]].concat());
        let expected = textbook(&ring, &generators);
        let mut f4 = F4::new(&ring, &generators, meter).unwrap();
        while f4.round(meter).unwrap().is_some() {}
        prop_assert_eq!(&reduce_basis(&ring, f4.basis()), &expected);
        let mut run = Signatures::new(&ring, &generators);
        while run.step(meter).unwrap().is_some() {}
        let basis: Vec<_> = run.basis.into_iter().map(|g| g.polynomial).collect();
        prop_assert_eq!(reduce_basis(&ring, &basis), expected);
    }

    #[test]
    fn the_contour_is_a_basis_once_the_cofactors_fit(
        order in random::order(),
        raw in random::ideal(3, 2, 2),
    ) {
        let ring = Ring::new(Rationals, 3, order);
        let meter = &Meter::unlimited();
        let generators = build_all(&ring, &raw);
        let expected = textbook(&ring, &generators);
        let certifier = Certifier::new(&ring, generators.clone(), meter).unwrap();
        let mut degree = 0;
        for g in &expected {
            for cofactor in certifier.cofactors(g, meter)? {
                degree = degree.max(cofactor.degree());
            }
        }
        let mut matrix = Matrix::up_to(&ring, &generators, degree as u32, meter).unwrap();
        while matrix.pivot(meter).unwrap().is_some() {}
        prop_assert_eq!(reduce_basis(&ring, &matrix.contour()), expected);
    }

    #[test]
    fn the_resultant_is_the_product_of_the_differences_of_roots(
        first in prop::collection::vec(-3..4i64, 1..4),
        second in prop::collection::vec(-3..4i64, 1..5),
    ) {
        let ring = Ring::new(Rationals, 1, Order::Lex);
        let meter = &Meter::unlimited();
        let f = with_roots(&ring, &first);
        let g = with_roots(&ring, &second);
        let resultant = determinant(&ring, &sylvester(&ring, &f, &g, 0), meter).unwrap();
        prop_assert_eq!(resultant.is_zero(), !textbook(&ring, &[f, g])[0].is_unit());
        let differences = first.iter().flat_map(|a| second.iter().map(move |b| a - b));
        prop_assert_eq!(
            resultant,
            ring.constant(Rationals.integer(differences.product()))
        );
    }
}
