//! The steps in which a member of the list gives way to its remainder on division by the others.

use document::{Block, ListedPolynomial, Scene, Sentence, formula, sentence};

use crate::narration::{Narrator, division_so_far};

pub fn input_reduced(narrator: &Narrator, member: usize, after: &ListedPolynomial) -> Scene {
    let f = narrator.name(member);
    let scene = Scene::new(
        sentence!("Reduce the input {f}", f),
        sentence!(
            "A term of {f} is divisible by the leading monomial of another input.",
            f
        ),
    );
    let outcome = if after.polynomial.is_zero() {
        sentence!(
            "The remainder is zero, so the others already generate {f}. It is dropped.",
            f
        )
    } else {
        sentence!(
            "The remainder takes the place of {f}. The ideal stays the same.",
            f
        )
    };
    with_replacement(narrator, scene, member, after, outcome)
}

pub fn tail_reduced(narrator: &Narrator, member: usize, after: &ListedPolynomial) -> Scene {
    let g = narrator.name(member);
    let table = narrator.division_table();
    let first = &table.lines[0];
    let scene = Scene::new(
        sentence!("Reduce the tail of {g}", g),
        sentence!(
            "In a reduced basis no leading monomial divides a term of another element. But \
             {lead} divides {monomial}, in the tail of {g}.",
            lead = narrator.lead(first.divisor),
            monomial = narrator.notation.monomial(&table.columns[first.target()]),
            g,
        ),
    );
    let outcome = sentence!(
        "The remainder takes the place of {g}. Its leading term is the same, and so is the \
         staircase.",
        g
    );
    with_replacement(narrator, scene, member, after, outcome)
}

/// Adds the division and, once that is finished, its outcome.
fn with_replacement(
    narrator: &Narrator,
    scene: Scene,
    member: usize,
    after: &ListedPolynomial,
    outcome: Sentence,
) -> Scene {
    let name = narrator.name(member);
    let division = division_so_far(narrator, &name);
    let scene = scene.part("Divide by the others", "Largest term first.", division);
    if !narrator.cursor.is_finished() {
        return scene;
    }
    let mut blocks = vec![Block::Callout(Some(member), outcome)];
    if !after.polynomial.is_zero() {
        let remainder = narrator.notation.with_lead_marked(&after.polynomial);
        let equation = formula!("{name} = {remainder}", name, remainder);
        blocks.push(Block::Text(sentence!("From now on, {equation}.", equation)));
    }
    scene.part("Keep the remainder", "", blocks)
}
