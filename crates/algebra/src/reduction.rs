//! Dividing the members of a list by one another: the input before a run, and the basis after it.

use crate::{Division, Field, Interrupt, Meter, Poly, Polynomial, Ring};

/// One member of a list was replaced by its remainder on division by the others.
#[derive(Clone, Debug, PartialEq)]
pub struct Replacement<C> {
    /// Its place in the list.
    pub member: usize,
    /// What it was.
    pub before: Polynomial<C>,
    /// The division, whose remainder it now is.
    pub division: Division<C>,
}

/// Goes round a list, replacing each member by its remainder on division by the others, until
/// nothing changes. Members that become zero keep their place. The ideal stays the same, and a
/// minimal monic Gröbner basis becomes the reduced one.
pub struct Interreduction<'a, F: Field> {
    ring: &'a Ring<F>,
    list: Vec<Poly<F>>,
    next: usize,
    /// How many members in a row are known to be reduced.
    unchanged: usize,
}

impl<'a, F: Field> Interreduction<'a, F> {
    /// Starts at the first member.
    pub fn new(ring: &'a Ring<F>, list: Vec<Poly<F>>) -> Self {
        Self {
            ring,
            list,
            next: 0,
            unchanged: 0,
        }
    }

    /// The list as it stands.
    pub fn list(&self) -> &[Poly<F>] {
        &self.list
    }

    /// Makes the next replacement that changes something. After an interrupt the run is over.
    pub fn step(&mut self, meter: &Meter) -> Result<Option<Replacement<F::Element>>, Interrupt> {
        while self.unchanged < self.list.len() {
            let member = self.next;
            self.next = (member + 1) % self.list.len();
            let before = std::mem::replace(&mut self.list[member], Polynomial::zero());
            let division = self.ring.divide(&before, &self.list, meter)?;
            self.list[member] = division.remainder.clone();
            if !division.subtractions.is_empty() {
                self.unchanged = 1;
                return Ok(Some(Replacement {
                    member,
                    before,
                    division,
                }));
            }
            self.unchanged += 1;
        }
        Ok(None)
    }

    /// Runs to the end and gives the nonzero members.
    pub fn finish(mut self, meter: &Meter) -> Result<Vec<Poly<F>>, Interrupt> {
        while self.step(meter)?.is_some() {}
        self.list.retain(|f| !f.is_zero());
        Ok(self.list)
    }
}
