use num_bigint::BigUint;
use num_complex::Complex64;
use num_traits::{ToPrimitive, Zero};
use proptest::prelude::*;
use staircase_algebra::factor::Exact;
use staircase_algebra::monomial_ideal::count_standard;
use staircase_algebra::quotient::Quotient;
use staircase_algebra::solve::{Partial, Solutions, Value, points, solve};
use staircase_algebra::{
    Field, Meter, Monomial, Order, Poly, Polynomial, PrimeField, Rationals, Ring, radical,
    reduced_basis,
};

use crate::random::{self, RawPolynomial, build, seeded};

/// A pure power leads each equation, so there are finitely many solutions.
fn system<F: Field>(ring: &Ring<F>, raw: &[RawPolynomial]) -> Vec<Poly<F>> {
    let mut equations = Vec::new();
    for (variable, raw) in raw.iter().enumerate() {
        let tail = build(ring, raw);
        let lead = ring.monomial(Monomial::power(3, variable, tail.degree() as u32 + 1));
        equations.push(ring.add(lead, &tail, &Meter::unlimited()).unwrap());
    }
    equations
}

fn coordinates<V: Clone>(solutions: &Solutions<V>, point: Partial) -> Vec<V> {
    let places = solutions.path(0, point);
    let pairs = solutions.values.iter().zip(places);
    pairs.map(|(values, place)| values[place].clone()).collect()
}

fn evaluate(f: &Exact, point: &[Value]) -> Complex64 {
    let mut sum = Complex64::zero();
    for term in f.terms() {
        let mut product = Complex64::from(term.coefficient.to_f64().unwrap());
        for (value, &exponent) in point.iter().zip(term.monomial.exponents()) {
            let [real, imaginary] = value.parts.each_ref().map(|part| part.to_f64().unwrap());
            product *= Complex64::new(real, imaginary).powu(exponent);
        }
        sum += product;
    }
    sum
}

fn dimension(basis: &[Exact]) -> BigUint {
    let leads = Polynomial::leading_monomials(basis);
    count_standard(&leads, 3, &Meter::unlimited())
        .unwrap()
        .unwrap()
}

fn product_modulo_101(left: &[Vec<u32>], right: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let mut product = Vec::new();
    for row in left {
        let mut sums = vec![0; row.len()];
        for (factor, other) in row.iter().zip(right) {
            for (sum, entry) in sums.iter_mut().zip(other) {
                *sum = (*sum + factor * entry) % 101;
            }
        }
        product.push(sums);
    }
    product
}

fn solved(ring: &Ring<Rationals>, generators: &[Exact]) -> Solutions<Value> {
    let meter = &Meter::unlimited();
    let basis = reduced_basis(ring, generators, meter).unwrap();
    let mut quotient = Quotient::new(ring, &basis, 500).unwrap();
    solve(&mut quotient, ring.variables(), meter).unwrap()
}

#[test]
fn roots_that_are_very_close_are_told_apart_and_so_are_real_ones() {
    let ring = Ring::new(Rationals, 1, Order::Lex);
    // Mignotte's x²⁰ ∓ 2(1000x − 1)² has two roots within 10⁻³² of 1/1000: real ones, or with +,
    // none that is real.
    for (sign, real) in [(-1, 4), (1, 0)] {
        let f = ring.integer_polynomial(&[
            (1, &[20]),
            (sign * 2_000_000, &[2]),
            (sign * -4000, &[1]),
            (sign * 2, &[0]),
        ]);
        let values = solved(&ring, &[f]).values.remove(0);
        assert_eq!(values.len(), 20);
        let real_values = values.iter().filter(|value| value.parts[1].is_zero());
        assert_eq!(real_values.count(), real);
        assert_eq!(values.iter().filter(|value| value.places > 32).count(), 2);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn solutions_satisfy_the_equations_and_add_up(
        raw in prop::collection::vec(random::polynomial(2, 2), 3),
    ) {
        let ring = Ring::new(Rationals, 3, Order::Grevlex);
        let meter = &Meter::unlimited();
        let generators = system(&ring, &raw);
        let solutions = solved(&ring, &generators);
        let basis = reduced_basis(&ring, &generators, meter).unwrap();
        let points = &solutions.levels[0];
        let total: u32 = points.iter().map(|point| point.multiplicity).sum();
        prop_assert_eq!(dimension(&basis), total.into());
        prop_assert_eq!(
            dimension(&radical(&ring, &basis, meter)?),
            points.len().into()
        );
        for &point in points {
            let at = coordinates(&solutions, point);
            for f in &generators {
                prop_assert!(evaluate(f, &at).norm() < 1e-9);
            }
        }
    }

    #[test]
    fn the_points_in_a_field_are_those_found_by_trying_all(
        prime in prop::sample::select(vec![2u32, 3, 5]),
        raw in prop::collection::vec(random::polynomial(3, 2), 3),
    ) {
        let ring = Ring::new(PrimeField::new(prime).unwrap(), 3, Order::Grevlex);
        let meter = &Meter::unlimited();
        let generators = system(&ring, &raw);
        let found = points(&ring, &reduced_basis(&ring, &generators, meter)?, meter)?;
        let listed: Vec<Vec<u32>> = found.levels[0]
            .iter()
            .map(|&point| coordinates(&found, point))
            .collect();
        let mut expected = Vec::new();
        for i in 0..prime.pow(3) {
            let point = [i % prime, i / prime % prime, i / prime / prime];
            let values = point.map(|value| ring.constant(value));
            let vanishes = |f| ring.substitute(f, &values, meter).unwrap().is_zero();
            if generators.iter().all(vanishes) {
                expected.push(point.to_vec());
            }
        }
        prop_assert_eq!(listed, expected);
    }

    #[test]
    fn multiplication_matrices_commute(
        order in random::order(),
        raw in prop::collection::vec(random::polynomial(3, 2), 3),
    ) {
        let ring = Ring::new(PrimeField::new(101).unwrap(), 3, order);
        let meter = &Meter::unlimited();
        let basis = reduced_basis(&ring, &system(&ring, &raw), meter).unwrap();
        let mut quotient = Quotient::new(&ring, &basis, 500).unwrap();
        let matrices: Vec<_> = (0..3)
            .map(|variable| quotient.matrix(variable, meter).unwrap())
            .collect();
        for (i, j) in [(0, 1), (0, 2), (1, 2)] {
            let forwards = product_modulo_101(&matrices[i], &matrices[j]);
            let backwards = product_modulo_101(&matrices[j], &matrices[i]);
            prop_assert_eq!(forwards, backwards);
        }
    }
}
