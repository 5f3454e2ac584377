//! The division algorithm.
//!
//! ```text
//! p := f;  r := 0
//! while p ≠ 0:
//!     if some LT(gᵢ) divides LT(p), take the first:
//!         p := p − (LT(p) / LT(gᵢ))·gᵢ, and add that multiplier to the quotient qᵢ
//!     else:
//!         move LT(p) from p to r
//! ```
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 2, §3.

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
    /// No term of this is divisible by a divisor's leading term; under
    /// [`DivisionOptions::leads_only`], not the first.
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
        let terms = self
            .subtractions
            .iter()
            .filter(|subtraction| subtraction.divisor == divisor)
            .map(|subtraction| subtraction.multiplier.clone())
            .collect();
        Polynomial { terms }
    }
}

impl<F: Field> Ring<F> {
    /// Divides `f` by a list, always using the first divisor that fits. Divisors that are zero are
    /// passed over.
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
        self.divide_with(DivisionOptions::default(), f, divisors, meter)
    }

    /// The same, with departures from the textbook. A choice that does not fit is passed over.
    pub fn divide_with(
        &self,
        options: DivisionOptions,
        f: &Poly<F>,
        divisors: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Division<F::Element>, Interrupt> {
        let mut subtractions = Vec::new();
        let mut recorded_bytes = 0;
        // This is r + p: the terms before `place` are the remainder so far.
        let mut running = f.clone();
        let mut place = 0;
        while let Some(term) = running.terms.get(place) {
            meter.spend(1 + divisors.len() as u64 / 4)?;
            let choice = options.choices.get(subtractions.len()).copied();
            let Some(subtraction) = self.first_fit(term, divisors, choice) else {
                if options.leads_only {
                    break;
                }
                place += 1;
                continue;
            };
            let g = &divisors[subtraction.divisor];
            running = self.subtract_multiple(running, &subtraction.multiplier, g, meter)?;
            recorded_bytes += self.term_bytes(&subtraction.multiplier.coefficient);
            meter.make_room(recorded_bytes + self.bytes(&running))?;
            subtractions.push(subtraction);
        }
        Ok(Division {
            subtractions,
            remainder: running,
        })
    }

    /// Cancels `term` by the chosen divisor, or else by the first that fits.
    fn first_fit(
        &self,
        term: &Term<F::Element>,
        divisors: &[Poly<F>],
        choice: Option<usize>,
    ) -> Option<Subtraction<F::Element>> {
        if let Some(divisor) = choice
            && let Some(subtraction) = self.subtraction_for(term, divisors, divisor)
        {
            return Some(subtraction);
        }
        (0..divisors.len()).find_map(|divisor| self.subtraction_for(term, divisors, divisor))
    }

    /// The subtraction that cancels `term` by one divisor, if that fits.
    pub(crate) fn subtraction_for(
        &self,
        term: &Term<F::Element>,
        divisors: &[Poly<F>],
        divisor: usize,
    ) -> Option<Subtraction<F::Element>> {
        let lead = divisors.get(divisor)?.terms.first()?;
        let multiplier = self.divide_terms(term, lead)?;
        Some(Subtraction {
            divisor,
            multiplier,
        })
    }
}
