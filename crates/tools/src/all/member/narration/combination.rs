//! How a sum such as h₁·f₁ + h₂·f₂ is written, with the list of its factors.

use document::{Block, DisplayPolynomial, Formula, Letter, Notation, formula};

use crate::shared::writing::{Naming, item, items};

const MOST_SUMMANDS: usize = 8;

pub struct Combination<'a> {
    /// One for each polynomial of a list. Those that are zero are not written.
    pub factors: &'a [DisplayPolynomial],
    pub factor_letter: Letter,
    /// What the polynomials of that list are called.
    pub list: Naming,
}

impl Combination<'_> {
    /// `f = h₁·f₁ + h₂·f₂ + r`, and then what h₁, h₂ and r are.
    pub fn giving_f(&self, notation: &Notation, remainder: &DisplayPolynomial) -> Vec<Block> {
        let f = notation.dividend();
        if remainder.is_zero() {
            return self.equal_to(notation, f);
        }
        let r = notation.remainder();
        let identity = formula!("{f} = {sum} + {r}", f, sum = self.sum(notation), r);
        let mut blocks = vec![Block::Formula(identity)];
        blocks.extend(self.factor_list(notation));
        blocks.push(Block::List(vec![item(notation, r, remainder)]));
        blocks
    }

    /// `value = h₁·f₁ + h₂·f₂`, and then what h₁ and h₂ are.
    pub fn equal_to(&self, notation: &Notation, value: Formula) -> Vec<Block> {
        let identity = formula!("{value} = {sum}", value, sum = self.sum(notation));
        let mut blocks = vec![Block::Formula(identity)];
        blocks.extend(self.factor_list(notation));
        blocks
    }

    fn sum(&self, notation: &Notation) -> Formula {
        let places = self.nonzero_places();
        if places.is_empty() {
            return formula!("0");
        }
        let products = notation.abridged(places.len(), MOST_SUMMANDS, |i| {
            formula!(
                "{factor}·{polynomial}",
                factor = notation.indexed(self.factor_letter, places[i]),
                polynomial = self.list.name(notation, places[i]),
            )
        });
        Formula::join(products, &formula!(" + "))
    }

    fn factor_list(&self, notation: &Notation) -> Vec<Block> {
        let places = self.nonzero_places();
        if places.is_empty() {
            return Vec::new();
        }
        let naming = Naming::Letter(self.factor_letter);
        items(notation, places.len(), &|i| {
            naming.item(notation, places[i], &self.factors[places[i]])
        })
    }

    pub fn nonzero_places(&self) -> Vec<usize> {
        let places = 0..self.factors.len();
        places.filter(|&i| !self.factors[i].is_zero()).collect()
    }
}
