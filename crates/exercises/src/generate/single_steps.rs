//! Exercises of one step: ordering terms, a division, an S-polynomial.

use algebra::{Monomial, Order};
use num_traits::{One, Signed};

use super::dice::is_handy;
use super::{Draft, Maker, Polynomial};
use crate::Task;
use crate::slips::{self, Rival, sorted, support};

fn all_differ<T>(items: &[T], are_alike: impl Fn(&T, &T) -> bool) -> bool {
    (0..items.len()).all(|later| {
        items[..later]
            .iter()
            .all(|earlier| !are_alike(earlier, &items[later]))
    })
}

impl Maker {
    pub fn terms_to_order(&mut self, task: Task) -> Option<Draft> {
        let f = self.polynomial(self.by_level([4, 5, 6]), self.by_level([5, 4, 4]), 7);
        let backwards = Rival {
            order: Order::Grlex,
            ranking: (0..self.ring.variables()).rev().collect(),
        }
        .as_order();
        let orders = match self.level {
            3 => vec![Order::Grevlex, Order::Grlex, backwards],
            _ => vec![Order::Lex, Order::Grlex],
        };
        let asked = if task == Task::Lead {
            1
        } else {
            f.terms().len()
        };
        let answers: Vec<Vec<Monomial>> = orders
            .iter()
            .map(|order| sorted(order, support(&f))[..asked].to_vec())
            .collect();
        // Past the first level, a tie must be broken at the top.
        let [first, second] = [0, 1].map(|place| &f.terms()[place].monomial);
        let has_tie = match self.ring.order() {
            Order::Lex => first.exponents()[0] == second.exponents()[0],
            _ => first.degree() == second.degree(),
        };
        (all_differ(&answers, PartialEq::eq)
            && !f.leading_term().coefficient.abs().is_one()
            && (has_tie || self.level == 1))
            .then(|| Draft {
                f: Some(f),
                ..Draft::default()
            })
    }

    pub fn division(&mut self) -> Option<Draft> {
        let lead = if self.level == 3 {
            2 + self.dice.below(2)
        } else {
            1
        };
        let mut divisors = vec![self.led_by(lead, 2, 2, 2)];
        divisors.extend((self.level > 1).then(|| self.led_by(1, 2, 2, 2)));
        self.dice.shuffle(&mut divisors);
        let f = self.led_by(1, 3, 4, 3);
        let [first, last] =
            [&divisors[0], &divisors[divisors.len() - 1]].map(Polynomial::leading_monomial);
        if divisors.iter().any(|g| g.degree() < 2)
            || (self.level > 1 && (first.divides(last) || last.divides(first)))
        {
            return None;
        }
        let (ring, meter) = (&self.ring, &self.meter);
        let division = ring.divide(&f, &divisors, meter).ok()?;
        let uses_all = (0..divisors.len()).all(|divisor| {
            !division.quotient(divisor).is_zero() && is_handy(&division.quotient(divisor))
        });
        let (least, most) = self.by_level([(2, 3), (3, 4), (3, 5)]);
        let remainder = division.remainder;
        let has_fraction = remainder
            .terms()
            .iter()
            .any(|term| !term.coefficient.is_integer());
        if !(least..=most).contains(&division.subtractions.len())
            || !uses_all
            || remainder.terms().len() < 2
            || !is_handy(&remainder)
        {
            return None;
        }
        let mut answers = vec![
            remainder,
            slips::stopped_early(ring, &f, &divisors, meter).ok()?,
        ];
        if self.level > 1 {
            let swapped: Vec<Polynomial> = divisors.iter().rev().cloned().collect();
            let one_pass = slips::one_pass(ring, &f, &divisors, meter).ok()?;
            // Otherwise it is a true remainder, by other choices.
            ring.subtractions(&one_pass, &divisors).next()?;
            answers.extend([one_pass, ring.divide(&f, &swapped, meter).ok()?.remainder]);
        }
        (all_differ(&answers, |a, b| ring.ratio(a, b).is_some())
            && has_fraction == (self.level == 3))
            .then(|| Draft {
                f: Some(f),
                ..Draft::of(divisors)
            })
    }

    pub fn pair(&mut self) -> Option<Draft> {
        let leads = [(); 2].map(|()| {
            if self.level == 1 {
                1
            } else {
                1 + self.dice.below(4)
            }
        });
        let (terms, degree) = (
            self.by_level([[2, 2], [3, 2], [3, 3]]),
            self.by_level([3, 4, 3]),
        );
        let [f, g] = [0, 1].map(|place| self.led_by(leads[place], terms[place], degree, 3));
        let (a, b) = (f.leading_monomial(), g.leading_monomial());
        if a.is_coprime_to(b)
            || a.divides(b)
            || b.divides(a)
            || (self.level > 1 && leads[0] == leads[1])
        {
            return None;
        }
        let s = self.ring.s_polynomial(&f, &g, &self.meter).ok()?.value;
        let slips = slips::s_polynomials(&self.ring, &f, &g, &self.meter).ok()?;
        // With monic polynomials, there are no coefficients to ignore.
        let answers: Vec<&Polynomial> = slips
            .iter()
            .skip(usize::from(self.level == 1))
            .map(|(_, slip)| slip)
            .chain([&s])
            .collect();
        (is_handy(&s)
            && s.terms().len() >= 2
            && all_differ(&answers, |a, b| self.ring.ratio(a, b).is_some()))
        .then(|| Draft::of(vec![f, g]))
    }
}
