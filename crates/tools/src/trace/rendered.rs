//! A step that is recorded as a finished scene, and so needs no code on the page.

use algebra::Monomial;
use document::figure::{Growth, Plot};
use document::{Detail, Formula, Scene, Sentence};
use serde::{Deserialize, Serialize};

use crate::packed::Packed;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RenderedStep {
    /// Its line in the outline. One with none goes on from the step before.
    pub heading: Sentence,
    /// What a class is asked before it sees this step.
    pub question: Sentence,
    /// For a screen.
    pub scene: Scene,
    /// The scene with nothing left out, if that is more.
    pub whole: Option<Packed>,
    pub picture: Picture,
    /// Whether the list on show may still lack a corner.
    pub is_partial: bool,
    /// The elements that it works with, and those that it adds.
    pub in_use: Vec<usize>,
    pub added: Vec<usize>,
    pub queue: Option<Waiting>,
    /// What it adds to the answer as JSON: keys, and their values as text.
    pub keys: Vec<(String, String)>,
    pub is_last: bool,
    /// Roughly, the size of all of it.
    pub bytes: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picture {
    None,
    Stairs(Stairs),
    Growth(Growth),
    Plot(Plot),
    /// The curves or surfaces of a system, with its real solutions.
    Solutions(Plot),
    /// With the tool's own words for what it shows.
    CaptionedPlot(Plot, Sentence),
}

impl Default for Picture {
    fn default() -> Self {
        Self::Stairs(Stairs::default())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stairs {
    /// Its corners, unless they are those of the elements so far.
    pub leads: Option<Vec<Monomial>>,
    /// A heading, if the corners belong to no list that is on show.
    pub heading: Option<Sentence>,
    /// Monomials to mark with squares, and what the legend calls one.
    pub squares: (Vec<Monomial>, String),
    /// The same for diamonds, which are the mark of an lcm in every tool.
    pub diamonds: (Vec<Monomial>, String),
    /// For a staircase that is counted degree by degree: the count up to each degree.
    pub sweep: Vec<Formula>,
}

/// The pairs that wait.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Waiting {
    pub count: usize,
    /// What they are taken in order of.
    pub measure: String,
    /// The first few, each with that.
    pub first: Vec<[Formula; 2]>,
}

impl RenderedStep {
    pub fn scene_in(&self, detail: Detail) -> &Scene {
        match &self.whole {
            Some(whole) if detail == Detail::WHOLE => whole.get().unwrap_or(&self.scene),
            _ => &self.scene,
        }
    }
}

impl RenderedStep {
    /// A step with this line in the outline, and the staircase of the elements so far.
    pub fn new(heading: impl Into<Sentence>) -> Self {
        Self {
            heading: heading.into(),
            ..Self::default()
        }
    }

    /// The last step.
    pub fn answer() -> Self {
        Self {
            is_last: true,
            ..Self::new("The answer")
        }
    }

    #[must_use]
    pub fn showing(self, picture: Picture) -> Self {
        Self { picture, ..self }
    }

    #[must_use]
    pub fn asking(self, question: impl Into<Sentence>) -> Self {
        Self {
            question: question.into(),
            ..self
        }
    }

    /// With one more key in the answer's JSON.
    #[must_use]
    pub fn with_json(self, key: &str, value: impl Into<serde_json::Value>) -> Self {
        self.with_json_text(key, value.into().to_string())
    }

    /// The same from JSON text, for integers of any length.
    #[must_use]
    pub fn with_json_text(mut self, key: &str, json: String) -> Self {
        self.keys.push((key.to_owned(), json));
        self
    }
}

impl Stairs {
    /// The staircase of a list that has no pane of its own.
    pub fn of_leads(heading: impl Into<Sentence>, leads: Vec<Monomial>) -> Self {
        Self {
            leads: Some(leads),
            heading: Some(heading.into()),
            ..Self::default()
        }
    }
}

impl Picture {
    /// The staircase of a basis that has no pane of its own.
    pub fn staircase_of(
        heading: impl Into<Sentence>,
        basis: &[document::DisplayPolynomial],
    ) -> Self {
        Self::Stairs(Stairs::of_leads(
            heading,
            algebra::Polynomial::leading_monomials(basis),
        ))
    }
}
