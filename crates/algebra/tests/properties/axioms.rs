use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use staircase_algebra::monomial_ideal::count_standard;
use staircase_algebra::{Field, Interrupt, Meter, Monomial, Order, PrimeField, Rationals, Ring};

use crate::random::{self, build, seeded};

/// Powers, so that numbers span several words and often share factors.
fn fraction() -> impl Strategy<Value = BigRational> {
    (-60i64..60, 1u32..40, 1i64..60, 0u32..40)
        .prop_map(|(a, m, b, n)| BigRational::new(BigInt::from(a).pow(m), BigInt::from(b).pow(n)))
}

fn check_field_axioms<F: Field>(field: &F, fractions: &[BigRational; 3]) {
    let [Some(a), Some(b), Some(c)] = &fractions.each_ref().map(|q| field.embed(q)) else {
        return;
    };
    assert_eq!(field.add(a, b), field.add(b, a));
    assert_eq!(field.multiply(a, b), field.multiply(b, a));
    assert_eq!(
        field.add(&field.add(a, b), c),
        field.add(a, &field.add(b, c))
    );
    assert_eq!(
        field.multiply(&field.multiply(a, b), c),
        field.multiply(a, &field.multiply(b, c))
    );
    assert_eq!(
        field.multiply(a, &field.add(b, c)),
        field.add(&field.multiply(a, b), &field.multiply(a, c))
    );
    assert_eq!(&field.add(a, &field.zero()), a);
    assert_eq!(&field.multiply(a, &field.one()), a);
    assert!(field.is_zero(&field.add(a, &field.negate(a))));
    assert!(field.is_zero(a) || field.multiply(a, &field.invert(a)) == field.one());
    assert_eq!(
        field.embed(&(&fractions[0] + &fractions[1])),
        Some(field.add(a, b))
    );
    assert_eq!(
        field.embed(&(&fractions[0] * &fractions[1])),
        Some(field.multiply(a, b))
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn fields_obey_the_axioms(fractions in [fraction(), fraction(), fraction()]) {
        check_field_axioms(&Rationals, &fractions);
        for prime in [2, 3, 32003, 2_147_483_647] {
            check_field_axioms(&PrimeField::new(prime).unwrap(), &fractions);
        }
    }

    #[test]
    fn fractions_stay_in_lowest_terms(a in fraction(), b in fraction()) {
        prop_assert_eq!(Rationals.add(&a, &b).into_raw(), (&a + &b).into_raw());
        prop_assert_eq!(Rationals.multiply(&a, &b).into_raw(), (&a * &b).into_raw());
    }

    #[test]
    fn orders_obey_the_axioms(order in random::order(), [a, b, c] in [4; 3].map(random::monomial)) {
        prop_assert_eq!(order.compare(&a, &b).is_eq(), a == b);
        prop_assert_eq!(order.compare(&a, &b), order.compare(&b, &a).reverse());
        if order.compare(&a, &b).is_le() && order.compare(&b, &c).is_le() {
            prop_assert!(order.compare(&a, &c).is_le());
        }
        prop_assert_eq!(
            order.compare(&a.times(&c)?, &b.times(&c)?),
            order.compare(&a, &b)
        );
        prop_assert!(order.compare(&Monomial::one(3), &a).is_le());
    }

    #[test]
    fn division_satisfies_its_identity(
        order in random::order(),
        f in random::polynomial(6, 5),
        divisors in prop::collection::vec(random::polynomial(3, 3), 0..4),
    ) {
        let ring = Ring::new(Rationals, 3, order);
        let meter = Meter::unlimited();
        let f = build(&ring, &f);
        let divisors: Vec<_> = divisors.iter().map(|g| build(&ring, g)).collect();
        let division = ring.divide(&f, &divisors, &meter)?;

        let mut terms = division.remainder.terms().to_vec();
        for (place, g) in divisors.iter().enumerate() {
            if g.is_zero() {
                continue;
            }
            for term in division.remainder.terms() {
                prop_assert!(!g.leading_monomial().divides(&term.monomial));
            }
            for multiplier in division.quotient(place).terms() {
                let product = ring.scale(multiplier, g, &meter)?;
                let removed = product.leading_monomial();
                prop_assert!(ring.order().compare(removed, f.leading_monomial()).is_le());
                let earlier_fits = divisors[..place].iter().any(|earlier| {
                    !earlier.is_zero() && earlier.leading_monomial().divides(removed)
                });
                prop_assert!(!earlier_fits);
                terms.extend(product.into_terms());
            }
        }
        prop_assert_eq!(ring.sum(terms), f);
    }

    #[test]
    fn standard_monomials_are_counted_as_by_listing(
        mut leads in prop::collection::vec(random::monomial(6), 0..6),
    ) {
        leads.extend([[5, 0, 0], [0, 4, 0], [0, 0, 6]].map(Monomial::new));
        let cube = (0..216).map(|n| Monomial::new([n % 6, n / 6 % 6, n / 36]));
        let listed = cube
            .filter(|m| !leads.iter().any(|lead| lead.divides(m)))
            .count();
        prop_assert_eq!(
            count_standard(&leads, 3, &Meter::unlimited())?,
            Some(listed.into())
        );
    }
}

#[test]
fn only_primes_below_the_bound_give_a_field() {
    for refused in [0, 1, 4, 6, 561, 46_337 * 46_337, 2_147_483_659] {
        assert_eq!(PrimeField::new(refused), None, "{refused}");
    }
}

#[test]
fn exponent_overflow_is_an_error() {
    let ring = Ring::new(Rationals, 2, Order::Lex);
    let f = ring.integer_polynomial(&[(1, &[2, 0])]);
    let g = ring.integer_polynomial(&[(1, &[1, 0]), (-1, &[0, 1 << 31])]);
    assert_eq!(
        ring.divide(&f, &[g], &Meter::unlimited()),
        Err(Interrupt::ExponentOverflow)
    );
}
