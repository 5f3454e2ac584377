//! Collects the choices made while reading, one note for each kind however often it occurs.

use crate::feedback::{Edit, Fix, Note, Setting, Span};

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
    LoweredExponent,
    LineInList,
    Words,
    Elimination,
    Statement,
    Option,
    Parameters,
    Coefficients,
    DataFile,
}

#[derive(Clone)]
pub(crate) struct Remark {
    topic: Topic,
    message: String,
    /// What the other reading is called.
    alternative: &'static str,
    /// The edits that spell out the other reading. Without any, it is not offered.
    edits: Vec<Edit>,
    /// Or else, the field in which the text has that reading.
    field: Option<String>,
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

    pub fn in_field(&mut self, field: &str) {
        self.field = Some(field.to_owned());
    }

    fn into_note(self, text: &str) -> Note {
        let fix = if self.edits.is_empty() {
            self.field
                .map(|field| Fix::new(self.alternative, Setting::Field, field))
        } else {
            Some(Fix::editing(self.alternative, text, self.edits))
        };
        Note {
            message: self.message,
            fix,
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Remarks {
    remarks: Vec<Remark>,
    /// What is no part of the problem, such as comments and the numbers of lines.
    passed_over: Vec<Span>,
}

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
        if let Some(place) = self.remarks.iter().position(|remark| remark.topic == topic) {
            return &mut self.remarks[place];
        }
        let place = self.remarks.len();
        self.remarks.push(Remark {
            topic,
            message: message(),
            alternative,
            edits: Vec::new(),
            field: None,
        });
        &mut self.remarks[place]
    }

    /// A remark with no other reading.
    pub fn say(&mut self, topic: Topic, message: impl FnOnce() -> String) {
        self.offer(topic, "", message);
    }

    pub fn pass_over(&mut self, span: Span) {
        self.passed_over.push(span);
    }

    pub fn append(&mut self, later: Self) {
        self.remarks.extend(later.remarks);
        self.passed_over.extend(later.passed_over);
    }

    /// The same, but for the topics that have been remarked on already.
    pub fn absorb(&mut self, mut later: Self) {
        later.remarks.retain(|remark| {
            self.remarks
                .iter()
                .all(|earlier| earlier.topic != remark.topic)
        });
        self.append(later);
    }

    /// The notes, and what was passed over in the order of the text, with neighbours joined.
    pub fn finish(mut self, text: &str) -> (Vec<Note>, Vec<Span>) {
        self.passed_over.sort_by_key(|span| span.start);
        let mut joined: Vec<Span> = Vec::new();
        for span in self.passed_over {
            match joined.last_mut() {
                Some(last) if span.start <= last.end => last.end = last.end.max(span.end),
                _ => joined.push(span),
            }
        }
        joined.retain(|span| text[span.clone()].contains(char::is_alphanumeric));
        let notes = self
            .remarks
            .into_iter()
            .map(|remark| remark.into_note(text));
        (notes.collect(), joined)
    }
}
