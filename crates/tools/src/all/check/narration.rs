//! The steps of "Is this a Gröbner basis?" that the stepper does not have.

use algebra::buchberger::Pair;
use document::{Block, Scene, Sentence, counted, sentence};

use super::verdict::Verdict;
use crate::names;
use crate::narration::{Narrator, offer, with_leading_terms};

pub fn start(narrator: &Narrator) -> Scene {
    let scene = Scene::new(
        "Is this list a Gröbner basis?",
        "By Buchberger’s criterion, it is one exactly when every S-polynomial leaves remainder \
         zero on division by the list.",
    );
    let count = Pair::count_among(narrator.cursor.element_count());
    let pairs = sentence!(
        "One failing pair settles it. The list has {pairs}.",
        pairs = counted(count, "pair"),
    );
    with_leading_terms(narrator, scene).part("Test the pairs", "", vec![Block::Text(pairs)])
}

pub fn verdict(narrator: &Narrator, verdict: &Verdict) -> Scene {
    if let Some(pair) = verdict.witness {
        return not_groebner(narrator, pair);
    }
    let title = if verdict.is_reduced() {
        "This is the reduced Gröbner basis"
    } else if verdict.is_minimal() {
        "This is a minimal Gröbner basis"
    } else {
        "This is a Gröbner basis"
    };
    let lead = "No S-polynomial leaves a remainder, so Buchberger’s criterion holds.";
    let minimal = Block::Text(whether_minimal(narrator, verdict));
    let answer = whether_reduced(narrator, verdict);
    let reduced = if verdict.is_reduced() {
        Block::Text(answer)
    } else {
        let steps = offer("Reduce it", names::STEPS, narrator.cursor.setup());
        Block::Offer(answer, steps)
    };
    Scene::new(title, lead)
        .part("Is it minimal?", "", vec![minimal])
        .part("Is it reduced?", "", vec![reduced])
}

fn not_groebner(narrator: &Narrator, witness: Pair) -> Scene {
    let lead = sentence!(
        "The pair {pair} is a witness: its S-polynomial leaves a remainder.",
        pair = narrator.notation.pair(witness),
    );
    let remedy = Block::Offer(
        sentence!("Buchberger’s algorithm adds such remainders until every pair passes."),
        offer("Complete it", names::STEPS, narrator.cursor.setup()),
    );
    Scene::new("This is not a Gröbner basis", lead).part("What is missing", "", vec![remedy])
}

fn whether_minimal(narrator: &Narrator, verdict: &Verdict) -> Sentence {
    if let Some(redundant) = &verdict.redundant {
        return sentence!(
            "No: {f} is redundant, since the leading monomial {g_lead} of {g} divides {f_lead}.",
            f = narrator.name(redundant.element),
            g_lead = narrator.lead(redundant.divisor),
            g = narrator.name(redundant.divisor),
            f_lead = narrator.lead(redundant.element),
        );
    }
    if verdict.not_monic.is_some() {
        sentence!("Yes: no leading monomial divides another. Some books ask that it be monic too.")
    } else {
        sentence!("Yes: no leading monomial divides another.")
    }
}

fn whether_reduced(narrator: &Narrator, verdict: &Verdict) -> Sentence {
    if !verdict.is_minimal() {
        return sentence!("No: it is not even minimal.");
    }
    if let Some(element) = verdict.not_monic {
        return sentence!("No: {g} is not monic.", g = narrator.name(element));
    }
    if let Some(reducible) = &verdict.reducible {
        return sentence!(
            "No: the leading monomial {lead} of {g} divides {monomial}, in the tail of {f}.",
            lead = narrator.lead(reducible.divisor),
            g = narrator.name(reducible.divisor),
            monomial = narrator.notation.monomial(&reducible.monomial),
            f = narrator.name(reducible.element),
        );
    }
    sentence!("Yes: every element is monic, and no leading monomial divides a term of another.")
}
