//! Collects the choices made while reading, one note for each kind however often it occurs.

use crate::feedback::{Edit, Fix, Note, Span};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Topic {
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

pub(crate) struct Remark {
    topic: Topic,
    message: String,
    /// What the other reading is called.
    alternative: &'static str,
    /// The edits that spell out the other reading. Without any, it is not offered.
    edits: Vec<Edit>,
}

impl Remark {
    pub fn replace(&mut self, span: Span, replacement: impl Into<String>) -> &mut Self {
        self.edits.push(Edit {
            span,
            replacement: replacement.into(),
        });
        self
    }

    pub fn insert(&mut self, at: usize, text: &str) -> &mut Self {
        self.replace(at..at, text)
    }

    fn into_note(self, text: &str) -> Note {
        let fix = if self.edits.is_empty() {
            None
        } else {
            Some(Fix::editing(self.alternative, text, self.edits))
        };
        Note {
            message: self.message,
            fix,
        }
    }
}

#[derive(Default)]
pub(crate) struct Remarks(Vec<Remark>);

impl Remarks {
    /// The remark on a topic, to which the caller adds the edits for the other reading.
    ///
    /// The first wording stays. A message can be slow to write, so later ones are not asked for.
    pub fn offer(
        &mut self,
        topic: Topic,
        alternative: &'static str,
        message: impl FnOnce() -> String,
    ) -> &mut Remark {
        if let Some(place) = self.0.iter().position(|remark| remark.topic == topic) {
            return &mut self.0[place];
        }
        let place = self.0.len();
        self.0.push(Remark {
            topic,
            message: message(),
            alternative,
            edits: Vec::new(),
        });
        &mut self.0[place]
    }

    /// A remark with no other reading.
    pub fn say(&mut self, topic: Topic, message: impl FnOnce() -> String) {
        self.offer(topic, "", message);
    }

    pub fn into_notes(self, text: &str) -> Vec<Note> {
        self.0
            .into_iter()
            .map(|remark| remark.into_note(text))
            .collect()
    }
}
