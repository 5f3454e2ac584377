//! Factoring in several variables: at a point, and then as power series about that point.
//!
//! ```text
//! choose values for all variables but x, at which f keeps its degree and stays squarefree
//! factor that polynomial in x
//! lift the factors to power series in the other variables, one degree at a time (Hensel)
//! find the products of them that divide f
//! ```
//!
//! See Geddes, Czapor and Labahn, *Algorithms for Computer Algebra*, chapters 6 and 8.

use num_rational::BigRational;

use super::gcd::{Exact, metered_cancel, primitive};
use super::integers;
use super::recombine::{Split, recombine};
use crate::univariate::{is_squarefree, partial_fractions};
use crate::{Field, Interrupt, Meter, Monomial, Rationals, Ring};

/// A point at which the polynomial has more factors than elsewhere would make lifting slow.
const POINTS_TRIED: usize = 3;

/// The first variable that occurs in a nonzero `f`.
pub fn main_variable(f: &Exact) -> Option<usize> {
    let variables = f.leading_monomial().exponents().len();
    (0..variables).find(|&variable| f.degree_in(variable) > 0)
}

/// For a squarefree polynomial of which every factor contains the main variable.
pub fn irreducibles(
    ring: &Ring<Rationals>,
    f: &Exact,
    meter: &Meter,
) -> Result<Vec<Exact>, Interrupt> {
    let x = main_variable(f).expect("it is no constant");
    if f.degree_in(x) == 1 {
        return Ok(vec![f.clone()]);
    }
    let series = Series { ring, x, meter };
    if (x + 1..ring.variables()).all(|other| f.degree_in(other) == 0) {
        return series.univariate_factors(f);
    }
    let image = series.best_image(f)?;
    if image.factors.len() == 1 {
        return Ok(vec![f.clone()]);
    }
    let centred = series.shifted(f, &image.point, 1)?;
    let lifted = series.lift(&centred, &image.factors)?;
    recombine(centred, lifted, |whole, chosen| {
        series.try_factor(whole, chosen)
    })?
    .iter()
    .map(|factor| series.shifted(factor, &image.point, -1))
    .collect()
}

/// The factors of a polynomial at a point, which gives a value to each variable but the main one.
struct Image {
    point: Vec<i64>,
    factors: Vec<Exact>,
}

/// Scattered points, which lie further out with each attempt.
fn trial_point(attempt: i64, variables: usize) -> Vec<i64> {
    (1..=variables as i64)
        .map(|i| (attempt * i * i * 31 + i * 7) % (2 * attempt + 5) - attempt)
        .collect()
}

/// Polynomials in `x`, whose coefficients are power series in the other variables.
struct Series<'a> {
    ring: &'a Ring<Rationals>,
    x: usize,
    meter: &'a Meter<'a>,
}

impl Series<'_> {
    /// Of a few points that suit `f`, the first with the fewest factors.
    fn best_image(&self, f: &Exact) -> Result<Image, Interrupt> {
        let mut images = Vec::new();
        let mut attempt = 0;
        while images.len() < POINTS_TRIED {
            attempt += 1;
            let point = trial_point(attempt, self.ring.variables());
            let value = self.at_point(f, &point)?;
            if value.degree_in(self.x) != f.degree_in(self.x)
                || !is_squarefree(&Rationals, &self.ring.dense(&value, self.x), self.meter)?
            {
                continue;
            }
            let factors = self.univariate_factors(&value)?;
            let image = Image { point, factors };
            if image.factors.len() == 1 {
                return Ok(image);
            }
            images.push(image);
        }
        let best = images.into_iter().min_by_key(|image| image.factors.len());
        Ok(best.expect("some were tried"))
    }

    fn at_point(&self, f: &Exact, point: &[i64]) -> Result<Exact, Interrupt> {
        let mut values: Vec<Exact> = point.iter().map(|&value| self.integer(value)).collect();
        values[self.x] = self.ring.variable(self.x);
        self.ring.substitute(f, &values, self.meter)
    }

    fn integer(&self, integer: i64) -> Exact {
        self.ring.constant(Rationals.integer(integer))
    }

    /// For a polynomial in `x` alone.
    fn univariate_factors(&self, f: &Exact) -> Result<Vec<Exact>, Interrupt> {
        let coefficients = self.ring.dense(&primitive(f), self.x);
        let coefficients = coefficients.iter().map(BigRational::to_integer).collect();
        let mut factors = Vec::new();
        for factor in integers::irreducibles(coefficients, self.meter)? {
            let coefficients: Vec<_> = factor.into_iter().map(BigRational::from).collect();
            factors.push(self.ring.univariate(self.x, &coefficients));
        }
        Ok(factors)
    }

    /// `f` with `sign` times the point added to the variables other than `x`.
    fn shifted(&self, f: &Exact, point: &[i64], sign: i64) -> Result<Exact, Interrupt> {
        let ring = self.ring;
        let mut values = Vec::new();
        for (variable, &value) in point.iter().enumerate() {
            let shift = if variable == self.x { 0 } else { sign * value };
            values.push(ring.add(ring.variable(variable), &self.integer(shift), self.meter)?);
        }
        ring.substitute(f, &values, self.meter)
    }

    /// The degree in the variables other than `x`.
    fn series_degree(&self, monomial: &Monomial) -> u64 {
        monomial.degree() - u64::from(monomial.exponents()[self.x])
    }

    /// The precision at which no term of `f` is lost.
    fn full_precision(&self, f: &Exact) -> u64 {
        let degrees = f.monomials().map(|monomial| self.series_degree(monomial));
        degrees.max().unwrap_or(0)
    }

    fn truncated(&self, f: &Exact, precision: u64) -> Exact {
        let terms = f
            .terms()
            .iter()
            .filter(|term| self.series_degree(&term.monomial) <= precision)
            .cloned()
            .collect();
        Exact { terms }
    }

    /// The factors times the leading coefficient of `whole`, to this precision.
    fn product<'a>(
        &self,
        whole: &Exact,
        factors: impl Iterator<Item = &'a Exact>,
        precision: u64,
    ) -> Result<Exact, Interrupt> {
        let Self { ring, x, meter } = *self;
        let lead = ring.coefficient_in(whole, x, whole.degree_in(x));
        let mut product = self.truncated(&lead, precision);
        for factor in factors {
            let full = ring.multiply(&product, &self.truncated(factor, precision), meter)?;
            product = self.truncated(&full, precision);
        }
        Ok(product)
    }

    /// The factor of `whole` that some lifted factors stand for, if they stand for one.
    fn try_factor(
        &self,
        whole: &Exact,
        chosen: &[&Exact],
    ) -> Result<Option<Split<Exact>>, Interrupt> {
        let product = self.product(whole, chosen.iter().copied(), self.full_precision(whole))?;
        let cancelled = metered_cancel(self.ring, &product, whole, self.meter)?;
        if cancelled.gcd.degree_in(self.x) != product.degree_in(self.x) {
            return Ok(None);
        }
        Ok(Some(Split {
            factor: cancelled.gcd,
            rest: cancelled.second,
        }))
    }

    /// Hensel's lifting of the factors at the origin, made monic, to the full precision of `f`.
    fn lift(&self, f: &Exact, factors: &[Exact]) -> Result<Vec<Exact>, Interrupt> {
        let Self { ring, x, meter } = *self;
        let mut monic = Vec::new();
        for factor in factors {
            monic.push(ring.monic(factor, meter)?);
        }
        let dense: Vec<_> = monic.iter().map(|factor| ring.dense(factor, x)).collect();
        let at_origin = ring.dense(&self.truncated(f, 0), x);
        let inverses = partial_fractions(&Rationals, &at_origin, &dense, meter)?;

        let mut lifted = monic.clone();
        for precision in 1..=self.full_precision(f) {
            let product = self.product(f, lifted.iter(), precision)?;
            let error = ring.subtract(self.truncated(f, precision), &product, meter)?;
            for (i, factor) in lifted.iter_mut().enumerate() {
                let modulus = std::slice::from_ref(&monic[i]);
                let reduced = ring.divide(&error, modulus, meter)?.remainder;
                let share = ring.multiply(&reduced, &ring.univariate(x, &inverses[i]), meter)?;
                let correction = ring.divide(&share, modulus, meter)?.remainder;
                *factor = ring.add(correction, factor, meter)?;
            }
        }
        Ok(lifted)
    }
}
