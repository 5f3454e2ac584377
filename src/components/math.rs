//! Formulas, and sentences that hold them.

use lesson::notation::Math;
use lesson::scene::{Piece, Prose};
use yew::prelude::*;

use crate::browser::katex;

#[derive(Properties, PartialEq)]
pub struct TexProps {
    pub math: Math,
}

#[component]
pub fn Tex(TexProps { math }: &TexProps) -> Html {
    Html::VRef(katex::typeset(&math.tex, &math.text))
}

pub fn tex(math: Math) -> Html {
    html! { <Tex {math} /> }
}

/// A formula this short is kept on one line with the punctuation after it.
const UNBROKEN: usize = 24;

pub fn prose(prose: &Prose) -> Html {
    let mut glued = 0;
    let pieces = prose.0.iter().enumerate().map(|(place, piece)| match (piece, prose.0.get(place + 1)) {
        (Piece::Words(words), _) => html! { { &words[std::mem::take(&mut glued)..] } },
        (Piece::Math(math), Some(Piece::Words(next))) if math.text.len() < UNBROKEN => {
            glued = next.find(' ').unwrap_or(next.len());
            html! { <span class="unbroken">{ tex(math.clone()) }{ &next[..glued] }</span> }
        }
        (Piece::Math(math), _) => tex(math.clone()),
    });
    pieces.collect()
}
