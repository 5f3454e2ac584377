//! The steps after the last pair, on the way to the reduced basis.

use std::rc::Rc;

use document::{Block, ListedPolynomial, Scene, Sentence, counted, formula, sentence};

use crate::narration::{LeadIdeal, Narrator};
use crate::trace::{Event, PairOutcome, Trace};

pub fn complete(narrator: &Narrator) -> Scene {
    let notation = &narrator.notation;
    let reason = Block::text(
        "Every S-polynomial now leaves remainder zero on division by the basis. So the leading \
         monomials generate the whole leading-term ideal:",
    );
    let ideal = formula!(
        "{ideal} = {generators}",
        ideal = notation.leading_term_ideal(),
        generators = LeadIdeal::of(narrator.cursor).generators(notation),
    );
    let next = Block::text(
        "An ideal has many Gröbner bases. The next steps turn this one into the reduced basis, \
         which is unique for the order.",
    );
    let lead = outcome_counts(&narrator.cursor.trace);
    Scene::new("No pair is left: this is a Gröbner basis", lead)
        .part(
            "Buchberger’s criterion holds",
            "",
            vec![reason, Block::Formula(ideal)],
        )
        .part("Now tidy it", "", vec![next])
}

/// How many pairs came to each outcome.
fn outcome_counts(trace: &Trace) -> Sentence {
    let mut added = 0;
    let mut zero = 0;
    for step in trace.steps() {
        if let Event::Pair { outcome, .. } = step.event {
            match outcome {
                PairOutcome::Added(_) => added += 1,
                PairOutcome::Zero => zero += 1,
                PairOutcome::Fails | PairOutcome::Skipped(_) => {}
            }
        }
    }
    match trace.pairs_settled() {
        0 => sentence!("There were no pairs to test."),
        1 if zero == 1 => sentence!("The one pair reduced to zero."),
        1 => sentence!("The one pair needed no division."),
        total => outcomes_of_several(added, zero, total - added - zero),
    }
}

/// It leaves out the outcomes that no pair had.
fn outcomes_of_several(added: usize, zero: usize, skipped: usize) -> Sentence {
    let pairs = counted(added + zero + skipped, "pair");
    match (added, zero, skipped) {
        (_, 0, 0) => sentence!("Of {pairs}, {added} added an element.", pairs, added),
        (0, _, 0) => sentence!("Of {pairs}, {zero} reduced to zero.", pairs, zero),
        (0, 0, _) => sentence!("Of {pairs}, {skipped} needed no division.", pairs, skipped),
        (_, _, 0) => sentence!(
            "Of {pairs}, {added} added an element and {zero} reduced to zero.",
            pairs,
            added,
            zero,
        ),
        (_, 0, _) => sentence!(
            "Of {pairs}, {added} added an element and {skipped} needed no division.",
            pairs,
            added,
            skipped,
        ),
        (0, _, _) => sentence!(
            "Of {pairs}, {zero} reduced to zero and {skipped} needed no division.",
            pairs,
            zero,
            skipped,
        ),
        _ => sentence!(
            "Of {pairs}, {added} added an element, {zero} reduced to zero and {skipped} needed \
             no division.",
            pairs,
            added,
            zero,
            skipped,
        ),
    }
}

pub fn minimal(narrator: &Narrator, dropped: &[(usize, usize)]) -> Scene {
    let lead = "An element is redundant if the leading monomial of another divides its own: the \
                staircase is the same without it. Of equal ones, the first stays.";
    if dropped.is_empty() {
        let reason = Block::callout("No leading monomial divides another, so every element stays.");
        let scene = Scene::new("No element is redundant", lead);
        return scene.part("Nothing to drop", "", vec![reason]);
    }
    let reasons = first_few(narrator, dropped, |&(element, divisor)| {
        sentence!(
            "Drop {f}: {f_lead} is divisible by {g_lead}, from {g}.",
            f = narrator.name(element),
            f_lead = narrator.lead(element),
            g_lead = narrator.lead(divisor),
            g = narrator.name(divisor),
        )
    });
    let corners = narrator.cursor.corners();
    let kept = corners.iter().map(|(element, _)| narrator.name(*element));
    let outcome = sentence!(
        "That leaves {kept}: still a Gröbner basis, and now a minimal one.",
        kept = Sentence::listing(kept),
    );
    Scene::new("Drop the redundant elements", lead)
        .part("Compare the leading monomials", "", reasons)
        .part("A minimal basis", "", vec![Block::callout(outcome)])
}

pub fn monic(narrator: &Narrator, scaled: &[(usize, Rc<ListedPolynomial>)]) -> Scene {
    let notation = &narrator.notation;
    let lead = sentence!(
        "In a reduced basis every leading coefficient is {one}.",
        one = formula!("1")
    );
    if scaled.is_empty() {
        let reason = Block::callout("That is already true of every element that is left.");
        let scene = Scene::new("Every element is monic", lead);
        return scene.part("Nothing to scale", "", vec![reason]);
    }
    let divisions = first_few(narrator, scaled, |(element, after)| {
        let before = narrator.element(*element);
        sentence!(
            "Divide {g} by {coefficient} to get {monic}.",
            g = narrator.name(*element),
            coefficient = notation.number(&before.leading_term().coefficient),
            monic = notation.with_lead_marked(&after.polynomial),
        )
    });
    let scene = Scene::new("Make every element monic", lead);
    scene.part("Divide by the leading coefficients", "", divisions)
}

pub fn tails_already_reduced() -> Scene {
    let scene = Scene::new(
        "The tails are already reduced",
        "In a reduced basis no leading monomial divides a term of another element.",
    );
    let reason = "Every term after a leading term already lies outside the leading-term ideal.";
    scene.part("Nothing to divide", "", vec![Block::callout(reason)])
}

/// A line for each item, or for as many as there is room for and one on the rest.
fn first_few<T>(narrator: &Narrator, items: &[T], line: impl Fn(&T) -> Sentence) -> Vec<Block> {
    let room = narrator.limits.subtractions;
    let shown = if items.len() > room {
        room.max(2) - 1
    } else {
        items.len()
    };
    let mut blocks = Vec::new();
    for item in &items[..shown] {
        blocks.push(Block::Text(line(item)));
    }
    let rest = items.len() - shown;
    if rest > 0 {
        blocks.push(Block::Text(sentence!("Likewise for {rest} more.", rest)));
    }
    blocks
}
