use proptest::prelude::*;
use staircase_algebra::decomposition::{
    Component, irreducible_components, minimal_primes, monomial_components, nilpotent,
    primary_decomposition, zero_divisors,
};
use staircase_algebra::factor::Factoring;
use staircase_algebra::{
    Field, Meter, Monomial, Order, Poly, PrimeField, Rationals, Ring, ideal, is_in_radical,
    least_power, reduced_basis,
};

use crate::random::{self, RawPolynomial, build, build_all, seeded};

/// Primary ideals, each with the place of its radical in this list. A prime is its own.
fn known_ideals() -> Vec<(usize, Vec<RawPolynomial>)> {
    let [x, y, z, one] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]];
    let [xx, yy, zz] = [[2, 0, 0], [0, 2, 0], [0, 0, 2]];
    vec![
        (0, vec![vec![(1, x)]]),
        (1, vec![vec![(1, xx), (1, yy), (-1, z)]]),
        (2, vec![vec![(1, y)], vec![(1, z), (-1, one)]]),
        (
            3,
            vec![vec![(1, xx), (-1, y)], vec![(1, [1, 1, 0]), (-1, z)]],
        ),
        (4, vec![vec![(1, xx), (-2, one)], vec![(1, yy), (-1, z)]]),
        (
            5,
            vec![
                vec![(1, xx), (-2, one)],
                vec![(1, yy), (-3, one)],
                vec![(1, z)],
            ],
        ),
        (6, vec![vec![(1, x)], vec![(1, y)], vec![(1, z)]]),
        (7, vec![vec![(1, x)], vec![(1, z)]]),
        (2, vec![vec![(1, yy)], vec![(1, z), (-1, one)]]),
        (6, vec![vec![(1, xx)], vec![(1, yy)], vec![(1, zz)]]),
        (7, vec![vec![(1, xx)], vec![(1, zz)]]),
    ]
}

/// An invertible change of coordinates.
fn disguised(
    ring: &Ring<Rationals>,
    raw: &[RawPolynomial],
    [a, b, c]: [i64; 3],
) -> Vec<Poly<Rationals>> {
    let meter = &Meter::unlimited();
    let values = [
        build(ring, &[(1, [1, 0, 0]), (a, [0, 1, 0])]),
        build(ring, &[(1, [0, 1, 0]), (b, [0, 0, 1])]),
        build(ring, &[(1, [0, 0, 1]), (c, [0, 0, 0])]),
    ];
    let moved = build_all(ring, raw).into_iter();
    let moved: Vec<_> = moved
        .map(|f| ring.substitute(&f, &values, meter).unwrap())
        .collect();
    reduced_basis(ring, &moved, meter).unwrap()
}

/// The components meet in the ideal, none is superfluous, each has the radical that it names, and
/// the witnesses are such.
fn audit<F: Factoring>(ring: &Ring<F>, basis: &[Poly<F>], components: &[Component<F::Element>]) {
    let meter = &Meter::unlimited();
    let all_but = |left_out: usize| {
        let kept = components
            .iter()
            .enumerate()
            .filter(|(i, _)| *i != left_out);
        ideal::intersection_of_all(ring, kept.map(|(_, each)| &each.ideal), meter).unwrap()
    };
    let lies_in = |f: &Poly<F>, basis: &[Poly<F>]| {
        ideal::contains(ring, basis, std::slice::from_ref(f), meter).unwrap()
    };
    assert_eq!(all_but(usize::MAX), basis);
    for (place, component) in components.iter().enumerate() {
        assert_ne!(all_but(place), basis);
        assert!(component.ideal.iter().all(|f| lies_in(f, &component.prime)));
        for f in &component.prime {
            assert!(is_in_radical(ring, f, &component.ideal, meter).unwrap());
        }
        let is_inside =
            |other: &&Component<_>| other.prime.iter().all(|f| lies_in(f, &component.prime));
        assert_eq!(
            component.is_embedded,
            components.iter().filter(is_inside).count() > 1
        );
    }
    let primes = components.iter().map(|each| &each.prime);
    let radical = ideal::intersection_of_all(ring, primes, meter).unwrap();
    match nilpotent(ring, basis, &radical, meter).unwrap() {
        None => assert_eq!(radical, basis),
        Some(witness) => {
            let power = |k: u64| ring.power(&witness.f, k as u32, meter).unwrap();
            assert!(lies_in(&power(witness.exponent), basis));
            assert!(!lies_in(&power(witness.exponent - 1), basis));
        }
    }
    match zero_divisors(ring, basis, &radical, components, meter).unwrap() {
        None => assert!(components.len() < 2),
        Some(pair) => {
            assert!(lies_in(
                &ring.multiply(&pair.f, &pair.g, meter).unwrap(),
                basis
            ));
            assert!(!lies_in(&pair.f, basis) && !lies_in(&pair.g, &radical));
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_disguised_intersection_falls_into_its_parts(
        order in prop::sample::select(vec![Order::Grevlex, Order::Lex]),
        chosen in prop::sample::subsequence(known_ideals(), 1..=3),
        change in [-2..3i64, -2..3i64, -2..3i64],
    ) {
        let ring = &Ring::new(Rationals, 3, order);
        let meter = &Meter::unlimited();
        let parts: Vec<_> = chosen.iter().map(|(_, raw)| disguised(ring, raw, change)).collect();
        let basis = ideal::intersection_of_all(ring, &parts, meter).unwrap();
        let components = primary_decomposition(ring, &basis, meter).unwrap();
        audit(ring, &basis, &components);
        // The associated primes are among the radicals of any primary decomposition.
        let radical_of = |place: usize| disguised(ring, &known_ideals()[place].1, change);
        let radicals: Vec<_> = chosen.iter().map(|(place, _)| radical_of(*place)).collect();
        for component in &components {
            prop_assert!(radicals.contains(&component.prime));
        }
    }

    #[test]
    fn the_staircase_and_the_general_method_agree(
        generators in prop::collection::vec(random::monomial(4), 1..5),
    ) {
        let ring = &Ring::new(Rationals, 3, Order::Grevlex);
        let meter = &Meter::unlimited();
        let list: Vec<_> = generators.iter().map(|m| ring.monomial(m.clone())).collect();
        let basis = reduced_basis(ring, &list, meter).unwrap();
        let pieces = irreducible_components(&generators, 3, meter).unwrap();
        for exponents in itertools::iproduct!(0..5, 0..5, 0..5) {
            let monomial = Monomial::new(<[u32; 3]>::from(exponents));
            let is_member = generators.iter().any(|g| g.divides(&monomial));
            prop_assert_eq!(pieces.iter().all(|piece| piece.contains(&monomial)), is_member);
        }
        let components = monomial_components(ring, &pieces, meter).unwrap();
        audit(ring, &basis, &components);
        let general = primary_decomposition(ring, &basis, meter).unwrap();
        prop_assert_eq!(general.len(), components.len());
        for one in &general {
            let is_alike = |other: &Component<_>| one.prime == other.prime && (one.is_embedded || one == other);
            prop_assert!(components.iter().any(is_alike));
        }
    }

    #[test]
    fn points_over_a_prime_field_are_decomposed(
        prime in prop::sample::select(vec![2, 3, 7]),
        tails in random::ideal(3, 3, 2),
    ) {
        let ring = &Ring::new(PrimeField::new(prime).unwrap(), 3, Order::Grevlex);
        let meter = &Meter::unlimited();
        let mut raw = vec![vec![(1, [4, 0, 0])], vec![(1, [0, 4, 0])], vec![(1, [0, 0, 1])]];
        for (f, tail) in raw[..2].iter_mut().zip(tails) {
            f.extend(tail);
        }
        let basis = reduced_basis(ring, &build_all(ring, &raw), meter).unwrap();
        audit(ring, &basis, &primary_decomposition(ring, &basis, meter).unwrap());
    }
}

/// The maximal ideals over ⟨x^q − x, y^q − y⟩ are the orbits of Frobenius on GF(q)².
#[test]
fn there_is_a_prime_for_each_orbit_of_frobenius() {
    for (prime, size, orbits) in [
        (2, 2, 4),
        (2, 4, 4 + 12 / 2),
        (2, 8, 4 + 60 / 3),
        (3, 9, 9 + 72 / 2),
    ] {
        let ring = Ring::new(PrimeField::new(prime).unwrap(), 2, Order::Lex);
        let raw = [
            vec![(1, [size, 0]), (-1, [1, 0])],
            vec![(1, [0, size]), (-1, [0, 1])],
        ];
        let primes = minimal_primes(&ring, &build_all(&ring, &raw), &Meter::unlimited()).unwrap();
        assert_eq!(primes.len(), orbits);
    }
}

#[test]
fn the_least_power_has_no_small_bound() {
    let ring = Ring::new(Rationals, 2, Order::Lex);
    let basis = build_all(&ring, &[vec![(1, [100_003, 0])], vec![(1, [0, 3])]]);
    let power = |f| least_power(&ring, &f, &basis, &Meter::unlimited());
    assert_eq!(power(ring.variable(0)), Ok(100_003));
    assert_eq!(
        power(build(&ring, &[(1, [1, 0]), (1, [0, 1])])),
        Ok(100_005)
    );
    assert_eq!(power(ring.constant(Rationals.zero())), Ok(1));
}
