//! Formulas, and sentences that contain them.

use document::{Formula, Piece, Sentence};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{katex, window};

/// A formula this short is kept on one line with the punctuation after it.
const UNBROKEN: usize = 24;
/// `--math-em` in styles/tokens.css.
const FORMULA_SCALE: f32 = 1.16;

#[derive(Properties, PartialEq)]
struct FormulaViewProps {
    formula: Formula,
}

/// A component, so that a formula that has not changed keeps its node.
#[component]
fn FormulaView(FormulaViewProps { formula }: &FormulaViewProps) -> Html {
    Html::VRef(katex::typeset(formula))
}

pub fn formula_view(formula: Formula) -> Html {
    html! { <FormulaView {formula} /> }
}

pub fn sentence_view(sentence: &Sentence) -> Html {
    sentence_view_with(sentence, &mut |words| html! { { words } })
}

/// A lecturer's own words, which may have formulas.
pub fn note_view(note: &str) -> Html {
    sentence_view(&Sentence::typed(note))
}

pub(super) fn sentence_view_with(
    sentence: &Sentence,
    words_view: &mut dyn FnMut(&str) -> Html,
) -> Html {
    let pieces = sentence.pieces();
    let mut views = Vec::new();
    // How many bytes of the next words have been set with the formula before them.
    let mut taken = 0;
    for (place, piece) in pieces.iter().enumerate() {
        match (piece, pieces.get(place + 1)) {
            (Piece::Words(words), _) => {
                views.push(words_view(&words[taken..]));
                taken = 0;
            }
            (Piece::Formula(formula), Some(Piece::Words(next)))
                if formula.text().len() < UNBROKEN =>
            {
                taken = next.find(' ').unwrap_or(next.len());
                views.push(html! {
                    <span class="unbroken">
                        { formula_view(formula.clone()) }
                        { &next[..taken] }
                    </span>
                });
            }
            (Piece::Formula(formula), _) => views.push(formula_view(formula.clone())),
        }
    }
    Html::from_iter(views)
}

/// A pane's width less `margins` ems of text, in ems of the formulas' font.
pub fn width_in_ems(pane: &NodeRef, margins: f32) -> Option<f32> {
    let pane: Element = pane.cast()?;
    let style = window().get_computed_style(&pane).ok()??;
    let font_size = style.get_property_value("font-size").ok()?;
    let em: f32 = font_size.trim_end_matches("px").parse().ok()?;
    Some((pane.client_width() as f32 / em - margins) / FORMULA_SCALE)
}
