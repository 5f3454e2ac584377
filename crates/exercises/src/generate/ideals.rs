//! Exercises on an ideal, whose run of Buchberger's algorithm is short.

use algebra::buchberger::{Buchberger, Criteria, Pair, PairStep, Skip, Strategy};
use algebra::monomial_ideal::standard_monomials;
use algebra::{Monomial, radical, reduced_basis};
use num_traits::Signed;

use super::dice::is_handy;
use super::{Draft, Maker, Polynomial};
use crate::Task;
use crate::tutor::pairs_among;

const MOST_DIVISIONS: usize = 7;
const MOST_SUBTRACTIONS: usize = 3;

/// A run with the coprime criterion, as a student would do it.
pub(super) struct Run {
    pub basis: Vec<Polynomial>,
    /// Each pair, with the size of the basis at its turn.
    pairs: Vec<(Pair, usize)>,
    /// The pairs that added an element.
    pub fruitful: Vec<Pair>,
    /// Whether some S-polynomial had to be divided before its remainder was added.
    has_divided: bool,
    divisions: usize,
}

/// Whether it has a low degree and no fractions.
fn is_plain(p: &Polynomial) -> bool {
    p.degree() <= 4 && p.terms().iter().all(|term| term.coefficient.is_integer())
}

impl Maker {
    /// `None` if it gets long, or needs more than so many elements.
    pub fn run(&self, generators: &[Polynomial], most: usize) -> Option<Run> {
        let mut engine = Buchberger::new(
            &self.ring,
            generators.to_vec(),
            Strategy::First,
            Criteria::Coprime,
            &self.meter,
        )
        .ok()?;
        let mut run = Run {
            basis: generators.to_vec(),
            pairs: Vec::new(),
            fruitful: Vec::new(),
            has_divided: false,
            divisions: 0,
        };
        while let Some(step) = engine.step().ok()? {
            let (PairStep::Skipped { pair, .. } | PairStep::Reduced { pair, .. }) = step;
            run.pairs.push((pair, run.basis.len()));
            match step {
                PairStep::Skipped {
                    reason: Skip::Unneeded { .. },
                    ..
                } => return None,
                PairStep::Skipped { .. } => {}
                PairStep::Reduced {
                    s, division, added, ..
                } => {
                    run.divisions += 1;
                    run.has_divided |= added.is_some() && !division.subtractions.is_empty();
                    run.fruitful.extend(added.is_some().then_some(pair));
                    run.basis.extend(added);
                    let is_easy = division.subtractions.len() <= MOST_SUBTRACTIONS
                        && is_handy(&s.value)
                        && is_handy(&division.remainder);
                    if !is_easy
                        || run.divisions > MOST_DIVISIONS
                        || run.basis.len() > most
                        || !run.basis.iter().all(is_handy)
                    {
                        return None;
                    }
                }
            }
        }
        Some(run)
    }

    /// Monic polynomials with so many terms each, no leading monomial a multiple of another.
    pub fn generators(&mut self, terms: &[usize], degree: u32) -> Option<Vec<Polynomial>> {
        let list: Vec<Polynomial> = terms
            .iter()
            .map(|&terms| self.led_by(1, terms, degree, 2))
            .collect();
        let leads = Polynomial::leading_monomials(&list);
        let is_minimal = pairs_among(list.len())
            .all(|Pair { i, j }| !leads[i].divides(&leads[j]) && !leads[j].divides(&leads[i]));
        is_minimal.then_some(list)
    }

    /// `None` unless it is short, with small numbers, and not all monomials.
    pub fn reduced(&self, list: &[Polynomial]) -> Option<Vec<Polynomial>> {
        let basis = reduced_basis(&self.ring, list, &self.meter).ok()?;
        (basis.iter().all(is_handy) && basis.iter().any(|g| g.terms().len() > 1)).then_some(basis)
    }

    /// The reduced basis of some small ideal, if it has so many elements.
    fn basis_of_size(&mut self, size: usize) -> Option<Vec<Polynomial>> {
        let generators = self.generators(&[2, 2], 3)?;
        self.reduced(&self.run(&generators, 5)?.basis)
            .filter(|basis| basis.len() == size)
    }

    pub fn ideal_to_complete(&mut self, task: Task) -> Option<Draft> {
        let ideal = self.generators(&self.by_level([[2, 2], [2, 2], [3, 2]]), 3)?;
        let run = self.run(&ideal, self.by_level([3, 4, 5]))?;
        let is_deep_enough = match self.level {
            1 => run.fruitful.len() == 1 && run.basis.iter().all(is_plain),
            2 => run.fruitful.len() == 2,
            _ => run.fruitful.len() >= 2 && run.has_divided,
        };
        let reduced = self
            .reduced(&run.basis)
            .filter(|basis| is_deep_enough && basis.len() >= 2)?;
        let has_tail_work = reduced.iter().any(|g| !run.basis.contains(g));
        (task != Task::Reduced
            || (reduced.len() < run.basis.len() && (has_tail_work || self.level < 3)))
            .then(|| Draft::of(ideal))
    }

    /// A Gröbner basis that is neither minimal, monic nor reduced.
    pub fn untidy_basis(&mut self) -> Option<Draft> {
        let [larger, smaller] = <[Polynomial; 2]>::try_from(self.basis_of_size(2)?).ok()?;
        let (mixer, raiser, scale) = (self.term(1, 2), self.term(2, 1), self.term(0, 3));
        let (ring, meter) = (&self.ring, &self.meter);
        let mixed = ring
            .subtract_multiple(larger.clone(), &mixer, &smaller, meter)
            .ok()?;
        let redundant = ring
            .subtract_multiple(larger.clone(), &raiser, &smaller, meter)
            .ok()?;
        let keeps_lead = |p: &Polynomial| {
            p.terms()
                .first()
                .is_some_and(|term| term.monomial == *larger.leading_monomial())
        };
        if !keeps_lead(&mixed)
            || keeps_lead(&redundant)
            || redundant.is_zero()
            || scale.coefficient.abs() < num_rational::BigRational::from_integer(2.into())
        {
            return None;
        }
        let mut list = vec![
            ring.monic(&mixed, meter).ok()?,
            ring.scale(&scale, &smaller, meter).ok()?,
            ring.monic(&redundant, meter).ok()?,
        ];
        self.dice.shuffle(&mut list);
        list.iter()
            .all(|p| is_handy(p) && p.terms().len() > 1)
            .then(|| Draft::of(list))
    }

    pub fn possible_basis(&mut self) -> Option<Draft> {
        let mut list = self.basis_of_size(self.by_level([2, 3, 3]))?;
        self.dice.shuffle(&mut list);
        let run = self.run(&list, list.len())?;
        // One sign is all that tells the two answers apart, so the look of the list gives nothing away.
        let mut terms = list[0].terms().to_vec();
        terms.get_mut(1)?.coefficient *= num_bigint::BigInt::from(-1);
        let spoilt = [&[self.ring.sum(terms)], &list[1..]].concat();
        let fails = |pair: Pair| {
            let s = self
                .ring
                .s_polynomial(&spoilt[pair.i], &spoilt[pair.j], &self.meter)
                .ok()?;
            let division = self.ring.divide(&s.value, &spoilt, &self.meter).ok()?;
            (division.subtractions.len() <= MOST_SUBTRACTIONS && is_handy(&division.remainder))
                .then_some(!division.remainder.is_zero())
        };
        let failures: Vec<bool> = pairs_among(list.len()).map(fails).collect::<Option<_>>()?;
        (run.divisions > 0 && failures.contains(&true)).then(|| {
            Draft::of(if self.wish.is_multiple_of(2) {
                list
            } else {
                spoilt
            })
        })
    }

    /// A pair at its turn in a real run, after the pairs that are done by then.
    pub fn pair_in_a_run(&mut self) -> Option<Draft> {
        let generators = self.generators(&[2, 2], 3)?;
        if self.level == 1 {
            let is_coprime = generators[0]
                .leading_monomial()
                .is_coprime_to(generators[1].leading_monomial());
            let share = |a: &Polynomial, b: &Polynomial| {
                !a.terms()[1].monomial.is_coprime_to(b.leading_monomial())
            };
            // The tails share variables, to tempt.
            let is_wished =
                is_coprime == self.wish.is_multiple_of(2) && share(&generators[0], &generators[1]);
            return is_wished.then(|| Draft {
                picks: vec![Pair { i: 0, j: 1 }],
                ..Draft::of(generators)
            });
        }
        let run = self.run(&generators, 5)?;
        let turn = self.dice.below(run.pairs.len() as u32) as usize;
        let ((pair, size), picks): (_, Vec<Pair>) = (
            run.pairs[turn],
            run.pairs[..=turn].iter().map(|(pair, _)| *pair).collect(),
        );
        let leads = Polynomial::leading_monomials(&run.basis[..size]);
        let lcm = leads[pair.i].lcm(&leads[pair.j]);
        let thirds: Vec<usize> = (0..size)
            .filter(|&k| k != pair.i && k != pair.j && leads[k].divides(&lcm))
            .collect();
        let is_chained = thirds.iter().any(|&k| {
            picks.contains(&Pair::new(pair.i, k)) && picks.contains(&Pair::new(pair.j, k))
        });
        let is_wished = match (
            self.wish % 3,
            leads[pair.i].is_coprime_to(&leads[pair.j]),
            is_chained,
        ) {
            (0, true, false) | (1, false, true) => true,
            // At the top level a third element tempts, though one of its pairs still waits.
            (2, false, false) => self.level == 2 || !thirds.is_empty(),
            _ => false,
        };
        (is_wished && size == usize::from(self.level) + 1).then(|| Draft {
            picks,
            ..Draft::of(run.basis[..size].to_vec())
        })
    }

    pub fn possible_member(&mut self) -> Option<Draft> {
        let ideal = self.generators(&[2, 2], 3)?;
        let run = self
            .run(&ideal, self.by_level([2, 3, 4]))
            .filter(|run| run.fruitful.len() + 1 == usize::from(self.level))?;
        let basis = self.reduced(&run.basis)?;
        let (first, second, stray) = (self.term(2, 2), self.term(1, 2), self.term(1, 2));
        let (ring, meter) = (&self.ring, &self.meter);
        let multiple = ring.scale(&first, &run.basis[0], meter).ok()?;
        let member = ring
            .subtract_multiple(multiple, &second, run.basis.last()?, meter)
            .ok()?;
        let is_wished = self.wish.is_multiple_of(2);
        // Both kinds have as many terms, so that counting them gives nothing away.
        let mut terms = member.terms().to_vec();
        if !is_wished {
            terms.last_mut()?.coefficient += stray.coefficient;
        }
        let f = ring.sum(terms);
        let division = ring.divide(&f, &basis, meter).ok()?;
        let misleads = self.level == 1 || !ring.divide(&f, &ideal, meter).ok()?.remainder.is_zero();
        let is_easy = f.terms().len() >= 3
            && is_handy(&f)
            && (2..=5).contains(&division.subtractions.len())
            && is_handy(&division.remainder);
        (is_easy && misleads && division.remainder.is_zero() == is_wished).then(|| Draft {
            f: Some(f),
            ..Draft::of(ideal)
        })
    }

    pub fn finite_staircase(&mut self) -> Option<Draft> {
        let mut ideal = match self.level {
            1 => {
                let (across, up) = (2 + self.dice.below(3), 2 + self.dice.below(3));
                let corners = [
                    [across, 0],
                    [1 + self.dice.below(across - 1), 1 + self.dice.below(up - 1)],
                    [0, up],
                ];
                corners
                    .iter()
                    .map(|corner| self.ring.integer_polynomial(&[(1, corner)]))
                    .collect()
            }
            2 => self.basis_of_size(3)?,
            _ => self.generators(&[2, 2], 3)?,
        };
        self.dice.shuffle(&mut ideal);
        self.run(&ideal, 4)
            .filter(|run| run.fruitful.is_empty() == (self.level < 3))?;
        let corners =
            Polynomial::leading_monomials(&reduced_basis(&self.ring, &ideal, &self.meter).ok()?);
        // A third corner makes the staircase differ from its bounding box.
        (corners.len() == 3 && standard_monomials(&corners, 2, 14)?.len() >= 4)
            .then(|| Draft::of(ideal))
    }

    /// Fewer solutions than standard monomials. Each has y = a, b or 0, or else x a whole number.
    pub fn repeated_solutions(&mut self) -> Option<Draft> {
        let [a, b] = [(); 2].map(|()| i64::from(self.dice.below(5)) - 2);
        let [c, d] = [(); 2].map(|()| self.dice.integer(2));
        let of = |terms: &[(i64, [u32; 2])]| {
            self.ring
                .integer_polynomial(&terms.iter().map(|(c, e)| (*c, &e[..])).collect::<Vec<_>>())
        };
        let two_roots = [(1, [0, 2]), (-a - b, [0, 1]), (a * b, [0, 0])];
        let three_roots = two_roots.map(|(c, [_, power])| (c, [0, power + 1]));
        let parabola = [(1, [2, 0]), (-c, [0, 1]), (c * a, [0, 0])];
        let mut ideal = match (self.level, self.wish % 2) {
            (1, 0) => vec![
                of(&[(1, [1, 0]), (c, [0, 1]), (d, [0, 0])]),
                of(&three_roots),
            ],
            (1, _) => vec![of(&[(1, [2, 0]), (c * d, [0, 0])]), of(&three_roots)],
            (2, 0) => vec![of(&parabola), of(&two_roots)],
            (2, _) => vec![of(&[(1, [2, 0]), (-c, [1, 1])]), of(&three_roots)],
            // A conic that touches the parabola.
            (_, 0) => {
                vec![
                    of(&[
                        &two_roots[..],
                        &parabola.map(|(c, exponents)| (c * d, exponents)),
                    ]
                    .concat()),
                    of(&parabola),
                ]
            }
            _ => vec![
                of(&[
                    (1, [1, 1]),
                    (-a, [1, 0]),
                    (d, [0, 2]),
                    (-d * (a + b), [0, 1]),
                    (d * a * b, [0, 0]),
                ]),
                of(&[(1, [2, 0]), (c, [1, 0])]),
            ],
        };
        self.dice.shuffle(&mut ideal);
        let basis = self.reduced(&self.run(&ideal, 4)?.basis)?;
        let count = |basis: &[Polynomial]| {
            let leads: Vec<Monomial> = Polynomial::leading_monomials(basis);
            standard_monomials(&leads, 2, 6).map(|standard| standard.len())
        };
        let (all, distinct) = (
            count(&basis)?,
            count(&radical(&self.ring, &basis, &self.meter).ok()?)?,
        );
        (1..all).contains(&distinct).then(|| Draft::of(ideal))
    }
}
