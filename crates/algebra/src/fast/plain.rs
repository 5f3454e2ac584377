//! Buchberger's algorithm with sugar and Gebauer–Möller, exact over any field. It is the loop of
//! [`crate::buchberger::algorithm`] with no record, and it reduces the generators too.

use crate::buchberger::{Criteria, PairQueue, Strategy};
use crate::monomial_ideal::minimal_generators;
use crate::reduction::Interreduction;
use crate::{Field, Interrupt, Meter, Poly, Polynomial, Ring};

/// The reduced Gröbner basis, largest leading monomial first.
pub fn basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut inputs = Polynomial::nonzero(generators);
    ring.sort_by_lead(&mut inputs);

    let queue = PairQueue::new(
        ring.order().clone(),
        Strategy::Sugar,
        Criteria::GebauerMoeller,
    );
    let mut run = Run {
        ring,
        meter,
        queue,
        basis: Vec::new(),
    };
    for f in &inputs {
        run.add_remainder(f, f.degree())?;
    }
    while let Some(waiting) = run.queue.pop() {
        if run.queue.reason_to_skip(&waiting, meter)?.is_none() {
            let f = &run.basis[waiting.pair.i];
            let g = &run.basis[waiting.pair.j];
            let s = ring.s_polynomial(f, g, meter)?;
            run.add_remainder(&s.value, waiting.sugar)?;
        }
    }

    let mut minimal = Vec::new();
    for place in minimal_generators(&Polynomial::leading_monomials(&run.basis)) {
        minimal.push(std::mem::replace(&mut run.basis[place], Polynomial::zero()));
    }
    reduce_tails(ring, minimal, meter)
}

/// From a minimal monic Gröbner basis to the reduced one.
fn reduce_tails<F: Field>(
    ring: &Ring<F>,
    mut minimal: Vec<Poly<F>>,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    // Smallest first, so that each tail is divided by elements that are already reduced.
    ring.sort_by_lead(&mut minimal);
    let mut reduced = Interreduction::new(ring, minimal).finish(meter)?;
    reduced.reverse();
    Ok(reduced)
}

struct Run<'a, F: Field> {
    ring: &'a Ring<F>,
    meter: &'a Meter<'a>,
    queue: PairQueue,
    basis: Vec<Poly<F>>,
}

impl<F: Field> Run<'_, F> {
    /// Divides `f` by the basis, and adds the remainder unless it is zero.
    fn add_remainder(&mut self, f: &Poly<F>, sugar: u64) -> Result<(), Interrupt> {
        let division = self.ring.divide(f, &self.basis, self.meter)?;
        if !division.remainder.is_zero() {
            let element = self.ring.monic(&division.remainder, self.meter)?;
            self.meter.keep(self.ring.bytes(&element))?;
            let sugar = self.queue.sugar_after(sugar, &division);
            self.queue
                .add_element(element.leading_monomial(), sugar, self.meter)?;
            self.basis.push(element);
        }
        Ok(())
    }
}
