//! The standard monomials, and the number of solutions.

use algebra::monomial_ideal::{count_standard, standard_monomials};
use algebra::{Interrupt, Monomial, Poly, Polynomial, radical};
use document::{Sentence, math, prose};
use num_bigint::BigUint;
use problem::{InputError, Key, Problem};
use syntax::FieldName;
use tools::{DisplayField, Stop, names};

use crate::slips::sorted;
use crate::tutor::Tutor;
use crate::{Form, Marking, Mistake, Question};

const MOST_STANDARD: usize = 200;

/// Solutions with multiplicity, then distinct; and a polynomial that vanishes at all of them but is not in the ideal.
type Counts<F> = ([BigUint; 2], Option<Poly<F>>);

impl<F: DisplayField> Tutor<'_, F> {
    /// Smallest first.
    fn standard(&self, corners: &[Monomial]) -> Result<Vec<Monomial>, InputError> {
        let message = format!(
            "This ideal has infinitely many standard monomials, or over {MOST_STANDARD}: too many to list."
        );
        let found = standard_monomials(corners, self.ring.variables(), MOST_STANDARD)
            .ok_or(InputError::of(Key::Ideal, message))?;
        Ok(sorted(self.ring.order(), found).into_iter().rev().collect())
    }

    /// It covers the inputs too, so that its size gives nothing away.
    pub(super) fn lattice(&self) -> Result<Option<Monomial>, Interrupt> {
        let corners = self
            .corners()?
            .into_iter()
            .chain(Polynomial::leading_monomials(&self.generators));
        Ok(corners
            .reduce(|a, b| a.lcm(&b))
            .filter(|far| far.exponents().len() <= 2 && far.exponents().iter().all(|&e| e < 12)))
    }

    fn worked_run(&self) -> Problem {
        self.in_tool(names::STEPS)
            .with(Key::Criteria, "coprime")
            .with(Key::Strategy, "")
            .with(Key::Step, "end")
    }

    pub(super) fn ask_standard(&self) -> Result<Question, Stop> {
        let corners = self.corners()?;
        let standard = self.as_polynomials(&self.standard(&corners)?);
        Ok(Question {
            prompt: prose!("What are the standard monomials of {}?", self.ideal_name()),
            form: Form::List,
            hints: [
                prose!(
                    "They are the monomials that no leading monomial of a Gröbner basis divides. Is the list one already?"
                ),
                prose!(
                    "The leading-term ideal is {}.",
                    math!("⟨{}⟩", self.monomials(&corners))
                ),
            ],
            solution: self.worked_run(),
            key: if standard.is_empty() {
                "none".to_owned()
            } else {
                self.text(&standard)
            },
        })
    }

    pub(super) fn mark_standard(&self, answer: &[Poly<F>]) -> Result<Marking, Stop> {
        let basis = self.basis_of(&self.generators)?;
        let right = self.standard(&Polynomial::leading_monomials(&basis))?;
        if let Some(other) = answer.iter().find(|p| p.terms().len() != 1) {
            return Ok(Marking::wrong(prose!(
                "{} is not a monomial.",
                self.math(other)
            )));
        }
        let (given, inputs) = (
            Polynomial::leading_monomials(answer),
            Polynomial::leading_monomials(&self.generators),
        );
        let is_given = |these: &[Monomial]| {
            these.iter().all(|m| given.contains(m)) && given.iter().all(|m| these.contains(m))
        };
        if is_given(&right) {
            let said = prose!(
                "So the equations have {}, counted with multiplicity.",
                document::counted(right.len(), "solution")
            );
            return Ok(Marking::right(said));
        }
        if let Some(witness) = self
            .hidden_lead(&basis, &inputs)
            .filter(|_| self.standard(&inputs).is_ok_and(|naive| is_given(&naive)))
        {
            return Ok(Marking::named(
                Mistake::InputLeads,
                prose!(
                    "That is the staircase of the given leading monomials. But {}",
                    witness
                ),
            ));
        }
        let covered = given.iter().find_map(|monomial| {
            Some((
                monomial,
                basis
                    .iter()
                    .find(|g| g.leading_monomial().divides(monomial))?,
            ))
        });
        let said = match (
            covered,
            right.iter().find(|monomial| !given.contains(monomial)),
        ) {
            (Some((monomial, g)), _) if monomial == g.leading_monomial() => {
                prose!(
                    "{} is a corner of the staircase, so it is not standard: it leads {}, which is in the ideal.",
                    self.monomial(monomial),
                    self.math(g)
                )
            }
            (Some((monomial, g)), _) => {
                let [own, lead] =
                    [monomial, g.leading_monomial()].map(|monomial| self.monomial(monomial));
                prose!(
                    "{} is not standard: it is a multiple of {}, the leading monomial of {} in the ideal.",
                    own,
                    lead,
                    self.math(g)
                )
            }
            (None, missing) => prose!(
                "{} is missing: no leading monomial divides it.",
                missing.map(|m| self.monomial(m)).unwrap_or_default()
            ),
        };
        Ok(Marking::named(Mistake::WrongStaircase, said))
    }

    fn solutions(&self) -> Result<Option<Counts<F>>, Interrupt> {
        let count = |basis: &[Poly<F>]| {
            count_standard(
                &Polynomial::leading_monomials(basis),
                self.ring.variables(),
                self.meter,
            )
        };
        let basis = self.basis_of(&self.generators)?;
        let Some(all) = count(&basis)? else {
            return Ok(None);
        };
        let radical = radical(&self.ring, &basis, self.meter)?;
        let witness = radical.iter().rev().find(|g| {
            !basis
                .iter()
                .any(|own| own.leading_monomial().divides(g.leading_monomial()))
        });
        Ok(count(&radical)?.map(|distinct| ([all, distinct], witness.cloned())))
    }

    pub(super) fn ask_count(&self) -> Result<Question, Interrupt> {
        let basis = self.basis_of(&self.generators)?;
        let equations = document::Formula::join(
            self.notation
                .abridged(self.generators.len().max(1), 5, |place| {
                    self.notation.input(place)
                }),
            &document::formula!(" = "),
        );
        let place = if self.setup.field == FieldName::Rationals {
            prose!("over {}", math!("ℂ"))
        } else {
            prose!("over the algebraic closure")
        };
        let listed = math!(
            "⦃{}⦄",
            self.notation
                .list(basis.len(), 8, |place| self.math(&basis[place]))
        );
        Ok(Question {
            prompt: prose!(
                "How many distinct solutions does {} have {}?",
                math!("{} = 0", equations),
                place
            ),
            form: Form::Count,
            hints: [
                prose!(
                    "Find a polynomial in one variable in the ideal, and extend each of its roots. Watch for repeated roots."
                ),
                prose!(
                    "The reduced Gröbner basis is {}. Start from its last element.",
                    listed
                ),
            ],
            solution: self.worked_run(),
            key: self
                .solutions()?
                .map_or("infinite".to_owned(), |([_, distinct], _)| {
                    distinct.to_string()
                }),
        })
    }

    pub(super) fn mark_count(&self, answer: Option<BigUint>) -> Result<Marking, Interrupt> {
        let Some(([all, distinct], witness)) = self.solutions()? else {
            let said = prose!(
                "Infinitely many monomials lie outside the leading-term ideal, so there are infinitely many solutions."
            );
            return Ok(Marking {
                is_correct: answer.is_none(),
                ..Marking::wrong(said)
            });
        };
        let staircase = prose!(
            "The number of standard monomials is {}",
            self.notation.integer(&all)
        );
        let repeated = |g: Poly<F>| {
            prose!(
                "Some solution is repeated: {} vanishes at every solution, yet is not in the ideal.",
                self.math(&g)
            )
        };
        let remark: Sentence = witness.map_or(prose!("No solution is repeated."), repeated);
        Ok(match answer {
            Some(count) if count == distinct => Marking::right(prose!("{}. {}", staircase, remark)),
            Some(count) if count == all => Marking::named(
                Mistake::CountedMultiplicity,
                prose!(
                    "{}, but that counts with multiplicity. {}",
                    staircase,
                    remark
                ),
            ),
            Some(count) if count < distinct => Marking::wrong(prose!(
                "There are more. Solutions that are not real count too."
            )),
            Some(count) if count < all => Marking::wrong(prose!("There are fewer. {}", remark)),
            _ => Marking::wrong(prose!(
                "{}, and there are never more solutions than that.",
                staircase
            )),
        })
    }
}
