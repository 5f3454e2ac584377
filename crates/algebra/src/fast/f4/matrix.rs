//! Symbolic preprocessing: the rows that a round needs, found from the monomials alone.

use std::cmp::Reverse;

use super::monomials::{Id, Monomials};
use crate::{Interrupt, Meter, Order};

/// The monomials of a basis element, largest first.
pub struct Support {
    pub terms: Vec<Id>,
    pub degree: u64,
}

/// A multiple of a basis element. Its coefficients are the element's own.
pub struct Row {
    pub element: usize,
    pub columns: Vec<u32>,
}

/// A row with coefficients of its own, as elimination gives it.
pub struct OwnedRow<C> {
    pub columns: Vec<u32>,
    pub coefficients: Vec<C>,
}

/// What is asked of the targets of a matrix.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// The rows that they add to the reducers, in reduced echelon form, leftmost first.
    NewRows,
    /// Each with all but its first term reduced.
    ReducedTails,
}

/// Columns are monomials, largest first.
pub struct Matrix {
    pub width: usize,
    /// No two start in the same column.
    pub reducers: Vec<Row>,
    /// The rows to be reduced.
    pub targets: Vec<Row>,
}

impl Matrix {
    pub fn bytes(&self) -> u64 {
        self.reducers
            .iter()
            .chain(&self.targets)
            .map(|row| 48 + 4 * row.columns.len() as u64)
            .sum()
    }
}

const UNSEEN: u32 = u32::MAX;

/// Until [`Self::finish`], a column is a place in `seen`.
pub struct Builder<'a> {
    monomials: &'a mut Monomials,
    supports: &'a [Support],
    meter: &'a Meter<'a>,
    seen: Vec<Id>,
    /// For each monomial, its place in `seen`.
    places: Vec<u32>,
    bytes: u64,
    reducers: Vec<Row>,
    targets: Vec<Row>,
}

impl<'a> Builder<'a> {
    pub fn new(
        monomials: &'a mut Monomials,
        supports: &'a [Support],
        meter: &'a Meter<'a>,
    ) -> Self {
        Self {
            monomials,
            supports,
            meter,
            seen: Vec::new(),
            places: Vec::new(),
            bytes: 0,
            reducers: Vec::new(),
            targets: Vec::new(),
        }
    }

    /// Adds the multiple of an element that leads with `lead`.
    pub fn add_reducer(&mut self, element: usize, lead: Id) -> Result<(), Interrupt> {
        let row = self.row(element, lead)?;
        self.reducers.push(row);
        Ok(())
    }

    pub fn add_target(&mut self, element: usize, lead: Id) -> Result<(), Interrupt> {
        let row = self.row(element, lead)?;
        self.targets.push(row);
        Ok(())
    }

    fn row(&mut self, element: usize, lead: Id) -> Result<Row, Interrupt> {
        let Support { terms, degree } = &self.supports[element];
        self.bytes += 48 + 4 * terms.len() as u64;
        self.meter.spend(8 + terms.len() as u64 / 4)?;
        self.meter.make_room(self.bytes + self.monomials.bytes())?;
        let mut columns = self.monomials.multiples(terms, *degree, lead)?;
        self.places.resize(self.monomials.len(), UNSEEN);
        for column in &mut columns {
            let place = &mut self.places[*column as usize];
            if *place == UNSEEN {
                *place = self.seen.len() as u32;
                self.seen.push(*column);
            }
            *column = *place;
        }
        Ok(Row { element, columns })
    }

    /// Adds a reducer for each monomial that one of `divisors` can cancel, and sorts the columns.
    /// With the matrix come the monomials of its columns.
    pub fn finish(
        mut self,
        divisors: &[usize],
        order: &Order,
    ) -> Result<(Matrix, Vec<Id>), Interrupt> {
        self.add_missing_reducers(divisors)?;
        Ok(self.sort_columns(order))
    }

    fn add_missing_reducers(&mut self, divisors: &[usize]) -> Result<(), Interrupt> {
        let leads: Vec<Id> = divisors
            .iter()
            .map(|&element| self.supports[element].terms[0])
            .collect();
        let masks: Vec<u64> = leads
            .iter()
            .map(|&lead| self.monomials.mask(lead))
            .collect();
        let mut has_reducer = vec![false; self.seen.len()];
        for row in &self.reducers {
            has_reducer[row.columns[0] as usize] = true;
        }
        let mut next = 0;
        while let Some(&monomial) = self.seen.get(next) {
            if has_reducer.get(next) != Some(&true) {
                self.meter.spend(16 + leads.len() as u64 / 16)?;
                let absent = !self.monomials.mask(monomial);
                let fits = |(mask, &lead): (&u64, &Id)| {
                    mask & absent == 0 && self.monomials.divides(lead, monomial)
                };
                if let Some(place) = masks.iter().zip(&leads).position(fits) {
                    self.add_reducer(divisors[place], monomial)?;
                }
            }
            next += 1;
        }
        Ok(())
    }

    fn sort_columns(mut self, order: &Order) -> (Matrix, Vec<Id>) {
        self.monomials.sort_largest_first(&mut self.seen, order);
        let mut sorted = vec![0; self.seen.len()];
        for (column, &monomial) in self.seen.iter().enumerate() {
            sorted[self.places[monomial as usize] as usize] = column as u32;
        }
        for row in self.reducers.iter_mut().chain(&mut self.targets) {
            for column in &mut row.columns {
                *column = sorted[*column as usize];
            }
        }
        // Neighbours are reduced together, and need much the same reducers.
        self.targets
            .sort_by_key(|row| (Reverse(row.columns[0]), row.columns.len()));
        let matrix = Matrix {
            width: self.seen.len(),
            reducers: self.reducers,
            targets: self.targets,
        };
        (matrix, self.seen)
    }
}
