use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use staircase_algebra::{Field, Monomial, Order, Poly, Ring};

pub type RawPolynomial = Vec<(i64, [u32; 3])>;

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1965),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn order() -> impl Strategy<Value = Order> {
    let weights = prop::collection::vec(1..4, 3).prop_map(Order::Weights);
    let blocks = prop::sample::select(vec![vec![1, 2], vec![2, 1], vec![1, 1, 1], vec![3]])
        .prop_map(Order::Blocks);
    let matrices = matrix().prop_filter("no monomial order", |order| order.check(3).is_ok());
    prop_oneof![
        Just(Order::Lex),
        Just(Order::Grlex),
        Just(Order::Grevlex),
        weights,
        (1..=3usize).prop_map(Order::Elimination),
        blocks,
        matrices
    ]
}

/// Not all of these are monomial orders.
pub fn matrix() -> impl Strategy<Value = Order> {
    prop::collection::vec(prop::collection::vec(-1..3, 3), 2..5).prop_map(Order::Matrix)
}

pub fn monomial(bound: u32) -> impl Strategy<Value = Monomial> {
    [0..bound, 0..bound, 0..bound].prop_map(Monomial::new)
}

pub fn polynomial(terms: usize, bound: u32) -> impl Strategy<Value = RawPolynomial> {
    prop::collection::vec((-4i64..5, [0..bound, 0..bound, 0..bound]), 1..=terms)
}

pub fn build<F: Field, const N: usize>(ring: &Ring<F>, raw: &[(i64, [u32; N])]) -> Poly<F> {
    let terms: Vec<_> = raw
        .iter()
        .map(|(coefficient, exponents)| (*coefficient, &exponents[..]))
        .collect();
    ring.integer_polynomial(&terms)
}

/// The nonzero ones.
pub fn build_all<F: Field, const N: usize>(
    ring: &Ring<F>,
    raw: &[Vec<(i64, [u32; N])>],
) -> Vec<Poly<F>> {
    raw.iter()
        .map(|raw| build(ring, raw))
        .filter(|f| !f.is_zero())
        .collect()
}

pub fn ideal(most: usize, terms: usize, bound: u32) -> impl Strategy<Value = Vec<RawPolynomial>> {
    prop::collection::vec(polynomial(terms, bound), 1..=most)
}
