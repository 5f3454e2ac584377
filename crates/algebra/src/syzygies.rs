//! The relations among some polynomials, by Schreyer's method.
//!
//! ```text
//! run Buchberger's algorithm, and keep each element as a combination of the generators
//! each pair whose S-polynomial reduces to zero gives a relation among the elements
//! so does each coprime pair (f, g), namely g·f − f·g = 0
//! in each relation, replace the elements by their combinations
//! ```
//!
//! These generate all relations. A pair that the chain criterion skips gives none that is new, and
//! one that adds an element gives 0 = 0. See Cox, Little and O'Shea, *Using Algebraic Geometry*,
//! chapter 5, §3.

use crate::buchberger::{Buchberger, Criteria, Pair, PairStep, Skip, Strategy};
use crate::{
    BasisField, Division, Field, Interrupt, Meter, Monomial, Order, Poly, Polynomial, Ring,
    SPolynomial, reduced_basis,
};

/// One polynomial for each member of a list.
pub type Row<F> = Vec<Poly<F>>;

/// An S-polynomial, and its division by the basis.
pub type Reduction<C> = (SPolynomial<C>, Division<C>);

/// What a pair contributes.
pub struct Relation<F: Field> {
    /// The pair.
    pub pair: Pair,
    /// Its S-polynomial and the division of that, unless the pair is coprime.
    pub reduction: Option<Reduction<F::Element>>,
    /// Whether it added an element to the basis.
    pub adds_element: bool,
    /// The factors of the elements before it, in a sum that is the new element or else zero.
    pub in_elements: Row<F>,
    /// The same sum, in the generators.
    pub in_generators: Row<F>,
}

/// A run of Buchberger's algorithm that collects relations.
///
/// ```
/// use staircase_algebra::{Meter, Order, Rationals, Ring, syzygies::Schreyer};
///
/// let ring = Ring::new(Rationals, 2, Order::Lex);
/// let meter = Meter::unlimited();
/// let [x, y] = [ring.variable(0), ring.variable(1)];
/// let mut run = Schreyer::new(&ring, vec![x.clone(), y.clone()], &meter)?;
/// assert_eq!(run.step()?.unwrap().in_generators, [y, ring.negate(&x)]); // y·x − x·y = 0
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub struct Schreyer<'a, F: Field> {
    ring: &'a Ring<F>,
    meter: &'a Meter<'a>,
    run: Buchberger<'a, F>,
    /// Each element of the basis, in the generators.
    combinations: Vec<Row<F>>,
}

impl<'a, F: Field> Schreyer<'a, F> {
    /// How the next pair is chosen.
    pub const STRATEGY: Strategy = Strategy::Sugar;
    /// Which pairs are skipped.
    pub const CRITERIA: Criteria = Criteria::Chain;

    /// From nonzero generators.
    pub fn new(
        ring: &'a Ring<F>,
        generators: Vec<Poly<F>>,
        meter: &'a Meter<'a>,
    ) -> Result<Self, Interrupt> {
        let count = generators.len();
        meter.keep(24 * (count as u64).pow(2))?;
        let mut combinations = vec![vec![Polynomial::zero(); count]; count];
        for (place, row) in combinations.iter_mut().enumerate() {
            row[place] = ring.one();
        }
        Ok(Self {
            ring,
            meter,
            run: Buchberger::new(ring, generators, Self::STRATEGY, Self::CRITERIA, meter)?,
            combinations,
        })
    }

    /// The generators, then each element added.
    pub fn basis(&self) -> &[Poly<F>] {
        self.run.basis()
    }

    /// Settles pairs up to the next one that contributes.
    pub fn step(&mut self) -> Result<Option<Relation<F>>, Interrupt> {
        let Self { ring, meter, .. } = *self;
        while let Some(step) = self.run.step()? {
            let mut row = vec![Polynomial::zero(); self.combinations.len()];
            let (pair, reduction) = match step {
                PairStep::Skipped {
                    reason: Skip::Chain { .. },
                    ..
                } => continue,
                PairStep::Skipped { pair, reason } => {
                    // With a constant in the basis, its pairs stand for all the others.
                    if matches!(reason, Skip::Unneeded { unit } if unit != pair.i && unit != pair.j)
                    {
                        continue;
                    }
                    row[pair.i] = self.basis()[pair.j].clone();
                    row[pair.j] = ring.negate(&self.basis()[pair.i]);
                    (pair, None)
                }
                PairStep::Reduced {
                    pair, s, division, ..
                } => {
                    row = self.row_of_reduction(pair, &s, &division)?;
                    (pair, Some((s, division)))
                }
            };
            let adds_element = self.basis().len() > self.combinations.len();
            let in_generators = self.carried_back(&row)?;
            meter.keep(in_generators.iter().map(|f| 24 + ring.bytes(f)).sum())?;
            if adds_element {
                self.combinations.push(in_generators.clone());
            }
            return Ok(Some(Relation {
                pair,
                reduction,
                adds_element,
                in_elements: row,
                in_generators,
            }));
        }
        Ok(None)
    }

    /// The S-polynomial minus the multiples that the division took away, scaled as the remainder is.
    fn row_of_reduction(
        &self,
        pair: Pair,
        s: &SPolynomial<F::Element>,
        division: &Division<F::Element>,
    ) -> Result<Row<F>, Interrupt> {
        let Self { ring, meter, .. } = *self;
        let scale = match division.remainder.terms().first() {
            Some(lead) => ring.constant(ring.field().invert(&lead.coefficient)),
            None => ring.one(),
        };
        let mut row = Vec::new();
        for element in 0..self.combinations.len() {
            let mut factor = ring.negate(&division.quotient(element));
            if element == pair.i {
                factor = ring.add(factor, &ring.sum(vec![s.left.clone()]), meter)?;
            } else if element == pair.j {
                factor = ring.subtract(factor, &ring.sum(vec![s.right.clone()]), meter)?;
            }
            row.push(ring.multiply(&scale, &factor, meter)?);
        }
        Ok(row)
    }

    fn carried_back(&self, row: &[Poly<F>]) -> Result<Row<F>, Interrupt> {
        let mut carried = Vec::new();
        for generator in 0..self.combinations[0].len() {
            let column = self.combinations.iter().map(|each| &each[generator]);
            carried.push(self.ring.dot(row, column, self.meter)?);
        }
        Ok(carried)
    }
}

/// All combinations of some rows, with polynomials as factors.
///
/// A row (h₁, h₂, …) is kept as h₁e₁ + h₂e₂ + … in new variables, all of whose products are added
/// as generators. So the engines for ideals decide membership.
pub struct Submodule<F: Field> {
    /// The new variables come first.
    ring: Ring<F>,
    width: usize,
    basis: Vec<Poly<F>>,
}

impl<F: BasisField> Submodule<F> {
    /// The one that these rows generate, each of so many entries.
    pub fn new(
        ring: &Ring<F>,
        width: usize,
        rows: &[Row<F>],
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let variables = width + ring.variables();
        meter.spend((width * width * variables) as u64)?;
        meter.make_room((4 * width * width * variables) as u64)?;
        let large = Ring::new(ring.field().clone(), variables, Order::Grevlex);
        let mut basis = Vec::new();
        for i in 0..width {
            for j in i..width {
                let [first, second] = [i, j].map(|place| Monomial::power(variables, place, 1));
                basis.push(large.monomial(first.times(&second)?));
            }
        }
        let mut module = Self {
            ring: large,
            width,
            basis,
        };
        module.add(rows, meter)?;
        Ok(module)
    }

    fn add(&mut self, rows: &[Row<F>], meter: &Meter) -> Result<(), Interrupt> {
        let mut generators = self.basis.clone();
        for row in rows {
            generators.push(self.as_polynomial(row, meter)?);
        }
        self.basis = meter.with_scratch_memory(|| reduced_basis(&self.ring, &generators, meter))?;
        Ok(())
    }

    /// Whether the row is a combination of those that generate it.
    pub fn contains(&self, row: &[Poly<F>], meter: &Meter) -> Result<bool, Interrupt> {
        let f = self.as_polynomial(row, meter)?;
        Ok(self
            .ring
            .divide(&f, &self.basis, meter)?
            .remainder
            .is_zero())
    }

    fn as_polynomial(&self, row: &[Poly<F>], meter: &Meter) -> Result<Poly<F>, Interrupt> {
        let ring = &self.ring;
        let units: Vec<_> = (0..self.width).map(|place| ring.variable(place)).collect();
        let shift = |f| ring.moved(f, |variable| Some(variable + self.width));
        ring.dot(&row.iter().map(shift).collect::<Vec<_>>(), &units, meter)
    }
}

/// The places of some of the rows that generate them all, and of which none can be left out. The
/// simplest are preferred.
pub fn needed_rows<F: BasisField>(
    ring: &Ring<F>,
    rows: &[Row<F>],
    meter: &Meter,
) -> Result<Vec<usize>, Interrupt> {
    let width = rows.first().map_or(0, Vec::len);
    let mut places: Vec<usize> = (0..rows.len()).collect();
    places.sort_by_cached_key(|&place| {
        let degree = rows[place].iter().map(Polynomial::degree).max();
        let terms: usize = rows[place].iter().map(|f| f.terms().len()).sum();
        (degree, terms)
    });
    let mut module = Submodule::new(ring, width, &[], meter)?;
    let mut needed = Vec::new();
    for place in places {
        if !module.contains(&rows[place], meter)? {
            module.add(&rows[place..=place], meter)?;
            needed.push(place);
        }
    }
    // A later row can make an earlier one superfluous.
    for candidate in (0..needed.len().saturating_sub(1)).rev() {
        let place = needed.remove(candidate);
        let others: Vec<Row<F>> = needed.iter().map(|&other| rows[other].clone()).collect();
        if !Submodule::new(ring, width, &others, meter)?.contains(&rows[place], meter)? {
            needed.insert(candidate, place);
        }
    }
    needed.sort_unstable();
    Ok(needed)
}
