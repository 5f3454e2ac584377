//! The letters of the narration, each of which gives way to a variable of the same name.

use algebra::buchberger::Pair;

use super::ring::Notation;
use crate::formula;
use crate::formula::{Formula, Name};

/// The usual letter for something, and then others in case the problem has taken it.
/// Letters that can stand in one step must have no choice in common.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Letter(pub &'static [&'static str]);

impl Letter {
    pub const INPUT: Self = Self(&["f", "F", "P"]);
    pub const ELEMENT: Self = Self(&["g", "G", "H"]);
    pub const QUOTIENT: Self = Self(&["q", "Q", "a"]);
    pub const REMAINDER: Self = Self(&["r", "R", "b"]);
    pub const COFACTOR: Self = Self(&["h", "c", "p"]);
    pub const IDEAL: Self = Self(&["I", "K", "M"]);
    pub const SECOND_IDEAL: Self = Self(&["J", "L", "N"]);
    /// The argument of a Hilbert function.
    pub const DEGREE: Self = Self(&["s", "d", "k", "m"]);
    pub const INDEX: Self = Self(&["i", "j", "l"]);
    pub const S_POLYNOMIAL: Self = Self(&["S", "Spol"]);
}

impl Notation {
    /// The first choice that is free or, if there is none, the usual letter written repeatedly.
    pub fn letter_name(&self, letter: Letter) -> Name {
        let is_free = |choice: &str| self.taken.iter().all(|name| name.letters() != choice);
        if let Some(choice) = letter.0.iter().find(|choice| is_free(choice)) {
            return Name::new(choice);
        }
        let mut repeated = letter.0[0].to_owned();
        while !is_free(&repeated) {
            repeated += letter.0[0];
        }
        Name::new(&repeated)
    }

    pub fn letter(&self, letter: Letter) -> Formula {
        self.letter_name(letter).into()
    }

    /// The letter with a subscript. `place` counts from 0, and the subscript from 1.
    pub fn indexed_name(&self, letter: Letter, place: usize) -> Name {
        let letter = self.letter_name(letter);
        Name::new(&format!("{}{}", letter.as_str(), place + 1))
    }

    pub fn indexed(&self, letter: Letter, place: usize) -> Formula {
        self.indexed_name(letter, place).into()
    }

    /// It is i unless that means something else.
    pub fn imaginary_unit(&self) -> Name {
        if self.has_imaginary_unit {
            return Name::new("i");
        }
        self.letter_name(Letter(&["i", "j"]))
    }

    /// f₁, f₂, …, each in its colour.
    pub fn input(&self, input: usize) -> Formula {
        self.indexed(Letter::INPUT, input).of_element(input)
    }

    /// g₁, g₂, …, each in its colour.
    pub fn element(&self, element: usize) -> Formula {
        self.indexed(Letter::ELEMENT, element).of_element(element)
    }

    /// q₁, q₂, …, each in the colour of its divisor.
    pub fn quotient(&self, divisor: usize) -> Formula {
        self.indexed(Letter::QUOTIENT, divisor).of_element(divisor)
    }

    /// f
    pub fn dividend(&self) -> Formula {
        self.letter(Letter::INPUT)
    }

    /// r
    pub fn remainder(&self) -> Formula {
        self.letter(Letter::REMAINDER)
    }

    /// (g₁, g₂)
    pub fn pair(&self, pair: Pair) -> Formula {
        Formula::tuple([self.element(pair.i), self.element(pair.j)])
    }

    /// S(g₁, g₂)
    pub fn s_polynomial(&self, pair: Pair) -> Formula {
        Formula::row([self.letter(Letter::S_POLYNOMIAL), self.pair(pair)])
    }

    /// ⟨LT(I)⟩
    pub fn leading_term_ideal(&self) -> Formula {
        formula!("⟨LTs({ideal})⟩", ideal = self.letter(Letter::IDEAL))
    }
}
