use std::cell::RefCell;
use std::rc::Rc;

use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::{Field, Rationals};
use crate::factor::{Exact, cancel, content};
use crate::{Interrupt, Meter, Order, Polynomial, Ring};

/// ℚ(a, b, …): quotients of polynomials in the parameters.
///
/// It notes everything that it divides by. A computation over this field goes through just the same
/// at any values of the parameters at which none of that vanishes.
#[derive(Clone, Debug)]
pub struct Fractions {
    ring: Ring<Rationals>,
    divisors: Rc<RefCell<Vec<Exact>>>,
}

/// In lowest terms. The denominator has coprime integer coefficients, the first of them positive.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fraction {
    pub(crate) above: Exact,
    pub(crate) below: Exact,
}

impl Fraction {
    /// The numerator and the denominator.
    pub fn parts(&self) -> [&Polynomial<BigRational>; 2] {
        [&self.above, &self.below]
    }

    /// Its negative, which needs no field.
    #[must_use]
    pub fn negated(&self) -> Self {
        Self {
            above: self.above.map(|c| -c),
            below: self.below.clone(),
        }
    }
}

/// Each operation is charged by [`Field::cost`] before it is done, which also keeps exponents small.
fn paid<T>(operation: impl FnOnce(&Meter) -> Result<T, Interrupt>) -> T {
    operation(&Meter::unlimited()).expect("the budget ends long before an exponent overflows")
}

impl Fractions {
    /// The field with so many parameters.
    pub fn new(parameters: usize) -> Self {
        Self {
            ring: Ring::new(Rationals, parameters, Order::Grevlex),
            divisors: Rc::default(),
        }
    }

    /// The polynomials in the parameters.
    pub fn ring(&self) -> &Ring<Rationals> {
        &self.ring
    }

    /// A polynomial in the parameters as an element.
    pub fn whole(&self, above: Exact) -> Fraction {
        Fraction {
            above,
            below: self.ring.one(),
        }
    }

    /// What has been divided by since this was last asked, apart from numbers.
    pub fn take_divisors(&self) -> Vec<Exact> {
        self.divisors.take()
    }

    pub(crate) fn forgetting_failure<T>(
        &self,
        attempt: impl FnOnce() -> Result<Option<T>, Interrupt>,
    ) -> Result<Option<T>, Interrupt> {
        let before = self.divisors.borrow().len();
        attempt().inspect(|outcome| {
            self.divisors
                .borrow_mut()
                .truncate(outcome.as_ref().map_or(before, |_| usize::MAX))
        })
    }

    fn times(&self, f: &Exact, g: &Exact) -> Exact {
        paid(|meter| self.ring.multiply(f, g, meter))
    }

    /// From coprime parts.
    fn scaled(&self, above: &Exact, below: &Exact) -> Fraction {
        let scale = self.ring.constant(content(below).recip());
        Fraction {
            above: self.times(above, &scale),
            below: self.times(below, &scale),
        }
    }
}

impl Field for Fractions {
    type Element = Fraction;

    fn zero(&self) -> Fraction {
        self.whole(Polynomial::zero())
    }

    fn one(&self) -> Fraction {
        self.whole(self.ring.one())
    }

    fn is_zero(&self, a: &Fraction) -> bool {
        a.above.is_zero()
    }

    fn add(&self, a: &Fraction, b: &Fraction) -> Fraction {
        let [shared, a_only, b_only] = cancel(&self.ring, &a.below, &b.below);
        let sum = paid(|meter| {
            self.ring.add(
                self.times(&a.above, &b_only),
                &self.times(&b.above, &a_only),
                meter,
            )
        });
        if sum.is_zero() {
            return self.zero();
        }
        let [_, above, left] = cancel(&self.ring, &sum, &shared);
        self.scaled(&above, &self.times(&left, &self.times(&a_only, &b_only)))
    }

    fn negate(&self, a: &Fraction) -> Fraction {
        a.negated()
    }

    fn multiply(&self, a: &Fraction, b: &Fraction) -> Fraction {
        if self.is_zero(a) || self.is_zero(b) {
            return self.zero();
        }
        let ([_, first, under_b], [_, second, under_a]) = (
            cancel(&self.ring, &a.above, &b.below),
            cancel(&self.ring, &b.above, &a.below),
        );
        self.scaled(
            &self.times(&first, &second),
            &self.times(&under_a, &under_b),
        )
    }

    fn invert(&self, a: &Fraction) -> Fraction {
        assert!(!self.is_zero(a), "zero has no inverse");
        let mut divisors = self.divisors.borrow_mut();
        if !a.above.is_unit() && !divisors.contains(&a.above) {
            divisors.push(a.above.clone());
        }
        self.scaled(&a.below, &a.above)
    }

    fn embed(&self, fraction: &BigRational) -> Option<Fraction> {
        Some(self.whole(self.ring.constant(fraction.clone())))
    }

    fn bits(&self, a: &Fraction) -> u64 {
        8 * (self.ring.bytes(&a.above) + self.ring.bytes(&a.below))
    }

    fn cost(&self, a: &Fraction, b: &Fraction) -> u64 {
        let size = |a: &Fraction| self.bits(a) / 1024 + a.above.degree() + a.below.degree();
        100 + 20 * (size(a) + size(b)) + 16 * size(a).saturating_mul(size(b)).min(1 << 50)
    }
}
