//! The textbook engine: Buchberger's algorithm, one pair at a time, with everything on record.

mod criteria;
mod queue;

pub use criteria::{ChainRule, Criteria, Skip};
pub(crate) use queue::PairQueue;
pub use queue::{Pair, Strategy, WaitingPair};

use crate::{
    Conventions, Division, DivisionOptions, Field, Interrupt, Meter, Poly, Polynomial, Ring,
    SPolynomial,
};

/// A run of the algorithm.
///
/// ```
/// use staircase_algebra::buchberger::{Buchberger, Criteria, Strategy};
/// use staircase_algebra::{Meter, Order, Rationals, Ring};
///
/// let (ring, meter) = (Ring::new(Rationals, 2, Order::Lex), Meter::unlimited());
/// let f = ring.integer_polynomial(&[(1, &[1, 1]), (1, &[0, 0])]); // xy + 1
/// let g = ring.integer_polynomial(&[(1, &[0, 2]), (-1, &[0, 0])]); // y² − 1
///
/// let mut run = Buchberger::new(&ring, vec![f, g], Strategy::First, Criteria::None, &meter)?;
/// while run.step()?.is_some() {}
/// assert_eq!(run.basis()[2], ring.integer_polynomial(&[(1, &[1, 0]), (1, &[0, 1])])); // x + y
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub struct Buchberger<'a, F: Field> {
    ring: &'a Ring<F>,
    meter: &'a Meter<'a>,
    basis: Vec<Poly<F>>,
    queue: PairQueue,
    conventions: Conventions,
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
        /// The remainder, usually made monic, now the last element of the basis, unless it was zero.
        added: Option<Polynomial<C>>,
    },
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

    /// Follows another textbook.
    #[must_use]
    pub fn following(self, conventions: Conventions) -> Self {
        Self {
            conventions,
            ..self
        }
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

    /// Takes the next pair off the queue and settles it. After an interrupt the run is over.
    pub fn step(&mut self) -> Result<Option<PairStep<F::Element>>, Interrupt> {
        let Some(waiting) = self.queue.pop() else {
            return Ok(None);
        };
        let pair = waiting.pair;
        if let Some(reason) = self.queue.reason_to_skip(&waiting, self.meter)? {
            return Ok(Some(PairStep::Skipped { pair, reason }));
        }
        let s = self.ring.scaled_s_polynomial(
            &self.basis[pair.i],
            &self.basis[pair.j],
            self.conventions.scaling,
            self.meter,
        )?;
        let manner = DivisionOptions {
            leads_only: self.conventions.reduces_leads_only,
            choices: &[],
        };
        let division = self
            .ring
            .divide_in(manner, &s.value, &self.basis, self.meter)?;
        let added = (!division.remainder.is_zero())
            .then(|| self.adjoin(&division, waiting.sugar))
            .transpose()?;
        Ok(Some(PairStep::Reduced {
            pair,
            s,
            division,
            added,
        }))
    }

    fn adjoin(
        &mut self,
        division: &Division<F::Element>,
        pair_sugar: u64,
    ) -> Result<Poly<F>, Interrupt> {
        let element = match self.conventions.keeps_coefficients {
            true => division.remainder.clone(),
            false => self.ring.monic(&division.remainder, self.meter)?,
        };
        let sugar = self.queue.sugar_after(pair_sugar, division);
        self.meter.keep(self.ring.bytes(&element))?;
        self.queue
            .add_element(element.leading_monomial(), sugar, self.meter)?;
        self.basis.push(element.clone());
        Ok(element)
    }
}
