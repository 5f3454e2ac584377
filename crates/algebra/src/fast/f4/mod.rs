//! Faugère's F4 modulo a prime: all pairs of one degree are reduced at once, as the rows of a matrix.

mod elimination;
mod lanes;
mod matrix;
mod monomials;
mod pairs;
mod recipe;

use elimination::{Goal, eliminate};
use matrix::{Builder, Matrix, Support};
use monomials::{Id, Monomials};
use pairs::{Pair, Pairs};
pub use recipe::{Recipe, aligned};

use super::route::Task;
use crate::{Interrupt, Meter, Monomial, Polynomial, PrimeField, Ring, Term};

type Modular = Polynomial<u32>;

/// The reduced basis, largest leading monomial first.
pub fn basis(
    ring: &Ring<PrimeField>,
    generators: &[Modular],
    task: Task,
    meter: &Meter,
) -> Result<Vec<Modular>, Interrupt> {
    Run::new(ring, meter, None).complete(generators, task)
}

/// The same, as a record from which it is quick to get the basis modulo other primes.
pub fn learn(ring: &Ring<PrimeField>, generators: &[Modular], task: Task, meter: &Meter) -> Result<Recipe, Interrupt> {
    let mut recipe = Recipe { inputs: generators.to_vec(), rounds: Vec::new(), basis: Vec::new() };
    recipe.basis = Run::new(ring, meter, Some(&mut recipe)).complete(generators, task)?;
    meter.keep(recipe.bytes())?;
    Ok(recipe)
}

struct Run<'a> {
    ring: &'a Ring<PrimeField>,
    meter: &'a Meter<'a>,
    recipe: Option<&'a mut Recipe>,
    monomials: Monomials,
    pairs: Pairs,
    /// These two hold the elements: the inputs, then the rows of each round.
    supports: Vec<Support>,
    coefficients: Vec<Vec<u32>>,
}

impl<'a> Run<'a> {
    fn new(ring: &'a Ring<PrimeField>, meter: &'a Meter<'a>, recipe: Option<&'a mut Recipe>) -> Self {
        let grading = ring.order().grading(ring.variables()).unwrap_or_else(|| vec![1; ring.variables()]);
        let (monomials, pairs) = (Monomials::new(ring.variables()), Pairs::new(grading));
        Self { ring, meter, recipe, monomials, pairs, supports: Vec::new(), coefficients: Vec::new() }
    }

    fn complete(mut self, generators: &[Modular], task: Task) -> Result<Vec<Modular>, Interrupt> {
        self.meter.briefly(|| {
            for f in generators {
                let terms = f.terms().iter().map(|term| self.monomials.intern(term.monomial.exponents())).collect();
                let coefficients: Vec<u32> = f.terms().iter().map(|term| term.coefficient).collect();
                self.adjoin(terms, recipe::monic(self.ring.field(), &coefficients))?;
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

    fn adjoin(&mut self, terms: Vec<Id>, coefficients: Vec<u32>) -> Result<(), Interrupt> {
        self.meter.keep(96 + 8 * terms.len() as u64)?;
        self.pairs.add_element(terms[0], &mut self.monomials, self.meter)?;
        let degree = terms.iter().map(|&term| monomials::degree(self.monomials.exponents(term))).max().unwrap_or(0);
        self.supports.push(Support { terms, degree });
        self.coefficients.push(coefficients);
        Ok(())
    }

    /// Of the multiples that lead with one lcm, the first reduces the others.
    fn matrix_of(&mut self, pairs: &[Pair]) -> Result<(Matrix, Vec<Id>), Interrupt> {
        let mut multiples: Vec<(Id, usize)> =
            pairs.iter().flat_map(|pair| pair.elements.map(|element| (pair.lcm, element))).collect();
        multiples.sort_unstable();
        multiples.dedup();
        let mut builder = Builder::new(&mut self.monomials, &self.supports, self.meter);
        for alike in multiples.chunk_by(|a, b| a.0 == b.0) {
            builder.add_reducer(alike[0].1, alike[0].0)?;
            alike[1..].iter().try_for_each(|&(lcm, element)| builder.add_target(element, lcm))?;
        }
        builder.finish(self.pairs.active(), self.ring.order())
    }

    fn reduce(&mut self, matrix: Matrix, columns: &[Id], goal: Goal) -> Result<Vec<(Vec<Id>, Vec<u32>)>, Interrupt> {
        let outcome = eliminate(*self.ring.field(), &matrix, goal, &self.coefficients, self.meter)?;
        if let Some(recipe) = &mut self.recipe {
            self.meter.keep(recipe.note(matrix, goal, &outcome))?;
        }
        let terms = |places: &[u32]| places.iter().map(|&place| columns[place as usize]).collect();
        Ok(outcome.rows.into_iter().map(|row| (terms(&row.columns), row.coefficients.into_owned())).collect())
    }

    fn reduced_basis(&mut self) -> Result<Vec<Modular>, Interrupt> {
        let (active, lead) = (self.pairs.active(), |element: usize| self.supports[element].terms[0]);
        self.meter.spend((active.len() as u64).pow(2) / 16)?;
        let is_needed = |&element: &usize| {
            !active.iter().any(|&other| other != element && self.monomials.divides(lead(other), lead(element)))
        };
        let minimal: Vec<usize> = active.iter().copied().filter(is_needed).collect();
        let mut builder = Builder::new(&mut self.monomials, &self.supports, self.meter);
        minimal.iter().try_for_each(|&element| builder.add_target(element, lead(element)))?;
        let (mut matrix, columns) = builder.finish(&minimal, self.ring.order())?;
        matrix.targets.reverse();

        let rows = self.reduce(matrix, &columns, Goal::ReducedTails)?;
        self.meter.make_room(rows.iter().map(|(terms, _)| terms.len() as u64 * self.ring.term_bytes(&1)).sum())?;
        let term = |(&id, &coefficient): (&Id, &u32)| Term {
            coefficient,
            monomial: Monomial::new(self.monomials.exponents(id).iter().copied()),
        };
        Ok(rows.iter().map(|(ids, row)| Polynomial { terms: ids.iter().zip(row).map(term).collect() }).collect())
    }
}
