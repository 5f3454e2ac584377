//! Multiples of polynomials as the rows of a matrix, whose columns are the monomials.
//!
//! Gauss–Jordan elimination brings the matrix to reduced echelon form:
//!
//! ```text
//! while a nonzero row has no pivot:
//!     take the first such row that starts furthest left, and make it monic
//!     subtract multiples of it from all other rows, to clear that column
//! ```
//!
//! If the multipliers go up to a high enough degree, the rows then contain a Gröbner basis. See
//! Lazard, "Gröbner bases, Gaussian elimination and resolution of systems of algebraic equations".

use std::collections::BTreeSet;

use num_bigint::BigUint;
use num_traits::One;

use crate::monomial_ideal::minimal_generators;
use crate::{Field, Interrupt, Meter, Monomial, Poly, Polynomial, Ring, Term};

/// How many monomials in so many variables have at most this degree.
pub fn count_up_to(degree: &BigUint, variables: usize) -> BigUint {
    let mut count = BigUint::one();
    for i in 1..=variables {
        count = count * (degree + i) / i;
    }
    count
}

/// A monomial times one of a list.
#[derive(Clone, Debug, PartialEq)]
pub struct Multiple {
    /// The monomial.
    pub multiplier: Monomial,
    /// The place in the list.
    pub element: usize,
}

impl Multiple {
    /// The multiple of an element that has the leading monomial `lead`, if there is one.
    pub(crate) fn with_lead(
        lead: &Monomial,
        element: usize,
        element_lead: &Monomial,
    ) -> Option<Self> {
        Some(Self {
            multiplier: lead.checked_div(element_lead)?,
            element,
        })
    }
}

/// A row of a [`Matrix`].
#[derive(Clone, Debug, PartialEq)]
pub struct Row<P> {
    /// The multiple that it began as.
    pub origin: Multiple,
    /// Its entries as they stand.
    pub polynomial: P,
}

/// A matrix on its way to reduced echelon form.
///
/// ```
/// use staircase_algebra::{Meter, Order, Rationals, Ring, macaulay::Matrix};
///
/// let ring = Ring::new(Rationals, 1, Order::Lex);
/// let meter = Meter::unlimited();
/// let f = ring.integer_polynomial(&[(1, &[2]), (-1, &[0])]); // x² − 1
/// let g = ring.integer_polynomial(&[(1, &[3]), (-1, &[0])]); // x³ − 1
///
/// let mut matrix = Matrix::up_to(&ring, &[f, g], 1, &meter)?;
/// while matrix.pivot(&meter)?.is_some() {}
/// assert_eq!(matrix.contour(), [ring.integer_polynomial(&[(1, &[1]), (-1, &[0])])]); // x − 1
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
#[derive(Clone)]
pub struct Matrix<'a, F: Field> {
    ring: &'a Ring<F>,
    /// Those with a pivot come first.
    pub rows: Vec<Row<Poly<F>>>,
    /// The monomials that occur at the start, largest first.
    pub columns: Vec<Monomial>,
    /// How many rows have a pivot.
    pub rank: usize,
}

/// What was done to give a row its pivot. It is now the last that has one.
#[derive(Clone, Debug, PartialEq)]
pub struct Pivot<C> {
    /// The row was divided by this.
    pub coefficient: C,
    /// From how many other rows a multiple of it was taken.
    pub cleared: usize,
    /// How many of those became zero.
    pub vanished: usize,
}

impl<'a, F: Field> Matrix<'a, F> {
    /// The matrix of some multiples.
    pub fn new(
        ring: &'a Ring<F>,
        list: &[Poly<F>],
        multiples: Vec<Multiple>,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let mut rows = Vec::new();
        for origin in multiples {
            let multiplier = ring.monomial(origin.multiplier.clone());
            let polynomial = ring.multiply(&multiplier, &list[origin.element], meter)?;
            meter.keep(ring.bytes(&polynomial))?;
            rows.push(Row { origin, polynomial });
        }
        let mut monomials = BTreeSet::new();
        for row in &rows {
            monomials.extend(row.polynomial.monomials());
        }
        let mut columns: Vec<Monomial> = monomials.into_iter().cloned().collect();
        columns.sort_by(|a, b| ring.order().compare(b, a));
        Ok(Self {
            ring,
            rows,
            columns,
            rank: 0,
        })
    }

    /// The Macaulay matrix: each of the list times each monomial of at most this degree, largest
    /// first.
    pub fn up_to(
        ring: &'a Ring<F>,
        list: &[Poly<F>],
        degree: u32,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        if list.is_empty() {
            return Self::new(ring, list, Vec::new(), meter);
        }
        let mut multipliers = monomials_up_to(degree, ring.variables(), meter)?;
        multipliers.sort_by(|a, b| ring.order().compare(b, a));
        let mut multiples = Vec::new();
        for element in 0..list.len() {
            for multiplier in &multipliers {
                multiples.push(Multiple {
                    multiplier: multiplier.clone(),
                    element,
                });
            }
        }
        Self::new(ring, list, multiples, meter)
    }

    /// Takes the first row that starts furthest left, and clears the rest of that column.
    pub fn pivot(&mut self, meter: &Meter) -> Result<Option<Pivot<F::Element>>, Interrupt> {
        let ring = self.ring;
        meter.spend(8 * self.rows.len() as u64)?;
        let Some(place) = self.next_pivot_row() else {
            return Ok(None);
        };
        let lead = self.rows[place].polynomial.leading_term().clone();
        let monic = ring.monic(&self.rows[place].polynomial, meter)?;
        self.rows[self.rank..=place].rotate_right(1);
        // While the row is zero, the loop passes over it.
        self.rows[self.rank].polynomial = Polynomial::zero();
        let mut pivot = Pivot {
            coefficient: lead.coefficient,
            cleared: 0,
            vanished: 0,
        };
        for row in &mut self.rows {
            let terms = row.polynomial.terms();
            let Ok(column) =
                terms.binary_search_by(|term| ring.order().compare(&lead.monomial, &term.monomial))
            else {
                continue;
            };
            let factor = Term {
                coefficient: terms[column].coefficient.clone(),
                monomial: Monomial::one(ring.variables()),
            };
            let before = std::mem::replace(&mut row.polynomial, Polynomial::zero());
            row.polynomial = ring.subtract_multiple(before, &factor, &monic, meter)?;
            pivot.cleared += 1;
            if row.polynomial.is_zero() {
                pivot.vanished += 1;
            }
        }
        self.rows[self.rank].polynomial = monic;
        self.rank += 1;
        Ok(Some(pivot))
    }

    /// Of the nonzero rows without a pivot, the first with the largest leading monomial.
    fn next_pivot_row(&self) -> Option<usize> {
        let lead = |place: usize| self.rows[place].polynomial.leading_monomial();
        (self.rank..self.rows.len())
            .filter(|&place| !self.rows[place].polynomial.is_zero())
            .min_by(|&i, &j| self.ring.order().compare(lead(j), lead(i)))
    }

    /// The leading monomials of the rows that have a pivot.
    pub fn pivots(&self) -> Vec<Monomial> {
        self.rows[..self.rank]
            .iter()
            .map(|row| row.polynomial.leading_monomial().clone())
            .collect()
    }

    /// Those of these rows whose leading monomial is no multiple of another's.
    pub fn contour(&self) -> Vec<Poly<F>> {
        minimal_generators(&self.pivots())
            .into_iter()
            .map(|place| self.rows[place].polynomial.clone())
            .collect()
    }
}

fn monomials_up_to(
    degree: u32,
    variables: usize,
    meter: &Meter,
) -> Result<Vec<Monomial>, Interrupt> {
    let mut monomials = vec![Monomial::one(variables)];
    for variable in 0..variables {
        for lower in std::mem::take(&mut monomials) {
            meter.spend(16 * (u64::from(degree) + 1 - lower.degree()))?;
            for exponent in 0..=degree - lower.degree() as u32 {
                monomials.push(Monomial::power(variables, variable, exponent).lcm(&lower));
            }
        }
    }
    Ok(monomials)
}
