//! Characteristic polynomials on a quotient ring, from the traces of powers.
//!
//! For a matrix M of size n, Newton's identities give the polynomial tⁿ + c₁tⁿ⁻¹ + … + cₙ:
//!
//! ```text
//! for k = 1, …, n:
//!     sₖ := the trace of Mᵏ
//!     cₖ := −(sₖ + c₁sₖ₋₁ + … + cₖ₋₁s₁) / k
//! ```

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
    let mut sum = BigRational::zero();
    for (a, b) in a.iter().zip(b) {
        if !a.is_zero() && !b.is_zero() {
            meter.spend(Rationals.cost(a, b))?;
            sum = Rationals.add(&sum, &Rationals.multiply(a, b));
        }
    }
    Ok(sum)
}

/// Fractions over one denominator, so that a dot product needs only one GCD.
struct CommonDenominator {
    numerators: Vec<BigInt>,
    denominator: BigInt,
}

impl CommonDenominator {
    fn new(fractions: &[BigRational]) -> Self {
        let mut denominator = BigInt::one();
        for fraction in fractions {
            if !denominator.is_multiple_of(fraction.denom()) {
                denominator = denominator.lcm(fraction.denom());
            }
        }
        let numerators = fractions
            .iter()
            .map(|fraction| fraction.numer() * (&denominator / fraction.denom()))
            .collect();
        Self {
            numerators,
            denominator,
        }
    }

    fn dot(&self, other: &Self, meter: &Meter) -> Result<BigRational, Interrupt> {
        let pairs = self.numerators.iter().zip(&other.numerators);
        let pairs = pairs.filter(|(a, b)| !a.is_zero() && !b.is_zero());
        let mut work = self.numerators.len() as u64 / 4;
        for (a, b) in pairs.clone() {
            work += 4 + (a.bits() / 256 + 1) * (b.bits() / 256 + 1);
        }
        meter.spend(work)?;
        let numerator: BigInt = pairs.map(|(a, b)| a * b).sum();
        let scale = BigRational::new_raw(BigInt::one(), &self.denominator * &other.denominator);
        Ok(Rationals.multiply(&numerator.into(), &scale))
    }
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
        // Horner's rule adds these linear functions up, each monomial handing its own on to a
        // divisor.
        let standard = quotient.standard();
        let mut sums: Vec<Vec<BigRational>> = (0..standard.len())
            .map(|place| quotient.unit(place))
            .collect();
        for monomial in standard[1..].iter().rev() {
            let variable = monomial.last_variable().expect("it is not 1");
            let divisor = monomial.checked_div(&Monomial::power(variables, variable, 1));
            let parent = standard
                .iter()
                .position(|other| Some(other) == divisor.as_ref())
                .expect("divisors are standard");
            let function = sums.pop().expect("each monomial has one");
            for (sum, product) in sums[parent].iter_mut().zip(&matrices[variable]) {
                *sum = Rationals.add(sum, &dot(&function, product, meter)?);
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

    /// Of multiplication by a linear form, from the constant up.
    pub fn characteristic(
        &self,
        form: &[i64],
        meter: &Meter,
    ) -> Result<Vec<BigRational>, Interrupt> {
        let matrix = self.matrix_of(form, meter)?;
        // The trace of each standard monomial times the power of the form. The first monomial is 1.
        let mut traces = self.traces.clone();
        let mut power_sums = Vec::new();
        let mut coefficients = vec![BigRational::one()];
        for power in 1..=self.dimension() {
            let previous = CommonDenominator::new(&traces);
            let costs = traces.iter().map(|trace| 2 * Rationals.cost(trace, trace));
            meter.spend(costs.sum())?;
            for (trace, row) in traces.iter_mut().zip(&matrix) {
                *trace = previous.dot(row, meter)?;
            }
            power_sums.push(traces[0].clone());
            let sum = dot(&power_sums, &coefficients, meter)?;
            let scale = Rationals.integer(-(power as i64)).recip();
            coefficients.insert(0, Rationals.multiply(&sum, &scale));
        }
        Ok(coefficients)
    }

    /// The classes of the products of a linear form with the standard monomials.
    fn matrix_of(&self, form: &[i64], meter: &Meter) -> Result<Vec<CommonDenominator>, Interrupt> {
        let size = self.dimension();
        let mut rows = vec![vec![BigRational::zero(); size]; size];
        for (&weight, matrix) in form.iter().zip(&self.matrices) {
            if weight == 0 {
                continue;
            }
            for (sum, product) in rows.iter_mut().zip(matrix) {
                Rationals.add_multiple(sum, &Rationals.integer(weight), product, meter)?;
            }
        }
        Ok(rows.iter().map(|row| CommonDenominator::new(row)).collect())
    }
}
