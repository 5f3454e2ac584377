//! The stepper: runs the textbook engine and records each step.

use std::rc::Rc;

use algebra::buchberger::{Buchberger, Pair, PairStep, Skip, Strategy};
use algebra::monomial_ideal::minimal_generators;
use algebra::reduction::{Interreduction, Replacement};
use algebra::{Interrupt, Monomial, Poly, Polynomial, SPolynomial, Subtraction, Term};
use problem::settings::bad_pick;

use crate::budget::Stop;
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::recording::{division_table, record_result};
use crate::trace::{DivisionTable, Event, PairOutcome};

/// What the page holds for each pair, beyond what the engine does.
const PAIR_BYTES: u64 = 200;

impl<F: DisplayField> ToolContext<'_, F> {
    /// When a list is only checked, the first pair that would add to it ends the run, and is given back.
    pub fn settle_pairs(
        &self,
        only_tests: bool,
        mut generators: Vec<Poly<F>>,
    ) -> Result<(Vec<Poly<F>>, Option<Pair>), Stop> {
        let setup = self.setup;
        let options = setup.pair_options();
        if options.autoreduce {
            generators.iter().for_each(|f| self.assume_lead(f));
            let inputs = generators
                .iter()
                .map(|f| self.list(f).map(Rc::new))
                .collect::<Result<_, _>>()?;
            self.record(Event::Inputs(inputs), &[])?;
            generators = self.interreduce(generators, |member, after| Event::InputReduced {
                member,
                after,
            })?;
            generators.retain(|f| !f.is_zero());
        }
        self.meter
            .keep(PAIR_BYTES * Pair::count_among(generators.len().min(1 << 15)) as u64)?;
        let strategy = options.strategy.unwrap_or(Strategy::First);
        let mut run = Buchberger::new(
            self.ring,
            generators,
            strategy,
            options.criteria,
            self.meter,
        )?
        .with_conventions(setup.course.arithmetic);
        (0..run.basis().len())
            .try_for_each(|element| self.add_element(&run.basis()[element], run.sugar(element)))?;
        self.record(Event::Start, &[])?;

        let mut unneeded = None;
        for taken in 0.. {
            if let Some(&pick) = options.picks.get(taken).filter(|&&pick| !run.choose(pick)) {
                let (number, i, j) = (taken + 1, pick.i + 1, pick.j + 1);
                let message = format!(
                    "Choice {number} is the pair {i}-{j}, which is not waiting at that point."
                );
                return Err(bad_pick(&options.picks[..taken], message).into());
            }
            match run.step()? {
                None => break,
                Some(PairStep::Skipped {
                    pair,
                    reason: Skip::Unneeded { unit },
                }) => {
                    unneeded.get_or_insert((unit, Vec::new())).1.push(pair);
                }
                Some(PairStep::Skipped { pair, reason }) => {
                    self.record(
                        Event::Pair {
                            pair,
                            outcome: PairOutcome::Skipped(reason),
                        },
                        &[],
                    )?;
                }
                Some(PairStep::Reduced {
                    pair,
                    s,
                    division,
                    added,
                }) => {
                    let division =
                        division_table(self, &s.value, &division.subtractions, run.basis())?;
                    let tables = [self.s_table(pair, &s, run.basis())?, division];
                    let newest = run.basis().len() - 1;
                    if added.is_some() && only_tests {
                        self.assume_lead(&run.basis()[newest]);
                        self.record(
                            Event::Pair {
                                pair,
                                outcome: PairOutcome::Fails,
                            },
                            &tables,
                        )?;
                        return Ok((Vec::new(), Some(pair)));
                    }
                    if added.is_some() {
                        self.meter.keep(PAIR_BYTES * newest as u64)?;
                        self.add_element(&run.basis()[newest], run.sugar(newest))?;
                    }
                    let outcome = if added.is_some() {
                        PairOutcome::Added(newest)
                    } else {
                        PairOutcome::Zero
                    };
                    self.record(Event::Pair { pair, outcome }, &tables)?;
                }
            }
        }
        if let Some((unit, pairs)) = unneeded {
            self.record(
                Event::Unneeded {
                    unit,
                    pairs: pairs.into(),
                },
                &[],
            )?;
        }
        Ok((run.basis().to_vec(), None))
    }

    /// Its one line takes the second multiple from the first.
    fn s_table(
        &self,
        pair: Pair,
        s: &SPolynomial<F::Element>,
        basis: &[Poly<F>],
    ) -> Result<DivisionTable, Interrupt> {
        let first = self.ring.scale(&s.left, &basis[pair.i], self.meter)?;
        let second = Subtraction {
            divisor: pair.j,
            multiplier: s.right.clone(),
        };
        let Term {
            coefficient,
            monomial,
        } = s.left.clone();
        let factor = Some(Term {
            coefficient: self.ring.field().show(&coefficient),
            monomial,
        });
        Ok(DivisionTable {
            factor,
            ..division_table(self, &first, &[second], basis)?
        })
    }

    /// From a Gröbner basis to the reduced one.
    pub fn tidy(&self, mut basis: Vec<Poly<F>>) -> Result<(), Interrupt> {
        self.record(Event::Complete, &[])?;
        let leads: Vec<Monomial> = basis.iter().map(|g| g.leading_monomial().clone()).collect();
        let kept = minimal_generators(&leads);
        let mut dropped = Vec::new();
        for element in (0..basis.len()).filter(|element| !kept.contains(element)) {
            dropped.extend(
                kept.iter()
                    .find(|&&by| leads[by].divides(&leads[element]))
                    .map(|&by| (element, by)),
            );
            basis[element] = Polynomial::zero();
        }
        self.record(
            Event::Minimal {
                dropped: dropped.into(),
            },
            &[],
        )?;

        let mut scaled = Vec::new();
        for element in kept {
            if basis[element].leading_term().coefficient != self.ring.field().one() {
                basis[element] = self.ring.monic(&basis[element], self.meter)?;
                scaled.push((element, Rc::new(self.list(&basis[element])?)));
            }
        }
        self.record(
            Event::Monic {
                scaled: scaled.into(),
            },
            &[],
        )?;

        let mut reduced = self.interreduce(basis.clone(), |member, after| Event::TailReduced {
            member,
            after,
        })?;
        if reduced == basis {
            self.record(Event::TailsAlreadyReduced, &[])?;
        }
        reduced.retain(|g| !g.is_zero());
        record_result(self, reduced)
    }

    fn interreduce(
        &self,
        list: Vec<Poly<F>>,
        event: fn(usize, Rc<document::ListedPolynomial>) -> Event,
    ) -> Result<Vec<Poly<F>>, Interrupt> {
        let mut run = Interreduction::new(self.ring, list);
        while let Some(Replacement {
            member,
            before,
            division,
        }) = run.step(self.meter)?
        {
            let division_table = division_table(self, &before, &division.subtractions, run.list())?;
            self.record(
                event(member, Rc::new(self.list(&division.remainder)?)),
                &[division_table],
            )?;
        }
        Ok(run.list().to_vec())
    }
}
