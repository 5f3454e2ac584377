use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use staircase_algebra::monomial_ideal::free_variables;
use staircase_algebra::{
    Certifier, Elimination, Hilbert, Meter, Monomial, Order, PrimeField, Rationals, Ring,
    reduced_basis,
};

use crate::random::{self, build, build_all, seeded};

/// A polynomial given from the constant up, at an integer.
fn evaluate(coefficients: &[BigRational], at: usize) -> BigRational {
    let mut value = BigRational::default();
    for coefficient in coefficients.iter().rev() {
        value = value * BigInt::from(at) + coefficient;
    }
    value
}

fn has_free_variables(leads: &[Monomial], count: i32) -> bool {
    let count = count as usize;
    let free = free_variables(leads, 3, count, &Meter::unlimited()).unwrap();
    free.is_some_and(|free| free.len() >= count)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_certificate_multiplies_out(
        order in random::order(),
        raw in random::ideal(3, 2, 3),
        f in random::polynomial(4, 4),
    ) {
        let ring = Ring::new(Rationals, 3, order);
        let meter = &Meter::unlimited();
        let generators = build_all(&ring, &raw);
        let f = build(&ring, &f);
        let certifier = Certifier::new(&ring, generators.clone(), meter)?;
        let cofactors = certifier.cofactors(&f, meter)?;
        let basis = reduced_basis(&ring, &generators, meter)?;
        let mut sum = ring.divide(&f, &basis, meter)?.remainder;
        for (cofactor, g) in cofactors.iter().zip(&generators) {
            sum = ring.add(sum, &ring.multiply(cofactor, g, meter)?, meter)?;
        }
        prop_assert_eq!(sum, f);
    }

    #[test]
    fn the_hilbert_function_counts_monomials(
        leads in prop::collection::vec(random::monomial(4), 0..6),
    ) {
        let meter = &Meter::unlimited();
        let hilbert = Hilbert::of(&leads, 3, meter).unwrap();
        let all = (0..13 * 13 * 13).map(|k| Monomial::new([k / 169, k / 13 % 13, k % 13]));
        let outside: Vec<Monomial> = all
            .filter(|m| !leads.iter().any(|lead| lead.divides(m)))
            .collect();
        for degree in 0..13 {
            let count = outside
                .iter()
                .filter(|m| m.degree() <= degree as u64)
                .count();
            let count = BigInt::from(count);
            prop_assert_eq!(&hilbert.value(degree), &count);
            let agrees = evaluate(&hilbert.polynomial(meter)?, degree) == count.into();
            if degree + 1 >= hilbert.regular_from() {
                prop_assert_eq!(agrees, degree >= hilbert.regular_from());
            }
        }
        let dimension = hilbert.dimension();
        prop_assert!(!has_free_variables(&leads, dimension + 1));
        prop_assert!(dimension < 0 || has_free_variables(&leads, dimension));
    }

    #[test]
    fn an_intersection_lies_between_the_product_and_each(
        order in random::order(),
        a in random::ideal(2, 2, 3),
        b in random::ideal(2, 2, 2),
    ) {
        let ring = Ring::new(PrimeField::new(101).unwrap(), 3, order);
        let meter = &Meter::unlimited();
        let a = reduced_basis(&ring, &build_all(&ring, &a), meter)?;
        let b = reduced_basis(&ring, &build_all(&ring, &b), meter)?;
        let both = Elimination::intersection(&ring, &a, &b, meter)?.result;
        let mut products = Vec::new();
        for f in &a {
            for g in &b {
                products.push(ring.multiply(f, g, meter)?);
            }
        }
        for (smaller, larger) in [(&products, &both), (&both, &a), (&both, &b)] {
            prop_assert_eq!(ring.first_outside(smaller, larger, meter).unwrap(), None);
        }
        prop_assert_eq!(reduced_basis(&ring, &both, meter).unwrap(), both);
    }

    #[test]
    fn a_composition_of_shears_is_inverted(
        first in random::polynomial(2, 2),
        second in random::polynomial(2, 2),
        order in random::order(),
    ) {
        let ring = Ring::new(Rationals, 3, order);
        let meter = &Meter::unlimited();
        let identity: Vec<_> = (0..3).map(|variable| ring.variable(variable)).collect();
        let mut map = identity.clone();
        for (variable, raw) in [first, second].iter().enumerate() {
            let others = ring.coefficient_in(&build(&ring, raw), variable, 0);
            let shift = ring.substitute(&others, &map, meter)?;
            map[variable] = ring.add(shift, &map[variable], meter).unwrap();
        }
        let fractions: Vec<_> = map.iter().map(|f| [f.clone(), ring.one()]).collect();
        let graph = Elimination::image(&ring, 3, &fractions, &[], meter)?;
        let mut composition = Vec::new();
        for g in graph.inverse(&ring).unwrap() {
            composition.push(ring.substitute(&g, &map, meter)?);
        }
        prop_assert_eq!(composition, identity);
    }

    #[test]
    fn elimination_agrees_with_lex(order in random::order(), raw in random::ideal(3, 2, 3)) {
        let ring = Ring::new(PrimeField::new(101).unwrap(), 3, order);
        let meter = &Meter::unlimited();
        let lex = ring.reordered(Order::Lex);
        let plane = Ring::new(*ring.field(), 2, Order::Lex);
        let result = Elimination::of(&ring, &build_all(&ring, &raw), &[0], meter)?.result;
        let mut expected = Vec::new();
        for g in reduced_basis(&lex, &build_all(&lex, &raw), meter)? {
            if g.is_free_of_first(1) {
                expected.push(plane.moved(&g, |variable| variable.checked_sub(1)));
            }
        }
        prop_assert_eq!(
            reduced_basis(&plane, &plane.adopt(&result), meter)?,
            expected
        );
    }
}
