//! The complex solutions.
//!
//! The eigenvalues of multiplication by a polynomial on the quotient ring are its values at the
//! solutions, each as often as that solution's multiplicity (Stickelberger).
//!
//! ```text
//! for each variable: its values are the roots of the characteristic polynomial of its matrix
//! from the last variable to the first:
//!     add the variable to a linear form, and find the values of that form in the same way
//!     each of them shows which value of the variable extends which partial solution
//! if anything is too close to call: start again with twice the precision
//! ```
//!
//! See Cox, Little and O'Shea, *Using Algebraic Geometry*, chapter 2, §4 and chapter 4, §2.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::roots::{Enclosure, enclose};
use super::solutions::{Partial, Solutions};
use super::traces::Traces;
use crate::factor::{Factors, factor, squarefree};
use crate::quotient::Quotient;
use crate::{Interrupt, Meter, Order, Rationals, Ring};

/// An algebraic number.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    /// Its minimal polynomial: coprime integers, from the constant up.
    pub polynomial: Vec<BigInt>,
    /// Its real and imaginary parts, to far more than `places` decimals. The second is 0 exactly if
    /// it is real.
    pub parts: [BigRational; 2],
    /// So many decimals show five figures of it, and tell it from the other values of its variable.
    pub places: usize,
}

/// Enclosures are at least 2 to this power times smaller than any value, and than any gap between
/// two.
const MARGIN: u64 = 64;

/// The complex solutions of an ideal in so many variables, whose quotient is not zero.
pub fn solve(
    quotient: &mut Quotient<Rationals>,
    variables: usize,
    meter: &Meter,
) -> Result<Solutions<Value>, Interrupt> {
    let traces = Traces::new(quotient, variables, meter)?;
    let line = Ring::new(Rationals, 1, Order::Lex);
    let mut factors = Vec::new();
    for variable in 0..variables {
        let mut form = vec![0; variables];
        form[variable] = 1;
        let characteristic = line.univariate(0, &traces.characteristic(&form, meter)?);
        factors.push(factor(&line, &characteristic, meter)?);
    }
    let mut search = Search {
        line: &line,
        traces: &traces,
        factors: &factors,
        meter,
        bits: 2 * MARGIN,
        weight: 2,
    };
    loop {
        if let Some(solutions) = search.run()? {
            return Ok(solutions);
        }
        search.bits *= 2;
    }
}

struct Search<'a> {
    /// The polynomials in one variable.
    line: &'a Ring<Rationals>,
    traces: &'a Traces,
    /// For each variable, the factors of its characteristic polynomial.
    factors: &'a [Factors],
    meter: &'a Meter<'a>,
    /// Enclosures count in units of 2 to minus this power.
    bits: u64,
    /// The last coefficient that was tried in a linear form.
    weight: i64,
}

struct Root {
    polynomial: Vec<BigInt>,
    enclosure: Enclosure,
    multiplicity: u32,
}

/// What is needed of a partial solution to extend it.
struct Parent {
    multiplicity: u32,
    /// The value of the linear form there.
    form_value: Enclosure,
}

impl Search<'_> {
    /// `None` if more bits are needed.
    fn run(&mut self) -> Result<Option<Solutions<Value>>, Interrupt> {
        let variables = self.factors.len();
        let mut all_roots = Vec::new();
        for factors in self.factors {
            all_roots.push(self.roots(factors)?);
        }
        let Some(values) = all_roots.iter().map(|roots| self.values(roots)).collect() else {
            return Ok(None);
        };
        let mut levels = vec![Vec::new(); variables];
        let mut form = vec![0; variables];
        let mut parents = vec![Parent {
            multiplicity: self.traces.dimension() as u32,
            form_value: Enclosure::default(),
        }];
        for (variable, roots) in all_roots.iter().enumerate().rev() {
            let Some(mut level) = self.extend(&parents, roots, &mut form, variable)? else {
                return Ok(None);
            };
            level.sort_unstable();
            let mut next = Vec::new();
            for partial in &level {
                let before = &parents[partial.parent].form_value;
                next.push(Parent {
                    multiplicity: partial.multiplicity,
                    form_value: before.plus(form[variable], &roots[partial.value].enclosure),
                });
            }
            parents = next;
            levels[variable] = level;
        }
        Ok(Some(Solutions { values, levels }))
    }

    /// Extends the partial solutions to a variable with these roots, and gives it a weight in the
    /// form under which all combinations have clearly different values.
    fn extend(
        &mut self,
        parents: &[Parent],
        roots: &[Root],
        form: &mut [i64],
        variable: usize,
    ) -> Result<Option<Vec<Partial>>, Interrupt> {
        if roots.len() == 1 {
            let level = (0..parents.len()).map(|parent| Partial {
                parent,
                value: 0,
                multiplicity: parents[parent].multiplicity,
            });
            return Ok(Some(level.collect()));
        }
        if parents.len() == 1 {
            form[variable] = 1;
            let level = (0..roots.len()).map(|value| Partial {
                parent: 0,
                value,
                multiplicity: roots[value].multiplicity,
            });
            return Ok(Some(level.collect()));
        }
        for _ in 0..3 {
            self.weight += self.weight / 2 + 5;
            form[variable] = self.weight;
            if let Some(level) = self.pair_up(parents, roots, form)? {
                return Ok(Some(level));
            }
        }
        Ok(None)
    }

    /// For each value of the form, the parent and the root that give it, unless several might.
    fn pair_up(
        &self,
        parents: &[Parent],
        roots: &[Root],
        form: &[i64],
    ) -> Result<Option<Vec<Partial>>, Interrupt> {
        let coefficients = self.traces.characteristic(form, self.meter)?;
        let characteristic = self.line.univariate(0, &coefficients);
        let mut sums = Vec::new();
        for parent in parents {
            for root in roots {
                sums.push(parent.form_value.plus(self.weight, &root.enclosure));
            }
        }
        let mut level = Vec::new();
        for form_root in self.roots(&squarefree(self.line, &characteristic, self.meter)?)? {
            self.meter.spend(4 * sums.len() as u64)?;
            // The true combination is always among those that it meets.
            let matches: Vec<usize> = (0..sums.len())
                .filter(|&place| sums[place].meets(&form_root.enclosure))
                .collect();
            let [place] = matches[..] else {
                return Ok(None);
            };
            level.push(Partial {
                parent: place / roots.len(),
                value: place % roots.len(),
                multiplicity: form_root.multiplicity,
            });
        }
        Ok(Some(level))
    }

    /// Real ones first, and each pair of conjugates together.
    fn roots(&self, factors: &Factors) -> Result<Vec<Root>, Interrupt> {
        let mut roots = Vec::new();
        for (factor, multiplicity) in factors {
            let coefficients = self.line.dense(factor, 0);
            let polynomial: Vec<_> = coefficients.iter().map(BigRational::to_integer).collect();
            for enclosure in enclose(&polynomial, self.bits, self.meter)? {
                roots.push(Root {
                    polynomial: polynomial.clone(),
                    enclosure,
                    multiplicity: *multiplicity,
                });
            }
        }
        roots.sort_by_cached_key(|root| {
            let centre = &root.enclosure.centre;
            // Rounded, so that equal real parts compare equal.
            let real = (&centre.re + (1u64 << 31)) >> 32u8;
            let imaginary = &centre.im;
            (
                !imaginary.is_zero(),
                real,
                imaginary.abs(),
                imaginary.is_negative(),
            )
        });
        Ok(roots)
    }

    /// `None` unless the roots are far apart, and far from 0 unless they are 0.
    fn values(&self, roots: &[Root]) -> Option<Vec<Value>> {
        let mut values = Vec::new();
        for (i, root) in roots.iter().enumerate() {
            let mut gap_bits = u64::MAX;
            for (j, other) in roots.iter().enumerate() {
                if j != i {
                    gap_bits = gap_bits.min(root.enclosure.distance(&other.enclosure).bits());
                }
            }
            let size_bits = if root.polynomial[0].is_zero() {
                u64::MAX
            } else {
                root.enclosure.distance(&Enclosure::default()).bits()
            };
            if gap_bits.min(size_bits) <= MARGIN {
                return None;
            }
            let centre = &root.enclosure.centre;
            values.push(Value {
                polynomial: root.polynomial.clone(),
                parts: [self.fraction(&centre.re), self.fraction(&centre.im)],
                places: (self.decimals(size_bits) + 5).max(self.decimals(gap_bits) + 2),
            });
        }
        Some(values)
    }

    fn fraction(&self, units: &BigInt) -> BigRational {
        BigRational::new(units.clone(), BigInt::from(1) << self.bits)
    }

    /// How many decimals it takes to see a number of units that has so many bits.
    fn decimals(&self, bits: u64) -> usize {
        (self.bits.saturating_sub(bits) as f64 * std::f64::consts::LOG10_2).ceil() as usize
    }
}
