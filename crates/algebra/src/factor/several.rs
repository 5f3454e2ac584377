//! Factoring in several variables: at a point, and then as power series about that point.

use num_rational::BigRational;

use super::{Exact, integers, main_variable, metered_cancel, primitive, recombine};
use crate::univariate::{derivative, gcd, partial_fractions};
use crate::{Field, Interrupt, Meter, Monomial, Polynomial, Rationals, Ring};

/// A point at which the polynomial has more factors than elsewhere would make lifting slow.
const POINTS_TRIED: usize = 3;

/// For a squarefree polynomial of which every factor holds the main variable.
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
        return series.factors_in_one(f);
    }
    let (mut images, mut draw) = (Vec::new(), 0);
    while images.len() < POINTS_TRIED {
        draw += 1;
        let point: Vec<i64> = (1..)
            .take(ring.variables())
            .map(|v: i64| (draw * v * v * 31 + v * 7) % (2 * draw + 5) - draw)
            .collect();
        let value = |v: usize| {
            if v == x {
                ring.variable(x)
            } else {
                ring.constant(Rationals.integer(point[v]))
            }
        };
        let image = ring.substitute(
            f,
            &(0..ring.variables()).map(value).collect::<Vec<_>>(),
            meter,
        )?;
        let dense = ring.dense(&image, x);
        if image.degree_in(x) == f.degree_in(x)
            && gcd(
                &Rationals,
                dense.clone(),
                derivative(&Rationals, &dense),
                meter,
            )?
            .len()
                == 1
        {
            match series.factors_in_one(&image)? {
                only if only.len() == 1 => return Ok(vec![f.clone()]),
                factors => images.push((point, factors)),
            }
        }
    }
    let (point, factors) = images
        .into_iter()
        .min_by_key(|(_, factors)| factors.len())
        .expect("some were tried");
    let centred = series.shifted(f, &point, 1)?;
    let found = recombine(
        centred.clone(),
        series.lift(&centred, &factors)?,
        |whole, chosen| {
            let scaled = series.product(whole, chosen.iter().copied(), series.depth(whole))?;
            let [factor, _, rest] = metered_cancel(ring, &scaled, whole, meter)?;
            Ok((factor.degree_in(x) == scaled.degree_in(x)).then_some([factor, rest]))
        },
    )?;
    found
        .iter()
        .map(|factor| series.shifted(factor, &point, -1))
        .collect()
}

/// Polynomials in `x`, whose coefficients are power series in the other variables.
struct Series<'a> {
    ring: &'a Ring<Rationals>,
    x: usize,
    meter: &'a Meter<'a>,
}

impl Series<'_> {
    fn factors_in_one(&self, f: &Exact) -> Result<Vec<Exact>, Interrupt> {
        let dense = self
            .ring
            .dense(&primitive(f), self.x)
            .iter()
            .map(BigRational::to_integer)
            .collect();
        let factors = integers::irreducibles(dense, self.meter)?.into_iter();
        Ok(factors
            .map(|factor| {
                self.ring.univariate(
                    self.x,
                    &factor.into_iter().map(Into::into).collect::<Vec<_>>(),
                )
            })
            .collect())
    }

    fn shifted(&self, f: &Exact, point: &[i64], sign: i64) -> Result<Exact, Interrupt> {
        let shift = |v: usize| {
            self.ring
                .constant(Rationals.integer(if v == self.x { 0 } else { sign * point[v] }))
        };
        let values =
            (0..point.len()).map(|v| self.ring.add(self.ring.variable(v), &shift(v), self.meter));
        self.ring
            .substitute(f, &values.collect::<Result<Vec<_>, _>>()?, self.meter)
    }

    fn level(&self, monomial: &Monomial) -> u64 {
        monomial.degree() - u64::from(monomial.exponents()[self.x])
    }

    fn depth(&self, f: &Exact) -> u64 {
        f.terms()
            .iter()
            .map(|term| self.level(&term.monomial))
            .max()
            .unwrap_or(0)
    }

    fn cut(&self, f: &Exact, depth: u64) -> Exact {
        Polynomial {
            terms: f
                .terms()
                .iter()
                .filter(|term| self.level(&term.monomial) <= depth)
                .cloned()
                .collect(),
        }
    }

    /// The factors times the leading coefficient of `whole`, as far as `depth`.
    fn product<'a>(
        &self,
        whole: &Exact,
        mut factors: impl Iterator<Item = &'a Exact>,
        depth: u64,
    ) -> Result<Exact, Interrupt> {
        let lead = self.cut(
            &self
                .ring
                .coefficient_in(whole, self.x, whole.degree_in(self.x)),
            depth,
        );
        factors.try_fold(lead, |product, factor| {
            Ok(self.cut(
                &self
                    .ring
                    .multiply(&product, &self.cut(factor, depth), self.meter)?,
                depth,
            ))
        })
    }

    /// Hensel's lifting of the factors at the origin, made monic, to the depth of `f`.
    fn lift(&self, f: &Exact, factors: &[Exact]) -> Result<Vec<Exact>, Interrupt> {
        let Self { ring, x, meter } = *self;
        let monic: Vec<Exact> = factors
            .iter()
            .map(|factor| ring.monic(factor, meter))
            .collect::<Result<_, _>>()?;
        let dense: Vec<_> = monic.iter().map(|factor| ring.dense(factor, x)).collect();
        let inverses =
            partial_fractions(&Rationals, &ring.dense(&self.cut(f, 0), x), &dense, meter)?;
        let mut lifted = monic.clone();
        for depth in 1..=self.depth(f) {
            let error = ring.subtract(
                self.cut(f, depth),
                &self.product(f, lifted.iter(), depth)?,
                meter,
            )?;
            for ((own, factor), inverse) in lifted.iter_mut().zip(monic.chunks(1)).zip(&inverses) {
                let small = ring.divide(&error, factor, meter)?.remainder;
                let change = ring.divide(
                    &ring.multiply(&small, &ring.univariate(x, inverse), meter)?,
                    factor,
                    meter,
                )?;
                *own = ring.add(change.remainder, own, meter)?;
            }
        }
        Ok(lifted)
    }
}
