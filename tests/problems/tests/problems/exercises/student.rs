//! A student who works an exercise from the definitions, and who can make each of the usual mistakes.
//! None of this goes through the code that marks.

use algebra::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use algebra::factor::Exact;
use algebra::{Meter, Monomial, Order, Rationals, Ring, Term};
use document::{Detail, Notation, to_display, to_rational};
use exercises::Exercise;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

pub struct Student<'a> {
    exercise: &'a Exercise,
    ring: Ring<Rationals>,
    notation: Notation,
    given: Vec<Exact>,
    f: Exact,
}

/// The right answer, entry by entry, and each mistake's name with what it leads to.
pub struct Answers {
    pub right: Vec<Exact>,
    pub word: Option<String>,
    pub mistakes: Vec<(&'static str, String)>,
}

fn bare(monomial: &Monomial) -> Term<BigRational> {
    Term {
        coefficient: BigRational::one(),
        monomial: monomial.clone(),
    }
}

impl<'a> Student<'a> {
    pub fn new(exercise: &'a Exercise) -> Self {
        let setup = &exercise.setup;
        let ring = Ring::new(Rationals, setup.variables.len(), setup.order.clone());
        Self {
            exercise,
            ring,
            notation: setup.notation(Detail::WHOLE),
            given: setup.generators.iter().filter_map(to_rational).collect(),
            f: setup
                .f
                .as_ref()
                .and_then(to_rational)
                .unwrap_or(Exact::zero()),
        }
    }

    pub fn write(&self, list: &[Exact]) -> String {
        list.iter()
            .map(|p| self.notation.polynomial(&to_display(p)).text())
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// Plain; smallest term first with no `*`; as LaTeX; and with `**` inside needless arithmetic.
    pub fn spellings(&self, list: &[Exact]) -> [String; 4] {
        let each = |spell: &dyn Fn(&Exact) -> String| {
            list.iter().map(spell).collect::<Vec<_>>().join(", ")
        };
        let backwards = |p: &Exact| {
            let terms: Vec<_> = to_display(p).terms().iter().rev().cloned().collect();
            self.notation
                .sum(&terms)
                .text()
                .replace('*', " ")
                .replace('-', "−")
        };
        let padded = |p: &Exact| {
            format!(
                "(2*({}) + 0*x)/2",
                self.notation
                    .polynomial(&to_display(p))
                    .text()
                    .replace('^', "**")
            )
        };
        [
            self.write(list),
            each(&backwards),
            each(&|p| self.notation.polynomial(&to_display(p)).tex()),
            each(&padded),
        ]
    }

    fn single(&self, monomial: &Monomial) -> Exact {
        self.ring.sum(vec![bare(monomial)])
    }

    fn leads(&self, list: &[Exact]) -> Vec<Exact> {
        list.iter()
            .map(|g| self.single(g.leading_monomial()))
            .collect()
    }

    fn remainder(&self, f: &Exact, by: &[Exact]) -> Exact {
        self.ring
            .divide(f, by, &Meter::unlimited())
            .unwrap()
            .remainder
    }

    /// The textbook's basis, and the numbers of divisions and of subtractions that it took.
    pub fn buchberger(&self) -> (Vec<Exact>, usize, usize) {
        let meter = Meter::unlimited();
        let mut run = Buchberger::new(
            &self.ring,
            self.given.to_vec(),
            Strategy::First,
            Criteria::Coprime,
            &meter,
        )
        .unwrap();
        let (mut divisions, mut subtractions) = (0, 0);
        while let Some(step) = run.step().unwrap() {
            if let PairStep::Reduced { division, .. } = step {
                (divisions, subtractions) =
                    (divisions + 1, subtractions + division.subtractions.len());
            }
        }
        (run.basis().to_vec(), divisions, subtractions)
    }

    pub fn work(&self) -> Answers {
        let list = |(right, mistakes)| Answers {
            right,
            word: None,
            mistakes,
        };
        let word = |word: &str, mistakes| Answers {
            right: Vec::new(),
            word: Some(word.to_owned()),
            mistakes,
        };
        match self.exercise.task.name() {
            "lead" | "sort" => list(self.order_terms()),
            "remainder" => list(self.divide()),
            "spoly" => list(self.s_polynomial()),
            "groebner" | "reduced" | "lt-ideal" | "standard" => list(self.use_basis()),
            "skip" => word(self.criterion(), Vec::new()),
            "is-groebner" if self.buchberger().0 == self.given => word("yes", Vec::new()),
            "is-groebner" => word("no", vec![("input-leads", "yes".into())]),
            "member" => {
                let f = &self.f;
                match (
                    self.remainder(f, &self.buchberger().0).is_zero(),
                    self.remainder(f, &self.given).is_zero(),
                ) {
                    (true, false) => word("yes", vec![("other-divisor-order", "no".into())]),
                    (is_member, _) => word(if is_member { "yes" } else { "no" }, Vec::new()),
                }
            }
            "eliminate" => {
                let right: Vec<Exact> = self
                    .buchberger()
                    .0
                    .into_iter()
                    .filter(|g| g.degree_in(0) == 0)
                    .collect();
                list((right, vec![("ideal-changed", "y - 17".into())]))
            }
            "solve" => {
                let points: Vec<String> = self
                    .points()
                    .into_iter()
                    .map(|[x, y]| format!("({x}, {y})"))
                    .collect();
                word(&points.join(", "), Vec::new())
            }
            "count" => {
                let all = self.outside(&self.buchberger().0).len();
                word(
                    &self.points().len().to_string(),
                    vec![("counted-multiplicity", all.to_string())],
                )
            }
            other => panic!("the student cannot do {other} yet"),
        }
    }

    fn order_terms(&self) -> (Vec<Exact>, Vec<(&'static str, String)>) {
        let terms = self.f.terms();
        let count = if self.exercise.task.name() == "lead" {
            1
        } else {
            terms.len()
        };
        let sorted = |key: &dyn Fn(Vec<i64>, i64) -> Vec<i64>| {
            let mut terms = terms.to_vec();
            terms.sort_by_key(|term| {
                key(
                    term.monomial
                        .exponents()
                        .iter()
                        .map(|&e| e.into())
                        .collect(),
                    term.monomial.degree() as i64,
                )
            });
            terms
                .into_iter()
                .rev()
                .take(count)
                .map(|term| self.ring.sum(vec![term]))
                .collect::<Vec<_>>()
        };
        let (lex, grlex) = (
            sorted(&|e, _| e),
            sorted(&|e, degree| [vec![degree], e].concat()),
        );
        let (right, mut mistakes) = match self.ring.order() {
            Order::Lex => (lex, vec![("other-order", self.write(&grlex))]),
            Order::Grlex => (grlex, vec![("other-order", self.write(&lex))]),
            _ => {
                let backwards = sorted(&|e, degree| vec![degree, e[2], e[1], e[0]]);
                let mistakes = vec![
                    ("other-order", self.write(&grlex)),
                    ("reversed-grlex", self.write(&backwards)),
                ];
                (sorted(&|e, degree| vec![degree, -e[2], -e[1]]), mistakes)
            }
        };
        mistakes
            .extend((count == 1).then(|| ("monomial-for-term", self.write(&self.leads(&right)))));
        (right, mistakes)
    }

    fn divide(&self) -> (Vec<Exact>, Vec<(&'static str, String)>) {
        let f = &self.f;
        let (right, mut stuck) = (self.remainder(f, &self.given), f.clone());
        while let Some(g) = self
            .given
            .iter()
            .find(|g| g.leading_monomial().divides(stuck.leading_monomial()))
        {
            let (lead, own) = (stuck.leading_term(), g.leading_term());
            let factor = Term {
                coefficient: &lead.coefficient / &own.coefficient,
                monomial: lead.monomial.checked_div(&own.monomial).unwrap(),
            };
            stuck = self
                .ring
                .subtract_multiple(stuck, &factor, g, &Meter::unlimited())
                .unwrap();
        }
        let mut mistakes = vec![
            ("stopped-early", self.write(&[stuck])),
            (
                "rescaled",
                format!("36({})", self.write(std::slice::from_ref(&right))),
            ),
        ];
        if let [first, second] = &self.given[..] {
            let in_turn = self.remainder(&self.remainder(f, &self.given[..1]), &self.given[1..]);
            let swapped = self.remainder(f, &[second.clone(), first.clone()]);
            mistakes.extend([
                ("one-pass", self.write(&[in_turn])),
                ("other-divisor-order", self.write(&[swapped])),
            ]);
        }
        (vec![right], mistakes)
    }

    fn s_polynomial(&self) -> (Vec<Exact>, Vec<(&'static str, String)>) {
        let [f, g] = [0, 1].map(|place| self.write(&self.given[place..=place]));
        let [a, b] = [0, 1].map(|place| self.given[place].leading_term());
        let lcm = a.monomial.lcm(&b.monomial);
        let monomial = |monomial: &Monomial| self.notation.monomial(monomial).text();
        let [u, v] = [a, b].map(|lead| monomial(&lcm.checked_div(&lead.monomial).unwrap()));
        let (p, q, lcm) = (&a.coefficient, &b.coefficient, monomial(&lcm));
        let mut mistakes = vec![
            ("sign-slip", format!("{u}*({f})/{p} + {v}*({g})/{q}")),
            (
                "sign-slip",
                format!("{u}*({f})/{p} + {v}*({g})/{q} - 2*{lcm}"),
            ),
            (
                "product-for-lcm",
                format!(
                    "{}*({f})/{p} - {}*({g})/{q}",
                    monomial(&b.monomial),
                    monomial(&a.monomial)
                ),
            ),
        ];
        mistakes
            .extend((p != q).then(|| ("coefficients-ignored", format!("{u}*({f}) - {v}*({g})"))));
        let mut crossed = self.exercise.problem.clone();
        crossed.set(
            problem::Key::Ideal,
            format!("{q}*{u}*({f}) - {p}*{v}*({g})"),
        );
        (
            crate::support::read(&crossed)
                .unwrap()
                .generators
                .iter()
                .filter_map(to_rational)
                .collect(),
            mistakes,
        )
    }

    fn criterion(&self) -> &'static str {
        let (pair, done) = self
            .exercise
            .setup
            .pair_options()
            .picks
            .split_last()
            .unwrap();
        let (a, b) = (
            self.given[pair.i].leading_monomial(),
            self.given[pair.j].leading_monomial(),
        );
        let links = |k: usize| {
            done.iter()
                .filter(|d| {
                    [pair.i, pair.j]
                        .iter()
                        .any(|&own| (d.i, d.j) == (own.min(k), own.max(k)))
                })
                .count()
        };
        match () {
            () if a.times(b).unwrap() == a.lcm(b) => "coprime",
            () if (0..self.given.len())
                .any(|k| links(k) == 2 && self.given[k].leading_monomial().divides(&a.lcm(b))) =>
            {
                "chain"
            }
            () => "no",
        }
    }

    fn outside(&self, list: &[Exact]) -> Vec<Exact> {
        let all = (0..16).flat_map(|a| (0..16).map(move |b| Monomial::new([a, b])));
        all.filter(|m| list.iter().all(|g| !g.leading_monomial().divides(m)))
            .map(|m| self.single(&m))
            .collect()
    }

    fn use_basis(&self) -> (Vec<Exact>, Vec<(&'static str, String)>) {
        let (basis, meter) = (self.buchberger().0, Meter::unlimited());
        let monic: Vec<Exact> = basis
            .iter()
            .map(|g| self.ring.monic(g, &meter).unwrap())
            .collect();
        let mut minimal = monic.clone();
        for g in monic.iter().rev() {
            if minimal
                .iter()
                .any(|other| other != g && other.leading_monomial().divides(g.leading_monomial()))
            {
                minimal.retain(|other| other != g);
            }
        }
        let others = |g: &Exact| {
            minimal
                .iter()
                .filter(|other| *other != g)
                .cloned()
                .collect::<Vec<_>>()
        };
        let reduced: Vec<Exact> = minimal
            .iter()
            .map(|g| self.remainder(g, &others(g)))
            .collect();
        let mut mistakes = Vec::new();
        let right = match self.exercise.task.name() {
            "lt-ideal" => {
                mistakes.push(("input-leads", self.write(&self.leads(&self.given))));
                self.leads(&basis)
            }
            "standard" => {
                let (right, naive) = (self.outside(&basis), self.outside(&self.given));
                mistakes.push(("wrong-staircase", self.write(&right[1..])));
                mistakes.push((
                    "wrong-staircase",
                    self.write(&[right.clone(), self.leads(&minimal)].concat()),
                ));
                mistakes.extend(
                    (naive != right && naive.len() < 16)
                        .then(|| ("input-leads", self.write(&naive))),
                );
                right
            }
            "groebner" => {
                mistakes.push(("zero-or-one", format!("{}, 0", self.write(&basis))));
                mistakes.push(("ideal-changed", self.write(&basis[..1])));
                mistakes
                    .extend((basis.len() > 3).then(|| ("pair-missed", self.write(&basis[..3]))));
                let s = self
                    .ring
                    .s_polynomial(&basis[0], &basis[1], &meter)
                    .unwrap()
                    .value;
                let is_undivided = basis.len() > 3 && self.remainder(&s, &self.given) != s;
                mistakes.extend(
                    is_undivided
                        .then(|| ("not-divided", self.write(&[&self.given[..], &[s]].concat()))),
                );
                basis
            }
            _ => {
                mistakes.push(("not-minimal", self.write(&monic)));
                mistakes.push((
                    "not-monic",
                    format!(
                        "3({}), {}",
                        self.write(&reduced[..1]),
                        self.write(&reduced[1..])
                    ),
                ));
                mistakes
                    .extend((minimal != reduced).then(|| ("not-reduced", self.write(&minimal))));
                reduced
            }
        };
        (right, mistakes)
    }

    /// Tries every point of GF(73)², where −1, 2 and 3 are squares, so that every solution of these exercises lies there.
    fn points(&self) -> Vec<[i64; 2]> {
        let term = |term: &Term<BigRational>| {
            (
                term.coefficient.to_integer().to_i64().unwrap(),
                term.monomial.exponents()[0],
                term.monomial.exponents()[1],
            )
        };
        let equations: Vec<Vec<_>> = self
            .given
            .iter()
            .map(|g| g.terms().iter().map(term).collect())
            .collect();
        let is_solution = |x: i64, y: i64| {
            equations.iter().all(|g| {
                g.iter()
                    .map(|&(c, a, b)| c * x.pow(a) * y.pow(b))
                    .sum::<i64>()
                    % 73
                    == 0
            })
        };
        (0..73 * 73)
            .map(|point| [point / 73 - 36, point % 73 - 36])
            .filter(|&[x, y]| is_solution(x, y))
            .collect()
    }
}
