//! The steps before the first pair.

use algebra::buchberger::Pair;
use document::{Block, Scene, counted, sentence};

use crate::narration::{Narrator, with_leading_terms};

pub fn inputs(narrator: &Narrator) -> Scene {
    let scene = Scene::new(
        "First reduce the inputs by one another",
        "Replacing an input by its remainder on division by the others keeps the ideal the same, \
         and can save many pairs. This goes on until no input changes.",
    );
    with_leading_terms(narrator, scene)
}

pub fn start(narrator: &Narrator) -> Scene {
    let count = narrator.cursor.element_count();
    if count == 0 {
        return Scene::new(
            "There is nothing to start with",
            "Every input is zero, so this is the zero ideal. There are no pairs to test.",
        );
    }
    let scene = if narrator.cursor.setup().pair_options().autoreduce {
        Scene::new(
            "The inputs are reduced",
            "No leading monomial divides a term of another input. Numbered afresh, they start \
             the basis.",
        )
    } else {
        Scene::new(
            "Start with the generators",
            "These polynomials will be traded for others with the same solutions, from which \
             answers can be read off. The goal is a Gröbner basis: a list so complete that its \
             leading terms can cancel the leading term of any nonzero polynomial in the ideal.",
        )
    };
    let pairs = match Pair::count_among(count) {
        0 => sentence!("One polynomial forms no pair, so it is already a Gröbner basis."),
        pairs => sentence!(
            "Cancelling the leading terms of two elements can uncover a leading term that is \
             missing. Each pair is tested for that: {pairs} to begin with.",
            pairs = counted(pairs, "pair"),
        ),
    };
    with_leading_terms(narrator, scene).part("Queue the pairs", "", vec![Block::Text(pairs)])
}
