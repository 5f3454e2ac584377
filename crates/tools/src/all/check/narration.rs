//! The steps of "Is this a Gröbner basis?" that the stepper does not have.

use algebra::buchberger::Pair;
use document::{Block, Scene, counted, prose};

use super::verdict::Verdict;
use crate::names;
use crate::narration::Narrator;

impl Narrator<'_> {
    pub(super) fn check_start(&self) -> Scene {
        let lead = prose!(
            "By Buchberger’s criterion, it is one exactly when every S-polynomial leaves remainder zero on division by the list."
        );
        let pairs = prose!(
            "One failing pair settles it. The list has {}.",
            counted(Pair::count_among(self.cursor.element_count()), "pair")
        );
        self.leading_terms(Scene::new(prose!("Is this list a Gröbner basis?"), lead))
            .part("Test the pairs", "", vec![Block::Text(pairs)])
    }

    pub(super) fn verdict(&self, verdict: &Verdict) -> Scene {
        let offer =
            |label: &'static str| crate::narration::offer(label, names::STEPS, self.cursor.setup());
        if let Some(pair) = verdict.witness {
            let lead = prose!(
                "The pair {} is a witness: its S-polynomial leaves a remainder.",
                self.notation.pair(pair)
            );
            let said =
                prose!("Buchberger’s algorithm adds such remainders until every pair passes.");
            return Scene::new(prose!("This is not a Gröbner basis"), lead).part(
                "What is missing",
                "",
                vec![Block::Offer(said, offer("Complete it"))],
            );
        }
        let minimal = match verdict.redundant {
            Some((own, by)) => prose!(
                "No: {} is redundant, since the leading monomial {} of {} divides {}.",
                self.name(own),
                self.lead(by),
                self.name(by),
                self.lead(own)
            ),
            None if verdict.not_monic.is_some() => {
                prose!(
                    "Yes: no leading monomial divides another. Some books ask that it be monic too."
                )
            }
            None => prose!("Yes: no leading monomial divides another."),
        };
        let reduced = match (verdict.not_monic, &verdict.reducible) {
            _ if !verdict.is_minimal() => prose!("No: it is not even minimal."),
            (Some(own), _) => prose!("No: {} is not monic.", self.name(own)),
            (_, Some((own, monomial, by))) => prose!(
                "No: the leading monomial {} of {} divides {}, in the tail of {}.",
                self.lead(*by),
                self.name(*by),
                self.notation.monomial(monomial),
                self.name(*own)
            ),
            _ => prose!(
                "Yes: every element is monic, and no leading monomial divides a term of another."
            ),
        };
        let (title, reduced) = match (verdict.is_minimal(), verdict.is_reduced()) {
            (_, true) => ("This is the reduced Gröbner basis", Block::Text(reduced)),
            (true, false) => (
                "This is a minimal Gröbner basis",
                Block::Offer(reduced, offer("Reduce it")),
            ),
            (false, false) => (
                "This is a Gröbner basis",
                Block::Offer(reduced, offer("Reduce it")),
            ),
        };
        Scene::new(
            title,
            prose!("No S-polynomial leaves a remainder, so Buchberger’s criterion holds."),
        )
        .part("Is it minimal?", "", vec![Block::Text(minimal)])
        .part("Is it reduced?", "", vec![reduced])
    }
}
