//! Whether some monomials generate the leading-term ideal.

use algebra::{Interrupt, Monomial, Poly, Polynomial};
use document::{Sentence, math, prose};
use tools::DisplayField;

use super::bases::is_multiple;
use crate::tutor::Tutor;
use crate::{Marking, Mistake};

fn generate_the_same(these: &[Monomial], those: &[Monomial]) -> bool {
    these.iter().all(|monomial| is_multiple(monomial, those))
        && those.iter().all(|monomial| is_multiple(monomial, these))
}

impl<F: DisplayField> Tutor<'_, F> {
    /// Why the inputs' leading monomials fall short, if they do.
    pub(super) fn hidden_lead(&self, basis: &[Poly<F>], leads: &[Monomial]) -> Option<Sentence> {
        let g = basis
            .iter()
            .rev()
            .find(|g| !is_multiple(g.leading_monomial(), leads))?;
        Some(prose!(
            "the ideal contains {}, and its leading monomial {} is a multiple of none of {}.",
            self.math(g),
            self.monomial(g.leading_monomial()),
            self.monomials(leads)
        ))
    }

    pub(super) fn mark_lt_ideal(&self, answer: &[Poly<F>]) -> Result<Marking, Interrupt> {
        let (basis, own) = (self.basis_of(&self.generators)?, self.basis_of(answer)?);
        if let Some(sum) = answer
            .iter()
            .find(|p| p.terms().len() > 1)
            .filter(|_| own.iter().any(|p| p.terms().len() > 1))
        {
            return Ok(Marking::wrong(prose!(
                "{} is not a monomial. Keep only leading monomials.",
                self.math(sum)
            )));
        }
        let [right, given, inputs] =
            [&basis, &own, &self.generators].map(|list| Polynomial::leading_monomials(list));
        let extra = given.iter().find(|monomial| !is_multiple(monomial, &right));
        let extra = extra.map(|monomial| {
            prose!(
                "no polynomial in the ideal leads with {}.",
                self.monomial(monomial)
            )
        });
        let Some(witness) = extra.or_else(|| self.hidden_lead(&basis, &given)) else {
            let minimal = if right.is_empty() {
                math!("0")
            } else {
                self.monomials(&right)
            };
            return Ok(Marking::right(prose!(
                "With the fewest generators, it is {}.",
                math!("⟨{}⟩", minimal)
            )));
        };
        if generate_the_same(&given, &inputs) {
            return Ok(Marking::named(
                Mistake::InputLeads,
                prose!(
                    "Those are the given polynomials’ leading monomials. But {}",
                    witness
                ),
            ));
        }
        let fits =
            |basis: &[Poly<F>]| generate_the_same(&given, &Polynomial::leading_monomials(basis));
        Ok(self
            .under_rival_basis(fits, witness.clone())
            .unwrap_or_else(|| Marking::wrong(prose!("In fact, {}", witness))))
    }
}
