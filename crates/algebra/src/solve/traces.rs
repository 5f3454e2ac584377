//! Characteristic polynomials on a quotient ring, from the traces of powers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::quotient::Quotient;
use crate::{Field, Interrupt, Meter, Monomial, Rationals};

pub struct Traces {
    /// For each variable, the classes of its products with the standard monomials.
    matrices: Vec<Vec<Vec<BigRational>>>,
    /// The trace of multiplication by each standard monomial.
    traces: Vec<BigRational>,
}

fn dot(a: &[BigRational], b: &[BigRational], meter: &Meter) -> Result<BigRational, Interrupt> {
    meter.spend(a.len() as u64 / 4)?;
    a.iter()
        .zip(b)
        .filter(|(a, b)| !a.is_zero() && !b.is_zero())
        .try_fold(BigRational::zero(), |sum, (a, b)| {
            meter
                .spend(Rationals.cost(a, b))
                .map(|()| Rationals.add(&sum, &Rationals.multiply(a, b)))
        })
}

/// Integers, and the denominator that they share.
fn cleared<'a>(fractions: impl Iterator<Item = &'a BigRational> + Clone) -> (Vec<BigInt>, BigInt) {
    let is_new = |below: &BigInt, c: &BigRational| !below.is_multiple_of(c.denom());
    let below = fractions.clone().fold(BigInt::one(), |below, c| {
        if is_new(&below, c) {
            below.lcm(c.denom())
        } else {
            below
        }
    });
    (
        fractions
            .map(|c| c.numer() * (&below / c.denom()))
            .collect(),
        below,
    )
}

fn integer_dot(a: &[BigInt], b: &[BigInt], meter: &Meter) -> Result<BigInt, Interrupt> {
    let pairs = || {
        a.iter()
            .zip(b)
            .filter(|(a, b)| !a.is_zero() && !b.is_zero())
    };
    meter.spend(
        a.len() as u64 / 4
            + pairs()
                .map(|(a, b)| 4 + (a.bits() / 256 + 1) * (b.bits() / 256 + 1))
                .sum::<u64>(),
    )?;
    Ok(pairs().map(|(a, b)| a * b).sum())
}

fn over(above: BigInt, below: &BigInt) -> BigRational {
    Rationals.multiply(
        &above.into(),
        &BigRational::new_raw(BigInt::one(), below.clone()),
    )
}

impl Traces {
    pub fn new(
        quotient: &mut Quotient<Rationals>,
        variables: usize,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let matrices: Vec<_> = (0..variables)
            .map(|variable| quotient.matrix(variable, meter))
            .collect::<Result<_, _>>()?;
        // The trace of f is the sum, over the standard monomials m, of the coefficient of m in m·f.
        // Horner's rule adds these linear functions up, each monomial handing its own on to a divisor.
        let standard = quotient.standard();
        let mut sums: Vec<Vec<BigRational>> = (0..standard.len())
            .map(|place| quotient.unit(place))
            .collect();
        for monomial in standard[1..].iter().rev() {
            let variable = monomial
                .exponents()
                .iter()
                .rposition(|&exponent| exponent > 0)
                .expect("it is not 1");
            let divisor = monomial.checked_div(&Monomial::power(variables, variable, 1));
            let parent = standard
                .iter()
                .position(|other| Some(other) == divisor.as_ref())
                .expect("divisors are standard");
            let own = sums.pop().expect("each monomial has one");
            for (sum, product) in sums[parent].iter_mut().zip(&matrices[variable]) {
                *sum = Rationals.add(sum, &dot(&own, product, meter)?);
            }
        }
        Ok(Self {
            matrices,
            traces: sums.remove(0),
        })
    }

    pub fn dimension(&self) -> usize {
        self.traces.len()
    }

    /// Of multiplication by a linear form, from the constant up, by Newton's identities.
    pub fn characteristic(
        &self,
        form: &[i64],
        meter: &Meter,
    ) -> Result<Vec<BigRational>, Interrupt> {
        let size = self.dimension();
        let mut matrix = vec![vec![BigRational::zero(); size]; size];
        for (&weight, own) in form
            .iter()
            .zip(&self.matrices)
            .filter(|(weight, _)| **weight != 0)
        {
            for (sum, product) in matrix.iter_mut().zip(own) {
                Rationals.add_multiple(sum, &Rationals.integer(weight), product, meter)?;
            }
        }
        // With one denominator for each product, a step needs only as many GCDs as there are monomials.
        let products: Vec<(Vec<BigInt>, BigInt)> = matrix
            .iter()
            .map(|product| cleared(product.iter()))
            .collect();
        let (mut traces, mut sums, mut coefficients) =
            (self.traces.clone(), Vec::new(), vec![BigRational::one()]);
        for power in 1..=size {
            let (above, below) = cleared(traces.iter());
            meter.spend(
                traces
                    .iter()
                    .map(|trace| 2 * Rationals.cost(trace, trace))
                    .sum(),
            )?;
            let next = |(product, scale): &(Vec<BigInt>, BigInt)| {
                Ok(over(
                    integer_dot(&above, product, meter)?,
                    &(scale * &below),
                ))
            };
            traces = products
                .iter()
                .map(next)
                .collect::<Result<_, Interrupt>>()?;
            sums.push(traces[0].clone());
            let sum = dot(&sums, &coefficients, meter)?;
            coefficients.insert(
                0,
                Rationals.multiply(&sum, &Rationals.integer(-(power as i64)).recip()),
            );
        }
        Ok(coefficients)
    }
}
