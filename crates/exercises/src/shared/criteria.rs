//! Whether a pair may be skipped, by the coprime criterion or the chain criterion.

use algebra::buchberger::Pair;
use algebra::{Monomial, Polynomial};
use document::{Formula, Sentence, formula, sentence};
use problem::Key;

use super::worked;
use crate::answer::{Criterion, Form};
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::named_list::NamedList;
use crate::question::Question;

/// An element outside a pair whose leading monomial divides the pair's lcm.
pub struct ThirdElement {
    pub place: usize,
    /// One of its pairs with the two that is not done. If there is none, it completes a chain.
    pub waiting: Option<Pair>,
}

/// The first that completes a chain, or failing that, the first of any.
pub fn third_element(leads: &[Monomial], pair: Pair, done: &[Pair]) -> Option<ThirdElement> {
    let lcm = leads[pair.i].lcm(&leads[pair.j]);
    let mut first = None;
    for (place, lead) in leads.iter().enumerate() {
        if place == pair.i || place == pair.j || !lead.divides(&lcm) {
            continue;
        }
        let links = [Pair::new(pair.i, place), Pair::new(pair.j, place)];
        let waiting = links.into_iter().find(|link| !done.contains(link));
        let third = ThirdElement { place, waiting };
        if waiting.is_none() {
            return Some(third);
        }
        first.get_or_insert(third);
    }
    first
}

/// A pair at its turn in a run.
pub struct PairToSkip<'a> {
    pub context: &'a TaskContext,
    pub list: NamedList<'a>,
    pub pair: Pair,
    pub done: &'a [Pair],
}

impl PairToSkip<'_> {
    fn third_element(&self) -> Option<ThirdElement> {
        let leads = Polynomial::leading_monomials(self.list.polynomials);
        third_element(&leads, self.pair, self.done)
    }

    fn has_chain(&self) -> bool {
        self.third_element()
            .is_some_and(|third| third.waiting.is_none())
    }

    fn lcm(&self) -> Formula {
        self.context.monomial(&self.list.lcm(self.pair))
    }

    /// The first criterion that applies.
    pub fn criterion(&self) -> Criterion {
        if self.list.has_coprime_leads(self.pair) {
            Criterion::Coprime
        } else if self.has_chain() {
            Criterion::Chain
        } else {
            Criterion::Neither
        }
    }

    pub fn question(&self, prompt: Sentence) -> Question {
        let criteria = sentence!(
            "Coprime: the two leading monomials share no variable. Chain: a third leading \
             monomial divides their lcm, and its pairs with both are done."
        );
        let first_line = sentence!(
            "The leading monomials are {first} and {second}, and their lcm is {lcm}.",
            first = self.list.lead_formula(self.pair.i),
            second = self.list.lead_formula(self.pair.j),
            lcm = self.lcm()
        );
        let picks = [self.done, &[self.pair]].concat();
        let solution = worked::at_pair(self.context, self.list.polynomials, &picks);
        Question {
            prompt,
            form: Form::Criterion,
            hints: [criteria, first_line],
            solution: solution.with(Key::Criteria, "chain"),
            key: self.criterion().name().to_owned(),
        }
    }

    pub fn mark(&self, answer: Criterion) -> Marking {
        let is_coprime = self.list.has_coprime_leads(self.pair);
        match answer {
            Criterion::Coprime => Marking::new(is_coprime, self.explain_coprime()),
            Criterion::Chain => Marking::new(self.has_chain(), self.explain_chain()),
            Criterion::Neither => match self.criterion() {
                Criterion::Coprime => Marking::wrong(self.explain_coprime()),
                Criterion::Chain => Marking::wrong(self.explain_chain()),
                Criterion::Neither => Marking::right(Sentence::paragraph([
                    self.explain_coprime(),
                    self.explain_chain(),
                ])),
            },
        }
    }

    fn shared_variable(&self) -> Option<usize> {
        let first = self.list.lead(self.pair.i).exponents();
        let second = self.list.lead(self.pair.j).exponents();
        (0..first.len()).find(|&variable| first[variable] > 0 && second[variable] > 0)
    }

    fn explain_coprime(&self) -> Sentence {
        let first = self.list.lead_formula(self.pair.i);
        let second = self.list.lead_formula(self.pair.j);
        match self.shared_variable() {
            Some(variable) => sentence!(
                "The leading monomials are {first} and {second}, which share {variable}.",
                first,
                second,
                variable = self.context.notation.variable(variable)
            ),
            None => sentence!(
                "The leading monomials are {first} and {second}, which share no variable.",
                first,
                second
            ),
        }
    }

    fn explain_chain(&self) -> Sentence {
        let lcm = self.lcm();
        let Some(third) = self.third_element() else {
            return sentence!("No other leading monomial divides the lcm {lcm}.", lcm);
        };
        let lead = formula!(
            "LM({name}) = {monomial}",
            name = self.list.name(third.place),
            monomial = self.list.lead_formula(third.place)
        );
        match third.waiting {
            Some(waiting) => sentence!(
                "{lead} divides the lcm {lcm}, but {waiting} is not done yet.",
                lead,
                lcm,
                waiting = self.list.pair_name(waiting)
            ),
            None => sentence!(
                "{lead} divides the lcm {lcm}, and both {first} and {second} are done.",
                lead,
                lcm,
                first = self.list.pair_name(Pair::new(self.pair.i, third.place)),
                second = self.list.pair_name(Pair::new(self.pair.j, third.place))
            ),
        }
    }
}
