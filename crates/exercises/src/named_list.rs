//! Polynomials with the names that the student knows them by.

use algebra::buchberger::Pair;
use algebra::{Field, Monomial, Poly};
use document::{Formula, Letter, Notation};

/// A list such as f₁, f₂, … or g₁, g₂, …, none of them zero.
pub struct NamedList<'a, F: Field> {
    pub polynomials: &'a [Poly<F>],
    pub letter: Letter,
    pub notation: &'a Notation,
}

impl<F: Field> NamedList<'_, F> {
    pub fn name(&self, place: usize) -> Formula {
        self.notation.indexed(self.letter, place).of_element(place)
    }

    /// `f₁, f₂, f₃`, with an ellipsis if there are many.
    pub fn names(&self) -> Formula {
        let count = self.polynomials.len();
        self.notation.list(count, 5, |place| self.name(place))
    }

    /// `(f₁, f₂)`
    pub fn pair_name(&self, pair: Pair) -> Formula {
        Formula::tuple([self.name(pair.i), self.name(pair.j)])
    }

    /// `S(f₁, f₂)`
    pub fn s_polynomial_name(&self, pair: Pair) -> Formula {
        let letter = self.notation.letter(Letter::S_POLYNOMIAL);
        Formula::row([letter, self.pair_name(pair)])
    }

    pub fn lead(&self, place: usize) -> &Monomial {
        self.polynomials[place].leading_monomial()
    }

    pub fn lead_formula(&self, place: usize) -> Formula {
        self.notation.monomial(self.lead(place))
    }

    /// The lcm of a pair's leading monomials.
    pub fn lcm(&self, pair: Pair) -> Monomial {
        self.lead(pair.i).lcm(self.lead(pair.j))
    }

    pub fn has_coprime_leads(&self, pair: Pair) -> bool {
        self.lead(pair.i).is_coprime_to(self.lead(pair.j))
    }
}
