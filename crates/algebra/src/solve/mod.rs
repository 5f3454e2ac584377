//! Every solution of a system that has finitely many.
//!
//! The eigenvalues of multiplication by a polynomial on the quotient ring are its values at the
//! solutions, each as often as that solution's multiplicity (Stickelberger). So each variable's matrix
//! gives the values of that coordinate, and the matrix of a linear form shows which values go together.

mod finite;
mod roots;
mod traces;

pub use finite::points;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use roots::{Enclosure, enclose};
use traces::Traces;

use crate::factor::{Exact, Factors, factor, squarefree};
use crate::quotient::Quotient;
use crate::{Interrupt, Meter, Order, Rationals, Ring};

/// The solutions as a tree, which fixes the last variable first.
#[derive(Clone, Debug, PartialEq)]
pub struct Solutions<V> {
    /// For each variable, the values that it takes.
    pub values: Vec<Vec<V>>,
    /// For each variable, the partial solutions that fix it and all later ones.
    pub levels: Vec<Vec<Partial>>,
}

/// A node of [`Solutions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Partial {
    /// The one that it extends, in the level of the next variable.
    pub parent: usize,
    /// Its place among the values of its own variable.
    pub value: usize,
    /// The sum of the multiplicities of the solutions that extend it.
    pub multiplicity: u32,
}

impl<V> Solutions<V> {
    /// The places of the values that a partial solution gives to its own variable and to each later one.
    pub fn path(&self, variable: usize, partial: Partial) -> Vec<usize> {
        let later = self.levels[variable + 1..]
            .iter()
            .scan(partial, |child, level| {
                *child = level[child.parent];
                Some(child.value)
            });
        [partial.value].into_iter().chain(later).collect()
    }
}

/// An algebraic number.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    /// Its minimal polynomial: coprime integers, from the constant up.
    pub polynomial: Vec<BigInt>,
    /// Its real and imaginary parts, to far more than `places` decimals. The second is 0 exactly if it is real.
    pub parts: [BigRational; 2],
    /// So many decimals show five figures of it, and tell it from the other values of its variable.
    pub places: usize,
}

/// Enclosures are at least 2 to this power times smaller than any value, and than any gap between two.
const MARGIN: u64 = 64;

/// The complex solutions of an ideal in so many variables, whose quotient is not zero.
pub fn solve(
    quotient: &mut Quotient<Rationals>,
    variables: usize,
    meter: &Meter,
) -> Result<Solutions<Value>, Interrupt> {
    let traces = Traces::new(quotient, variables, meter)?;
    let line = Ring::new(Rationals, 1, Order::Lex);
    let alone = |variable: usize| {
        let form: Vec<i64> = (0..variables)
            .map(|other| (other == variable).into())
            .collect();
        factor(
            &line,
            &line.univariate(0, &traces.characteristic(&form, meter)?),
            meter,
        )
    };
    let factors: Vec<Factors> = (0..variables).map(alone).collect::<Result<_, _>>()?;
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
    line: &'a Ring<Rationals>,
    traces: &'a Traces,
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

impl Search<'_> {
    /// `None` if more bits are needed.
    fn run(&mut self) -> Result<Option<Solutions<Value>>, Interrupt> {
        let count = self.factors.len();
        let roots: Vec<Vec<Root>> = self
            .factors
            .iter()
            .map(|factors| self.roots(factors))
            .collect::<Result<_, _>>()?;
        let Some(values) = roots.iter().map(|roots| self.values(roots)).collect() else {
            return Ok(None);
        };
        let (mut levels, mut form) = (vec![Vec::new(); count], vec![0; count]);
        // Each partial solution's multiplicity, and the value of the form there.
        let mut above = vec![(self.traces.dimension() as u32, Enclosure::default())];
        for (variable, own) in roots.iter().enumerate().rev() {
            let partial = |parent, value, multiplicity| Partial {
                parent,
                value,
                multiplicity,
            };
            let mut level: Vec<Partial> = if own.len() == 1 {
                above
                    .iter()
                    .enumerate()
                    .map(|(parent, (multiplicity, _))| partial(parent, 0, *multiplicity))
                    .collect()
            } else if above.len() == 1 {
                form[variable] = 1;
                own.iter()
                    .enumerate()
                    .map(|(value, root)| partial(0, value, root.multiplicity))
                    .collect()
            } else {
                let Some(level) = self.pair_up(&above, own, &mut form, variable)? else {
                    return Ok(None);
                };
                level
            };
            level.sort_unstable();
            let at = |node: &Partial| {
                above[node.parent]
                    .1
                    .plus(form[variable], &own[node.value].enclosure)
            };
            above = level
                .iter()
                .map(|node| (node.multiplicity, at(node)))
                .collect();
            levels[variable] = level;
        }
        Ok(Some(Solutions { values, levels }))
    }

    /// Adds the variable to the form, with a weight under which all combinations give clearly different values.
    fn pair_up(
        &mut self,
        above: &[(u32, Enclosure)],
        own: &[Root],
        form: &mut [i64],
        variable: usize,
    ) -> Result<Option<Vec<Partial>>, Interrupt> {
        'weights: for _ in 0..3 {
            self.weight += self.weight / 2 + 5;
            form[variable] = self.weight;
            let characteristic = self
                .line
                .univariate(0, &self.traces.characteristic(form, self.meter)?);
            let pairs = itertools::iproduct!(0..above.len(), 0..own.len());
            let sums: Vec<_> = pairs
                .map(|(p, v)| (p, v, above[p].1.plus(self.weight, &own[v].enclosure)))
                .collect();
            let mut level = Vec::new();
            for Root {
                enclosure,
                multiplicity,
                ..
            } in self.roots(&squarefree(self.line, &characteristic, self.meter)?)?
            {
                self.meter.spend(4 * sums.len() as u64)?;
                // The true combination is always among those that it meets.
                match sums
                    .iter()
                    .filter(|(.., sum)| sum.meets(&enclosure))
                    .collect::<Vec<_>>()[..]
                {
                    [&(parent, value, _)] => level.push(Partial {
                        parent,
                        value,
                        multiplicity,
                    }),
                    _ => continue 'weights,
                }
            }
            return Ok(Some(level));
        }
        Ok(None)
    }

    /// Real ones first, and each pair of conjugates together.
    fn roots(&self, factors: &[(Exact, u32)]) -> Result<Vec<Root>, Interrupt> {
        let mut roots = Vec::new();
        for (factor, multiplicity) in factors {
            let polynomial: Vec<BigInt> = self
                .line
                .dense(factor, 0)
                .iter()
                .map(BigRational::to_integer)
                .collect();
            let enclosures = enclose(&polynomial, self.bits, self.meter)?.into_iter();
            roots.extend(enclosures.map(|enclosure| Root {
                polynomial: polynomial.clone(),
                enclosure,
                multiplicity: *multiplicity,
            }));
        }
        roots.sort_by_cached_key(
            |Root {
                 enclosure: Enclosure { centre, .. },
                 ..
             }| {
                // Rounded, so that equal real parts compare equal.
                (
                    !centre.im.is_zero(),
                    (&centre.re + (1u64 << 31)) >> 32u8,
                    centre.im.abs(),
                    centre.im.is_negative(),
                )
            },
        );
        Ok(roots)
    }

    /// `None` unless the roots are far apart, and far from 0 unless they are 0.
    fn values(&self, roots: &[Root]) -> Option<Vec<Value>> {
        let value = |(
            place,
            Root {
                polynomial,
                enclosure,
                ..
            },
        ): (usize, &Root)| {
            let others = roots
                .iter()
                .enumerate()
                .filter(|(other, _)| *other != place);
            let gap = others
                .map(|(_, other)| enclosure.distance(&other.enclosure).bits())
                .min()
                .unwrap_or(u64::MAX);
            let size = if polynomial[0].is_zero() {
                u64::MAX
            } else {
                enclosure.distance(&Enclosure::default()).bits()
            };
            let decimals = |bits: u64| {
                (self.bits.saturating_sub(bits) as f64 * std::f64::consts::LOG10_2).ceil() as usize
            };
            let parts = [&enclosure.centre.re, &enclosure.centre.im]
                .map(|part| BigRational::new(part.clone(), BigInt::from(1) << self.bits));
            let places = (decimals(size) + 5).max(decimals(gap) + 2);
            (gap.min(size) > MARGIN).then(|| Value {
                polynomial: polynomial.clone(),
                parts,
                places,
            })
        };
        roots.iter().enumerate().map(value).collect()
    }
}
