//! Random monomials, terms and polynomials, in the ring of one generated problem.

use algebra::{Meter, Monomial, Order, Poly, Rationals, Ring, Term, reduced_basis};
use document::{Detail, Notation, to_display};
use itertools::Itertools;
use num_rational::BigRational;
use num_traits::Signed;
use problem::{Key, Problem};

use super::numbers::Random;

pub type RationalPolynomial = Poly<Rationals>;

const VARIABLE_NAMES: &[&str] = &["x", "y", "z"];

/// The ring of a generated problem.
pub struct RingChoice {
    pub variables: &'static [&'static str],
    /// One of these is drawn.
    pub orders: &'static [Order],
}

impl RingChoice {
    /// In at most three variables, as with the others.
    pub fn lex(variables: usize) -> Self {
        Self::of(variables, &[Order::Lex])
    }

    pub fn lex_or_grlex(variables: usize) -> Self {
        Self::of(variables, &[Order::Lex, Order::Grlex])
    }

    pub fn grevlex(variables: usize) -> Self {
        Self::of(variables, &[Order::Grevlex])
    }

    fn of(count: usize, orders: &'static [Order]) -> Self {
        let variables = &VARIABLE_NAMES[..count];
        Self { variables, orders }
    }
}

pub struct Generator {
    pub random: Random,
    /// From 1 to 3.
    pub level: u8,
    /// A number below 6, for a task with two or three kinds of problem or of answer to choose by.
    /// It is drawn only once, so that a kind that is hard to find is as likely as the others.
    pub variant: u32,
    pub ring: Ring<Rationals>,
    pub meter: Meter<'static>,
    names: &'static [&'static str],
}

impl Generator {
    pub fn new(seed: &str, level: u8, ring: RingChoice) -> Self {
        let mut random = Random::new(seed);
        let order = random.choose(ring.orders).clone();
        let variant = random.below(6);
        Self {
            random,
            level,
            variant,
            ring: Ring::new(Rationals, ring.variables.len(), order),
            names: ring.variables,
            meter: Meter::unlimited(),
        }
    }

    /// One of three values, by level.
    pub fn by_level<T: Copy>(&self, values: [T; 3]) -> T {
        values[usize::from(self.level) - 1]
    }

    /// For a question that is answered by yes or no, which of them is wanted.
    pub fn wants_yes(&self) -> bool {
        self.variant.is_multiple_of(2)
    }

    /// Of at most this degree.
    pub fn monomial(&mut self, degree: u32) -> Monomial {
        loop {
            let exponents = (0..self.ring.variables()).map(|_| self.random.below(degree + 1));
            let monomial = Monomial::new(exponents);
            if monomial.degree() <= degree.into() {
                return monomial;
            }
        }
    }

    /// Of at most this degree, with a coefficient of at most this size.
    pub fn term(&mut self, degree: u32, size: u32) -> Term<BigRational> {
        let monomial = self.monomial(degree);
        let coefficient = BigRational::from_integer(self.random.integer(size).into());
        Term {
            coefficient,
            monomial,
        }
    }

    /// With exactly `count` such terms.
    pub fn polynomial(&mut self, count: usize, degree: u32, size: u32) -> RationalPolynomial {
        let mut terms: Vec<Term<BigRational>> = Vec::new();
        while terms.len() < count {
            let term = self.term(degree, size);
            if terms.iter().all(|other| other.monomial != term.monomial) {
                terms.push(term);
            }
        }
        self.ring.sum(terms)
    }

    /// The same, with the leading coefficient `lead`.
    pub fn polynomial_led_by(
        &mut self,
        lead: u32,
        count: usize,
        degree: u32,
        size: u32,
    ) -> RationalPolynomial {
        let mut terms = self.polynomial(count, degree, size).into_terms();
        terms[0].coefficient = BigRational::from_integer(lead.into());
        self.ring.sum(terms)
    }

    pub fn variable_names(&self) -> Vec<String> {
        self.names.iter().map(ToString::to_string).collect()
    }

    /// As a setting spells it.
    pub fn text(&self, f: &RationalPolynomial) -> String {
        Notation::new(&self.variable_names(), Detail::WHOLE).text(&to_display(f))
    }

    /// A problem with these generators. Other settings can be added to it.
    pub fn problem(&self, ideal: &[RationalPolynomial]) -> Problem {
        Problem::default().with(Key::Ideal, self.list_text(ideal))
    }

    pub fn list_text(&self, list: &[RationalPolynomial]) -> String {
        list.iter().map(|f| self.text(f)).join(", ")
    }

    /// The reduced basis.
    pub fn basis(&self, list: &[RationalPolynomial]) -> Option<Vec<RationalPolynomial>> {
        reduced_basis(&self.ring, list, &self.meter).ok()
    }

    pub fn product(&self, factors: &[&RationalPolynomial]) -> Option<RationalPolynomial> {
        let factors: Vec<RationalPolynomial> = factors.iter().copied().cloned().collect();
        self.ring.product(&factors, &self.meter).ok()
    }
}

/// Whether it is short, with small numbers.
pub fn is_small(f: &RationalPolynomial) -> bool {
    let has_small_numbers = f.terms().iter().all(|term| {
        term.coefficient.numer().abs() <= 20.into() && *term.coefficient.denom() <= 9.into()
    });
    f.terms().len() <= 5 && f.degree() <= 7 && has_small_numbers
}

/// Whether no two are alike. A mistake can be recognised only if its answer differs from the rest.
pub fn all_differ<T>(answers: &[T], are_alike: impl Fn(&T, &T) -> bool) -> bool {
    let mut pairs = answers.iter().tuple_combinations();
    pairs.all(|(first, second)| !are_alike(first, second))
}
