//! One pair: its lcm, whether it may be skipped, and its S-polynomial.

use algebra::buchberger::Pair;
use algebra::{Interrupt, Monomial, Poly};
use document::{Formula, Sentence, math, prose};
use problem::Key;
use tools::DisplayField;

use crate::tutor::{Named, Tutor};
use crate::{Form, Marking, Mistake, Question, slips};

fn leads<F: DisplayField>(named: Named<'_, F>, pair: Pair) -> [&Monomial; 2] {
    [pair.i, pair.j].map(|place| named.list[place].leading_monomial())
}

fn lcm<F: DisplayField>(named: Named<F>, pair: Pair) -> Monomial {
    let [a, b] = leads(named, pair);
    a.lcm(b)
}

/// Each other element whose leading monomial divides the lcm, with one of its two pairs that is not done, if any.
fn thirds<F: DisplayField>(
    named: Named<F>,
    pair: Pair,
    done: &[Pair],
) -> Vec<(usize, Option<Pair>)> {
    let lcm = lcm(named, pair);
    let fitting = (0..named.list.len())
        .filter(|&k| k != pair.i && k != pair.j && named.list[k].leading_monomial().divides(&lcm));
    fitting
        .map(|k| {
            (
                k,
                [Pair::new(pair.i, k), Pair::new(pair.j, k)]
                    .into_iter()
                    .find(|link| !done.contains(link)),
            )
        })
        .collect()
}

impl<F: DisplayField> Tutor<'_, F> {
    /// The pair in question: the last of `picks`, or else the first two.
    pub(super) fn pair(&self) -> Pair {
        self.setup
            .pair_options()
            .picks
            .last()
            .copied()
            .unwrap_or(Pair { i: 0, j: 1 })
    }

    pub(super) fn pairs_done(&self) -> &[Pair] {
        self.setup
            .pair_options()
            .picks
            .split_last()
            .map_or(&[], |(_, done)| done)
    }

    pub fn pair_name(&self, named: Named<F>, pair: Pair) -> Formula {
        math!(
            "({}, {})",
            self.name(named, pair.i),
            self.name(named, pair.j)
        )
    }

    fn leads_in_words(&self, named: Named<F>, pair: Pair) -> Sentence {
        let [a, b] = leads(named, pair).map(|lead| self.monomial(lead));
        prose!("The leading monomials are {} and {}", a, b)
    }

    pub fn ask_lcm(&self, named: Named<F>, pair: Pair) -> Question {
        Question {
            prompt: prose!(
                "What is the lcm of the leading monomials of {} and {}?",
                self.name(named, pair.i),
                self.name(named, pair.j)
            ),
            form: Form::Polynomial,
            hints: [
                prose!("It is the smallest monomial that both divide."),
                prose!(
                    "{}. Take each variable to the higher power.",
                    self.leads_in_words(named, pair)
                ),
            ],
            solution: self.at_pair(named.list, &[pair]).with(Key::Step, "1.1"),
            key: self.text(&self.as_polynomials(&[lcm(named, pair)])),
        }
    }

    pub fn mark_lcm(
        &self,
        named: Named<F>,
        pair: Pair,
        answer: &Poly<F>,
    ) -> Result<Marking, Interrupt> {
        let ([a, b], lcm, given) = (leads(named, pair), lcm(named, pair), self.math(answer));
        let [term] = answer.terms() else {
            return Ok(Marking::wrong(prose!(
                "The lcm is a single monomial, and {} is not.",
                given
            )));
        };
        let leads = self.leads_in_words(named, pair);
        Ok(
            match [a, b]
                .into_iter()
                .find(|lead| !lead.divides(&term.monomial))
            {
                _ if term.monomial == lcm && term.coefficient == self.ring.field().one() => {
                    Marking::right(Sentence::default())
                }
                _ if term.monomial == lcm => Marking::right(prose!(
                    "It needs no coefficient: the lcm is {}.",
                    self.monomial(&lcm)
                )),
                Some(lead) => Marking::wrong(prose!(
                    "{}, and {} does not divide {}.",
                    leads,
                    self.monomial(lead),
                    given
                )),
                None if term.monomial == a.times(b)? => Marking::named(
                    Mistake::ProductForLcm,
                    prose!(
                        "{}. {} is their product, and something smaller will do.",
                        leads,
                        given
                    ),
                ),
                None => Marking::wrong(prose!(
                    "{}. Both divide {}, but they also divide something smaller.",
                    leads,
                    given
                )),
            },
        )
    }

    /// The first criterion that applies, or "no".
    pub fn criterion(&self, named: Named<F>, pair: Pair, done: &[Pair]) -> &'static str {
        let [a, b] = leads(named, pair);
        match () {
            () if a.is_coprime_to(b) => "coprime",
            () if thirds(named, pair, done)
                .iter()
                .any(|(_, waiting)| waiting.is_none()) =>
            {
                "chain"
            }
            () => "no",
        }
    }

    pub fn ask_skip(&self, named: Named<F>, pair: Pair, done: &[Pair]) -> Question {
        let names = Formula::list(done.iter().map(|pair| self.pair_name(named, *pair)));
        let history = match done.len() {
            0 => prose!("No pair has been done yet."),
            1 => prose!("The pair {} is done.", names),
            2..=10 => prose!("The pairs {} are done.", names),
            _ => Sentence::default(),
        };
        Question {
            prompt: prose!(
                "{} May the pair {} be skipped?",
                history,
                self.pair_name(named, pair)
            ),
            form: Form::Criterion,
            hints: [
                prose!(
                    "Coprime: the two leading monomials share no variable. Chain: a third leading monomial divides their lcm, and its pairs with both are done."
                ),
                prose!(
                    "{}, and their lcm is {}.",
                    self.leads_in_words(named, pair),
                    self.monomial(&lcm(named, pair))
                ),
            ],
            solution: self
                .at_pair(named.list, &[done, &[pair]].concat())
                .with(Key::Criteria, "chain"),
            key: self.criterion(named, pair, done).to_owned(),
        }
    }

    pub fn mark_skip(&self, named: Named<F>, pair: Pair, done: &[Pair], choice: &str) -> Marking {
        let ([a, b], lcm, thirds) = (
            leads(named, pair),
            self.monomial(&lcm(named, pair)),
            thirds(named, pair, done),
        );
        let shared = a
            .exponents()
            .iter()
            .zip(b.exponents())
            .position(|(a, b)| *a > 0 && *b > 0);
        let coprime = match shared {
            Some(variable) => {
                prose!(
                    "{}, which share {}.",
                    self.leads_in_words(named, pair),
                    self.notation.variable(variable)
                )
            }
            None => prose!(
                "{}, which share no variable.",
                self.leads_in_words(named, pair)
            ),
        };
        let third = thirds.iter().min_by_key(|(_, waiting)| waiting.is_some());
        let chain = third.map_or_else(
            || prose!("No other leading monomial divides the lcm {}.", lcm),
            |&(k, waiting)| {
                let lead = math!(
                    "LM({}) = {}",
                    self.name(named, k),
                    self.monomial(named.list[k].leading_monomial())
                );
                let [first, second] =
                    [pair.i, pair.j].map(|own| self.pair_name(named, Pair::new(own, k)));
                match waiting {
                    Some(waiting) => prose!(
                        "{} divides the lcm {}, but {} is not done yet.",
                        lead,
                        lcm,
                        self.pair_name(named, waiting)
                    ),
                    None => prose!(
                        "{} divides the lcm {}, and both {} and {} are done.",
                        lead,
                        lcm,
                        first,
                        second
                    ),
                }
            },
        );
        let (is_coprime, is_chained) = (shared.is_none(), matches!(third, Some((_, None))));
        let (is_correct, said) = match choice {
            "coprime" => (is_coprime, coprime),
            "chain" => (is_chained, chain),
            _ if is_coprime => (false, coprime),
            _ if is_chained => (false, chain),
            _ => (true, prose!("{} {}", coprime, chain)),
        };
        Marking {
            is_correct,
            ..Marking::wrong(said)
        }
    }

    /// `S(f, g) = y·f − x·g`
    fn s_equation(&self, named: Named<F>, pair: Pair) -> Result<Formula, Interrupt> {
        let s = self.s_of(named.list, pair)?;
        let [left, right] = [
            self.multiple(&s.left, &self.name(named, pair.i), true),
            self.less(&s.right, &self.name(named, pair.j)),
        ];
        Ok(math!("{} = {}{}", self.s_name(named, pair), left, right))
    }

    pub fn ask_s(&self, named: Named<F>, pair: Pair) -> Result<Question, Interrupt> {
        Ok(Question {
            prompt: prose!("What is the S-polynomial {}?", self.s_name(named, pair)),
            form: Form::Polynomial,
            hints: [
                prose!(
                    "Multiply each polynomial by a term, so that both lead with the lcm of the leading monomials. Then subtract."
                ),
                prose!(
                    "The lcm is {}, so {}.",
                    self.monomial(&lcm(named, pair)),
                    self.s_equation(named, pair)?
                ),
            ],
            solution: self.at_pair(named.list, &[pair]).with(Key::Step, "1.2"),
            key: self.text(&[self.s_of(named.list, pair)?.value]),
        })
    }

    pub fn mark_s(
        &self,
        named: Named<F>,
        pair: Pair,
        answer: &Poly<F>,
    ) -> Result<Marking, Interrupt> {
        let (field, s, lcm) = (
            self.ring.field(),
            self.s_of(named.list, pair)?,
            lcm(named, pair),
        );
        let (f, g, equation) = (
            &named.list[pair.i],
            &named.list[pair.j],
            self.s_equation(named, pair)?,
        );
        if let Some(ratio) = self.ring.ratio(answer, &s.value) {
            let ours = math!("{} = {}", equation, self.math(&s.value));
            return Ok(Marking::right(match () {
                () if ratio == field.one() => prose!("In {}, the leading terms cancel.", equation),
                () if ratio == field.negate(&field.one()) => {
                    prose!(
                        "You subtracted the other way round, which serves as well. Here {}.",
                        ours
                    )
                }
                () => prose!(
                    "Books scale it differently, and any nonzero multiple serves. Here {}.",
                    ours
                ),
            }));
        }
        let [a, b] = [
            self.ring.scale(&s.left, f, self.meter)?,
            self.ring.scale(&s.right, g, self.meter)?,
        ];
        let difference = math!("({}) − ({})", self.math(&a), self.math(&b));
        let survives = answer
            .terms()
            .first()
            .is_some_and(|term| term.monomial == lcm);
        let slips = slips::s_polynomials(&self.ring, f, g, self.meter)?;
        let exact = slips.iter().find(|(_, slip)| slip == answer);
        let Some((mistake, _)) = exact.or_else(|| {
            slips
                .iter()
                .find(|(_, slip)| self.ring.ratio(answer, slip).is_some())
        }) else {
            return Ok(Marking::wrong(
                match self
                    .ring
                    .ratio(answer, &self.remainder(&s.value, named.list)?)
                {
                    Some(_) if !answer.is_zero() => {
                        prose!(
                            "That is its remainder. The S-polynomial is what you had before dividing."
                        )
                    }
                    _ if survives => {
                        prose!(
                            "Your answer still has {}, which must cancel in {}.",
                            self.monomial(&lcm),
                            equation
                        )
                    }
                    _ => prose!(
                        "Work out {}. {}",
                        equation,
                        self.departure(answer, &s.value)
                    ),
                },
            ));
        };
        let said = match mistake {
            Mistake::CoefficientsIgnored => {
                let [a, b] = [f, g].map(|p| self.term(p.leading_term()));
                prose!(
                    "Your answer still has {}. The leading terms {} and {} have different coefficients.",
                    self.term(answer.leading_term()),
                    a,
                    b
                )
            }
            Mistake::ProductForLcm => {
                let product = self.monomial(&f.leading_monomial().times(g.leading_monomial())?);
                prose!(
                    "{}. You raised both to their product {}, where {} will do.",
                    self.leads_in_words(named, pair),
                    product,
                    self.monomial(&lcm)
                )
            }
            _ if survives => {
                prose!(
                    "You added the two products, so {} did not cancel. It is {}.",
                    self.monomial(&lcm),
                    difference
                )
            }
            _ => prose!(
                "In {}, your minus reached only the first term of the second bracket.",
                difference
            ),
        };
        Ok(Marking::named(*mistake, said))
    }
}
