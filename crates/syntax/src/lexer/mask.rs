//! Keeps the words of a passage from the lexer.

use super::glyph::{Glyph, Script};
use crate::feedback::Span;

/// Each list is in the order of the text, and its spans do not overlap.
#[derive(Default)]
pub(crate) struct Mask {
    /// Each of these is read as one semicolon.
    pub hidden: Vec<Span>,
    /// Within these, a line break is only a space.
    pub on_one_line: Vec<Span>,
}

impl Mask {
    pub(super) fn apply(&self, glyphs: Vec<Glyph>) -> Vec<Glyph> {
        let mut shown: Vec<Glyph> = Vec::with_capacity(glyphs.len());
        for mut glyph in glyphs {
            if let Some(span) = span_around(&self.hidden, glyph.span.start) {
                if shown.last().is_none_or(|last| last.span != *span) {
                    shown.push(Glyph {
                        ch: ';',
                        script: Script::Plain,
                        span: span.clone(),
                    });
                }
                continue;
            }
            if glyph.ch == '\n' && span_around(&self.on_one_line, glyph.span.start).is_some() {
                glyph.ch = ' ';
            }
            shown.push(glyph);
        }
        shown
    }
}

fn span_around(spans: &[Span], offset: usize) -> Option<&Span> {
    let nearest = spans.partition_point(|span| span.end <= offset);
    spans.get(nearest).filter(|span| span.contains(&offset))
}
