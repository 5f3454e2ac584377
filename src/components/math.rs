//! Formulas, and sentences that hold them.

use document::{Formula, Piece, Sentence};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{katex, window};

#[derive(Properties, PartialEq)]
pub struct TexProps {
    pub math: Formula,
}

#[component]
pub fn Tex(TexProps { math }: &TexProps) -> Html {
    Html::VRef(katex::typeset(math))
}

pub fn tex(math: Formula) -> Html {
    html! { <Tex {math} /> }
}

/// A formula this short is kept on one line with the punctuation after it.
const UNBROKEN: usize = 24;

pub fn prose(prose: &Sentence) -> Html {
    prose_with(prose, &mut |words| html! { { words } })
}

/// `write` sets each run of words.
pub(super) fn prose_with(prose: &Sentence, write: &mut dyn FnMut(&str) -> Html) -> Html {
    let mut glued = 0;
    let pieces = prose.pieces().iter().enumerate().map(|(place, piece)| {
        match (piece, prose.pieces().get(place + 1)) {
            (Piece::Words(words), _) => write(&words[std::mem::take(&mut glued)..]),
            (Piece::Formula(math), Some(Piece::Words(next))) if math.text().len() < UNBROKEN => {
                glued = next.find(' ').unwrap_or(next.len());
                html! { <span class="unbroken">{ tex(math.clone()) }{ &next[..glued] }</span> }
            }
            (Piece::Formula(math), _) => tex(math.clone()),
        }
    });
    pieces.collect()
}

/// A pane's width less `margins` ems of text, in ems of the formulas' font.
pub fn width_in_ems(pane: &NodeRef, margins: f32) -> Option<f32> {
    /// `--math-em` in styles/tokens.css.
    const MATH_SCALE: f32 = 1.16;
    let pane: Element = pane.cast()?;
    let size = window()
        .get_computed_style(&pane)
        .ok()??
        .get_property_value("font-size")
        .ok()?;
    let em: f32 = size.trim_end_matches("px").parse().ok()?;
    Some((pane.client_width() as f32 / em - margins) / MATH_SCALE)
}
