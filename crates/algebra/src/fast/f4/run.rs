//! The rounds of F4, whatever the coefficients.

use super::elimination::Goal;
use super::matrix::{Builder, Matrix, Support};
use super::monomials::{self, Id, Monomials};
use super::pairs::{Pair, Pairs};
use crate::fast::route::Task;
use crate::{Field, Interrupt, Meter, Monomial, Order, Polynomial, Ring, Term};

/// Each row as its columns and its coefficients.
pub type Rows<C> = Vec<(Vec<u32>, Vec<C>)>;

/// Does the arithmetic of a round, given the coefficients of every element.
pub type Eliminator<'a, C> = dyn FnMut(Matrix, Goal, &[Vec<C>]) -> Result<Rows<C>, Interrupt> + 'a;

pub struct Run<'a, C> {
    order: &'a Order,
    meter: &'a Meter<'a>,
    eliminate: &'a mut Eliminator<'a, C>,
    monomials: Monomials,
    pairs: Pairs,
    /// These two hold the elements: the inputs, then the rows of each round.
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
        let (monomials, pairs) = (Monomials::new(ring.variables()), Pairs::new(grading));
        Self {
            order: ring.order(),
            meter,
            eliminate,
            monomials,
            pairs,
            supports: Vec::new(),
            coefficients: Vec::new(),
        }
    }

    /// The reduced basis up to scaling, largest leading monomial first. `scaled` gives a generator's row.
    pub fn complete<D: Clone>(
        mut self,
        generators: &[Polynomial<D>],
        scaled: impl Fn(&[D]) -> Vec<C>,
        task: Task,
    ) -> Result<Vec<Polynomial<C>>, Interrupt> {
        self.meter.with_scratch_memory(|| {
            for f in generators {
                let terms = f
                    .terms()
                    .iter()
                    .map(|term| self.monomials.intern(term.monomial.exponents()))
                    .collect();
                let coefficients: Vec<D> = f
                    .terms()
                    .iter()
                    .map(|term| term.coefficient.clone())
                    .collect();
                self.adjoin(terms, scaled(&coefficients))?;
            }
            while task == Task::Complete
                && let selected @ [_, ..] = &self.pairs.select()[..]
            {
                let (matrix, columns) = self.matrix_of(selected)?;
                for (terms, coefficients) in self.reduce(matrix, &columns, Goal::NewRows)? {
                    self.adjoin(terms, coefficients)?;
                }
            }
            self.reduced_basis()
        })
    }

    fn adjoin(&mut self, terms: Vec<Id>, coefficients: Vec<C>) -> Result<(), Interrupt> {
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
    fn matrix_of(&mut self, pairs: &[Pair]) -> Result<(Matrix, Vec<Id>), Interrupt> {
        let mut multiples: Vec<(Id, usize)> = pairs
            .iter()
            .flat_map(|pair| pair.elements.map(|element| (pair.lcm, element)))
            .collect();
        multiples.sort_unstable();
        multiples.dedup();
        let mut builder = Builder::new(&mut self.monomials, &self.supports, self.meter);
        for alike in multiples.chunk_by(|a, b| a.0 == b.0) {
            builder.add_reducer(alike[0].1, alike[0].0)?;
            alike[1..]
                .iter()
                .try_for_each(|&(lcm, element)| builder.add_target(element, lcm))?;
        }
        builder.finish(self.pairs.active(), self.order)
    }

    /// In the rows that it gives, monomials take the place of columns.
    fn reduce(&mut self, matrix: Matrix, columns: &[Id], goal: Goal) -> Result<Rows<C>, Interrupt> {
        let mut rows = (self.eliminate)(matrix, goal, &self.coefficients)?;
        rows.iter_mut()
            .flat_map(|(places, _)| places)
            .for_each(|place| *place = columns[*place as usize]);
        Ok(rows)
    }

    fn reduced_basis(&mut self) -> Result<Vec<Polynomial<C>>, Interrupt> {
        let (active, lead) = (self.pairs.active(), |element: usize| {
            self.supports[element].terms[0]
        });
        self.meter.spend((active.len() as u64).pow(2) / 16)?;
        let is_needed = |&element: &usize| {
            !active.iter().any(|&other| {
                other != element && self.monomials.divides(lead(other), lead(element))
            })
        };
        let minimal: Vec<usize> = active.iter().copied().filter(is_needed).collect();
        let mut builder = Builder::new(&mut self.monomials, &self.supports, self.meter);
        minimal
            .iter()
            .try_for_each(|&element| builder.add_target(element, lead(element)))?;
        let (mut matrix, columns) = builder.finish(&minimal, self.order)?;
        matrix.targets.reverse();

        let rows = self.reduce(matrix, &columns, Goal::ReducedTails)?;
        let term_bytes = 32
            + 4 * columns
                .first()
                .map_or(0, |&id| self.monomials.exponents(id).len());
        self.meter.make_room(
            rows.iter()
                .map(|(terms, _)| (terms.len() * term_bytes) as u64)
                .sum(),
        )?;
        let term = |(&id, coefficient): (&Id, C)| Term {
            coefficient,
            monomial: Monomial::new(self.monomials.exponents(id).iter().copied()),
        };
        Ok(rows
            .into_iter()
            .map(|(ids, row)| Polynomial {
                terms: ids.iter().zip(row).map(term).collect(),
            })
            .collect())
    }
}
