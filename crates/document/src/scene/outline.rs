//! A scene and its parts.

use serde::{Deserialize, Serialize};

use super::block::Block;
use crate::sentence;
use crate::sentence::Sentence;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub title: Sentence,
    /// Why this step happens.
    pub lead: Sentence,
    pub parts: Vec<Part>,
    /// Whether a polynomial or a number in it was cut short.
    pub is_shortened: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub heading: String,
    /// A few words beside the heading.
    pub aside: Sentence,
    pub blocks: Vec<Block>,
}

impl Scene {
    pub fn new(title: impl Into<Sentence>, lead: impl Into<Sentence>) -> Self {
        Self {
            title: title.into(),
            lead: lead.into(),
            ..Self::default()
        }
    }

    /// The scene with one more part. `aside` may be empty.
    #[must_use]
    pub fn part(mut self, heading: &str, aside: impl Into<Sentence>, blocks: Vec<Block>) -> Self {
        self.parts.push(Part {
            heading: heading.into(),
            aside: aside.into(),
            blocks,
        });
        self
    }

    /// What the last part adds, in words, for a screen reader to announce.
    pub fn announcement(&self) -> Sentence {
        let title = &self.title;
        let Some(part) = self.parts.last() else {
            return sentence!("{title}. {lead}", title, lead = self.lead);
        };
        let latest = match part.blocks.iter().rev().find_map(Block::sentence) {
            Some(sentence) => sentence,
            None if part.blocks.len() == 1 => &self.lead,
            None => &part.aside,
        };
        let heading = &part.heading;
        sentence!("{title}. {heading}. {latest}", title, heading, latest)
    }
}
