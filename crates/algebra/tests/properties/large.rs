//! The methods for large problems, forced on problems that the textbook engine can check.

use num_bigint::BigInt;
use proptest::prelude::*;
use staircase_algebra::buchberger::{self, Criteria};
use staircase_algebra::{
    BasisField, Budget, Interrupt, Meter, Monomial, Order, Poly, PrimeField, Rationals, Ring, Term,
    large_basis, reduced_basis,
};

use crate::engines::{assert_reduced_basis, textbook};
use crate::random::{self, RawPolynomial, build, seeded};

/// The largest prime allowed, and those on either side of where a row starts to take two lanes.
const LARGE_PRIMES: [u32; 3] = [2_147_483_647, 8_388_593, 8_388_617];

fn agree<F: BasisField>(
    ring: &Ring<F>,
    input: &[Poly<F>],
    meter: &Meter,
) -> Result<(), TestCaseError> {
    let strategy = buchberger::Strategy::Sugar;
    let expected = textbook(ring, input, strategy, Criteria::GebauerMoeller, &[])
        .map_err(|_| TestCaseError::reject("too much work"))?;
    prop_assert_eq!(large_basis(ring, input, meter)?, expected);
    Ok(())
}

fn agree_on<F: BasisField>(
    field: F,
    order: Order,
    raw: &[RawPolynomial],
    meter: &Meter,
) -> Result<(), TestCaseError> {
    let ring = Ring::new(field, 3, order);
    let input: Vec<_> = raw.iter().map(|f| build(&ring, f)).collect();
    agree(&ring, &input, meter)
}

/// The product of the first primes that the modular method works with.
fn working_primes(count: usize) -> BigInt {
    (1u32 << 22..)
        .filter(|&n| PrimeField::new(n).is_some())
        .take(count)
        .map(BigInt::from)
        .product()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn f4_agrees_with_the_textbook(
        order in random::order(),
        prime in prop::sample::select([&[2, 2, 3, 3, 32003][..], &LARGE_PRIMES].concat()),
        raw in prop::collection::vec(random::polynomial(4, 3), 0..5),
    ) {
        agree_on(
            PrimeField::new(prime).unwrap(),
            order,
            &raw,
            &Meter::unlimited(),
        )?;
    }

    #[test]
    fn the_modular_and_the_exact_route_agree_with_the_textbook(
        order in random::order(),
        raw in prop::collection::vec(random::polynomial(4, 3), 0..4),
    ) {
        for allows_primes in [false, true] {
            let meter = Meter::unlimited().allowing_primes(allows_primes);
            agree_on(Rationals, order.clone(), &raw, &meter)?;
            prop_assert_eq!(meter.lifted().len(), usize::from(allows_primes));
        }
    }

    /// A coefficient c becomes P, 1/P or c + P, so that the working primes see another ideal or
    /// none.
    #[test]
    fn unlucky_primes_are_survived(
        order in random::order(),
        raw in prop::collection::vec(random::polynomial(3, 2), 2..4),
        (place, way, count) in (0..9usize, 0..3, 1..30usize),
    ) {
        let ring = Ring::new(Rationals, 3, order);
        let product = working_primes(count);
        // With a copy of a generator beside it, the change decides whether the two cancel.
        let mut input: Vec<_> = raw
            .iter()
            .chain(&raw[..1])
            .map(|f| build(&ring, f))
            .collect();
        let mut terms = input[0].terms().to_vec();
        prop_assume!(!terms.is_empty());
        let coefficient = &mut terms[place % input[0].terms().len()].coefficient;
        match way {
            0 => *coefficient *= product,
            1 => *coefficient /= product,
            _ => *coefficient += product,
        }
        input[0] = ring.sum(terms);
        agree(&ring, &input, &Meter::unlimited().allowing_primes(true))?;
    }
}

/// x₁ + … + xₙ, x₁x₂ + … + xₙx₁, …, x₁⋯xₙ − 1.
fn cyclic<F: BasisField>(ring: &Ring<F>) -> Vec<Poly<F>> {
    let n = ring.variables();
    let one = ring.field().one();
    let run = |start: usize, length: usize| Term {
        coefficient: one.clone(),
        monomial: Monomial::new(
            (0..n).map(|variable| ((variable + n - start) % n < length).into()),
        ),
    };
    let last = ring.sum(vec![
        run(0, n),
        Term {
            coefficient: ring.field().negate(&one),
            ..run(0, 0)
        },
    ]);
    (1..n)
        .map(|length| ring.sum((0..n).map(|start| run(start, length)).collect()))
        .chain([last])
        .collect()
}

fn solutions<F: BasisField>(ring: &Ring<F>, meter: &Meter) -> usize {
    let leads = Poly::<F>::leading_monomials(&reduced_basis(ring, &cyclic(ring), meter).unwrap());
    staircase_algebra::monomial_ideal::standard_monomials(&leads, ring.variables(), 1000)
        .unwrap()
        .len()
}

/// Cyclic-5, 6 and 7 have 70, 156 and 924 solutions. Their matrices are large enough for sums to
/// need reducing on the way.
#[test]
fn the_cyclic_systems_have_their_known_numbers_of_solutions() {
    let meter = Meter::unlimited().allowing_primes(true);
    for prime in LARGE_PRIMES {
        let ring = Ring::new(PrimeField::new(prime).unwrap(), 5, Order::Lex);
        assert_reduced_basis(
            &ring,
            &large_basis(&ring, &cyclic(&ring), &meter).unwrap(),
            &cyclic(&ring),
        );
        assert_eq!(solutions(&ring, &meter), 70);
        assert_eq!(
            solutions(&Ring::new(*ring.field(), 7, Order::Grevlex), &meter),
            924
        );
    }
    assert_eq!(meter.lifted(), []);
    assert_eq!(solutions(&Ring::new(Rationals, 6, Order::Lex), &meter), 156);
    assert_eq!(meter.lifted().len(), 1);
}

/// The leading monomials pass the degree up to which a hash key holds all exponents.
#[test]
fn many_variables_and_high_powers_are_told_apart() {
    for variables in [2, 12, 16, 17, 64] {
        let ring = Ring::new(PrimeField::new(32003).unwrap(), variables, Order::Grevlex);
        let term = |coefficient, [first, last]: [u32; 2]| Term {
            coefficient,
            monomial: Monomial::power(variables, 0, first).lcm(&Monomial::power(
                variables,
                variables - 1,
                last,
            )),
        };
        let input = [[[33, 1], [0, 16]], [[1, 32], [17, 0]]]
            .map(|[a, b]| ring.sum(vec![term(1, a), term(5, b), term(7, [0, 0])]));
        agree(&ring, &input, &Meter::unlimited()).unwrap();
    }
}

#[test]
fn an_exponent_that_overflows_is_an_error() {
    let ring = Ring::new(PrimeField::new(7).unwrap(), 2, Order::Grevlex);
    let input = [
        [(1, &[u32::MAX, 1][..]), (1, &[0, u32::MAX])],
        [(1, &[1, 2]), (1, &[0, 0])],
    ]
    .map(|f| ring.integer_polynomial(&f));
    assert_eq!(
        large_basis(&ring, &input, &Meter::unlimited()),
        Err(Interrupt::ExponentOverflow)
    );
}

#[test]
fn budgets_hold_and_progress_is_reported() {
    let ring = Ring::new(Rationals, 7, Order::Grevlex);
    let reports = std::cell::Cell::new(0);
    let report = |_| reports.set(reports.get() + 1);
    let stop = |work, bytes| {
        large_basis(
            &ring,
            &cyclic(&ring),
            &Meter::new(Budget { work, bytes }, &report).allowing_primes(true),
        )
    };
    assert_eq!(stop(2_000_000, u64::MAX), Err(Interrupt::Work));
    assert!(reports.get() >= 5);
    assert_eq!(stop(u64::MAX, 500_000), Err(Interrupt::Memory));
}
