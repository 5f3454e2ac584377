//! Counting standard monomials by degree.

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
        let (mut numerator, mut open) = (Vec::new(), vec![(generators.to_vec(), 0)]);
        // What lies outside I either lies outside I + ⟨p⟩, or is p times something outside I : p.
        while let Some((generators, shift)) = open.pop() {
            meter.spend(16 + (generators.len().pow(2) + generators.len() * variables) as u64)?;
            let minimal: Vec<&Monomial> = minimal_generators(&generators)
                .into_iter()
                .map(|g| &generators[g])
                .collect();
            match pivot(&minimal, variables) {
                Some(pivot) => {
                    let quotient = minimal
                        .iter()
                        .filter_map(|g| g.lcm(&pivot).checked_div(&pivot))
                        .collect();
                    open.push((quotient, shift + pivot.degree() as usize));
                    open.push((minimal.into_iter().cloned().chain([pivot]).collect(), shift));
                }
                None => add_coprime(&mut numerator, &minimal, shift, meter)?,
            }
        }
        while numerator.pop_if(|last| last.is_zero()).is_some() {}
        let mut poles = if numerator.is_empty() {
            0
        } else {
            variables + 1
        };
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

    /// The dimension of the variety, which is −1 if it is empty.
    pub fn dimension(&self) -> i32 {
        self.poles as i32 - 1
    }

    /// How many standard monomials have at most this degree.
    pub fn value(&self, degree: usize) -> BigInt {
        let choose = |gap: usize| {
            (1..self.poles).fold(BigInt::one(), |binomial, k| binomial * (gap + k) / k)
        };
        self.numerator
            .iter()
            .zip((0..=degree).rev())
            .map(|(c, gap)| c * choose(gap))
            .sum()
    }

    /// The least degree from which the function equals the polynomial.
    pub fn regular_from(&self) -> usize {
        self.numerator.len().saturating_sub(self.poles)
    }

    /// The Hilbert polynomial, from the constant up.
    pub fn polynomial(&self, meter: &Meter) -> Result<Vec<BigRational>, Interrupt> {
        let mut sum = vec![BigInt::zero(); self.poles];
        for (power, c) in self.numerator.iter().enumerate() {
            meter.spend(8 * (self.poles as u64).pow(2))?;
            let mut product = vec![c.clone()];
            for k in 1..self.poles {
                let (lower, shift) = (std::mem::take(&mut product), BigInt::from(k) - power);
                product = lower
                    .iter()
                    .map(|c| c * &shift)
                    .chain([BigInt::zero()])
                    .collect();
                product[1..]
                    .iter_mut()
                    .zip(lower)
                    .for_each(|(own, c)| *own += c);
            }
            sum.iter_mut().zip(product).for_each(|(own, c)| *own += c);
        }
        let scale = BigRational::from_integer((1..self.poles).map(BigInt::from).product()).recip();
        Ok(sum
            .into_iter()
            .map(|c| Rationals.multiply(&c.into(), &scale))
            .collect())
    }
}

/// A power of the commonest variable, unless no two generators share any.
fn pivot(minimal: &[&Monomial], variables: usize) -> Option<Monomial> {
    let uses = |variable: usize| minimal.iter().filter(move |g| g.exponents()[variable] > 0);
    let variable = (0..variables)
        .max_by_key(|&variable| uses(variable).count())
        .filter(|&v| uses(v).count() > 1)?;
    let mixed = uses(variable).filter(|g| g.degree() > g.exponents()[variable].into());
    let mut exponents: Vec<u32> = mixed.map(|g| g.exponents()[variable]).collect();
    exponents.sort_unstable();
    Some(Monomial::power(
        variables,
        variable,
        exponents[exponents.len() / 2],
    ))
}

/// Adds t^shift · Π (1 − t^degree).
fn add_coprime(
    sum: &mut Vec<BigInt>,
    generators: &[&Monomial],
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
    sum[shift..]
        .iter_mut()
        .zip(product)
        .for_each(|(own, c)| *own += c);
    Ok(())
}
