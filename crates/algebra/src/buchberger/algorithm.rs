//! Buchberger's algorithm, which extends the generators of an ideal to a Gröbner basis.
//!
//! ```text
//! G := the generators                                          Buchberger::new
//! queue := all pairs of elements of G
//! while the queue is not empty:                                Buchberger::run
//!     take a pair (f, g) off the queue                         Buchberger::step
//!     if a criterion shows that it is not needed: continue
//!     s := S(f, g)
//!     r := the remainder of s on division by G
//!     if r ≠ 0:
//!         add r to G, and its pairs to the queue               Buchberger::add_to_basis
//! return G
//! ```
//!
//! The loop ends because each new element enlarges the ideal of the leading terms of G, and no
//! chain of ideals ascends for ever. G is then a Gröbner basis, by Buchberger's criterion.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 2, §7.
//!
//! # Example
//!
//! ```
//! use staircase_algebra::buchberger::{Buchberger, Criteria, Strategy};
//! use staircase_algebra::{Meter, Order, Rationals, Ring};
//!
//! let ring = Ring::new(Rationals, 2, Order::Lex);
//! let f = ring.integer_polynomial(&[(1, &[1, 1]), (1, &[0, 0])]); // xy + 1
//! let g = ring.integer_polynomial(&[(1, &[0, 2]), (-1, &[0, 0])]); // y² − 1
//!
//! let meter = Meter::unlimited();
//! let generators = vec![f.clone(), g.clone()];
//! let basis = Buchberger::new(&ring, generators, Strategy::First, Criteria::None, &meter)?.run()?;
//!
//! // S(f, g) = y·f − x·g = x + y joins the basis. Both new pairs reduce to zero.
//! let s = ring.integer_polynomial(&[(1, &[1, 0]), (1, &[0, 1])]);
//! assert_eq!(basis, [f, g, s]);
//! # Ok::<(), staircase_algebra::Interrupt>(())
//! ```

use super::criteria::{Criteria, Skip};
use super::pair::{Pair, Strategy};
use super::queue::PairQueue;
use crate::{
    Conventions, Division, DivisionOptions, Field, Interrupt, Meter, Poly, Polynomial, Ring,
    SPolynomial,
};

/// A run of the algorithm.
pub struct Buchberger<'a, F: Field> {
    ring: &'a Ring<F>,
    /// Counts the work, and interrupts a run that goes over its budget.
    meter: &'a Meter<'a>,
    basis: Vec<Poly<F>>,
    queue: PairQueue,
    conventions: Conventions,
}

impl<'a, F: Field> Buchberger<'a, F> {
    /// Starts from the nonzero generators, in their order and with their coefficients.
    pub fn new(
        ring: &'a Ring<F>,
        mut generators: Vec<Poly<F>>,
        strategy: Strategy,
        criteria: Criteria,
        meter: &'a Meter<'a>,
    ) -> Result<Self, Interrupt> {
        generators.retain(|f| !f.is_zero());
        let mut queue = PairQueue::new(ring.order().clone(), strategy, criteria);
        for f in &generators {
            queue.add_element(f.leading_monomial(), f.degree(), meter)?;
        }
        Ok(Self {
            ring,
            meter,
            basis: generators,
            queue,
            conventions: Conventions::default(),
        })
    }

    /// Settles pairs until none is left, and returns the Gröbner basis.
    pub fn run(mut self) -> Result<Vec<Poly<F>>, Interrupt> {
        while !self.queue.is_empty() {
            self.step()?;
        }
        Ok(self.basis)
    }

    /// Takes the next pair off the queue and settles it. After an interrupt the run is over.
    pub fn step(&mut self) -> Result<Option<PairStep<F::Element>>, Interrupt> {
        let Some(next) = self.queue.pop() else {
            return Ok(None);
        };
        let pair = next.pair;
        if let Some(reason) = self.queue.reason_to_skip(&next, self.meter)? {
            return Ok(Some(PairStep::Skipped { pair, reason }));
        }
        let s = self.s_polynomial(pair)?;
        let division = self.divide_by_basis(&s.value)?;
        let mut added = None;
        if !division.remainder.is_zero() {
            let sugar = self.queue.sugar_after(next.sugar, &division);
            added = Some(self.add_to_basis(&division.remainder, sugar)?);
        }
        Ok(Some(PairStep::Reduced {
            pair,
            s,
            division,
            added,
        }))
    }

    fn s_polynomial(&self, pair: Pair) -> Result<SPolynomial<F::Element>, Interrupt> {
        let f = &self.basis[pair.i];
        let g = &self.basis[pair.j];
        let scaling = self.conventions.scaling;
        self.ring.scaled_s_polynomial(f, g, scaling, self.meter)
    }

    fn divide_by_basis(&self, f: &Poly<F>) -> Result<Division<F::Element>, Interrupt> {
        let options = DivisionOptions {
            leads_only: self.conventions.reduces_leads_only,
            choices: &[],
        };
        self.ring.divide_with(options, f, &self.basis, self.meter)
    }

    /// Adds a remainder to the basis and its pairs to the queue. Returns the new element.
    fn add_to_basis(&mut self, remainder: &Poly<F>, sugar: u64) -> Result<Poly<F>, Interrupt> {
        let element = if self.conventions.keeps_coefficients {
            remainder.clone()
        } else {
            self.ring.monic(remainder, self.meter)?
        };
        self.meter.keep(self.ring.bytes(&element))?;
        self.queue
            .add_element(element.leading_monomial(), sugar, self.meter)?;
        self.basis.push(element.clone());
        Ok(element)
    }

    /// Follows the conventions of another textbook.
    #[must_use]
    pub fn with_conventions(mut self, conventions: Conventions) -> Self {
        self.conventions = conventions;
        self
    }

    /// The generators, then each element added. A Gröbner basis once no pair waits.
    pub fn basis(&self) -> &[Poly<F>] {
        &self.basis
    }

    /// The sugar of an element: the degree it would have if the input had been homogenised.
    pub fn sugar(&self, element: usize) -> u64 {
        self.queue.sugar(element)
    }

    /// Moves `pair` to the head of the queue. Returns false if it is not waiting.
    pub fn choose(&mut self, pair: Pair) -> bool {
        self.queue.move_to_front(pair)
    }
}

/// What became of one pair.
#[derive(Clone, Debug, PartialEq)]
pub enum PairStep<C> {
    /// It needed no division.
    Skipped {
        /// The pair.
        pair: Pair,
        /// Why not.
        reason: Skip,
    },
    /// Its S-polynomial was divided by the basis.
    Reduced {
        /// The pair.
        pair: Pair,
        /// Its S-polynomial.
        s: SPolynomial<C>,
        /// The division of that by the basis as it stood.
        division: Division<C>,
        /// Unless the remainder is zero, the new last element of the basis: the remainder, usually
        /// made monic.
        added: Option<Polynomial<C>>,
    },
}
