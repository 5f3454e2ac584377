//! The rounds of F4, whatever the coefficients.

use super::matrix::{Builder, Goal, Matrix, OwnedRow, Support, renumber};
use super::monomials::{self, Id, Monomials};
use super::pairs::{Pair, Pairs};
use super::sorting::sort_by_rank;
use crate::fast::route::Task;
use crate::{Field, Interrupt, Meter, Monomial, Order, Polynomial, Ring, Term};

type Rows<C> = Vec<OwnedRow<C>>;

/// Does the arithmetic of a round, given the coefficients of every element.
pub type Eliminator<'a, C> = dyn FnMut(Matrix, Goal, &[Vec<C>]) -> Result<Rows<C>, Interrupt> + 'a;

pub struct Run<'a, C> {
    order: &'a Order,
    meter: &'a Meter<'a>,
    eliminate: &'a mut Eliminator<'a, C>,
    monomials: Monomials,
    pairs: Pairs,
    /// These two are the elements: the inputs, then the rows of each round.
    supports: Vec<Support>,
    coefficients: Vec<Vec<C>>,
}

impl<'a, C> Run<'a, C> {
    pub fn new(
        ring: &'a Ring<impl Field>,
        eliminate: &'a mut Eliminator<'a, C>,
        meter: &'a Meter<'a>,
    ) -> Self {
        let grading = ring
            .order()
            .grading(ring.variables())
            .unwrap_or_else(|| vec![1; ring.variables()]);
        Self {
            order: ring.order(),
            meter,
            eliminate,
            monomials: Monomials::new(ring.variables()),
            pairs: Pairs::new(grading),
            supports: Vec::new(),
            coefficients: Vec::new(),
        }
    }

    /// The reduced basis up to scaling, largest leading monomial first. `scaled` gives a
    /// generator's row.
    pub fn complete<D: Clone>(
        mut self,
        generators: &[Polynomial<D>],
        scaled: impl Fn(&[D]) -> Vec<C>,
        task: Task,
    ) -> Result<Vec<Polynomial<C>>, Interrupt> {
        self.meter.with_scratch_memory(|| {
            for f in generators {
                let terms = f
                    .monomials()
                    .map(|monomial| self.monomials.intern(monomial.exponents()))
                    .collect();
                let coefficients: Vec<D> = f
                    .terms()
                    .iter()
                    .map(|term| term.coefficient.clone())
                    .collect();
                self.add_element(terms, scaled(&coefficients))?;
            }
            if task == Task::Complete {
                self.reduce_all_pairs()?;
            }
            self.reduced_basis()
        })
    }

    fn reduce_all_pairs(&mut self) -> Result<(), Interrupt> {
        loop {
            let selected = self.pairs.select();
            if selected.is_empty() {
                return Ok(());
            }
            let (matrix, columns) = self.matrix_of(&selected)?;
            for row in self.reduce(matrix, &columns, Goal::NewRows)? {
                self.add_element(row.columns, row.coefficients)?;
            }
        }
    }

    #[inline(never)]
    fn add_element(&mut self, terms: Vec<Id>, coefficients: Vec<C>) -> Result<(), Interrupt> {
        self.meter.keep(96 + 8 * terms.len() as u64)?;
        self.pairs
            .add_element(terms[0], &mut self.monomials, self.meter)?;
        let degree = terms
            .iter()
            .map(|&term| monomials::degree(self.monomials.exponents(term)))
            .max()
            .unwrap_or(0);
        self.supports.push(Support { terms, degree });
        self.coefficients.push(coefficients);
        Ok(())
    }

    /// Of the multiples that lead with one lcm, the first reduces the others.
    #[inline(never)]
    fn matrix_of(&mut self, pairs: &[Pair]) -> Result<(Matrix, Vec<Id>), Interrupt> {
        let mut multiples: Vec<(Id, usize)> = pairs
            .iter()
            .flat_map(|pair| pair.elements.map(|element| (pair.lcm, element)))
            .collect();
        sort_by_rank(&mut multiples, |&(lcm, element)| {
            [lcm.into(), element as u64]
        });
        multiples.dedup();
        let mut builder = Builder::new(&mut self.monomials, &self.supports, self.meter);
        let mut previous_lcm = None;
        for (lcm, element) in multiples {
            if previous_lcm == Some(lcm) {
                builder.add_target(element, lcm)?;
            } else {
                builder.add_reducer(element, lcm)?;
            }
            previous_lcm = Some(lcm);
        }
        builder.finish(self.pairs.active(), self.order)
    }

    /// In the rows that it gives, monomials take the place of columns.
    fn reduce(&mut self, matrix: Matrix, columns: &[Id], goal: Goal) -> Result<Rows<C>, Interrupt> {
        let mut rows = (self.eliminate)(matrix, goal, &self.coefficients)?;
        for row in &mut rows {
            renumber(&mut row.columns, columns);
        }
        Ok(rows)
    }

    /// The active elements whose leading monomial no other's divides.
    fn minimal_elements(&self) -> Result<Vec<usize>, Interrupt> {
        let active = self.pairs.active();
        self.meter.spend((active.len() as u64).pow(2) / 16)?;
        let mut minimal = Vec::new();
        for &element in active {
            if !self.is_redundant(element) {
                minimal.push(element);
            }
        }
        Ok(minimal)
    }

    #[inline(never)]
    fn is_redundant(&self, element: usize) -> bool {
        let lead = |element: usize| self.supports[element].terms[0];
        let mut others = self
            .pairs
            .active()
            .iter()
            .filter(|&&other| other != element);
        others.any(|&other| self.monomials.divides(lead(other), lead(element)))
    }

    fn reduced_basis(&mut self) -> Result<Vec<Polynomial<C>>, Interrupt> {
        let minimal = self.minimal_elements()?;
        let mut builder = Builder::new(&mut self.monomials, &self.supports, self.meter);
        for &element in &minimal {
            builder.add_target(element, self.supports[element].terms[0])?;
        }
        let (mut matrix, columns) = builder.finish(&minimal, self.order)?;
        matrix.targets.reverse();

        let rows = self.reduce(matrix, &columns, Goal::ReducedTails)?;
        let term_bytes = 32 + 4 * self.monomials.variables() as u64;
        let terms: u64 = rows.iter().map(|row| row.columns.len() as u64).sum();
        self.meter.make_room(terms * term_bytes)?;
        Ok(rows.into_iter().map(|row| self.polynomial(row)).collect())
    }

    #[inline(never)]
    fn polynomial(&self, row: OwnedRow<C>) -> Polynomial<C> {
        let mut terms = Vec::with_capacity(row.columns.len());
        for (id, coefficient) in row.columns.into_iter().zip(row.coefficients) {
            terms.push(Term {
                coefficient,
                monomial: Monomial::new(self.monomials.exponents(id).iter().copied()),
            });
        }
        Polynomial { terms }
    }
}
