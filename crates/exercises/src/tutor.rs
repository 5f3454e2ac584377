//! What every task works with, and the sentences that several of them share.

use algebra::buchberger::Pair;
use algebra::{
    Interrupt, Meter, Monomial, Poly, Polynomial, Ring, Subtraction, Term, reduced_basis,
};
use document::{Detail, Formula, Notation, Sentence, math, prose};
use problem::{Key, Problem};
use syntax::order_name;
use tools::{DisplayField, Setup, names};

pub(super) struct Tutor<'a, F: DisplayField> {
    pub ring: Ring<F>,
    pub generators: Vec<Poly<F>>,
    pub f: Poly<F>,
    pub setup: Setup,
    /// With every setting spelt out.
    pub problem: Problem,
    pub notation: Notation,
    pub meter: &'a Meter<'a>,
}

/// Polynomials with the names that the student knows them by.
pub(super) struct Named<'a, F: DisplayField> {
    pub list: &'a [Poly<F>],
    pub name: fn(&Notation, usize) -> Formula,
}

impl<F: DisplayField> Clone for Named<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: DisplayField> Copy for Named<'_, F> {}

impl<'a, F: DisplayField> Tutor<'a, F> {
    pub fn new(problem: &Problem, setup: Setup, field: F, meter: &'a Meter<'a>) -> Self {
        let ring = setup.ring(field);
        let generators = setup
            .generators
            .iter()
            .map(|g| ring.field().polynomial(g))
            .collect();
        let f = setup
            .f
            .as_ref()
            .map_or_else(Polynomial::zero, |f| ring.field().polynomial(f));
        let (problem, notation) = (
            setup.pin(problem),
            setup.notation(Detail {
                terms: 40,
                digits: 30,
            }),
        );
        Self {
            ring,
            generators,
            f,
            setup,
            problem,
            notation,
            meter,
        }
    }

    pub fn inputs(&self) -> Named<'_, F> {
        Named {
            list: &self.generators,
            name: Notation::input,
        }
    }

    pub fn name(&self, named: Named<F>, place: usize) -> Formula {
        (named.name)(&self.notation, place)
    }

    pub fn s_name(&self, named: Named<F>, pair: Pair) -> Formula {
        math!(
            "S({}, {})",
            self.name(named, pair.i),
            self.name(named, pair.j)
        )
    }

    pub fn shown(&self, p: &Poly<F>) -> document::DisplayPolynomial {
        p.map(|coefficient| self.ring.field().show(coefficient))
    }

    pub fn math(&self, p: &Poly<F>) -> Formula {
        self.notation.polynomial(&self.shown(p))
    }

    /// As it would be typed, with nothing left out.
    pub fn text(&self, list: &[Poly<F>]) -> String {
        let notation = self.setup.notation(Detail::WHOLE);
        list.iter()
            .map(|p| notation.polynomial(&self.shown(p)).text())
            .collect::<Vec<_>>()
            .join(", ")
    }

    pub fn term(
        &self,
        Term {
            coefficient,
            monomial,
        }: &Term<F::Element>,
    ) -> Formula {
        self.notation.term(&Term {
            coefficient: self.ring.field().show(coefficient),
            monomial: monomial.clone(),
        })
    }

    pub fn number(&self, number: &F::Element) -> Formula {
        self.notation.number(&self.ring.field().show(number))
    }

    pub fn monomial(&self, monomial: &Monomial) -> Formula {
        self.notation.monomial(monomial)
    }

    pub fn monomials(&self, monomials: &[Monomial]) -> Formula {
        self.notation.list(monomials.len(), 24, |place| {
            self.monomial(&monomials[place])
        })
    }

    pub fn as_term(&self, monomial: &Monomial) -> Term<F::Element> {
        Term {
            coefficient: self.ring.field().one(),
            monomial: monomial.clone(),
        }
    }

    pub fn as_polynomials(&self, monomials: &[Monomial]) -> Vec<Poly<F>> {
        monomials
            .iter()
            .map(|monomial| self.ring.sum(vec![self.as_term(monomial)]))
            .collect()
    }

    /// `2x·g₁`, or as a later summand, `+ 2x·g₁`.
    pub fn multiple(
        &self,
        Term {
            coefficient,
            monomial,
        }: &Term<F::Element>,
        name: &Formula,
        is_first: bool,
    ) -> Formula {
        let term = Term {
            coefficient: self.ring.field().show(coefficient),
            monomial: monomial.clone(),
        };
        self.notation.multiple(&term, name, is_first)
    }

    /// `− 2x·g₁`, to follow another summand.
    pub fn less(
        &self,
        Term {
            coefficient,
            monomial,
        }: &Term<F::Element>,
        name: &Formula,
    ) -> Formula {
        self.multiple(
            &Term {
                coefficient: self.ring.field().negate(coefficient),
                monomial: monomial.clone(),
            },
            name,
            false,
        )
    }

    pub fn order_in_words(&self) -> Sentence {
        prose!(
            "{} with {}",
            order_name(&self.setup.order),
            self.notation.ranking()
        )
    }

    pub fn basis_of(&self, list: &[Poly<F>]) -> Result<Vec<Poly<F>>, Interrupt> {
        reduced_basis(&self.ring, list, self.meter)
    }

    /// The minimal generators of the leading-term ideal.
    pub fn corners(&self) -> Result<Vec<Monomial>, Interrupt> {
        Ok(Polynomial::leading_monomials(
            &self.basis_of(&self.generators)?,
        ))
    }

    pub fn remainder(&self, f: &Poly<F>, divisors: &[Poly<F>]) -> Result<Poly<F>, Interrupt> {
        Ok(self.ring.divide(f, divisors, self.meter)?.remainder)
    }

    /// As the course scales it.
    pub fn s_of(
        &self,
        list: &[Poly<F>],
        pair: Pair,
    ) -> Result<algebra::SPolynomial<F::Element>, Interrupt> {
        self.ring.scaled_s_polynomial(
            &list[pair.i],
            &list[pair.j],
            self.setup.course.arithmetic.scaling,
            self.meter,
        )
    }

    /// The first of `pairs` whose S-polynomial leaves a remainder, with that remainder.
    pub fn failing_pair(
        &self,
        list: &[Poly<F>],
        pairs: impl IntoIterator<Item = Pair>,
    ) -> Result<Option<(Pair, Poly<F>)>, Interrupt> {
        for pair in pairs {
            let remainder = self.remainder(&self.s_of(list, pair)?.value, list)?;
            if !remainder.is_zero() {
                return Ok(Some((pair, remainder)));
            }
        }
        Ok(None)
    }

    /// "its term 3xy is divisible by LT(g₁) = x", if `p` has such a term.
    pub fn divisible_term(&self, p: &Poly<F>, divisors: Named<F>) -> Option<Sentence> {
        let (monomial, Subtraction { divisor, .. }) =
            self.ring.subtractions(p, divisors.list).next()?;
        let term = p.terms().iter().find(|term| term.monomial == *monomial)?;
        let lead = math!(
            "LT({}) = {}",
            self.name(divisors, divisor),
            self.term(divisors.list[divisor].leading_term())
        );
        Some(prose!(
            "the term {} is divisible by {}",
            self.term(term),
            lead
        ))
    }

    /// Where an answer first differs from a right one, going down from the largest term.
    pub fn departure(&self, answer: &Poly<F>, right: &Poly<F>) -> Sentence {
        let agreed = answer
            .terms()
            .iter()
            .zip(right.terms())
            .take_while(|(a, b)| a == b)
            .count();
        let start = match agreed {
            0 => prose!("Compare from the largest term:"),
            _ => prose!(
                "It is right as far as {}. Then",
                self.notation.sum(&self.shown(answer).terms()[..agreed])
            ),
        };
        let missing = |term: &Term<F::Element>| {
            prose!("a term in {} is missing", self.monomial(&term.monomial))
        };
        let lacking = |term: &Term<F::Element>| {
            if term.monomial.is_one() {
                prose!("a constant term is missing")
            } else {
                missing(term)
            }
        };
        let fault = match (answer.terms().get(agreed), right.terms().get(agreed)) {
            (Some(own), Some(due)) if own.monomial == due.monomial => {
                prose!("your {} should be {}", self.term(own), self.term(due))
            }
            (Some(own), Some(due))
                if self
                    .ring
                    .order()
                    .compare(&due.monomial, &own.monomial)
                    .is_gt() =>
            {
                lacking(due)
            }
            (Some(own), _) => prose!("your {} should not be there", self.term(own)),
            (None, due) => due.map(lacking).unwrap_or_default(),
        };
        prose!("{} {}.", start, fault)
    }

    /// This problem in another tool, from the start.
    pub fn in_tool(&self, tool: &str) -> Problem {
        let mut problem = self
            .problem
            .without_task()
            .alone()
            .restarted()
            .with(Key::Title, "")
            .with(Key::Note, "");
        problem.tool = tool.to_owned();
        problem
    }

    /// The stepper on a list, open at the last of some pairs.
    pub fn at_pair(&self, list: &[Poly<F>], picks: &[Pair]) -> Problem {
        (self
            .in_tool(names::STEPS)
            .with(Key::Ideal, self.text(list))
            .with(Key::Autoreduce, "no"))
        .with(Key::Criteria, "none")
        .with(Key::Strategy, "manual")
        .with(Key::Picks, problem::settings::write_picks(picks))
        .with(Key::Step, picks.len().to_string())
    }
}

/// All pairs of so many elements, oldest first.
pub(super) fn pairs_among(count: usize) -> impl Iterator<Item = Pair> {
    (0..count).flat_map(|j| (0..j).map(move |i| Pair { i, j }))
}
