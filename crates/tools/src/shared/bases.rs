//! Bases and solutions, as most tools need them.

use algebra::monomial_ideal::count_standard;
use algebra::{Interrupt, Polynomial, reduced_basis};
use document::{DisplayPolynomial, Notation, Scene, Sentence, sentence};
use num_bigint::BigUint;

use super::writing::{Naming, list};
use crate::context::DynContext;
use crate::narration::order_in_words;
use crate::trace::RenderedStep;

impl DynContext<'_> {
    /// The reduced basis of some polynomials, in the problem's ring.
    pub fn basis_of(
        &self,
        generators: &[DisplayPolynomial],
    ) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        reduced_basis(self.ring, generators, self.meter)
    }

    /// The number of standard monomials of a Gröbner basis, or `None` for infinitely many.
    pub fn count_standard(
        &self,
        basis: &[DisplayPolynomial],
    ) -> Result<Option<BigUint>, Interrupt> {
        let leads = Polynomial::leading_monomials(basis);
        count_standard(&leads, self.ring.variables(), self.meter)
    }

    /// Records the first step of most tools, and gives the reduced basis of the generators.
    pub fn start_from_basis(&self, why: &str) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let basis = self.basis_of(&self.setup.generators)?;
        self.record_basis(why, &basis)?;
        Ok(basis)
    }

    /// That step, for a basis that has been found already.
    pub fn record_basis(&self, why: &str, basis: &[DisplayPolynomial]) -> Result<(), Interrupt> {
        for element in basis {
            self.add_element(element, 0)?;
        }
        let step = RenderedStep::new("A Gröbner basis")
            .asking("Which leading monomials will a Gröbner basis have?");
        self.record_scene(step, &|notation| self.basis_scene(notation, why, basis))
    }

    fn basis_scene(&self, notation: &Notation, why: &str, basis: &[DisplayPolynomial]) -> Scene {
        let generators = list(notation, &self.setup.generators, Naming::Inputs);
        let mut blocks = list(notation, basis, Naming::Elements);
        blocks.push(self.offer_own_steps(basis));
        let aside = match self.ring.variables() {
            1 => Sentence::default(),
            _ => sentence!(
                "For {order} with {ranking}.",
                order = order_in_words(&self.setup.order),
                ranking = notation.ranking(),
            ),
        };
        Scene::new("Start from a Gröbner basis", why)
            .part("The generators", "", generators)
            .part("Their reduced basis", aside, blocks)
    }

    /// Names for so many new variables.
    pub fn new_names(&self, count: usize) -> Vec<String> {
        let setup = self.setup;
        let taken = [
            &setup.variables[..],
            &setup.symbols_in_coefficients(),
            &setup.targets,
        ]
        .concat();
        let letters = ["t", "w", "s", "u"].map(String::from).into_iter();
        let words = (2..).map(|length| "t".repeat(length));
        letters
            .chain(words)
            .map(|stem| numbered(stem, count))
            .find(|names| names.iter().all(|name| !taken.contains(name)))
            .expect("only finitely many names are taken")
    }
}

fn numbered(stem: String, count: usize) -> Vec<String> {
    match count {
        1 => vec![stem],
        _ => (1..=count)
            .map(|number| format!("{stem}{number}"))
            .collect(),
    }
}
