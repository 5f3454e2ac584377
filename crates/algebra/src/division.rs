//! The division algorithm.

use crate::{Field, Interrupt, Meter, Poly, Polynomial, Ring, Term};

/// One round of a division: `multiplier` times a divisor is taken away.
#[derive(Clone, Debug, PartialEq)]
pub struct Subtraction<C> {
    /// The divisor's place in the list.
    pub divisor: usize,
    /// The term that joins that divisor's quotient.
    pub multiplier: Term<C>,
}

/// A division on record: dividend = Σ multiplier · divisor + remainder.
#[derive(Clone, Debug, PartialEq)]
pub struct Division<C> {
    /// Every subtraction, in the order done.
    pub subtractions: Vec<Subtraction<C>>,
    /// No term of this is divisible by a divisor's leading term; under [`DivisionOptions::leads_only`], not the first.
    pub remainder: Polynomial<C>,
}

/// How a division departs from the textbook's.
#[derive(Clone, Copy, Debug, Default)]
pub struct DivisionOptions<'a> {
    /// It stops at the first term that cannot be divided.
    pub leads_only: bool,
    /// The divisors for the first few subtractions.
    pub choices: &'a [usize],
}

impl<C: Clone> Division<C> {
    /// The quotient that belongs to one divisor.
    pub fn quotient(&self, divisor: usize) -> Polynomial<C> {
        // The terms removed get smaller, so one divisor's multipliers are already in order.
        let used = self
            .subtractions
            .iter()
            .filter(|subtraction| subtraction.divisor == divisor);
        Polynomial {
            terms: used
                .map(|subtraction| subtraction.multiplier.clone())
                .collect(),
        }
    }
}

impl<F: Field> Ring<F> {
    /// Divides `f` by a list, always using the first divisor that fits. Zero divisors are passed over.
    ///
    /// ```
    /// use staircase_algebra::{Meter, Order, Rationals, Ring};
    ///
    /// let ring = Ring::new(Rationals, 1, Order::Lex);
    /// let f = ring.integer_polynomial(&[(1, &[2])]); // x²
    /// let g = ring.integer_polynomial(&[(1, &[1]), (-2, &[0])]); // x − 2
    ///
    /// let division = ring.divide(&f, &[g], &Meter::unlimited())?;
    /// assert_eq!(division.quotient(0), ring.integer_polynomial(&[(1, &[1]), (2, &[0])]));
    /// assert_eq!(division.remainder, ring.integer_polynomial(&[(4, &[0])]));
    /// # Ok::<(), staircase_algebra::Interrupt>(())
    /// ```
    pub fn divide(
        &self,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Division<F::Element>, Interrupt> {
        self.divide_in(DivisionOptions::default(), f, divisors, meter)
    }

    /// The same, with departures from the textbook. A choice that does not fit is passed over.
    pub fn divide_in(
        &self,
        manner: DivisionOptions,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Division<F::Element>, Interrupt> {
        let mut subtractions = Vec::new();
        let mut recorded_bytes = 0;
        // The terms before `place` are divisible by nothing: they are the remainder so far.
        let (mut running, mut place) = (f.clone(), 0);
        while let Some(term) = running.terms.get(place) {
            meter.spend(1 + divisors.len() as u64 / 4)?;
            let candidates = manner
                .choices
                .get(subtractions.len())
                .copied()
                .into_iter()
                .chain(0..divisors.len());
            let Some(subtraction) = self.first_fit(term, divisors, candidates) else {
                place = if manner.leads_only {
                    usize::MAX
                } else {
                    place + 1
                };
                continue;
            };
            let Subtraction {
                divisor,
                multiplier,
            } = &subtraction;
            running = self.subtract_multiple(running, multiplier, &divisors[*divisor], meter)?;
            recorded_bytes += self.term_bytes(&multiplier.coefficient);
            meter.make_room(recorded_bytes + self.bytes(&running))?;
            subtractions.push(subtraction);
        }
        Ok(Division {
            subtractions,
            remainder: running,
        })
    }

    fn first_fit(
        &self,
        term: &Term<F::Element>,
        divisors: &[Poly<F>],
        mut candidates: impl Iterator<Item = usize>,
    ) -> Option<Subtraction<F::Element>> {
        candidates.find_map(|divisor| {
            let multiplier = self.divide_terms(term, divisors.get(divisor)?.terms.first()?)?;
            Some(Subtraction {
                divisor,
                multiplier,
            })
        })
    }
}
