//! The steps before the first pair.

use algebra::buchberger::Pair;
use document::{Block, ListedPolynomial, Scene, Sentence, counted, math, prose};

use crate::narration::Narrator;

impl Narrator<'_> {
    pub(super) fn inputs(&self) -> Scene {
        let lead = prose!(
            "Replacing an input by its remainder on division by the others keeps the ideal the same, and can save many \
             pairs. This goes on until no input changes."
        );
        self.leading_terms(Scene::new(
            prose!("First reduce the inputs by one another"),
            lead,
        ))
    }

    pub(super) fn input_reduced(&self, member: usize, after: &ListedPolynomial) -> Scene {
        let name = self.name(member);
        let lead = prose!(
            "A term of {} is divisible by the leading monomial of another input.",
            name
        );
        let outcome = match after.polynomial.is_zero() {
            true => prose!(
                "The remainder is zero, so the others already generate {}. It is dropped.",
                name
            ),
            false => prose!(
                "The remainder takes the place of {}. The ideal stays the same.",
                name
            ),
        };
        self.replacement(
            Scene::new(prose!("Reduce the input {}", name), lead),
            member,
            after,
            outcome,
        )
    }

    /// A member is divided by the others, and replaced by its remainder.
    pub(super) fn replacement(
        &self,
        scene: Scene,
        member: usize,
        after: &ListedPolynomial,
        outcome: Sentence,
    ) -> Scene {
        let (name, division) = (
            self.name(member),
            self.cursor
                .division()
                .expect("a replacement has a division"),
        );
        let scene = scene.part(
            "Divide by the others",
            "Largest term first.",
            self.division(division, &name),
        );
        if !self.cursor.is_finished() {
            return scene;
        }
        let mut blocks = vec![Block::Callout(Some(member), outcome)];
        if !after.polynomial.is_zero() {
            blocks.push(Block::Text(prose!(
                "From now on, {}.",
                math!(
                    "{} = {}",
                    name,
                    self.notation.with_lead_marked(&after.polynomial)
                )
            )));
        }
        scene.part("Keep the remainder", "", blocks)
    }

    pub(super) fn start(&self) -> Scene {
        let count = self.cursor.element_count();
        if count == 0 {
            let lead = prose!(
                "Every input is zero, so this is the zero ideal. There are no pairs to test."
            );
            return Scene::new(prose!("There is nothing to start with"), lead);
        }
        let scene = match self.cursor.setup().pair_options().autoreduce {
            true => Scene::new(
                prose!("The inputs are reduced"),
                prose!(
                    "No leading monomial divides a term of another input. Numbered afresh, they start the basis."
                ),
            ),
            false => Scene::new(
                prose!("Start with the generators"),
                prose!(
                    "The goal is a Gröbner basis: generators so complete that every nonzero polynomial in the ideal has a \
                     leading term divisible by one of theirs."
                ),
            ),
        };
        let pairs = match Pair::count_among(count) {
            0 => prose!("One polynomial forms no pair, so it is already a Gröbner basis."),
            pairs => prose!(
                "Cancelling the leading terms of two elements can uncover a leading term that is missing. Each pair is \
                 tested for that: {} to begin with.",
                counted(pairs, "pair")
            ),
        };
        self.leading_terms(scene)
            .part("Queue the pairs", "", vec![Block::Text(pairs)])
    }
}
