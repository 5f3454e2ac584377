//! The field of rational functions in some parameters.

use std::cell::RefCell;
use std::rc::Rc;

use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use crate::factor::{Exact, cancel, content};
use crate::meter::unmetered;
use crate::{Field, Interrupt, Order, Polynomial, Rationals, Ring};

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
    pub(crate) numerator: Exact,
    pub(crate) denominator: Exact,
}

impl Fraction {
    /// The numerator and the denominator.
    pub fn parts(&self) -> [&Polynomial<BigRational>; 2] {
        [&self.numerator, &self.denominator]
    }

    /// A polynomial, over 1.
    pub fn whole(numerator: Exact, parameters: usize) -> Self {
        Self {
            numerator,
            denominator: Ring::new(Rationals, parameters, Order::Grevlex).one(),
        }
    }

    /// Its negative, which needs no field.
    #[must_use]
    pub fn negated(&self) -> Self {
        Self {
            numerator: self.numerator.map(|c| -c),
            denominator: self.denominator.clone(),
        }
    }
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
    pub fn whole(&self, numerator: Exact) -> Fraction {
        Fraction::whole(numerator, self.ring.variables())
    }

    /// What has been divided by since this was last asked, apart from numbers.
    pub fn take_divisors(&self) -> Vec<Exact> {
        self.divisors.take()
    }

    /// Makes an attempt. If it gives nothing, what it divided by is forgotten.
    pub(crate) fn forgetting_failure<T>(
        &self,
        attempt: impl FnOnce() -> Result<Option<T>, Interrupt>,
    ) -> Result<Option<T>, Interrupt> {
        let before = self.divisors.borrow().len();
        let outcome = attempt()?;
        if outcome.is_none() {
            self.divisors.borrow_mut().truncate(before);
        }
        Ok(outcome)
    }

    fn times(&self, f: &Exact, g: &Exact) -> Exact {
        unmetered(|meter| self.ring.multiply(f, g, meter))
    }

    /// From coprime parts.
    fn normalised(&self, numerator: &Exact, denominator: &Exact) -> Fraction {
        let scale = self.ring.constant(content(denominator).recip());
        Fraction {
            numerator: self.times(numerator, &scale),
            denominator: self.times(denominator, &scale),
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
        a.numerator.is_zero()
    }

    fn add(&self, a: &Fraction, b: &Fraction) -> Fraction {
        let denominators = cancel(&self.ring, &a.denominator, &b.denominator);
        let left = self.times(&a.numerator, &denominators.second);
        let right = self.times(&b.numerator, &denominators.first);
        let sum = unmetered(|meter| self.ring.add(left, &right, meter));
        if sum.is_zero() {
            return self.zero();
        }
        // Only a factor that both denominators have can cancel.
        let cancelled = cancel(&self.ring, &sum, &denominators.gcd);
        let unshared = self.times(&denominators.first, &denominators.second);
        self.normalised(&cancelled.first, &self.times(&cancelled.second, &unshared))
    }

    fn negate(&self, a: &Fraction) -> Fraction {
        a.negated()
    }

    fn multiply(&self, a: &Fraction, b: &Fraction) -> Fraction {
        if self.is_zero(a) || self.is_zero(b) {
            return self.zero();
        }
        let a_over_b = cancel(&self.ring, &a.numerator, &b.denominator);
        let b_over_a = cancel(&self.ring, &b.numerator, &a.denominator);
        let numerator = self.times(&a_over_b.first, &b_over_a.first);
        let denominator = self.times(&b_over_a.second, &a_over_b.second);
        self.normalised(&numerator, &denominator)
    }

    fn invert(&self, a: &Fraction) -> Fraction {
        assert!(!self.is_zero(a), "zero has no inverse");
        let mut divisors = self.divisors.borrow_mut();
        if !a.numerator.is_unit() && !divisors.contains(&a.numerator) {
            divisors.push(a.numerator.clone());
        }
        self.normalised(&a.denominator, &a.numerator)
    }

    fn embed(&self, fraction: &BigRational) -> Option<Fraction> {
        Some(self.whole(self.ring.constant(fraction.clone())))
    }

    fn bits(&self, a: &Fraction) -> u64 {
        8 * (self.ring.bytes(&a.numerator) + self.ring.bytes(&a.denominator))
    }

    fn cost(&self, a: &Fraction, b: &Fraction) -> u64 {
        let size =
            |a: &Fraction| self.bits(a) / 1024 + a.numerator.degree() + a.denominator.degree();
        100 + 20 * (size(a) + size(b)) + 16 * size(a).saturating_mul(size(b)).min(1 << 50)
    }
}
