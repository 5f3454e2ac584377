//! Symbolic preprocessing: the rows that a round needs, found from the monomials alone.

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

const UNMET: u32 = u32::MAX;

/// Until [`Self::finish`], a column is a place in `met`.
pub struct Builder<'a> {
    monomials: &'a mut Monomials,
    supports: &'a [Support],
    meter: &'a Meter<'a>,
    met: Vec<Id>,
    /// For each monomial, its place in `met`.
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
        let (met, places, reducers, targets) = Default::default();
        Self {
            monomials,
            supports,
            meter,
            met,
            places,
            bytes: 0,
            reducers,
            targets,
        }
    }

    /// Adds the multiple of an element that leads with `lead`.
    pub fn add_reducer(&mut self, element: usize, lead: Id) -> Result<(), Interrupt> {
        self.row(element, lead).map(|row| self.reducers.push(row))
    }

    pub fn add_target(&mut self, element: usize, lead: Id) -> Result<(), Interrupt> {
        self.row(element, lead).map(|row| self.targets.push(row))
    }

    fn row(&mut self, element: usize, lead: Id) -> Result<Row, Interrupt> {
        let Support { terms, degree } = &self.supports[element];
        self.bytes += 48 + 4 * terms.len() as u64;
        self.meter.spend(8 + terms.len() as u64 / 4)?;
        self.meter.make_room(self.bytes + self.monomials.bytes())?;
        let mut columns = self.monomials.multiples(terms, *degree, lead)?;
        self.places.resize(self.monomials.len(), UNMET);
        for column in &mut columns {
            let place = &mut self.places[*column as usize];
            if *place == UNMET {
                *place = self.met.len() as u32;
                self.met.push(*column);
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
        let leads: Vec<Id> = divisors
            .iter()
            .map(|&element| self.supports[element].terms[0])
            .collect();
        let masks: Vec<u64> = leads
            .iter()
            .map(|&lead| self.monomials.mask(lead))
            .collect();
        let mut has_reducer = vec![false; self.met.len()];
        self.reducers
            .iter()
            .for_each(|row| has_reducer[row.columns[0] as usize] = true);
        let mut next = 0;
        while let Some(&monomial) = self.met.get(next) {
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

        let Self {
            monomials,
            mut met,
            places,
            mut reducers,
            mut targets,
            ..
        } = self;
        monomials.sort_largest_first(&mut met, order);
        let mut sorted = vec![0; met.len()];
        (0..)
            .zip(&met)
            .for_each(|(column, &monomial)| sorted[places[monomial as usize] as usize] = column);
        for row in reducers.iter_mut().chain(&mut targets) {
            row.columns
                .iter_mut()
                .for_each(|column| *column = sorted[*column as usize]);
        }
        // Neighbours are reduced together, and need much the same reducers.
        targets.sort_by_key(|row| (std::cmp::Reverse(row.columns[0]), row.columns.len()));
        Ok((
            Matrix {
                width: met.len(),
                reducers,
                targets,
            },
            met,
        ))
    }
}
