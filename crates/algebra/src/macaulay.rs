//! Multiples of polynomials as the rows of a matrix, whose columns are the monomials.

use std::collections::BTreeSet;

use num_bigint::BigUint;

use crate::monomial_ideal::minimal_generators;
use crate::{Field, Interrupt, Meter, Monomial, Poly, Polynomial, Ring};

/// How many monomials in so many variables have at most this degree.
pub fn count_up_to(degree: &BigUint, variables: usize) -> BigUint {
    (1..=variables).fold(1u8.into(), |count: BigUint, k| count * (degree + k) / k)
}

/// A monomial times one of a list.
#[derive(Clone, Debug, PartialEq)]
pub struct Multiple {
    /// The monomial.
    pub multiplier: Monomial,
    /// The place in the list.
    pub element: usize,
}

/// A matrix on its way to reduced echelon form.
///
/// ```
/// use staircase_algebra::{Meter, Order, Rationals, Ring, macaulay::Matrix};
///
/// let (ring, meter) = (Ring::new(Rationals, 1, Order::Lex), Meter::unlimited());
/// let [f, g] = [2, 3].map(|n| ring.integer_polynomial(&[(1, &[n]), (-1, &[0])])); // x² − 1, x³ − 1
///
/// let mut matrix = Matrix::up_to(&ring, &[f, g], 1, &meter)?;
/// while matrix.pivot(&meter)?.is_some() {}
/// assert_eq!(matrix.contour(), [ring.integer_polynomial(&[(1, &[1]), (-1, &[0])])]); // x − 1
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
#[derive(Clone)]
pub struct Matrix<'a, F: Field> {
    ring: &'a Ring<F>,
    /// Each row, with the multiple that it began as. Those with a pivot come first.
    pub rows: Vec<(Multiple, Poly<F>)>,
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
        let row = |multiple: Multiple| {
            let row = ring.multiply(
                &ring.monomial(multiple.multiplier.clone()),
                &list[multiple.element],
                meter,
            )?;
            meter.keep(ring.bytes(&row)).map(|()| (multiple, row))
        };
        let rows: Vec<(Multiple, Poly<F>)> =
            multiples.into_iter().map(row).collect::<Result<_, _>>()?;
        let met: BTreeSet<&Monomial> = rows
            .iter()
            .flat_map(|(_, row)| row.terms())
            .map(|term| &term.monomial)
            .collect();
        let mut columns: Vec<Monomial> = met.into_iter().cloned().collect();
        columns.sort_by(|a, b| ring.order().compare(b, a));
        Ok(Self {
            ring,
            rows,
            columns,
            rank: 0,
        })
    }

    /// The Macaulay matrix: each of the list times each monomial of at most this degree, largest first.
    pub fn up_to(
        ring: &'a Ring<F>,
        list: &[Poly<F>],
        degree: u32,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let mut multipliers = vec![Monomial::one(ring.variables())];
        for variable in (0..ring.variables()).filter(|_| !list.is_empty()) {
            for lower in std::mem::take(&mut multipliers) {
                meter.spend(16 * (u64::from(degree) + 1 - lower.degree()))?;
                let powers = (0..=degree - lower.degree() as u32)
                    .map(|e| Monomial::power(ring.variables(), variable, e));
                multipliers.extend(powers.map(|power| power.lcm(&lower)));
            }
        }
        multipliers.sort_by(|a, b| ring.order().compare(b, a));
        let multiples = itertools::iproduct!(0..list.len(), multipliers);
        Self::new(
            ring,
            list,
            multiples
                .map(|(element, multiplier)| Multiple {
                    multiplier,
                    element,
                })
                .collect(),
            meter,
        )
    }

    /// Takes the first row that starts furthest left, and clears the rest of that column.
    pub fn pivot(&mut self, meter: &Meter) -> Result<Option<Pivot<F::Element>>, Interrupt> {
        let (ring, rank) = (self.ring, self.rank);
        meter.spend(8 * self.rows.len() as u64)?;
        let open = self
            .rows
            .iter()
            .enumerate()
            .skip(rank)
            .filter(|(_, (_, row))| !row.is_zero());
        let leads = open.map(|(place, (_, row))| (place, row.leading_term()));
        let Some((place, lead)) =
            leads.min_by(|(_, a), (_, b)| ring.order().compare(&b.monomial, &a.monomial))
        else {
            return Ok(None);
        };
        let (lead, pivot) = (lead.clone(), ring.monic(&self.rows[place].1, meter)?);
        self.rows[rank..=place].rotate_right(1);
        self.rows[rank].1 = Polynomial::zero();
        let mut done = Pivot {
            coefficient: lead.coefficient,
            cleared: 0,
            vanished: 0,
        };
        for (_, row) in &mut self.rows {
            if let Ok(at) = row
                .terms()
                .binary_search_by(|term| ring.order().compare(&lead.monomial, &term.monomial))
            {
                let factor = ring.constant(row.terms()[at].coefficient.clone());
                *row = ring.subtract_multiple(
                    std::mem::replace(row, Polynomial::zero()),
                    factor.leading_term(),
                    &pivot,
                    meter,
                )?;
                (done.cleared, done.vanished) =
                    (done.cleared + 1, done.vanished + usize::from(row.is_zero()));
            }
        }
        (self.rows[rank].1, self.rank) = (pivot, rank + 1);
        Ok(Some(done))
    }

    /// The leading monomials of the rows that have a pivot.
    pub fn pivots(&self) -> Vec<Monomial> {
        self.rows[..self.rank]
            .iter()
            .map(|(_, row)| row.leading_monomial().clone())
            .collect()
    }

    /// Those of these rows whose leading monomial is no multiple of another's.
    pub fn contour(&self) -> Vec<Poly<F>> {
        minimal_generators(&self.pivots())
            .into_iter()
            .map(|place| self.rows[place].1.clone())
            .collect()
    }
}
