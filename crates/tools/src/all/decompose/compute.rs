//! What the steps find, beyond what the algebra records.

use algebra::decomposition::{Component, Nilpotent, ZeroDivisors};
use algebra::{Interrupt, ideal};
use document::{DisplayPolynomial, Number};

use crate::context::DynContext;

/// Some ideals, intersected one after another. All are reduced bases.
#[derive(Clone)]
pub struct Intersections {
    pub ideals: Vec<Vec<DisplayPolynomial>>,
    /// The whole ring, and then the intersection up to each ideal.
    pub so_far: Vec<Vec<DisplayPolynomial>>,
}

impl Intersections {
    pub fn of<'a>(
        context: &DynContext,
        ideals: impl Iterator<Item = &'a Vec<DisplayPolynomial>>,
    ) -> Result<Self, Interrupt> {
        let DynContext { ring, meter, .. } = *context;
        let mut found = Self {
            ideals: ideals.cloned().collect(),
            so_far: vec![vec![ring.one()]],
        };
        for place in 0..found.ideals.len() {
            let next = ideal::intersection(ring, found.result(), &found.ideals[place], meter)?;
            meter.keep(next.iter().map(|g| ring.bytes(g)).sum())?;
            found.so_far.push(next);
        }
        Ok(found)
    }

    pub fn result(&self) -> &[DisplayPolynomial] {
        &self.so_far[self.so_far.len() - 1]
    }
}

pub fn dimensions(
    context: &DynContext,
    components: &[Component<Number>],
) -> Result<Vec<i32>, Interrupt> {
    let dimension =
        |each: &Component<_>| ideal::dimension(context.ring, &each.prime, context.meter);
    components.iter().map(dimension).collect()
}

pub struct Answer {
    pub basis: Vec<DisplayPolynomial>,
    pub radical: Vec<DisplayPolynomial>,
    /// The isolated ones come first.
    pub components: Vec<Component<Number>>,
    pub dimensions: Vec<i32>,
    /// Unless the ideal is radical.
    pub nilpotent: Option<Nilpotent<Number>>,
    /// If there are several components.
    pub zero_divisors: Option<ZeroDivisors<Number>>,
}

impl Answer {
    pub fn is_radical(&self) -> bool {
        self.nilpotent.is_none()
    }

    pub fn is_primary(&self) -> bool {
        self.components.len() == 1
    }

    pub fn is_prime(&self) -> bool {
        self.is_primary() && self.is_radical()
    }

    pub fn count_embedded(&self) -> usize {
        self.components
            .iter()
            .filter(|each| each.is_embedded)
            .count()
    }
}
