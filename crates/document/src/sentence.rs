//! Sentences with formulas in them.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::formula::{Formula, Name};

/// Words and formulas: a sentence, a few of them, or a heading.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sentence(pub(crate) Vec<Piece>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Piece {
    /// Plain text, which every renderer escapes.
    Words(String),
    Formula(Formula),
}

/// A whole sentence with named holes, for formulas, numbers, names and lists of them.
///
/// ```
/// use staircase_document::{counted, sentence};
///
/// let number = 3_usize;
/// let said = sentence!("Round {number} takes {pairs}.", number, pairs = counted(2, "pair"));
/// assert_eq!(said.text(), "Round 3 takes 2 pairs.");
/// ```
///
/// A hole is not for a verb or a clause. Where the wording varies, write each sentence out, so
/// that it can be read, reviewed and translated; [`Sentence::paragraph`] puts several together.
#[macro_export]
macro_rules! sentence {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        $crate::check_holes!($template $(, $name)*);
        $crate::Sentence::fill(
            $template,
            &[$((stringify!($name), &$crate::hole_value!($name $(= $value)?))),*],
        )
    }};
}

impl Sentence {
    #[doc(hidden)]
    pub fn fill(template: &str, holes: &[(&str, &dyn ToSentence)]) -> Self {
        let mut sentence = Self::default();
        let mut rest = template;
        while let Some((before, after)) = rest.split_once('{') {
            let (name, after) = after.split_once('}').expect("the compiler checked it");
            let (_, value) = holes
                .iter()
                .find(|(hole, _)| *hole == name)
                .expect("the compiler checked it");
            sentence.push_words(before);
            sentence.append(value.to_sentence());
            rest = after;
        }
        sentence.push_words(rest);
        sentence
    }

    /// Whole sentences, one after another. Empty ones are left out.
    pub fn paragraph(sentences: impl IntoIterator<Item = Self>) -> Self {
        let mut paragraph = Self::default();
        for sentence in sentences {
            if !paragraph.is_empty() && !sentence.is_empty() {
                paragraph.push_words(" ");
            }
            paragraph.append(sentence);
        }
        paragraph
    }

    /// "a", "a and b", "a, b and c"; of many, the first few and how many more.
    pub fn listing(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        if items.len() > 6 {
            let more = items.split_off(5).len();
            items.push(format!("{more} more").into());
        }
        Self::full_listing(items)
    }

    /// The same, however many there are.
    pub fn full_listing(items: Vec<Self>) -> Self {
        let mut listing = Self::default();
        let count = items.len();
        for (place, item) in items.into_iter().enumerate() {
            if place > 0 {
                listing.push_words(if place + 1 == count { " and " } else { ", " });
            }
            listing.append(item);
        }
        listing
    }

    fn push_words(&mut self, words: &str) {
        match self.0.last_mut() {
            Some(Piece::Words(last)) => *last += words,
            _ if words.is_empty() => {}
            _ => self.0.push(Piece::Words(words.to_owned())),
        }
    }

    pub fn append(&mut self, more: Self) {
        for piece in more.0 {
            match piece {
                Piece::Words(words) => self.push_words(&words),
                formula => self.0.push(formula),
            }
        }
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Writes it in some format, given how that writes words and formulas.
    pub fn render(
        &self,
        write_words: impl Fn(&str) -> String,
        write_formula: impl Fn(&Formula) -> String,
    ) -> String {
        let mut rendered = String::new();
        for piece in &self.0 {
            rendered += &match piece {
                Piece::Words(words) => write_words(words),
                Piece::Formula(formula) => write_formula(formula),
            };
        }
        rendered
    }

    pub fn text(&self) -> String {
        self.render(str::to_owned, Formula::text)
    }
}

impl From<Formula> for Sentence {
    fn from(formula: Formula) -> Self {
        Self(vec![Piece::Formula(formula)])
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        let mut sentence = Self::default();
        sentence.push_words(words);
        sentence
    }
}

impl From<String> for Sentence {
    fn from(words: String) -> Self {
        words.as_str().into()
    }
}

/// What can fill a hole of [`sentence!`](crate::sentence!).
pub trait ToSentence {
    fn to_sentence(&self) -> Sentence;
}

impl<T: ToSentence + ?Sized> ToSentence for &T {
    fn to_sentence(&self) -> Sentence {
        T::to_sentence(self)
    }
}

impl ToSentence for Sentence {
    fn to_sentence(&self) -> Sentence {
        self.clone()
    }
}

impl ToSentence for Formula {
    fn to_sentence(&self) -> Sentence {
        self.clone().into()
    }
}

impl ToSentence for Name {
    fn to_sentence(&self) -> Sentence {
        Formula::from(self.clone()).into()
    }
}

macro_rules! written_as_words {
    ($($type:ty),*) => {$(
        impl ToSentence for $type {
            fn to_sentence(&self) -> Sentence {
                self.to_string().into()
            }
        }
    )*};
}

written_as_words!(str, String, i32, u32, u64, usize, BigUint);
