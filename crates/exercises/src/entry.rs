//! Reads what a student has entered.

use algebra::buchberger::Pair;
use algebra::{Monomial, Poly};
use document::{Formula, Sentence, counted, math, prose};
use num_bigint::BigUint;
use num_rational::BigRational;
use problem::settings::read_picks;
use problem::{InputError, Key, Note, Problem};
use serde::{Deserialize, Serialize};
use syntax::{quote, read_number};
use tools::{DisplayField, InputText};

use super::tutor::Tutor;

/// The kind of thing that an answer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    Polynomial,
    List,
    /// Terms, in an order that matters.
    Sequence,
    /// A whole number, or "infinite".
    Count,
    YesOrNo,
    Criterion,
    /// Two elements, or "stop".
    Pair,
    /// Tuples of numbers, or "none".
    Points,
}

impl Form {
    /// Each choice as it is stored, and as it is offered.
    pub fn choices(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::YesOrNo => &[("yes", "Yes"), ("no", "No")],
            Self::Criterion => &[
                ("coprime", "Yes, by the coprime criterion"),
                ("chain", "Yes, by the chain criterion"),
                ("no", "No, it must be divided"),
            ],
            _ => &[],
        }
    }

    pub fn placeholder(self) -> &'static str {
        match self {
            Self::List => "A list, with commas between",
            Self::Sequence => "Largest first, with commas between",
            Self::Points => "Points such as (1, -2), or “none”",
            Self::Count => "A number, or “infinite”",
            _ => "",
        }
    }
}

/// An answer as it was read, before it is marked.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ParsedAnswer {
    pub reading: Sentence,
    /// The entries that are single terms, to show on a lattice.
    pub monomials: Vec<Monomial>,
    pub notes: Vec<Note>,
}

pub(super) fn slip(message: impl Into<String>) -> InputError {
    InputError::of(Key::Answer, message)
}

fn squeezed(text: &str) -> String {
    text.chars()
        .filter(|c| !c.is_whitespace() && *c != '.')
        .flat_map(char::to_lowercase)
        .collect()
}

/// One of [`Form::choices`], as it is stored.
pub(super) fn read_choice(form: Form, text: &str) -> Result<&'static str, InputError> {
    let word = match squeezed(text).as_str() {
        "y" | "true" => "yes".to_owned(),
        "n" | "false" | "none" => "no".to_owned(),
        "product" => "coprime".to_owned(),
        word => word.to_owned(),
    };
    let names: Vec<&str> = form.choices().iter().map(|(name, _)| *name).collect();
    names
        .iter()
        .copied()
        .find(|name| *name == word)
        .ok_or_else(|| slip(format!("Answer {}.", names.join(" or "))))
}

/// `None` for "stop".
pub(super) fn read_pair(text: &str) -> Result<Option<Pair>, InputError> {
    match read_picks(text).as_deref() {
        Ok(&[pair]) => Ok(Some(pair)),
        _ if squeezed(text) == "stop" => Ok(None),
        _ => Err(slip("Choose two elements.")),
    }
}

/// `None` for infinitely many.
pub(super) fn read_count(text: &str) -> Result<Option<BigUint>, InputError> {
    match squeezed(text).as_str() {
        "∞" | "\\infty" | "inf" | "infinite" | "infinity" | "infinitely" | "infinitelymany" => {
            Ok(None)
        }
        "none" => Ok(Some(BigUint::ZERO)),
        _ => (text
            .trim()
            .parse()
            .ok()
            .filter(|_| text.len() < 100)
            .map(Some))
        .ok_or_else(|| {
            slip(format!(
                "{} is not a count. Enter a whole number, or “infinite”.",
                quote(text)
            ))
        }),
    }
}

/// `(1, 2), (0, −1/2)`. In one variable, the brackets may be left out.
pub(super) fn read_points(
    text: &str,
    variables: usize,
) -> Result<Vec<Vec<BigRational>>, InputError> {
    // As in `(x, y) = (1, 2), (3, 4)`. With a label on each point, `after_equals` would drop all but the last.
    let is_label = |start: &str| {
        start
            .trim_start_matches([' ', '('])
            .starts_with(char::is_alphabetic)
    };
    let text = text
        .split_once('=')
        .filter(|(start, _)| is_label(start) && start.matches('(').count() < 2)
        .map_or(text, |(_, rest)| rest);
    let list = text.trim().trim_start_matches('{').trim_end_matches('}');
    match squeezed(text).as_str() {
        "" => return Err(slip("Enter an answer first.")),
        "none" | "{}" | "∅" | "empty" => return Ok(Vec::new()),
        _ => {}
    }
    let point = |tuple: &str| {
        let number = |text: &str| {
            read_number(text).ok_or_else(|| {
                slip(format!(
                    "{} is not a number such as 2 or -1/3.",
                    quote(text)
                ))
            })
        };
        let point: Vec<BigRational> = tuple.split(',').map(number).collect::<Result<_, _>>()?;
        let miscounted = || {
            slip(format!(
                "The point {} needs {}.",
                quote(&format!("({tuple})")),
                counted(variables, "coordinate")
            ))
        };
        (point.len() == variables)
            .then_some(point)
            .ok_or_else(miscounted)
    };
    if variables == 1 && !list.contains('(') {
        return list.split([',', ';']).map(point).collect();
    }
    let bracketed = |piece: &str| match piece.split_once('(') {
        Some((before, rest))
            if ["", ",", ";", "and"].contains(&before.trim()) && rest.ends_with(')') =>
        {
            point(&rest[..rest.len() - 1])
        }
        _ => Err(slip(format!(
            "{} is not a point. Put each in brackets, as in (1, -2).",
            quote(piece)
        ))),
    };
    list.trim().split_inclusive(')').map(bracketed).collect()
}

/// Spaces in place of everything up to the last `=`, so that `S(f, g) = x − y` is `x − y` and errors keep their place.
fn after_equals(text: &str) -> String {
    text.rfind('=').map_or_else(
        || text.to_owned(),
        |at| " ".repeat(at + 1) + &text[at + 1..],
    )
}

/// A comma for each `>`, and in a plain sum, before each sign.
fn as_list(text: &str) -> String {
    if text.contains([',', ';', '>', '≻', '\n']) {
        return text.replace('>', ",").replace('≻', ",  ");
    }
    let (mut list, mut depth, mut follows_value) = (String::new(), 0, false);
    for c in text.chars() {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        list.extend((depth == 0 && follows_value && "+-−–".contains(c)).then_some(','));
        list.push(c);
        follows_value = if c.is_whitespace() {
            follows_value
        } else {
            c.is_alphanumeric() || ")]}".contains(c)
        };
    }
    list
}

impl<F: DisplayField> Tutor<'_, F> {
    /// The polynomials of an answer as they were entered, zeros included.
    fn read_noting(&self, form: Form, text: &str) -> Result<(Vec<Poly<F>>, Vec<Note>), InputError> {
        let has_label = text
            .split_once('=')
            .is_some_and(|(label, _)| label.contains("LT") || label.trim() == "G");
        let cleaned = match form {
            Form::List if ["none", "{}", "∅", "empty"].contains(&squeezed(text).as_str()) => {
                return Ok(Default::default());
            }
            Form::List if !has_label => text.to_owned(),
            Form::Sequence => as_list(&after_equals(text)),
            _ => after_equals(text),
        };
        if cleaned.trim().is_empty() {
            return Err(slip("Enter an answer first."));
        }
        // The reader's repairs are to the cleaned text, or would change the exercise's own settings.
        let is_own = |fix: &problem::Fix| fix.key == Key::Answer && cleaned == text;
        let disown = |mut error: InputError| {
            error.fixes.retain(is_own);
            InputError {
                span: error
                    .span
                    .filter(|_| cleaned.len() == text.len() && error.key == Key::Answer),
                key: Key::Answer,
                ..error
            }
        };
        let holder = Problem::default().with(Key::Answer, cleaned.as_str());
        let parsed = InputText::parse(&holder, Key::Answer, &self.setup.variables.join(","))
            .map_err(disown)?;
        let list = parsed
            .expand(&self.ring, self.setup.field)
            .map_err(disown)?;
        if form == Form::Polynomial && list.len() != 1 {
            return Err(slip(format!(
                "One polynomial is asked for, and this is a list of {}.",
                list.len()
            )));
        }
        let notes = parsed.notes.into_iter().map(|note| Note {
            fix: note.fix.filter(is_own),
            ..note
        });
        Ok((list, notes.collect()))
    }

    pub fn read_list(&self, form: Form, text: &str) -> Result<Vec<Poly<F>>, InputError> {
        Ok(self.read_noting(form, text)?.0)
    }

    pub fn read_one(&self, text: &str) -> Result<Poly<F>, InputError> {
        Ok(self.read_list(Form::Polynomial, text)?.remove(0))
    }

    pub fn echo(&self, form: Form, text: &str) -> Result<ParsedAnswer, InputError> {
        let plain = |reading: Sentence| {
            Ok(ParsedAnswer {
                reading,
                ..ParsedAnswer::default()
            })
        };
        match form {
            Form::Count => plain(
                read_count(text)?.map_or(prose!("infinitely many"), |count| {
                    self.notation.integer(&count).into()
                }),
            ),
            Form::YesOrNo | Form::Criterion => {
                let chosen = read_choice(form, text)?;
                plain(
                    form.choices()
                        .iter()
                        .find(|(name, _)| *name == chosen)
                        .map_or("", |(_, label)| label)
                        .into(),
                )
            }
            Form::Points => {
                let points = read_points(text, self.ring.variables())?;
                let listed = self
                    .notation
                    .list(points.len(), 60, |place| self.point(&points[place]));
                plain(
                    if points.is_empty() {
                        math!("∅")
                    } else {
                        listed
                    }
                    .into(),
                )
            }
            Form::Pair => plain(Sentence::default()),
            Form::Polynomial | Form::List | Form::Sequence => {
                let (list, notes) = self.read_noting(form, text)?;
                let between = if form == Form::Sequence { " > " } else { "; " };
                let joined = Formula::join(
                    self.notation
                        .abridged(list.len(), 60, |place| self.math(&list[place])),
                    &math!(between),
                );
                let terms = list.iter().filter(|p| p.terms().len() == 1);
                let monomials = terms
                    .map(|p| p.leading_monomial().clone())
                    .take(500)
                    .collect();
                Ok(ParsedAnswer {
                    reading: if list.is_empty() {
                        math!("∅")
                    } else {
                        joined
                    }
                    .into(),
                    monomials,
                    notes,
                })
            }
        }
    }
}
