//! The likeliest variables of a text that declares none.

use std::collections::{BTreeMap, BTreeSet};

use super::remarks::{Remarks, Topic};
use super::statements::Statements;
use super::token::{Kind, Token, Word, visit_levels};
use super::variables::{check_count, split_index};
use super::vocabulary;
use crate::Error;
use crate::feedback::quote;
use crate::order::read_order;
use document::greek;

/// The variables in natural order.
pub(super) fn infer(
    statements: &Statements,
    text: &str,
    remarks: &mut Remarks,
) -> Result<Vec<String>, Error> {
    let habits = Habits::of(statements);
    let mut names: Vec<String> = Vec::new();
    let mut readings: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for &(token, word) in &habits.words {
        if word.name.ends_with("lex") && read_order(&word.name).is_ok() {
            let message = format!(
                "{} is a monomial order, not a product. Set it as the order.",
                quote(&word.name)
            );
            return Err(Error::at(&token.span, message));
        }
        let parts = readings
            .entry(&word.name)
            .or_insert_with(|| habits.read(word));
        for part in parts.iter() {
            if !names.contains(part) {
                names.push(part.clone());
                check_count(&names, &token.span)?;
            }
        }
        habits.remark(token, word, parts, text, remarks);
    }
    habits.refuse_sentences(&readings, text)?;
    remark_on_angles(text, remarks);
    let has = |name: &str| names.iter().any(|other| other == name);
    if let Some(unit) = ["i", "I"]
        .into_iter()
        .find(|unit| has(unit) && !has("h") && !has("j"))
    {
        let message = || {
            format!(
                "{unit} is read as a variable. For the imaginary unit, add the polynomial {unit}^2 + 1."
            )
        };
        remarks.say(Topic::ImaginaryUnit, message);
    }
    sort_naturally(&mut names);
    Ok(names)
}

pub(super) fn sort_naturally(names: &mut Vec<String>) {
    names.sort_by_key(|name| {
        let (stem, index) = split_index(name);
        (
            stem.to_lowercase(),
            stem.starts_with(char::is_uppercase),
            index,
            name.clone(),
        )
    });
}

/// Whether `p = …` had better be an equation after all: other lines are, or p is used before it is named.
pub(super) fn labels_are_variables(statements: &Statements) -> bool {
    let mut is_used_early = false;
    for (place, entry) in statements.entries.iter().enumerate() {
        let is_early = |name: &str| {
            statements
                .labels
                .get(name)
                .is_some_and(|entries| place <= entries[0])
        };
        for side in [Some(entry.left), entry.right].into_iter().flatten() {
            visit_levels(side, &mut |level| {
                is_used_early |= level.iter().filter_map(Token::name).any(is_early)
            });
        }
    }
    !statements.guessed_labels.is_empty()
        && !statements.has_named_list
        && (is_used_early || statements.has_plain_equations)
}

/// Copied from a PDF made by TeX, ⟨ and ⟩ often become h and i.
fn remark_on_angles(text: &str, remarks: &mut Remarks) {
    let (Some(open), Some(close)) = (text.find('h'), text.rfind('i')) else {
        return;
    };
    let (before, after) = (text[..open].trim_end(), text[close + 1..].trim());
    if (before.is_empty() || before.ends_with('='))
        && ["", "."].contains(&after)
        && text.matches(['h', 'i']).count() == 2
        && text.contains(',')
    {
        let wording = || {
            (
                "The first h and the last i are read as variables.".to_owned(),
                "They are the brackets ⟨ ⟩".to_owned(),
            )
        };
        remarks
            .on(Topic::AngleLetters, wording)
            .edit(open..open + 1, "⟨")
            .edit(close..close + 1, "⟩");
    }
}

fn visit_entries<'a>(statements: &Statements<'a>, mut visit: impl FnMut(&'a [Token])) {
    for entry in &statements.entries {
        for side in [Some(entry.left), entry.right].into_iter().flatten() {
            visit_levels(side, &mut visit);
        }
    }
}

/// How the writer writes, judged from the whole text.
#[derive(Default)]
struct Habits<'a> {
    words: Vec<(&'a Token, &'a Word)>,
    /// Words with only a space between them.
    neighbours: Vec<(&'a Token, &'a Token)>,
    lone_letters: BTreeSet<char>,
    /// The names of the Greek letters that are written as such.
    greek_letters: BTreeSet<&'a str>,
    /// Letters that somewhere have a subscript, or the digit 0 or 1.
    indexed_letters: BTreeSet<char>,
    writes_carets: bool,
    writes_stars: bool,
    omits_stars: bool,
    digits_are_powers: bool,
}

impl<'a> Habits<'a> {
    fn of(statements: &Statements<'a>) -> Self {
        let mut habits = Self::default();
        visit_entries(statements, |level| {
            for (at, token) in level.iter().enumerate() {
                let next = level.get(at + 1);
                habits.writes_carets |= token.kind == Kind::Caret;
                habits.writes_stars |= token.kind == Kind::Star;
                let Some(word) = token
                    .word()
                    .filter(|word| is_variable_like(word, next, statements))
                else {
                    continue;
                };
                habits.omits_stars |= at > 0 && level[at - 1].is_operand();
                habits.words.push((token, word));
                habits.neighbours.extend(
                    next.filter(|next| next.word().is_some())
                        .map(|next| (token, next)),
                );
            }
        });
        let (mut bare, mut numbered) = (BTreeSet::new(), BTreeSet::new());
        for &(_, word) in &habits.words {
            for (letters, digits) in pieces(word) {
                habits
                    .greek_letters
                    .extend(word.is_greek.then_some(letters));
                let Some(last) = letters.chars().last() else {
                    continue;
                };
                let is_subscript = word.has_subscript() && word.name.ends_with(digits);
                match digits {
                    "" if letters.len() == 1 => {
                        habits.lone_letters.insert(last) | bare.insert(last)
                    }
                    "" => bare.insert(last),
                    _ if is_subscript || digits == "1" || digits.starts_with('0') => {
                        habits.indexed_letters.insert(last)
                    }
                    _ => numbered.insert(last),
                };
            }
        }
        habits.digits_are_powers = !habits.writes_carets
            && habits.indexed_letters.is_empty()
            && (!habits.writes_stars || !bare.is_disjoint(&numbered));
        habits
    }

    fn read(&self, word: &Word) -> Vec<String> {
        let mut names = Vec::new();
        for (letters, suffix) in pieces(word) {
            if self.is_one_name(letters) || (suffix.starts_with('_') && letters.len() > 2) {
                names.push(letters.to_owned());
            } else {
                names.extend(split_letters(letters).map(str::to_owned));
            }
            if let Some(last) = names.last_mut().filter(|_| !self.digits_are_powers) {
                *last += suffix;
            }
        }
        names
    }

    /// `width` is one name; `xyz` and `abcd` are products, and so is any run of letters that also stand alone.
    fn is_one_name(&self, letters: &str) -> bool {
        let lone = letters
            .chars()
            .filter(|letter| self.lone_letters.contains(letter))
            .count();
        if greek::letter_of(letters).is_some() {
            return letters.len() > 3
                || lone < letters.len()
                || self.greek_letters.contains(letters);
        }
        if split_letters(letters).any(|part| part.len() > 1)
            || lone == letters.len()
            || is_usual_product(letters)
        {
            return false;
        }
        match letters.len() {
            2 => self.writes_stars && !self.omits_stars,
            3 => lone == 0 || (self.writes_stars && !self.omits_stars),
            _ => true,
        }
    }

    fn remark(
        &self,
        token: &Token,
        word: &Word,
        parts: &[String],
        text: &str,
        remarks: &mut Remarks,
    ) {
        let written = || quote(&text[token.span.clone()]);
        let rewritten = |between: &str| {
            let piece = |(letters, digits): (&str, &str)| {
                [
                    letters,
                    if digits.is_empty() { "" } else { between },
                    digits,
                ]
                .concat()
            };
            pieces(word).map(piece).collect::<String>()
        };
        let is_doubtful = |(letters, digits): (&str, &str)| {
            !digits.is_empty() && !letters.ends_with(|last| self.indexed_letters.contains(&last))
        };
        if !word.has_subscript() && pieces(word).any(is_doubtful) {
            let (topic, taken, other, mark) = if self.digits_are_powers {
                (Topic::DigitsAsPower, "an exponent", "a subscript", "_")
            } else {
                (Topic::DigitsAsIndex, "a subscript", "an exponent", "^")
            };
            let wording = || {
                (
                    format!("The number in {} is read as {taken}.", written()),
                    format!("It is {other}"),
                )
            };
            remarks
                .on(topic, wording)
                .edit(token.span.clone(), rewritten(mark));
        } else if word.name.len() > 1 && word.name.chars().all(char::is_alphabetic) {
            let letters: Vec<String> = word.name.chars().map(String::from).collect();
            let is_spelt_out = text[token.span.clone()] == word.name;
            let is_long_greek = word.name.len() > 3 && greek::letter_of(&word.name).is_some();
            if parts.len() == 1 && is_spelt_out && !is_long_greek {
                let wording = || {
                    (
                        format!("{} is read as one variable.", written()),
                        "It is a product".into(),
                    )
                };
                remarks
                    .on(Topic::LongName, wording)
                    .edit(token.span.clone(), letters.join("*"));
            } else if parts.len() > 2
                && parts == letters
                && !is_usual_product(&word.name)
                && !word
                    .name
                    .chars()
                    .all(|letter| self.lone_letters.contains(&letter))
            {
                let message = || {
                    format!(
                        "{} is read as a product. If it is one variable, list it under Variables.",
                        written()
                    )
                };
                remarks.say(Topic::SplitName, message);
            }
        }
    }

    fn refuse_sentences(
        &self,
        readings: &BTreeMap<&str, Vec<String>>,
        text: &str,
    ) -> Result<(), Error> {
        let is_spoken = |token: &Token| {
            let is_whole = |name: &str| readings.get(name).is_some_and(|parts| parts == &[name]);
            token.name().is_some_and(|name| {
                name.len() > 2
                    && name.chars().all(char::is_alphabetic)
                    && is_whole(name)
                    && greek::letter_of(name).is_none()
            })
        };
        let Some((first, second)) = self
            .neighbours
            .iter()
            .find(|(a, b)| is_spoken(a) && is_spoken(b))
        else {
            return Ok(());
        };
        let span = first.span.start..second.span.end;
        let words = quote(&text[span.clone()]);
        Err(Error::at(
            &span,
            format!(
                "{words} looks like words. Begin a comment with #, or write * between variables."
            ),
        ))
    }
}

/// Functions and π are left undeclared, so that reading them gives their own message.
fn is_variable_like(word: &Word, next: Option<&Token>, statements: &Statements) -> bool {
    let name = word.name.as_str();
    let is_call =
        next.is_some_and(|next| next.contents().is_some()) && vocabulary::takes_arguments(name);
    !is_call
        && !statements.labels.contains_key(name)
        && vocabulary::function_in(name).is_none()
        && !name.eq_ignore_ascii_case("pi")
        && !name.starts_with('_')
}

/// Runs of letters, each with the digits or subscript after it.
fn pieces(word: &Word) -> impl Iterator<Item = (&str, &str)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let run = |from: usize, is_part: fn(&u8) -> bool| {
            from + word.name[from..word.stem]
                .bytes()
                .take_while(is_part)
                .count()
        };
        if start >= word.stem {
            return None;
        }
        let letters_end = run(start, |byte| !byte.is_ascii_digit());
        let digits_end = run(letters_end, u8::is_ascii_digit);
        let end = if digits_end == word.stem {
            word.name.len()
        } else {
            digits_end
        };
        let piece = (&word.name[start..letters_end], &word.name[letters_end..end]);
        start = end;
        Some(piece)
    })
}

/// Single letters, but the longer Greek names stay whole.
fn split_letters(mut letters: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let is_greek = |length: &usize| letters.get(..*length).and_then(greek::letter_of).is_some();
        let (first, rest) = letters.split_at_checked((4..=7).rev().find(is_greek).unwrap_or(1))?;
        letters = rest;
        Some(first)
    })
}

fn is_usual_product(letters: &str) -> bool {
    let is_run = letters
        .as_bytes()
        .windows(2)
        .all(|pair| pair[0] <= pair[1] && pair[1] - pair[0] <= 3);
    is_run || letters.chars().all(|letter| "wxyz".contains(letter))
}
