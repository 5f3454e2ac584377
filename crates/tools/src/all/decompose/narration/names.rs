//! What the ideals of a decomposition are called, and how one is written.

use document::{DisplayPolynomial, Formula, Letter, Notation, formula};

use crate::all::decompose::picture::PRIME;

pub const PRIMARY: Letter = Letter(&["Q", "q", "Z"]);

const MOST_GENERATORS: usize = 8;

/// P₁, P₂, …
pub fn prime(notation: &Notation, place: usize) -> Formula {
    notation.indexed(PRIME, place)
}

/// Q₁, Q₂, …
pub fn primary(notation: &Notation, place: usize) -> Formula {
    notation.indexed(PRIMARY, place)
}

/// J₁, J₂, …
pub fn case(notation: &Notation, place: usize) -> Formula {
    notation.indexed(Letter::SECOND_IDEAL, place)
}

pub fn ideal(notation: &Notation, generators: &[DisplayPolynomial]) -> Formula {
    notation.ideal(generators, MOST_GENERATORS)
}

/// `P₁ = ⟨x, y⟩`
pub fn defined(notation: &Notation, name: Formula, generators: &[DisplayPolynomial]) -> Formula {
    formula!(
        "{name} = {ideal}",
        name,
        ideal = ideal(notation, generators)
    )
}

/// `Q₁ ∩ Q₂ ∩ Q₃`
pub fn intersection(notation: &Notation, letter: Letter, count: usize) -> Formula {
    let names = notation.abridged(count, 5, |place| notation.indexed(letter, place));
    Formula::join(names, &formula!(" ∩ "))
}
