use num_complex::Complex64;
use num_traits::{ToPrimitive, Zero};
use proptest::prelude::*;
use staircase_algebra::factor::Exact;
use staircase_algebra::monomial_ideal::count_standard;
use staircase_algebra::quotient::Quotient;
use staircase_algebra::solve::{Solutions, Value, points, solve};
use staircase_algebra::{
    Field, Meter, Monomial, Order, Poly, Polynomial, PrimeField, Rationals, Ring, radical,
    reduced_basis,
};

use crate::random::{self, RawPolynomial, build, seeded};

/// A pure power leads each equation, so there are finitely many solutions.
fn system<F: Field>(ring: &Ring<F>, raw: &[RawPolynomial]) -> Vec<Poly<F>> {
    let equation = |(variable, raw): (usize, &RawPolynomial)| {
        let tail = build(ring, raw);
        ring.add(
            ring.monomial(Monomial::power(3, variable, tail.degree() as u32 + 1)),
            &tail,
            &Meter::unlimited(),
        )
        .unwrap()
    };
    raw.iter().enumerate().map(equation).collect()
}

fn solved(ring: &Ring<Rationals>, generators: &[Exact]) -> Solutions<Value> {
    let meter = &Meter::unlimited();
    let basis = reduced_basis(ring, generators, meter).unwrap();
    solve(
        &mut Quotient::new(ring, &basis, 500).unwrap(),
        ring.variables(),
        meter,
    )
    .unwrap()
}

#[test]
fn roots_that_are_very_close_are_told_apart_and_so_are_real_ones() {
    let ring = Ring::new(Rationals, 1, Order::Lex);
    // Mignotte's x²⁰ ∓ 2(1000x − 1)² has two roots within 10⁻³² of 1/1000: real ones, or with +, none that is real.
    for (sign, real) in [(-1, 4), (1, 0)] {
        let f = ring.integer_polynomial(&[
            (1, &[20]),
            (sign * 2_000_000, &[2]),
            (sign * -4000, &[1]),
            (sign * 2, &[0]),
        ]);
        let values = solved(&ring, &[f]).values.remove(0);
        assert_eq!(
            (
                values.len(),
                values
                    .iter()
                    .filter(|value| value.parts[1].is_zero())
                    .count()
            ),
            (20, real)
        );
        assert_eq!(values.iter().filter(|value| value.places > 32).count(), 2);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn solutions_satisfy_the_equations_and_add_up(raw in prop::collection::vec(random::polynomial(2, 2), 3)) {
        let (ring, meter) = (Ring::new(Rationals, 3, Order::Grevlex), &Meter::unlimited());
        let generators = system(&ring, &raw);
        let (solutions, basis) = (solved(&ring, &generators), reduced_basis(&ring, &generators, meter).unwrap());
        let count = |basis: &[Exact]| count_standard(&Polynomial::leading_monomials(basis), 3, meter).unwrap().unwrap();
        prop_assert_eq!(count(&basis), solutions.levels[0].iter().map(|point| point.multiplicity).sum::<u32>().into());
        prop_assert_eq!(count(&radical(&ring, &basis, meter).unwrap()), solutions.levels[0].len().into());
        for &point in &solutions.levels[0] {
            let coordinate = |(values, place): (&Vec<Value>, usize)| Complex64::new(values[place].parts[0].to_f64().unwrap(), values[place].parts[1].to_f64().unwrap());
            let at: Vec<Complex64> = solutions.values.iter().zip(solutions.path(0, point)).map(coordinate).collect();
            for f in &generators {
                let terms = f.terms().iter().map(|term| {
                    term.coefficient.to_f64().unwrap() * at.iter().zip(term.monomial.exponents()).map(|(z, &e)| z.powu(e)).product::<Complex64>()
                });
                prop_assert!(terms.sum::<Complex64>().norm() < 1e-9);
            }
        }
    }

    #[test]
    fn the_points_in_a_field_are_those_found_by_trying_all(prime in prop::sample::select(vec![2u32, 3, 5]), raw in prop::collection::vec(random::polynomial(3, 2), 3)) {
        let (ring, meter) = (Ring::new(PrimeField::new(prime).unwrap(), 3, Order::Grevlex), &Meter::unlimited());
        let generators = system(&ring, &raw);
        let found = points(&ring, &reduced_basis(&ring, &generators, meter).unwrap(), meter).unwrap();
        let listed: Vec<Vec<u32>> = found.levels[0].iter().map(|&point| found.values.iter().zip(found.path(0, point)).map(|(values, place)| values[place]).collect()).collect();
        let is_solution = |point: &Vec<u32>| {
            let values: Vec<_> = point.iter().map(|&value| ring.constant(value)).collect();
            generators.iter().all(|f| ring.substitute(f, &values, meter).unwrap().is_zero())
        };
        let all = (0..prime.pow(3)).map(|k| vec![k % prime, k / prime % prime, k / prime / prime]);
        prop_assert_eq!(listed, all.filter(is_solution).collect::<Vec<_>>());
    }

    #[test]
    fn multiplication_matrices_commute(order in random::order(), raw in prop::collection::vec(random::polynomial(3, 2), 3)) {
        let (ring, meter) = (Ring::new(PrimeField::new(101).unwrap(), 3, order), &Meter::unlimited());
        let basis = reduced_basis(&ring, &system(&ring, &raw), meter).unwrap();
        let mut quotient = Quotient::new(&ring, &basis, 500).unwrap();
        let matrices: Vec<_> = (0..3).map(|variable| quotient.matrix(variable, meter).unwrap()).collect();
        let product = |a: usize, b: usize| {
            let entry = |row: &Vec<u32>, column: usize| row.iter().zip(&matrices[b]).map(|(c, other)| c * other[column]).sum::<u32>() % 101;
            matrices[a].iter().map(|row| (0..row.len()).map(|column| entry(row, column)).collect::<Vec<_>>()).collect::<Vec<_>>()
        };
        for (a, b) in [(0, 1), (0, 2), (1, 2)] {
            prop_assert_eq!(product(a, b), product(b, a));
        }
    }
}
