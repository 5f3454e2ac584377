//! The steps after the last pair.

use std::collections::BTreeMap;
use std::rc::Rc;

use algebra::Monomial;
use algebra::monomial_ideal::unbounded_variables;
use document::{
    BasisEntry, Block, EntryState, ListedPolynomial, Scene, Sentence, counted, math, prose,
};
use num_traits::{One, Zero};
use syntax::{FieldName, order_name};

use crate::narration::{LeadIdeal, Narrator, with_checks};
use crate::trace::{Conclusion, Event, PairOutcome};

impl Narrator<'_> {
    pub(super) fn complete(&self) -> Scene {
        let trace = &self.cursor.trace;
        let tally = |wanted: fn(PairOutcome) -> bool| {
            let steps = trace.steps().iter();
            steps
                .filter(|step| matches!(step.event, Event::Pair { outcome, .. } if wanted(outcome)))
                .count()
        };
        let (added, zero) = (
            tally(|outcome| matches!(outcome, PairOutcome::Added(_))),
            tally(|outcome| outcome == PairOutcome::Zero),
        );
        let counts = [
            (added, "added an element"),
            (zero, "reduced to zero"),
            (trace.pairs_settled() - added - zero, "needed no division"),
        ];
        let counts = counts
            .into_iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, what)| format!("{count} {what}"));
        let lead = match trace.pairs_settled() {
            0 => prose!("There were no pairs to test."),
            1 => prose!(
                "The one pair {}.",
                if zero == 1 {
                    "reduced to zero"
                } else {
                    "needed no division"
                }
            ),
            pairs => prose!(
                "Of {}, {}.",
                counted(pairs, "pair"),
                Sentence::listing(counts)
            ),
        };
        let reason = prose!(
            "Every S-polynomial now leaves remainder zero on division by the basis. So the leading monomials generate \
             the whole leading-term ideal:"
        );
        let ideal = math!(
            "{} = {}",
            self.notation.leading_term_ideal(),
            LeadIdeal::of(self.cursor).generators(&self.notation)
        );
        let next = prose!(
            "An ideal has many Gröbner bases. The next steps turn this one into the reduced basis, which is unique for the order."
        );
        Scene::new(prose!("No pair is left: this is a Gröbner basis"), lead)
            .part(
                "Buchberger’s criterion holds",
                "",
                vec![Block::Text(reason), Block::Formula(ideal)],
            )
            .part("Now tidy it", "", vec![Block::Text(next)])
    }

    pub(super) fn minimal(&self, dropped: &[(usize, usize)]) -> Scene {
        let lead = prose!(
            "An element is redundant if the leading monomial of another divides its own: the staircase is the same without it. Of equal ones, the first stays."
        );
        if dropped.is_empty() {
            let reason = Block::Callout(
                None,
                prose!("No leading monomial divides another, so every element stays."),
            );
            return Scene::new(prose!("No element is redundant"), lead).part(
                "Nothing to drop",
                "",
                vec![reason],
            );
        }
        let reason = |&(element, by): &(usize, usize)| {
            Block::Text(prose!(
                "Drop {}: {} is divisible by {}, from {}.",
                self.name(element),
                self.lead(element),
                self.lead(by),
                self.name(by)
            ))
        };
        let kept = Sentence::listing(
            self.cursor
                .corners()
                .into_iter()
                .map(|(element, _)| self.name(element)),
        );
        let kept = prose!(
            "That leaves {}: still a Gröbner basis, and now a minimal one.",
            kept
        );
        Scene::new(prose!("Drop the redundant elements"), lead)
            .part(
                "Compare the leading monomials",
                "",
                self.some_of(dropped, reason),
            )
            .part("A minimal basis", "", vec![Block::Callout(None, kept)])
    }

    pub(super) fn monic(&self, scaled: &[(usize, Rc<ListedPolynomial>)]) -> Scene {
        let lead = prose!(
            "In a reduced basis every leading coefficient is {}.",
            math!("1")
        );
        if scaled.is_empty() {
            let reason = Block::Callout(
                None,
                prose!("That already holds for every element that is left."),
            );
            return Scene::new(prose!("Every element is monic"), lead).part(
                "Nothing to scale",
                "",
                vec![reason],
            );
        }
        let division = |(element, after): &(usize, Rc<ListedPolynomial>)| {
            let before = &self.cursor.trace.elements[*element]
                .listed
                .polynomial
                .leading_term()
                .coefficient;
            let after = self.notation.with_lead_marked(&after.polynomial);
            Block::Text(prose!(
                "Divide {} by {} to get {}.",
                self.name(*element),
                self.notation.number(before),
                after
            ))
        };
        Scene::new(prose!("Make every element monic"), lead).part(
            "Divide by the leading coefficients",
            "",
            self.some_of(scaled, division),
        )
    }

    pub(super) fn tail_reduced(&self, member: usize, after: &ListedPolynomial) -> Scene {
        let name = self.name(member);
        let division = self
            .cursor
            .division()
            .expect("a replacement has a division");
        let first = &division.lines[0];
        let lead = prose!(
            "In a reduced basis no leading monomial divides a term of another element. But {} divides {}, in the tail of {}.",
            self.lead(first.divisor),
            self.notation.monomial(&division.columns[first.target()]),
            name
        );
        let outcome = prose!(
            "The remainder takes the place of {}. Its leading term is the same, and so is the staircase.",
            name
        );
        self.replacement(
            Scene::new(prose!("Reduce the tail of {}", name), lead),
            member,
            after,
            outcome,
        )
    }

    pub(super) fn tails_already_reduced(&self) -> Scene {
        let lead =
            prose!("In a reduced basis no leading monomial divides a term of another element.");
        let reason =
            prose!("Every term after a leading term already lies outside the leading-term ideal.");
        Scene::new(prose!("The tails are already reduced"), lead).part(
            "Nothing to divide",
            "",
            vec![Block::Callout(None, reason)],
        )
    }

    pub(super) fn result(&self, conclusion: &Conclusion) -> Scene {
        let setup = self.cursor.setup();
        let numbers: BTreeMap<Monomial, usize> = self
            .cursor
            .corners()
            .into_iter()
            .map(|(number, lead)| (lead, number))
            .collect();
        let member = |listed: &Rc<ListedPolynomial>| BasisEntry {
            number: numbers[listed.polynomial.leading_monomial()],
            listed: listed.clone(),
            state: EntryState::Unused,
        };
        let lead = prose!(
            "{}, over {}. It depends on the ideal, not on its generators.",
            match setup.variables.len() {
                1 => prose!("In the variable {}", self.notation.ranking()),
                _ => prose!(
                    "For {} with {}",
                    order_name(&setup.order),
                    self.notation.ranking()
                ),
            },
            setup.field_symbol()
        );
        let size = if conclusion.basis.is_empty() {
            "It is empty.".to_owned()
        } else {
            counted(conclusion.basis.len(), "polynomial") + "."
        };
        with_checks(
            Scene::new(prose!("The reduced Gröbner basis"), lead),
            &conclusion.lifted,
            setup,
        )
        .part(
            "The basis",
            size,
            vec![Block::Basis(conclusion.basis.iter().map(member).collect())],
        )
        .part(
            "What it means",
            "",
            vec![Block::Callout(None, self.meaning(conclusion))],
        )
    }

    fn meaning(&self, conclusion: &Conclusion) -> Sentence {
        let setup = self.cursor.setup();
        let place = match setup.field {
            FieldName::Rationals => prose!("over the complex numbers"),
            FieldName::Prime(_) => prose!("over the algebraic closure of {}", setup.field_symbol()),
        };
        match &conclusion.standard {
            _ if conclusion.basis.is_empty() => {
                prose!(
                    "This is the zero ideal: every point is a solution, so there are infinitely many {}.",
                    place
                )
            }
            Some(count) if count.is_zero() => prose!(
                "The basis is {}: the equations imply {}, so they have no solutions, even {}.",
                math!("⦃1⦄"),
                math!("1 = 0"),
                place
            ),
            Some(count) if count.is_one() => {
                prose!(
                    "There is 1 standard monomial, so the equations have exactly one solution {}.",
                    place
                )
            }
            Some(count) => prose!(
                "There are {} standard monomials, so the equations have finitely many solutions: {} {}, counted with multiplicity.",
                count.to_string(),
                count.to_string(),
                place
            ),
            None => {
                let leads: Vec<Monomial> = conclusion
                    .basis
                    .iter()
                    .map(|g| g.polynomial.leading_monomial().clone())
                    .collect();
                let endless = self
                    .notation
                    .variable(unbounded_variables(&leads, setup.variables.len())[0]);
                prose!(
                    "No leading monomial is a power of {} alone, so the standard monomials never end, and the equations have \
                     infinitely many solutions {}.",
                    endless,
                    place
                )
            }
        }
    }
}
