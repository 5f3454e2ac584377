//! One thing to be answered, in an exercise or in a run done by hand.

use document::Sentence;
use problem::Problem;
use serde::{Deserialize, Serialize};

use crate::answer::Form;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub prompt: Sentence,
    pub form: Form,
    /// The idea, then the first line of the work.
    pub hints: [Sentence; 2],
    /// Where the work is shown.
    pub solution: Problem,
    /// A right answer, as it would be typed.
    pub key: String,
}

impl Question {
    /// See [`Sentence::worded`].
    pub(crate) fn worded(self, swaps_words: bool) -> Self {
        Self {
            prompt: self.prompt.worded(swaps_words),
            hints: self.hints.map(|hint| hint.worded(swaps_words)),
            ..self
        }
    }
}
