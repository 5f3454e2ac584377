//! How the writer writes, judged from the whole text, and what that makes of each word.

use std::collections::BTreeSet;

use document::greek;

use super::spelling::{Piece, is_usual_product, pieces, split_letters};
use crate::statements::Statements;
use crate::token::{Kind, Token, Word};
use crate::vocabulary;

/// A word of the text that is made of variables.
pub(super) struct Occurrence<'a> {
    pub token: &'a Token,
    pub word: &'a Word,
    /// The token after it, within the same brackets.
    pub next: Option<&'a Token>,
}

#[derive(Default)]
pub(super) struct Habits<'a> {
    pub words: Vec<Occurrence<'a>>,
    /// Letters that somewhere stand alone.
    lone_letters: BTreeSet<char>,
    /// Letters that somewhere end a word.
    bare_letters: BTreeSet<char>,
    /// Letters that somewhere have a subscript, or a number that is no likely exponent.
    indexed_letters: BTreeSet<char>,
    /// Letters that somewhere have a number that could be an exponent.
    numbered_letters: BTreeSet<char>,
    /// The names of the Greek letters that are written as such.
    greek_letters: BTreeSet<&'a str>,
    writes_carets: bool,
    writes_stars: bool,
    omits_stars: bool,
    /// Whether `x2` is x², and not x₂.
    pub digits_are_powers: bool,
}

impl<'a> Habits<'a> {
    pub fn of(statements: &Statements<'a>) -> Self {
        let mut habits = Self::default();
        for entry in &statements.entries {
            for level in entry.levels() {
                habits.observe_tokens(level, statements);
            }
        }
        let has_letter_both_ways = !habits.bare_letters.is_disjoint(&habits.numbered_letters);
        habits.digits_are_powers = !habits.writes_carets
            && habits.indexed_letters.is_empty()
            && (!habits.writes_stars || has_letter_both_ways);
        habits
    }

    fn observe_tokens(&mut self, tokens: &'a [Token], statements: &Statements) {
        for (at, token) in tokens.iter().enumerate() {
            let next = tokens.get(at + 1);
            match &token.kind {
                Kind::Caret => self.writes_carets = true,
                Kind::Star => self.writes_stars = true,
                Kind::Word(word) if is_made_of_variables(word, next, statements) => {
                    self.omits_stars |= at > 0 && tokens[at - 1].is_operand();
                    self.observe_word(word);
                    self.words.push(Occurrence { token, word, next });
                }
                _ => {}
            }
        }
    }

    fn observe_word(&mut self, word: &'a Word) {
        for Piece { letters, suffix } in pieces(word) {
            if word.is_greek {
                self.greek_letters.insert(letters);
            }
            let Some(last) = letters.chars().last() else {
                continue;
            };
            let is_subscript = word.has_subscript() && word.name.ends_with(suffix);
            if suffix.is_empty() {
                self.bare_letters.insert(last);
                if letters.len() == 1 {
                    self.lone_letters.insert(last);
                }
            } else if is_subscript || suffix == "1" || suffix.starts_with('0') {
                self.indexed_letters.insert(last);
            } else {
                self.numbered_letters.insert(last);
            }
        }
    }

    /// The variables that a word is the product of.
    pub fn variables_in(&self, word: &Word) -> Vec<String> {
        let mut names = Vec::new();
        for Piece { letters, suffix } in pieces(word) {
            if self.is_one_name(letters) || (suffix.starts_with('_') && letters.len() > 2) {
                names.push(letters.to_owned());
            } else {
                names.extend(split_letters(letters).into_iter().map(str::to_owned));
            }
            if !self.digits_are_powers
                && let Some(last) = names.last_mut()
            {
                last.push_str(suffix);
            }
        }
        names
    }

    /// `width` is one name; `xyz` and `abcd` are products, and so is any run of letters that also
    /// stand alone.
    fn is_one_name(&self, letters: &str) -> bool {
        let all_stand_alone = self.all_stand_alone(letters);
        if greek::letter_of(letters).is_some() {
            return letters.len() > 3 || !all_stand_alone || self.greek_letters.contains(letters);
        }
        let has_greek_part = split_letters(letters).iter().any(|part| part.len() > 1);
        let always_writes_stars = self.writes_stars && !self.omits_stars;
        if always_writes_stars && self.is_unsplit_pair(letters) {
            return true;
        }
        if has_greek_part || all_stand_alone || is_usual_product(letters) {
            return false;
        }
        match letters.len() {
            2 => always_writes_stars,
            3 => always_writes_stars || !letters.chars().any(|letter| self.stands_alone(letter)),
            _ => true,
        }
    }

    /// As `vx` is, where neither v nor x stands alone.
    fn is_unsplit_pair(&self, letters: &str) -> bool {
        let is_usual = letters.chars().all(|letter| "wxyz".contains(letter));
        letters.len() == 2 && !is_usual && !letters.chars().any(|letter| self.stands_alone(letter))
    }

    fn stands_alone(&self, letter: char) -> bool {
        self.lone_letters.contains(&letter)
    }

    pub fn all_stand_alone(&self, letters: &str) -> bool {
        letters.chars().all(|letter| self.stands_alone(letter))
    }

    /// Whether a number in the word could be either an exponent or a subscript.
    pub fn has_doubtful_number(&self, word: &Word) -> bool {
        !word.has_subscript()
            && pieces(word).iter().any(|piece| {
                let is_indexed = piece
                    .letters
                    .ends_with(|last| self.indexed_letters.contains(&last));
                !piece.suffix.is_empty() && !is_indexed
            })
    }
}

/// Functions and π are left undeclared, so that reading them gives their own message.
fn is_made_of_variables(word: &Word, next: Option<&Token>, statements: &Statements) -> bool {
    let name = word.name.as_str();
    let is_call = next.is_some_and(Token::is_group) && vocabulary::takes_arguments(name);
    !is_call
        && !statements.labels.contains_key(name)
        && vocabulary::function_in(name).is_none()
        && !name.eq_ignore_ascii_case("pi")
        && !name.starts_with('_')
}
