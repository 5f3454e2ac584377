//! The engine behind "result only": it keeps no record, so it is free to take short cuts.

use crate::buchberger::{Criteria, PairQueue, Strategy};
use crate::monomial_ideal::minimal_generators;
use crate::reduction::Interreduction;
use crate::{Field, Interrupt, Meter, Monomial, Poly, Polynomial, Ring};

/// The reduced Gröbner basis, largest leading monomial first.
pub fn reduced_basis<F: Field>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let by_lead = |f: &Poly<F>, g: &Poly<F>| ring.order().compare(f.leading_monomial(), g.leading_monomial());
    let mut inputs: Vec<Poly<F>> = generators.iter().filter(|f| !f.is_zero()).cloned().collect();
    inputs.sort_by(by_lead);

    let queue = PairQueue::new(ring.order().clone(), Strategy::Sugar, Criteria::GebauerMoeller);
    let mut run = Run { ring, meter, queue, basis: Vec::new() };
    for f in &inputs {
        run.adjoin_remainder(f, f.degree())?;
    }
    while let Some(waiting) = run.queue.pop() {
        if run.queue.reason_to_skip(&waiting, meter)?.is_none() {
            let s = ring.s_polynomial(&run.basis[waiting.pair.i], &run.basis[waiting.pair.j], meter)?;
            run.adjoin_remainder(&s.value, waiting.sugar)?;
        }
    }

    let leads: Vec<Monomial> = run.basis.iter().map(|g| g.leading_monomial().clone()).collect();
    let take = |place: usize| std::mem::replace(&mut run.basis[place], Polynomial::zero());
    let mut minimal: Vec<Poly<F>> = minimal_generators(&leads).into_iter().map(take).collect();
    // Smallest first, so that each tail is divided by elements that are already reduced.
    minimal.sort_by(by_lead);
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
    fn adjoin_remainder(&mut self, f: &Poly<F>, sugar: u64) -> Result<(), Interrupt> {
        let division = self.ring.divide(f, &self.basis, self.meter)?;
        if !division.remainder.is_zero() {
            let element = self.ring.monic(&division.remainder, self.meter)?;
            self.meter.keep(self.ring.bytes(&element))?;
            let sugar = self.queue.sugar_after(sugar, &division);
            self.queue.add_element(element.leading_monomial(), sugar, self.meter)?;
            self.basis.push(element);
        }
        Ok(())
    }
}
