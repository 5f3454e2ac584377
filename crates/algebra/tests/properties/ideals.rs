use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use staircase_algebra::monomial_ideal::free_variables;
use staircase_algebra::{
    Certifier, Elimination, Hilbert, Meter, Monomial, Order, Polynomial, PrimeField, Rationals,
    Ring, reduced_basis,
};

use crate::random::{self, build, build_all, seeded};

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_certificate_multiplies_out(order in random::order(), raw in random::ideal(3, 2, 3), f in random::polynomial(4, 4)) {
        let (ring, meter) = (Ring::new(Rationals, 3, order), &Meter::unlimited());
        let (generators, f) = (build_all(&ring, &raw), build(&ring, &f));
        let cofactors = Certifier::new(&ring, generators.clone(), meter).unwrap().cofactors(&f, meter).unwrap();
        let normal_form = ring.divide(&f, &reduced_basis(&ring, &generators, meter).unwrap(), meter).unwrap().remainder;
        let products = cofactors.iter().zip(&generators).map(|(h, g)| ring.multiply(h, g, meter).unwrap());
        prop_assert_eq!(products.fold(normal_form, |sum, product| ring.add(sum, &product, meter).unwrap()), f);
    }

    #[test]
    fn the_hilbert_function_counts_monomials(leads in prop::collection::vec(random::monomial(4), 0..6)) {
        let meter = &Meter::unlimited();
        let hilbert = Hilbert::of(&leads, 3, meter).unwrap();
        let all = (0..13 * 13 * 13).map(|k| Monomial::new([k / 169, k / 13 % 13, k % 13]));
        let outside: Vec<Monomial> = all.filter(|m| !leads.iter().any(|lead| lead.divides(m))).collect();
        for degree in 0..13 {
            let count = BigInt::from(outside.iter().filter(|m| m.degree() <= degree as u64).count());
            let value = hilbert.polynomial(meter).unwrap().iter().rev().fold(BigRational::default(), |sum, c| sum * BigInt::from(degree) + c);
            prop_assert_eq!(&hilbert.value(degree), &count);
            prop_assert!(degree + 1 < hilbert.regular_from() || (value == count.into()) == (degree >= hilbert.regular_from()));
        }
        let has_free = |count: i32| free_variables(&leads, 3, count as usize, meter).unwrap().is_some_and(|free| free.len() >= count as usize);
        prop_assert!(!has_free(hilbert.dimension() + 1) && (hilbert.dimension() < 0 || has_free(hilbert.dimension())));
    }

    #[test]
    fn an_intersection_lies_between_the_product_and_each(order in random::order(), a in random::ideal(2, 2, 3), b in random::ideal(2, 2, 2)) {
        let (ring, meter) = (Ring::new(PrimeField::new(101).unwrap(), 3, order), &Meter::unlimited());
        let [a, b] = [a, b].map(|raw| reduced_basis(&ring, &build_all(&ring, &raw), meter).unwrap());
        let both = Elimination::intersection(&ring, &a, &b, meter).unwrap().result;
        let products: Vec<_> = a.iter().flat_map(|f| b.iter().map(|g| ring.multiply(f, g, meter).unwrap())).collect();
        for (smaller, larger) in [(&products, &both), (&both, &a), (&both, &b)] {
            prop_assert_eq!(ring.first_outside(smaller, larger, meter).unwrap(), None);
        }
        prop_assert_eq!(reduced_basis(&ring, &both, meter).unwrap(), both);
    }

    #[test]
    fn a_composition_of_shears_is_inverted(first in random::polynomial(2, 2), second in random::polynomial(2, 2), order in random::order()) {
        let (ring, meter) = (Ring::new(Rationals, 3, order), &Meter::unlimited());
        let identity: Vec<_> = (0..3).map(|variable| ring.variable(variable)).collect();
        let mut map = identity.clone();
        for (variable, raw) in [first, second].iter().enumerate() {
            let shift = ring.substitute(&ring.coefficient_in(&build(&ring, raw), variable, 0), &map, meter).unwrap();
            map[variable] = ring.add(shift, &map[variable], meter).unwrap();
        }
        let fractions: Vec<_> = map.iter().map(|f| [f.clone(), ring.one()]).collect();
        let inverse = Elimination::image(&ring, 3, &fractions, &[], meter).unwrap().inverse(&ring).unwrap();
        prop_assert_eq!(inverse.iter().map(|g| ring.substitute(g, &map, meter).unwrap()).collect::<Vec<Polynomial<_>>>(), identity);
    }

    #[test]
    fn elimination_agrees_with_lex(order in random::order(), raw in random::ideal(3, 2, 3)) {
        let (ring, meter) = (Ring::new(PrimeField::new(101).unwrap(), 3, order), &Meter::unlimited());
        let (lex, plane) = (ring.reordered(Order::Lex), Ring::new(*ring.field(), 2, Order::Lex));
        let result = Elimination::of(&ring, &build_all(&ring, &raw), &[0], meter).unwrap().result;
        let survivors = reduced_basis(&lex, &build_all(&lex, &raw), meter).unwrap().into_iter().filter(|g| g.is_free_of_first(1));
        let expected: Vec<_> = survivors.map(|g| plane.moved(&g, |variable| variable.checked_sub(1))).collect();
        prop_assert_eq!(reduced_basis(&plane, &plane.adopt(&result), meter).unwrap(), expected);
    }
}
