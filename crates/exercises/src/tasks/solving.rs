//! Eliminating variables, and solving a system whose solutions are rational.

use algebra::factor::Exact;
use algebra::parametric::value_at;
use algebra::quotient::Quotient;
use algebra::solve::solve;
use algebra::{Elimination, Interrupt, Order, Poly, Rationals, Ring, reduced_basis};
use document::{Formula, Sentence, math, prose, to_rational};
use num_rational::BigRational;
use num_traits::Zero;
use problem::{InputError, Key};
use syntax::FieldName;
use tools::{DisplayField, Stop, names};

use crate::tutor::Tutor;
use crate::{Form, Marking, Mistake, Question};

const MOST_SOLUTIONS: usize = 40;

type Point = Vec<BigRational>;

impl<F: DisplayField> Tutor<'_, F> {
    fn drop(&self) -> Vec<usize> {
        <tools::all::eliminate::Eliminate as tools::Tool>::options(&self.setup)
            .map(|options| options.drop.clone())
            .unwrap_or_default()
    }

    fn dropped(&self) -> Sentence {
        Sentence::listing(
            self.drop()
                .iter()
                .map(|&variable| self.notation.variable(variable)),
        )
    }

    fn kept(&self) -> Vec<usize> {
        (0..self.ring.variables())
            .filter(|variable| !self.drop().contains(variable))
            .collect()
    }

    pub(super) fn eliminating_order(&self) -> Sentence {
        let ranked = [self.drop().clone(), self.kept()].concat();
        prose!(
            "lex with {}",
            Formula::join(
                ranked
                    .into_iter()
                    .map(|variable| self.notation.variable(variable)),
                &document::formula!(" > ")
            )
        )
    }

    /// The reduced basis of the elimination ideal, in the whole ring.
    fn eliminated(&self) -> Result<Vec<Poly<F>>, Interrupt> {
        let (drop, kept) = (&self.drop(), self.kept());
        let found = Elimination::of(&self.ring, &self.generators, drop, self.meter)?;
        Ok(found
            .result
            .iter()
            .map(|g| self.ring.moved(g, |variable| Some(kept[variable])))
            .collect())
    }

    pub(super) fn ask_eliminate(&self) -> Result<Question, Interrupt> {
        let (result, dropped) = (self.eliminated()?, self.dropped());
        let leads = algebra::Polynomial::leading_monomials(&result);
        Ok(Question {
            prompt: prose!(
                "Eliminate {} from {}: list generators for the polynomials in the ideal that do not contain {}.",
                dropped,
                self.ideal_name(),
                dropped
            ),
            form: Form::List,
            hints: [
                prose!(
                    "Find a Gröbner basis for this order, and keep the elements without {}.",
                    dropped
                ),
                match leads.len() {
                    0 => prose!("It can happen that no element is left. Then answer “none”."),
                    1 => prose!(
                        "One element is enough. Its leading monomial is {}.",
                        self.monomials(&leads)
                    ),
                    _ => prose!(
                        "In the reduced basis, their leading monomials are {}.",
                        self.monomials(&leads)
                    ),
                },
            ],
            solution: self.in_tool(names::ELIMINATE).with(Key::Step, "1"),
            key: if result.is_empty() {
                "none".to_owned()
            } else {
                self.text(&result)
            },
        })
    }

    pub(super) fn mark_eliminate(&self, answer: &[Poly<F>]) -> Result<Marking, Interrupt> {
        let held = |g: &Poly<F>| {
            self.drop()
                .iter()
                .copied()
                .find(|&variable| g.degree_in(variable) > 0)
        };
        if let Some((g, variable)) = answer.iter().find_map(|g| Some((g, held(g)?))) {
            return Ok(Marking::wrong(prose!(
                "{} still contains {}.",
                self.math(g),
                self.notation.variable(variable)
            )));
        }
        if let Some((place, remainder)) =
            self.ring
                .first_outside(answer, &self.basis_of(&self.generators)?, self.meter)?
        {
            let said = prose!(
                "{} is not in the ideal: a Gröbner basis leaves it the remainder {}.",
                self.math(&answer[place]),
                self.math(&remainder)
            );
            let advice = "Every polynomial in the answer must be a combination of the generators. Check each step that led to this one.".into();
            return Ok(Marking {
                advice,
                ..Marking::named(Mistake::IdealChanged, said)
            });
        }
        let result = self.eliminated()?;
        Ok(
            match self
                .ring
                .first_outside(&result, &self.basis_of(answer)?, self.meter)?
            {
                None => Marking::right(prose!(
                    "Every polynomial of the ideal without {} is a combination of yours.",
                    self.dropped()
                )),
                Some((place, _)) => Marking::wrong(prose!(
                    "Nothing in your list is wrong, but more follows: the ideal has a polynomial without {} that leads with {}, and yours do not generate it.",
                    self.dropped(),
                    self.monomial(result[place].leading_monomial())
                )),
            },
        )
    }

    pub fn point(&self, point: &[BigRational]) -> Formula {
        math!(
            "({})",
            Formula::join(
                point.iter().map(|value| self.notation.rational(value)),
                &document::formula!(", ")
            )
        )
    }

    fn equations(&self) -> Vec<Exact> {
        self.setup
            .generators
            .iter()
            .filter_map(to_rational)
            .collect()
    }

    fn rational_points(&self) -> Result<Vec<Point>, Stop> {
        let unfit = |fault: &str| {
            InputError::of(
                Key::Ideal,
                format!("{fault} This task needs a few rational solutions."),
            )
        };
        if self.setup.field != FieldName::Rationals {
            return Err(InputError::of(Key::Field, "This task is set over ℚ only.").into());
        }
        let ring = Ring::new(Rationals, self.ring.variables(), Order::Grevlex);
        let basis = reduced_basis(&ring, &ring.adopt(&self.equations()), self.meter)?;
        let mut quotient = Quotient::new(&ring, &basis, MOST_SOLUTIONS).ok_or_else(|| {
            unfit(&format!(
                "This system has more than {MOST_SOLUTIONS} solutions, with multiplicity."
            ))
        })?;
        if quotient.standard().is_empty() {
            return Ok(Vec::new());
        }
        let found = solve(&mut quotient, ring.variables(), self.meter)?;
        let coordinate = |(variable, place): (usize, usize)| match &found.values[variable][place]
            .polynomial[..]
        {
            [constant, lead] => Ok(BigRational::new(-constant, lead.clone())),
            _ => Err(Stop::from(unfit(
                "This system has a solution that is not rational.",
            ))),
        };
        found.levels[0]
            .iter()
            .map(|leaf| {
                found
                    .path(0, *leaf)
                    .into_iter()
                    .enumerate()
                    .map(coordinate)
                    .collect()
            })
            .collect()
    }

    pub(super) fn ask_solve(&self) -> Result<Question, Stop> {
        let (points, names) = (
            self.rational_points()?,
            document::Formula::join(
                self.notation
                    .abridged(self.ring.variables(), 8, |variable| {
                        self.notation.variable(variable)
                    }),
                &document::formula!(", "),
            ),
        );
        let written = |point: &Point| {
            format!(
                "({})",
                point
                    .iter()
                    .map(ToString::to_string)
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        };
        let last = self
            .basis_of(&self.generators)?
            .pop()
            .map(|g| self.math(&g))
            .unwrap_or_default();
        Ok(Question {
            prompt: prose!(
                "Find every point {} at which all these polynomials vanish.",
                math!("({})", names)
            ),
            form: Form::Points,
            hints: [
                prose!(
                    "Find a Gröbner basis for lex. Solve its element in the last variable, and put each root into the others."
                ),
                prose!("The smallest element of the lex basis is {}.", last),
            ],
            solution: self.in_tool(names::SOLVE).with(Key::Step, "0"),
            key: if points.is_empty() {
                "none".to_owned()
            } else {
                points.iter().map(written).collect::<Vec<_>>().join(", ")
            },
        })
    }

    pub(super) fn mark_solve(&self, answer: &[Point]) -> Result<Marking, Stop> {
        let (points, last) = (
            self.rational_points()?,
            self.notation.variable(self.ring.variables() - 1),
        );
        for (point, (place, f)) in itertools::iproduct!(answer, self.equations().iter().enumerate())
        {
            let value = value_at(f, point, self.meter)?;
            if !value.is_zero() {
                let is_backwards = points
                    .iter()
                    .any(|own| own.iter().eq(point.iter().rev()) && !answer.contains(own));
                let remark = if is_backwards {
                    " Check the order of its coordinates."
                } else {
                    ""
                };
                let found = math!(
                    "{} = {}",
                    self.notation.input(place),
                    self.notation.rational(&value)
                );
                return Ok(Marking::wrong(prose!(
                    "{} is not a solution: there {}.{}",
                    self.point(point),
                    found,
                    remark
                )));
            }
        }
        let Some(missing) = points.iter().find(|point| !answer.contains(point)) else {
            return Ok(Marking::right(prose!(
                "There are no others, even over the complex numbers."
            )));
        };
        Ok(Marking::wrong(
            match missing
                .last()
                .filter(|value| answer.iter().any(|point| point.last() == Some(value)))
            {
                Some(value) => prose!(
                    "Those are solutions, but there is another with {}.",
                    math!("{} = {}", last, self.notation.rational(value))
                ),
                None => prose!(
                    "Some solutions are missing: {} takes a value that is not in your list.",
                    last
                ),
            },
        ))
    }
}
