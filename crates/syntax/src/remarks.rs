//! Collects the choices made while reading, one note for each kind however often it occurs.

use crate::{Fix, Note, Span};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Topic {
    Decimal,
    Scientific,
    NotScientific,
    DecimalComma,
    ListComma,
    JoinedLine,
    SeparateLine,
    NarrowGap,
    WideGap,
    AngleLetters,
    IgnoredSetting,
    LineNumbers,
    Label,
    LeftOut,
    DigitsAsPower,
    DigitsAsIndex,
    LongName,
    SplitName,
    ImaginaryUnit,
    LooseDenominator,
    LooseExponent,
    FunctionLike,
}

pub(super) struct Remark {
    topic: Topic,
    message: String,
    /// What the other reading is called, and the edits that spell it out.
    label: String,
    edits: Vec<(Span, String)>,
}

impl Remark {
    /// Adds an edit that gives the other reading.
    pub fn edit(&mut self, span: Span, replacement: impl Into<String>) -> &mut Self {
        self.edits.push((span, replacement.into()));
        self
    }

    pub fn insert(&mut self, at: usize, text: &str) -> &mut Self {
        self.edit(at..at, text)
    }
}

#[derive(Default)]
pub(super) struct Remarks(Vec<Remark>);

impl Remarks {
    /// The remark on a topic. `wording` gives its message and the other reading's name, the first time.
    pub fn on(&mut self, topic: Topic, wording: impl FnOnce() -> (String, String)) -> &mut Remark {
        let place = self
            .0
            .iter()
            .position(|remark| remark.topic == topic)
            .unwrap_or_else(|| {
                let (message, label) = wording();
                self.0.push(Remark {
                    topic,
                    message,
                    label,
                    edits: Vec::new(),
                });
                self.0.len() - 1
            });
        &mut self.0[place]
    }

    /// A remark with no other reading.
    pub fn say(&mut self, topic: Topic, message: impl FnOnce() -> String) {
        self.on(topic, || (message(), String::new()));
    }

    pub fn into_notes(self, text: &str) -> Vec<Note> {
        let note = |Remark {
                        message,
                        label,
                        edits,
                        ..
                    }| Note {
            message,
            fix: (!Vec::is_empty(&edits)).then(|| Fix::editing(label, text, edits)),
        };
        self.0.into_iter().map(note).collect()
    }
}
