use std::collections::BTreeSet;

use proptest::prelude::*;
use staircase_algebra::monomial_ideal::{count_standard, standard_monomials};
use staircase_algebra::{
    BasisField, Meter, Poly, Polynomial, PrimeField, Rationals, Ring, radical, reduced_basis,
};

use crate::random::{self, seeded};

fn product<F: BasisField>(ring: &Ring<F>, factors: impl Iterator<Item = Poly<F>>) -> Poly<F> {
    let factors: Vec<_> = factors.collect();
    ring.product(&factors, &Meter::unlimited()).unwrap()
}

fn count_distinct(roots: &[i64], prime: u32) -> usize {
    let residues = roots
        .iter()
        .map(|&root| if prime == 2 { root % 2 } else { root });
    residues.collect::<BTreeSet<_>>().len()
}

/// The solutions have x among `first`, y − x among `second`, and z = xy.
fn count<F: BasisField>(ring: &Ring<F>, first: &[i64], second: &[i64]) -> [usize; 2] {
    let meter = Meter::unlimited();
    let x_minus = |root: &i64| ring.integer_polynomial(&[(1, &[1, 0, 0]), (-root, &[0, 0, 0])]);
    let y_minus_x_minus = |root: &i64| {
        ring.integer_polynomial(&[(1, &[0, 1, 0]), (-1, &[1, 0, 0]), (-root, &[0, 0, 0])])
    };
    let ideal = [
        product(ring, first.iter().map(x_minus)),
        product(ring, second.iter().map(y_minus_x_minus)),
        ring.integer_polynomial(&[(1, &[0, 0, 1]), (-1, &[1, 1, 0])]),
    ];
    let basis = reduced_basis(ring, &ideal, &meter).unwrap();
    [radical(ring, &basis, &meter).unwrap(), basis].map(|basis| {
        let leads = Polynomial::leading_monomials(&basis);
        let listed = standard_monomials(&leads, 3, 100).unwrap().len();
        assert_eq!(count_standard(&leads, 3, &meter), Ok(Some(listed.into())));
        listed
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_radical_counts_each_point_once(
        order in random::order(),
        prime in prop::sample::select(vec![0, 2, 3, 7]),
        first in prop::collection::vec(0..3i64, 1..6),
        second in prop::collection::vec(0..3i64, 1..4),
    ) {
        let distinct = count_distinct(&first, prime) * count_distinct(&second, prime);
        let counted = match PrimeField::new(prime) {
            Some(field) => count(&Ring::new(field, 3, order), &first, &second),
            None => count(&Ring::new(Rationals, 3, order), &first, &second),
        };
        prop_assert_eq!(counted, [distinct, first.len() * second.len()]);
    }
}
