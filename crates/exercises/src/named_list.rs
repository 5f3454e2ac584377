//! Polynomials with the names that the student knows them by.

use algebra::buchberger::Pair;
use algebra::{Monomial, Term};
use document::{DisplayPolynomial, Formula, Letter, Notation, formula};

/// A list such as f₁, f₂, … or g₁, g₂, …, none of them zero.
pub struct NamedList<'a> {
    pub polynomials: &'a [DisplayPolynomial],
    pub letter: Letter,
    pub notation: &'a Notation,
}

impl NamedList<'_> {
    pub fn name(&self, place: usize) -> Formula {
        self.notation.indexed(self.letter, place).of_element(place)
    }

    /// `f₁, f₂, f₃`, with an ellipsis if there are many.
    pub fn names(&self) -> Formula {
        let count = self.polynomials.len();
        self.notation.list(count, 5, |place| self.name(place))
    }

    /// `(x + y)·f₁ − f₂`, or with `is_subtracted`, `− (x + y)·f₁ + f₂` to follow another summand.
    pub fn combination(&self, factors: &[DisplayPolynomial], is_subtracted: bool) -> Formula {
        let mut summands = Vec::new();
        for (place, factor) in factors.iter().enumerate() {
            let is_first = summands.is_empty() && !is_subtracted;
            let name = self.name(place);
            let product = || {
                formula!(
                    "({factor})·{name}",
                    factor = self.notation.polynomial(factor),
                    name
                )
            };
            summands.push(match factor.terms() {
                [] => continue,
                [term] if is_subtracted => {
                    let negated = Term {
                        coefficient: -&term.coefficient,
                        monomial: term.monomial.clone(),
                    };
                    self.notation.multiple(&negated, &name, false)
                }
                [term] => self.notation.multiple(term, &name, is_first),
                _ if is_first => product(),
                _ if is_subtracted => formula!(" − {product}", product = product()),
                _ => formula!(" + {product}", product = product()),
            });
        }
        if summands.is_empty() && !is_subtracted {
            return formula!("0");
        }
        Formula::row(summands)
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
