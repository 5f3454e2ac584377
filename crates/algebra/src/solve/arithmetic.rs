//! Exact arithmetic with algebraic numbers.
//!
//! To find z = a + b, solve the minimal polynomials of a and b together with z − a − b, and take
//! the solution at which a and b are the roots that are meant. Products and roots go the same way.

use itertools::Itertools;
use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::complex::{Value, solve};
use crate::factor::Exact;
use crate::quotient::Quotient;
use crate::{Field, Interrupt, Meter, Order, Rationals, Ring, reduced_basis};

/// The most solutions of one such system. Past it, the work is given up.
const MOST_SOLUTIONS: usize = 128;

impl From<BigRational> for Value {
    fn from(number: BigRational) -> Self {
        Self {
            polynomial: vec![-number.numer(), number.denom().clone()],
            parts: [number, BigRational::zero()],
            places: 5,
        }
    }
}

impl Value {
    /// The number, if it is rational.
    pub fn rational(&self) -> Option<BigRational> {
        let [constant, lead] = &self.polynomial[..] else {
            return None;
        };
        Some(BigRational::new(-constant, lead.clone()))
    }

    /// Whether its imaginary part is 0.
    pub fn is_real(&self) -> bool {
        self.parts[1].is_zero()
    }

    /// In floating point.
    pub fn approximately(&self) -> Complex64 {
        let [real, imaginary] = self
            .parts
            .each_ref()
            .map(|part| part.to_f64().unwrap_or(f64::NAN));
        Complex64::new(real, imaginary)
    }

    /// The larger of the differences of the real and of the imaginary parts.
    pub fn distance(&self, other: &Self) -> BigRational {
        let [real, imaginary] = [0, 1].map(|part| (&self.parts[part] - &other.parts[part]).abs());
        real.max(imaginary)
    }

    /// Whether the two are the same number. Different roots of one polynomial differ within the
    /// decimals that are shown of each.
    pub fn equals(&self, other: &Self) -> bool {
        if self.polynomial != other.polynomial {
            return false;
        }
        let scale = BigInt::from(10).pow(self.places.max(other.places) as u32);
        self.polynomial.len() == 2 || self.distance(other) * scale < BigRational::one()
    }

    /// The sum.
    ///
    /// ```
    /// use num_rational::BigRational;
    /// use staircase_algebra::{Meter, solve::Value};
    ///
    /// let meter = Meter::unlimited();
    /// let root = |n: i32| Value::from(BigRational::from_integer(n.into())).root(2, &meter);
    /// assert!(root(2)?.plus(&root(8)?, &meter)?.equals(&root(18)?));
    /// # Ok::<(), staircase_algebra::Interrupt>(())
    /// ```
    pub fn plus(&self, other: &Self, meter: &Meter) -> Result<Self, Interrupt> {
        if let (Some(a), Some(b)) = (self.rational(), other.rational()) {
            meter.spend(Rationals.cost(&a, &b))?;
            return Ok((a + b).into());
        }
        let relation = [(1, &[1, 0, 0][..]), (-1, &[0, 1, 0]), (-1, &[0, 0, 1])];
        Ok(related(&relation, &[self, other], meter)?.remove(0))
    }

    /// The product.
    pub fn times(&self, other: &Self, meter: &Meter) -> Result<Self, Interrupt> {
        if let (Some(a), Some(b)) = (self.rational(), other.rational()) {
            meter.spend(Rationals.cost(&a, &b))?;
            return Ok((a * b).into());
        }
        let relation = [(1, &[1, 0, 0][..]), (-1, &[0, 1, 1])];
        Ok(related(&relation, &[self, other], meter)?.remove(0))
    }

    /// The inverse, or `None` for 0.
    pub fn inverse(&self, meter: &Meter) -> Result<Option<Self>, Interrupt> {
        if let Some(a) = self.rational() {
            return Ok((!a.is_zero()).then(|| a.recip().into()));
        }
        Ok(related(&[(1, &[1, 1]), (-1, &[0, 0])], &[self], meter)?.pop())
    }

    /// An odd root of a real number is the real one. Any other is the one furthest to the right,
    /// and of two such, the upper one.
    pub fn root(&self, index: u32, meter: &Meter) -> Result<Self, Interrupt> {
        let mut roots = related(&[(1, &[index, 0]), (-1, &[0, 1])], &[self], meter)?;
        if self.is_real() && index % 2 == 1 {
            roots.retain(Self::is_real);
        } else if self.is_real() {
            roots.retain(|root| !root.parts[1].is_negative());
        }
        let rightmost = roots.into_iter().max_by(|a, b| a.parts[0].cmp(&b.parts[0]));
        Ok(rightmost.expect("every number has such a root"))
    }
}

/// The values of the first variable of `relation`, when the others are these numbers.
fn related(
    relation: &[(i64, &[u32])],
    numbers: &[&Value],
    meter: &Meter,
) -> Result<Vec<Value>, Interrupt> {
    let ring = Ring::new(Rationals, 1 + numbers.len(), Order::Lex);
    let mut equations: Vec<Exact> = vec![ring.integer_polynomial(relation)];
    for (variable, number) in (1..).zip(numbers) {
        let coefficients = number.polynomial.iter().cloned().map(BigRational::from);
        equations.push(ring.univariate(variable, &coefficients.collect::<Vec<_>>()));
    }
    let basis = reduced_basis(&ring, &equations, meter)?;
    let mut quotient = Quotient::new(&ring, &basis, MOST_SOLUTIONS).ok_or(Interrupt::Work)?;
    let mut tree = solve(&mut quotient, ring.variables(), meter)?;
    for (place, number) in numbers.iter().enumerate().rev() {
        let roots = tree.values[place + 1].iter();
        let nearest = roots.position_min_by_key(|root| root.distance(number));
        tree.fix_last(nearest.expect("it is one of the roots"));
    }
    let leaves = tree.levels[0].iter();
    Ok(leaves
        .map(|leaf| tree.values[0][leaf.value].clone())
        .collect())
}
