//! Numbers that may be far too large to write down.

use algebra::macaulay::count_up_to;
use document::{Formula, formula};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::ToPrimitive;

/// From so many digits on, a number is written with a power of ten.
const MOST_DIGITS: f64 = 9.0;
/// From so many digits on, even that exponent is.
const MOST_DIGITS_OF_HUGE: f64 = 1e6;
/// An exact count of monomials stays below so many bits, and so within the range of a float.
const MOST_BITS: usize = 900;

/// A number that is not negative.
#[derive(Clone)]
pub enum Magnitude {
    Exact(BigRational),
    /// Its logarithm to base 10.
    Huge(f64),
}

impl Magnitude {
    pub fn of(number: impl Into<BigInt>) -> Self {
        Self::Exact(BigRational::from_integer(number.into()))
    }

    pub fn one_half() -> Self {
        Self::Exact(BigRational::new(1.into(), 2.into()))
    }

    fn log(&self) -> f64 {
        match self {
            Self::Exact(number) => number.to_f64().unwrap_or(f64::MAX).log10(),
            Self::Huge(log) => *log,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let log = self.log() + other.log();
        match (self, other) {
            (Self::Exact(left), Self::Exact(right)) if log < 2.0 * MOST_DIGITS => {
                Self::Exact(left * right)
            }
            _ => Self::Huge(log),
        }
    }

    pub fn squared(&self) -> Self {
        self.times(self)
    }

    pub fn plus(&self, other: &Self) -> Self {
        if let (Self::Exact(left), Self::Exact(right)) = (self, other) {
            return Self::Exact(left + right);
        }
        let low = self.log().min(other.log());
        let high = self.log().max(other.log());
        Self::Huge(high + (1.0 + 10f64.powf(low - high)).log10())
    }

    fn rounded_up(&self) -> Option<BigUint> {
        match self {
            Self::Exact(number) => number.ceil().to_integer().to_biguint(),
            Self::Huge(_) => None,
        }
    }

    /// The number of monomials of at most this degree.
    pub fn count_monomials(&self, variables: usize) -> Self {
        if let Some(degree) = self.rounded_up()
            && (degree.bits() as usize + 8) * variables < MOST_BITS
        {
            return Self::of(count_up_to(&degree, variables));
        }
        // The binomial coefficient is the product of (degree + i) / i.
        let mut log = 0.0;
        for i in 1..=variables {
            log += self.plus(&Self::of(i)).log() - (i as f64).log10();
        }
        Self::Huge(log)
    }

    /// `1234`, `1.2·10³⁴`, or a tower of powers of ten.
    pub fn formula(&self) -> Formula {
        let log = self.log();
        match self.rounded_up() {
            Some(whole) if log < MOST_DIGITS => Formula::Number(whole.to_string()),
            _ if log < MOST_DIGITS_OF_HUGE => scientific(log),
            _ => formula!("10").power(Self::Huge(log.log10()).formula()),
        }
    }
}

/// The number with this logarithm, to two digits.
fn scientific(log: f64) -> Formula {
    // 9.96 rounds to 1.0e1, which carries into the exponent.
    let rounded = format!("{:.1e}", 10f64.powf(log.fract()));
    let (digits, carry) = rounded.split_once('e').unwrap_or_default();
    let exponent = log as u64 + u64::from(carry == "1");
    formula!(
        "{digits}·{power}",
        digits = Formula::Number(digits.into()),
        power = formula!("10").power(Formula::integer(exponent))
    )
}
