//! Symbolic preprocessing: the rows that a round needs, found from the monomials alone.

use super::divisors::Divisors;
use super::monomials::{Id, Monomials};
use super::sorting::sort_by_rank;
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

/// Until [`Self::finish`], monomials take the place of columns.
pub struct Builder<'a> {
    monomials: &'a mut Monomials,
    supports: &'a [Support],
    meter: &'a Meter<'a>,
    seen: Vec<Id>,
    /// For each monomial, whether it is in `seen`.
    is_seen: Vec<bool>,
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
            is_seen: Vec::new(),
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
        let columns = self.monomials.multiples(terms, *degree, lead)?;
        self.is_seen.resize(self.monomials.len(), false);
        let mut rest = columns.as_slice();
        while let Some(place) = first_unseen(rest, &self.is_seen) {
            self.is_seen[rest[place] as usize] = true;
            self.seen.push(rest[place]);
            rest = &rest[place + 1..];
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
        let search = Divisors::new(&leads, self.monomials);
        let mut has_reducer = vec![false; self.monomials.len()];
        for row in &self.reducers {
            has_reducer[row.columns[0] as usize] = true;
        }
        let mut next = 0;
        while let Some(&monomial) = self.seen.get(next) {
            if has_reducer.get(monomial as usize) != Some(&true) {
                self.meter.spend(16 + leads.len() as u64 / 16)?;
                if let Some(place) = search.first(monomial, self.monomials) {
                    self.add_reducer(divisors[place], monomial)?;
                }
            }
            next += 1;
        }
        Ok(())
    }

    fn sort_columns(mut self, order: &Order) -> (Matrix, Vec<Id>) {
        self.monomials.sort_largest_first(&mut self.seen, order);
        let mut column_of = vec![0; self.monomials.len()];
        for (column, &monomial) in self.seen.iter().enumerate() {
            column_of[monomial as usize] = column as u32;
        }
        for row in self.reducers.iter_mut().chain(&mut self.targets) {
            renumber(&mut row.columns, &column_of);
        }
        // Neighbours are reduced together, and need much the same reducers.
        let width = self.seen.len();
        sort_by_rank(&mut self.targets, |row| {
            let from_right = width as u64 - u64::from(row.columns[0]);
            [from_right, row.columns.len() as u64]
        });
        let matrix = Matrix {
            width,
            reducers: self.reducers,
            targets: self.targets,
        };
        (matrix, self.seen)
    }
}

#[inline(never)]
fn first_unseen(monomials: &[Id], is_seen: &[bool]) -> Option<usize> {
    monomials.iter().position(|&id| !is_seen[id as usize])
}

/// Turns monomials into columns, or columns into monomials.
#[inline(never)]
pub fn renumber(numbers: &mut [u32], table: &[u32]) {
    for number in numbers {
        *number = table[*number as usize];
    }
}
