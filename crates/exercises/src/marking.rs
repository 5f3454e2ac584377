//! What is said about an answer.

use document::Sentence;
use serde::{Deserialize, Serialize};

use crate::mistake::Mistake;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marking {
    pub is_correct: bool,
    pub mistake: Option<Mistake>,
    /// Why, in terms of the student's own answer.
    pub feedback: Sentence,
    /// What to do instead, if the mistake has a name.
    pub advice: Sentence,
}

impl Marking {
    pub(crate) fn new(is_correct: bool, feedback: Sentence) -> Self {
        Self {
            is_correct,
            mistake: None,
            feedback,
            advice: Sentence::default(),
        }
    }

    pub(crate) fn right(feedback: Sentence) -> Self {
        Self::new(true, feedback)
    }

    pub(crate) fn wrong(feedback: Sentence) -> Self {
        Self::new(false, feedback)
    }

    /// A wrong answer whose mistake has a name.
    pub(crate) fn mistaken(mistake: Mistake, feedback: Sentence) -> Self {
        Self {
            is_correct: false,
            mistake: Some(mistake),
            feedback,
            advice: mistake.advice().into(),
        }
    }

    /// See [`Sentence::worded`].
    pub(crate) fn worded(self, swaps_words: bool) -> Self {
        Self {
            feedback: self.feedback.worded(swaps_words),
            advice: self.advice.worded(swaps_words),
            ..self
        }
    }
}
