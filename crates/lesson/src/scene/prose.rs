//! Sentences with formulas in them.

use serde::{Deserialize, Serialize};

use crate::notation::Formula;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sentence(pub Vec<Piece>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Piece {
    /// Plain text, which every renderer escapes.
    Words(String),
    Formula(Formula),
}

/// `prose!("So {} divides {}.", a, b)`, with formulas, text or other prose in the holes.
#[macro_export]
macro_rules! prose {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::scene::Sentence::fill($template, vec![$($crate::scene::Sentence::from($part.clone())),*])
    };
}

impl Sentence {
    /// Puts `parts` in place of each `{}`. See [`prose!`].
    pub fn fill(template: &'static str, parts: Vec<Self>) -> Self {
        debug_assert_eq!(template.matches("{}").count(), parts.len(), "{template}");
        let (mut prose, mut parts) = (Self::default(), parts.into_iter());
        for words in template.split("{}") {
            prose.append(words.into());
            prose.append(parts.next().unwrap_or_default());
        }
        prose
    }

    pub fn append(&mut self, more: Self) {
        for piece in more.0 {
            match (self.0.last_mut(), piece) {
                (_, Piece::Words(words)) if words.is_empty() => {}
                (Some(Piece::Words(last)), Piece::Words(words)) => *last += &words,
                (_, piece) => self.0.push(piece),
            }
        }
    }

    /// "a", "a and b", "a, b and c"; of many, the first few and how many more.
    pub fn listing(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        if items.len() > 6 {
            let more = items.split_off(5).len();
            items.push(format!("{more} more").into());
        }
        Self::all_of(items)
    }

    /// The same, however many there are.
    pub fn all_of(items: Vec<Self>) -> Self {
        let (mut prose, last) = (Self::default(), items.len().saturating_sub(1));
        for (place, item) in items.into_iter().enumerate() {
            prose.append(
                if place == 0 {
                    ""
                } else if place == last {
                    " and "
                } else {
                    ", "
                }
                .into(),
            );
            prose.append(item);
        }
        prose
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn render(
        &self,
        words: impl Fn(&str) -> String,
        math: impl Fn(&Formula) -> String,
    ) -> String {
        let render = |piece: &Piece| match piece {
            Piece::Words(text) => words(text),
            Piece::Formula(formula) => math(formula),
        };
        self.0.iter().map(render).collect()
    }

    pub fn text(&self) -> String {
        self.render(str::to_owned, |math| math.text.clone())
    }
}

impl From<Formula> for Sentence {
    fn from(math: Formula) -> Self {
        Self(vec![Piece::Formula(math)])
    }
}

impl From<String> for Sentence {
    fn from(words: String) -> Self {
        if words.is_empty() {
            Self::default()
        } else {
            Self(vec![Piece::Words(words)])
        }
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}
