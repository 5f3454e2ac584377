//! The polynomials, typeset as they were read.

use document::{Detail, Formula, Letter, Name, Notation, TONES, counted, math, prose};
use syntax::order_name;
use tools::Setup;
use yew::prelude::*;

use super::reading::Reading;
use crate::components::{formula_view, sentence_view};

const MOST_SHOWN: usize = 30;

#[derive(Properties, PartialEq)]
pub struct PreviewProps {
    pub reading: Reading,
}

#[component]
pub fn Preview(PreviewProps { reading }: &PreviewProps) -> Html {
    let Some(setup) = reading.setup() else {
        return html! {
            <p class="aside">{ "The polynomials show here once they can be read." }</p>
        };
    };
    let notation = setup.notation(Detail::PAGE);
    let other = setup.other.as_deref().unwrap_or_default();
    let count = setup.generators.len();
    let ring = prose!(
        "In {} with {}, over {}.",
        order_name(&setup.order),
        setup.ranking(),
        setup.field_symbol()
    );
    html! {
        <>
            if let Some(f) = &setup.f {
                <p class="display">
                    { formula_view(math!("{} = {}", notation.dividend(), notation.with_lead_marked(f))) }
                </p>
            }
            for (name, ratio) in setup.targets.iter().zip(&setup.map).take(MOST_SHOWN) {
                <p class="display">
                    { formula_view(math!("{} = {}", symbol(name), notation.ratio(ratio))) }
                </p>
            }
            <ul class="polynomials">
                for i in 0..count.min(MOST_SHOWN) {
                    { generator(setup, &notation, i) }
                }
            </ul>
            if count > MOST_SHOWN {
                <p class="aside">{ format!("… {} in all.", counted(count, "polynomial")) }</p>
            }
            if !other.is_empty() {
                <p class="display">
                    { formula_view(math!("J = {}", notation.ideal(other, MOST_SHOWN))) }
                </p>
            }
            if let Some(other) = &setup.congruent {
                <p class="display">
                    { sentence_view(&prose!("To compare with: {}", notation.with_lead_marked(other))) }
                </p>
            }
            <p class="aside">{ sentence_view(&ring) }</p>
        </>
    }
}

fn symbol(name: &str) -> Formula {
    Name::new(name).into()
}

fn generator(setup: &Setup, notation: &Notation, i: usize) -> Html {
    let f = &setup.generators[i];
    let name = if tools::info(&setup.tool).generator_letter == Letter::INPUT {
        notation.input(i)
    } else {
        notation.element(i)
    };
    let equation = math!("{} = {}", name, notation.with_lead_marked(f));
    let in_full = setup.notation(Detail {
        terms: 200,
        digits: 200,
    });
    html! {
        <li data-text={in_full.polynomial(f).text()} data-tone={(i % TONES).to_string()}>
            <span class="formula">{ formula_view(equation) }</span>
        </li>
    }
}
