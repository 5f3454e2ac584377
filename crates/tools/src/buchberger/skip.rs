//! Pairs that need no division.

use algebra::buchberger::{ChainRule, Pair, Skip};
use algebra::{Scaling, Term};
use document::{Block, Formula, Number, Scene, Sentence, counted, math, prose};

use crate::narration::Narrator;

impl Narrator<'_> {
    pub(super) fn skipped(&self, pair: Pair, reason: Skip) -> Scene {
        let scene = Scene::new(
            prose!("Pair {} can be skipped", self.notation.pair(pair)),
            self.lcm_sentence(pair),
        );
        match reason {
            Skip::Coprime => self.coprime(scene, pair),
            Skip::Chain { third, rule } => self.chain(scene, pair, third, rule),
            Skip::Unneeded { unit } => self.unneeded(unit, &[pair]),
        }
    }

    fn coprime(&self, scene: Scene, pair: Pair) -> Scene {
        let (first, second) = (self.lead(pair.i), self.lead(pair.j));
        let product = math!("lcm({}, {}) = {}·{}", first, second, first, second);
        let reason = prose!(
            "For such a pair, dividing {} by {} and {} alone always leaves zero. This is the coprime criterion.",
            self.notation.s_polynomial(pair),
            self.notation.element(pair.i),
            self.notation.element(pair.j)
        );
        (scene.part(
            "They are coprime",
            "No variable occurs in both, so their lcm is their product.",
            vec![Block::Formula(product)],
        ))
        .part(
            "No division is needed",
            "",
            vec![Block::Callout(None, reason)],
        )
    }

    fn chain(&self, scene: Scene, pair: Pair, third: usize, rule: ChainRule) -> Scene {
        let (notation, lcm) = (&self.notation, self.cursor.lcm(pair));
        let covering = [Pair::new(pair.i, third), Pair::new(third, pair.j)];
        let divides = prose!(
            "The leading monomial {} of {} divides {}.",
            self.lead(third),
            notation.element(third),
            notation.monomial(&lcm)
        );

        // S(i, j) is a sum of multiples of S(i, k) and S(k, j), and swapping a pair changes the sign.
        let summand = |place: usize, is_swapped: bool| {
            let monomial = lcm
                .checked_div(&self.cursor.lcm(covering[place]))
                .expect("the third leading monomial divides the lcm");
            let coefficient = Number::from(if is_swapped { -1 } else { 1 });
            notation.multiple(
                &Term {
                    coefficient,
                    monomial,
                },
                &notation.s_polynomial(covering[place]),
                place == 0,
            )
        };
        // Other scalings put constant factors into the identity.
        let is_monic = |element: usize| {
            self.cursor.trace.elements[element]
                .listed
                .polynomial
                .leading_term()
                .coefficient
                .is_one()
        };
        let is_exact = self.cursor.setup().course.arithmetic.scaling == Scaling::Monic
            || [pair.i, pair.j, third].into_iter().all(is_monic);
        let identity = math!(
            "{} = {}{}",
            notation.s_polynomial(pair),
            summand(0, third < pair.i),
            summand(1, third > pair.j)
        );
        let blocks = (is_exact.then_some(Block::Formula(identity)))
            .into_iter()
            .chain(covering.map(|cover| Block::Text(self.standing(cover))));

        let [old, new]: [Formula; 2] = covering.map(|cover| notation.pair(cover));
        let reason = match rule {
            ChainRule::Settled => prose!("Both have left the queue, so this pair can add nothing."),
            ChainRule::NewerElement => prose!(
                "Once both are settled, this pair can add nothing. They have smaller lcms, so neither relies on it."
            ),
            ChainRule::SmallerLcm => prose!(
                "Once both are settled, this pair can add nothing. Neither relies on it: {} came earlier, and {} has a smaller lcm.",
                old,
                new
            ),
            ChainRule::SameLcm => prose!(
                "Once both are settled, this pair can add nothing. Neither relies on it: {} came earlier, and of the new pairs with this lcm, {} is the one kept.",
                old,
                new
            ),
        };
        let reason = prose!("{} This is the chain criterion.", reason);
        (scene.part("A third element fits", "", vec![Block::Text(divides)]))
            .part(
                "Two pairs cover this one",
                "Its S-polynomial is made of theirs.",
                blocks.collect(),
            )
            .part(
                "No division is needed",
                "",
                vec![Block::Callout(None, reason)],
            )
    }

    fn standing(&self, pair: Pair) -> Sentence {
        let is_settled = self
            .cursor
            .trace
            .step_of(pair)
            .is_some_and(|step| step < self.cursor.place.step);
        let lcm = self.notation.monomial(&self.cursor.lcm(pair));
        prose!(
            "{} has lcm {} and is {}.",
            self.notation.pair(pair),
            lcm,
            if is_settled { "settled" } else { "waiting" }
        )
    }

    pub(super) fn unneeded(&self, unit: usize, pairs: &[Pair]) -> Scene {
        let reason = prose!(
            "A constant divides every term, so every division now leaves zero. That settles the {} still in the queue.",
            counted(pairs.len(), "pair")
        );
        let lead = prose!(
            "{} is a nonzero constant, so the ideal is the whole ring.",
            self.notation.element(unit)
        );
        Scene::new(prose!("The waiting pairs are not needed"), lead).part(
            "No division is needed",
            "",
            vec![Block::Callout(None, reason)],
        )
    }
}
