use num_rational::BigRational;
use num_traits::Zero;
use proptest::prelude::*;
use staircase_algebra::factor::Exact;
use staircase_algebra::parametric::{Case, cases, collect_parameters, specialise, value_at};
use staircase_algebra::{Field, Fractions, Meter, Order, Poly, Rationals, Ring, reduced_basis};

use crate::random::{self, seeded};

/// In x and y, and the parameters a and b.
type Terms = Vec<(i64, [u32; 4])>;

fn system() -> impl Strategy<Value = (Order, Vec<Terms>)> {
    let term = (-2i64..3, [0..2u32, 0..3, 0..2, 0..2]);
    (
        prop::sample::select(vec![Order::Lex, Order::Grlex, Order::Grevlex]),
        prop::collection::vec(prop::collection::vec(term, 2..4), 2),
    )
}

fn build(ring: &Ring<Fractions>, raw: &[Terms]) -> Vec<Poly<Fractions>> {
    let joint = Ring::new(Rationals, 4, Order::Lex);
    random::build_all(&joint, raw)
        .iter()
        .map(|f| collect_parameters(ring, f))
        .collect()
}

fn vanishes(f: &Exact, values: &[BigRational]) -> bool {
    value_at(f, values, &Meter::unlimited()).unwrap().is_zero()
}

fn applies(case: &Case, values: &[BigRational]) -> bool {
    case.conditions
        .iter()
        .all(|condition| vanishes(&condition.factor, values) == condition.is_zero)
}

/// Small values are often special, and the last are not.
fn values() -> impl Iterator<Item = [BigRational; 2]> {
    (0..25)
        .map(|k| [k / 5 - 2, k % 5 - 2])
        .chain([[17, -23]])
        .map(|values| values.map(|value| Rationals.integer(value)))
}

fn at(order: &Order, list: &[Poly<Fractions>], values: &[BigRational]) -> Vec<Exact> {
    let ring = Ring::new(Rationals, 2, order.clone());
    list.iter()
        .map(|f| {
            specialise(&ring, f, values, &Meter::unlimited())
                .unwrap()
                .expect("no denominator vanishes")
        })
        .collect()
}

fn basis_from_scratch(
    order: &Order,
    generators: &[Poly<Fractions>],
    values: &[BigRational],
) -> Vec<Exact> {
    reduced_basis(
        &Ring::new(Rationals, 2, order.clone()),
        &at(order, generators, values),
        &Meter::unlimited(),
    )
    .unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_conditions_are_sufficient((order, raw) in system()) {
        let ring = Ring::new(Fractions::new(2), 2, order.clone());
        let meter = &Meter::unlimited();
        let generators = build(&ring, &raw);
        let basis = reduced_basis(&ring, &generators, meter).unwrap();
        let divisors = ring.field().take_divisors();
        let mut general = values()
            .filter(|values| divisors.iter().all(|d| !vanishes(d, values)))
            .peekable();
        prop_assert!(general.peek().is_some());
        for values in general {
            let expected = basis_from_scratch(&order, &generators, &values);
            prop_assert_eq!(at(&order, &basis, &values), expected);
        }
    }

    #[test]
    fn all_values_fall_in_one_case_with_the_right_basis((order, raw) in system()) {
        let ring = Ring::new(Fractions::new(2), 2, order.clone());
        let meter = &Meter::unlimited();
        let generators = build(&ring, &raw);
        let mut all = Vec::new();
        let mut keep = |case| {
            all.push(case);
            Ok(())
        };
        cases(&ring, &generators, &[], &mut keep, meter)?;
        for values in values() {
            let found: Vec<_> = all
                .iter()
                .filter(|case| applies(case, &values))
                .map(|case| at(&order, &case.basis, &values))
                .collect();
            prop_assert_eq!(found, [basis_from_scratch(&order, &generators, &values)]);
        }
    }
}
