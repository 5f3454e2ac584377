//! Counting standard monomials by degree.
//!
//! What lies outside a monomial ideal I either lies outside I + ⟨p⟩, or is p times something
//! outside I : p. So the numerator N of the Hilbert series can be found by splitting:
//!
//! ```text
//! N(I):
//!     if no two generators share a variable: return Π (1 − t^deg g)
//!     p := a power of the commonest variable
//!     return N(I + ⟨p⟩) + t^deg p · N(I : p)
//! ```
//!
//! See Bigatti, "Computation of Hilbert–Poincaré series", and for the definitions Cox, Little and
//! O'Shea, *Ideals, Varieties, and Algorithms*, chapter 9.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::monomial_ideal::minimal_generators;
use crate::{Field, Interrupt, Meter, Monomial, Rationals};

/// The affine Hilbert series, `numerator(t) / (1 − t)^poles` in lowest terms. Its coefficient of tˢ
/// counts the monomials outside an ideal whose degree is at most s.
///
/// ```
/// use staircase_algebra::{Hilbert, Meter, Monomial};
///
/// let axes = Hilbert::of(&[Monomial::new([1, 1])], 2, &Meter::unlimited())?; // ⟨xy⟩
/// assert_eq!((axes.dimension(), axes.value(3)), (1, 7.into()));
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Hilbert {
    /// From the constant up; empty for the whole ring.
    pub numerator: Vec<BigInt>,
    /// One more than the dimension.
    pub poles: usize,
}

impl Hilbert {
    /// For the ideal that these monomials generate.
    pub fn of(generators: &[Monomial], variables: usize, meter: &Meter) -> Result<Self, Interrupt> {
        let mut numerator = series_numerator(generators, variables, meter)?;
        let mut poles = if numerator.is_empty() {
            0
        } else {
            variables + 1
        };
        // Cancel the factor 1 − t as often as possible.
        while poles > 0 && numerator.iter().sum::<BigInt>().is_zero() {
            meter.spend(8 * numerator.len() as u64)?;
            for power in 1..numerator.len() {
                numerator[power] = &numerator[power] + &numerator[power - 1];
            }
            numerator.pop();
            poles -= 1;
        }
        Ok(Self { numerator, poles })
    }

    /// For a homogeneous ideal, the series that counts each degree by itself.
    #[must_use]
    pub fn graded(&self) -> Self {
        Self {
            numerator: self.numerator.clone(),
            poles: self.poles.saturating_sub(1),
        }
    }

    /// The dimension of the variety, which is −1 if it is empty.
    pub fn dimension(&self) -> i32 {
        self.poles as i32 - 1
    }

    /// How many standard monomials have at most this degree.
    pub fn value(&self, degree: usize) -> BigInt {
        if self.poles == 0 {
            return self.numerator.get(degree).cloned().unwrap_or_default();
        }
        let mut count = BigInt::zero();
        for (coefficient, gap) in self.numerator.iter().zip((0..=degree).rev()) {
            let mut binomial = BigInt::one();
            for i in 1..self.poles {
                binomial = binomial * (gap + i) / i;
            }
            count += coefficient * binomial;
        }
        count
    }

    /// The least degree from which the function equals the polynomial.
    pub fn regular_from(&self) -> usize {
        self.numerator.len().saturating_sub(self.poles)
    }

    /// The Hilbert polynomial, from the constant up.
    pub fn polynomial(&self, meter: &Meter) -> Result<Vec<BigRational>, Interrupt> {
        let mut sum = vec![BigInt::zero(); self.poles];
        for (power, coefficient) in self.numerator.iter().enumerate() {
            meter.spend(8 * (self.poles as u64).pow(2))?;
            let mut product = vec![coefficient.clone()];
            for i in 1..self.poles {
                product = times_linear(&product, &(BigInt::from(i) - power));
            }
            add_to(&mut sum, product);
        }
        let factorial: BigInt = (1..self.poles).map(BigInt::from).product();
        let scale = BigRational::from_integer(factorial).recip();
        Ok(sum
            .into_iter()
            .map(|coefficient| Rationals.multiply(&coefficient.into(), &scale))
            .collect())
    }
}

/// `f` times (s + `constant`).
fn times_linear(f: &[BigInt], constant: &BigInt) -> Vec<BigInt> {
    let mut product = vec![BigInt::zero(); f.len() + 1];
    for (power, coefficient) in f.iter().enumerate() {
        product[power] += coefficient * constant;
        product[power + 1] += coefficient;
    }
    product
}

fn add_to(sum: &mut [BigInt], f: Vec<BigInt>) {
    for (total, coefficient) in sum.iter_mut().zip(f) {
        *total += coefficient;
    }
}

/// An ideal whose numerator, times t^`shift`, is still to be added.
struct Summand {
    generators: Vec<Monomial>,
    shift: usize,
}

/// The numerator before any factor 1 − t is cancelled.
fn series_numerator(
    generators: &[Monomial],
    variables: usize,
    meter: &Meter,
) -> Result<Vec<BigInt>, Interrupt> {
    let mut numerator = Vec::new();
    let mut stack = vec![Summand {
        generators: generators.to_vec(),
        shift: 0,
    }];
    while let Some(Summand { generators, shift }) = stack.pop() {
        meter.spend(16 + (generators.len().pow(2) + generators.len() * variables) as u64)?;
        let mut minimal: Vec<Monomial> = minimal_generators(&generators)
            .into_iter()
            .map(|place| generators[place].clone())
            .collect();
        let Some(pivot) = pivot(&minimal, variables) else {
            add_coprime(&mut numerator, &minimal, shift, meter)?;
            continue;
        };
        let colon = minimal
            .iter()
            .filter_map(|g| g.lcm(&pivot).checked_div(&pivot));
        stack.push(Summand {
            generators: colon.collect(),
            shift: shift + pivot.degree() as usize,
        });
        minimal.push(pivot);
        stack.push(Summand {
            generators: minimal,
            shift,
        });
    }
    while numerator.last().is_some_and(BigInt::is_zero) {
        numerator.pop();
    }
    Ok(numerator)
}

/// A power of the commonest variable, unless no two generators share any.
fn pivot(minimal: &[Monomial], variables: usize) -> Option<Monomial> {
    let uses = |variable: usize| {
        minimal
            .iter()
            .filter(|g| g.exponents()[variable] > 0)
            .count()
    };
    let variable = (0..variables).max_by_key(|&variable| uses(variable))?;
    if uses(variable) < 2 {
        return None;
    }
    // The median of its exponents, in the generators that have other variables too.
    let mut exponents = Vec::new();
    for g in minimal {
        let exponent = g.exponents()[variable];
        if exponent > 0 && g.degree() > u64::from(exponent) {
            exponents.push(exponent);
        }
    }
    exponents.sort_unstable();
    let median = exponents[exponents.len() / 2];
    Some(Monomial::power(variables, variable, median))
}

/// Adds t^shift · Π (1 − t^degree).
fn add_coprime(
    sum: &mut Vec<BigInt>,
    generators: &[Monomial],
    shift: usize,
    meter: &Meter,
) -> Result<(), Interrupt> {
    let length = 1 + generators.iter().map(|g| g.degree()).sum::<u64>();
    meter.spend(4 * length * (1 + generators.len() as u64))?;
    meter.make_room(64 * (length + shift as u64))?;
    let mut product = vec![BigInt::zero(); length as usize];
    product[0] = BigInt::one();
    for degree in generators.iter().map(|g| g.degree() as usize) {
        for power in (degree..product.len()).rev() {
            product[power] = &product[power] - &product[power - degree];
        }
    }
    sum.resize(sum.len().max(shift + product.len()), BigInt::zero());
    add_to(&mut sum[shift..], product);
    Ok(())
}
