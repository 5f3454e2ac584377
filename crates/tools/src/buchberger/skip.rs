//! Pairs that need no division.

use algebra::buchberger::{ChainRule, Pair, Skip};
use algebra::{Monomial, Scaling, Term};
use document::{Block, Formula, Notation, Number, Scene, Sentence, counted, formula, sentence};

use super::pair::lcm_sentence;
use crate::narration::Narrator;

pub fn skipped(narrator: &Narrator, pair: Pair, reason: Skip) -> Scene {
    match reason {
        Skip::Coprime => coprime(narrator, pair),
        Skip::Chain { third, rule } => chain(narrator, pair, third, rule),
        Skip::Unneeded { unit } => unneeded(narrator, unit, &[pair]),
    }
}

fn opening(narrator: &Narrator, pair: Pair) -> Scene {
    let title = sentence!(
        "Pair {pair} can be skipped",
        pair = narrator.notation.pair(pair)
    );
    Scene::new(title, lcm_sentence(narrator, pair))
}

fn coprime(narrator: &Narrator, pair: Pair) -> Scene {
    let notation = &narrator.notation;
    let product = formula!(
        "lcm({first}, {second}) = {first}·{second}",
        first = narrator.lead(pair.i),
        second = narrator.lead(pair.j),
    );
    let reason = sentence!(
        "For such a pair, dividing {s} by {f} and {g} alone always leaves zero. This is the \
         coprime criterion.",
        s = notation.s_polynomial(pair),
        f = notation.element(pair.i),
        g = notation.element(pair.j),
    );
    opening(narrator, pair)
        .part(
            "They are coprime",
            "No variable occurs in both, so their lcm is their product.",
            vec![Block::Formula(product)],
        )
        .part("No division is needed", "", vec![Block::callout(reason)])
}

fn chain(narrator: &Narrator, pair: Pair, third: usize, rule: ChainRule) -> Scene {
    let notation = &narrator.notation;
    let divides = sentence!(
        "The leading monomial {lead} of {g} divides {lcm}.",
        lead = narrator.lead(third),
        g = notation.element(third),
        lcm = notation.monomial(&narrator.cursor.lcm(pair)),
    );

    let first = Pair::new(pair.i, third);
    let second = Pair::new(third, pair.j);
    let mut blocks = Vec::new();
    if let Some(identity) = chain_identity(narrator, pair, third) {
        blocks.push(Block::Formula(identity));
    }
    blocks.push(Block::Text(pair_status(narrator, first)));
    blocks.push(Block::Text(pair_status(narrator, second)));

    let reason = Sentence::paragraph([
        chain_reason(notation, rule, first, second),
        sentence!("This is the chain criterion."),
    ]);
    opening(narrator, pair)
        .part("A third element fits", "", vec![Block::Text(divides)])
        .part(
            "Two pairs cover this one",
            "Its S-polynomial is made of theirs.",
            blocks,
        )
        .part("No division is needed", "", vec![Block::callout(reason)])
}

/// S(i, j) as a sum of multiples of S(i, third) and S(third, j). It is left out where the course's
/// scaling would put constant factors into it.
fn chain_identity(narrator: &Narrator, pair: Pair, third: usize) -> Option<Formula> {
    let scaling = narrator.cursor.setup().course.arithmetic.scaling;
    let is_monic = |g| narrator.element(g).leading_term().coefficient.is_one();
    if scaling != Scaling::Monic && ![pair.i, pair.j, third].into_iter().all(is_monic) {
        return None;
    }
    let lcm = narrator.cursor.lcm(pair);
    Some(formula!(
        "{s} = {first}{second}",
        s = narrator.notation.s_polynomial(pair),
        first = chain_summand(narrator, &lcm, pair.i, third, true),
        second = chain_summand(narrator, &lcm, third, pair.j, false),
    ))
}

/// The multiple of S(i, j) that brings that pair's lcm up to `lcm`, with its sign.
fn chain_summand(
    narrator: &Narrator,
    lcm: &Monomial,
    i: usize,
    j: usize,
    is_first: bool,
) -> Formula {
    let notation = &narrator.notation;
    let pair = Pair::new(i, j);
    let multiplier = Term {
        // A pair is written with the earlier element first, and S(j, i) = −S(i, j).
        coefficient: Number::from(if i < j { 1 } else { -1 }),
        monomial: lcm
            .checked_div(&narrator.cursor.lcm(pair))
            .expect("the third leading monomial divides the lcm"),
    };
    notation.multiple(&multiplier, &notation.s_polynomial(pair), is_first)
}

fn pair_status(narrator: &Narrator, pair: Pair) -> Sentence {
    let cursor = narrator.cursor;
    let step = cursor.trace.step_of(pair);
    let lcm = narrator.notation.monomial(&cursor.lcm(pair));
    let pair = narrator.notation.pair(pair);
    if step.is_some_and(|step| step < cursor.place.step) {
        sentence!("{pair} has lcm {lcm} and is settled.", pair, lcm)
    } else {
        sentence!("{pair} has lcm {lcm} and is waiting.", pair, lcm)
    }
}

/// Why it is not circular to rely on the two covering pairs.
fn chain_reason(notation: &Notation, rule: ChainRule, first: Pair, second: Pair) -> Sentence {
    match rule {
        ChainRule::Settled => sentence!("Both have left the queue, so this pair can add nothing."),
        ChainRule::NewerElement => sentence!(
            "Once both are settled, this pair can add nothing. They have smaller lcms, so \
             neither relies on it."
        ),
        ChainRule::SmallerLcm => sentence!(
            "Once both are settled, this pair can add nothing. Neither relies on it: {first} \
             came earlier, and {second} has a smaller lcm.",
            first = notation.pair(first),
            second = notation.pair(second),
        ),
        ChainRule::SameLcm => sentence!(
            "Once both are settled, this pair can add nothing. Neither relies on it: {first} \
             came earlier, and of the new pairs with this lcm, {second} is the one kept.",
            first = notation.pair(first),
            second = notation.pair(second),
        ),
    }
}

pub fn unneeded(narrator: &Narrator, unit: usize, pairs: &[Pair]) -> Scene {
    let lead = sentence!(
        "{g} is a nonzero constant, so the ideal is the whole ring.",
        g = narrator.notation.element(unit),
    );
    let reason = sentence!(
        "A constant divides every term, so every division now leaves zero. That settles the \
         {pairs} still in the queue.",
        pairs = counted(pairs.len(), "pair"),
    );
    let scene = Scene::new("The waiting pairs are not needed", lead);
    scene.part("No division is needed", "", vec![Block::callout(reason)])
}
