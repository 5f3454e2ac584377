//! From exact polynomials to what the page draws.

use algebra::factor::{Exact, factor};
use algebra::{Order, Rationals, Ring};
use document::figure::{Layer, Plot, RealPolynomial, RealTerm};
use document::{Detail, DisplayPolynomial, to_rational};
use num_traits::{Signed, ToPrimitive};

use crate::context::DynContext;
use crate::shared::writing::Naming;
use crate::trace::Picture;

/// More curves or surfaces than this cannot be told apart.
const MOST_LAYERS: usize = 8;
/// Past this, floating point draws noise.
const HIGHEST_DEGREE: u64 = 40;
/// In two variables and in three. More would be too slow to move.
const MOST_TERMS: [usize; 2] = [600, 200];

pub fn real(f: &Exact) -> RealPolynomial {
    let term = |term: &algebra::Term<num_rational::BigRational>| RealTerm {
        coefficient: term.coefficient.to_f64().unwrap_or(0.0),
        exponents: std::array::from_fn(|axis| {
            term.monomial.exponents().get(axis).copied().unwrap_or(0)
        }),
    };
    RealPolynomial {
        terms: f.terms().iter().map(term).collect(),
    }
}

impl DynContext<'_> {
    /// `None` unless all of the list can be drawn.
    pub fn layers(
        &self,
        names: &[String],
        list: &[DisplayPolynomial],
        naming: Naming,
    ) -> Option<Vec<Layer>> {
        let (terms, most) = (
            list.iter().map(|f| f.terms().len()).sum::<usize>(),
            *MOST_TERMS.get(names.len().checked_sub(2)?)?,
        );
        if !self.ring.field().is_rational()
            || list.len() > MOST_LAYERS
            || terms > most
            || list.iter().any(|f| f.degree() > HIGHEST_DEGREE)
        {
            return None;
        }
        let (ring, n) = (
            Ring::new(Rationals, names.len(), Order::Grevlex),
            self.setup.notation(Detail::BRIEF).renamed(names),
        );
        let layer = |(place, f): (usize, &DisplayPolynomial)| {
            let f = ring.adopt(&[to_rational(f)?]).remove(0);
            // A repeated factor has no change of sign to be found by, and factors cross more cleanly one by one.
            let factors = self.optional(|meter| factor(&ring, &f, meter))?;
            let scaled = |(factor, _): &(Exact, u32)| {
                let largest = factor
                    .terms()
                    .iter()
                    .map(|term| term.coefficient.abs())
                    .max()
                    .unwrap_or_default();
                real(&factor.map(|c| c / &largest))
            };
            Some(Layer {
                name: naming.name(&n, place).text(),
                is_element: matches!(naming, Naming::Elements),
                factors: factors.iter().map(scaled).collect(),
            })
        };
        list.iter().enumerate().map(layer).collect()
    }

    /// The input, and at a switch the basis, with the real solutions. Otherwise the staircase.
    pub fn solutions_plot(&self, basis: &[DisplayPolynomial], points: Vec<Vec<f64>>) -> Picture {
        let names = &self.setup.variables;
        let Some(layers) = self
            .layers(names, &self.setup.generators, Naming::Inputs)
            .filter(|layers| !layers.is_empty())
        else {
            return Picture::default();
        };
        let points = points
            .iter()
            .map(|point| std::array::from_fn(|axis| point.get(axis).copied().unwrap_or(0.0)))
            .collect();
        let other = self
            .layers(names, basis, Naming::Elements)
            .filter(|_| layers.len() > 1 && !basis.iter().any(DisplayPolynomial::is_unit));
        Picture::Solutions(
            Plot {
                other,
                points,
                ..Plot::new(names, layers)
            }
            .fitted(),
        )
    }
}
