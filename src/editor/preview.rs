//! The polynomials, typeset as they were read.

use document::{Detail, Formula, Name, Notation, TONES, counted, math, prose};
use lesson::answer::Setup;
use lesson::problem::settings::order_name;
use yew::prelude::*;

use super::reading::Reading;
use crate::components::{prose, tex};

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
    let options = &setup.particulars;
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
                    { tex(math!("{} = {}", notation.dividend(), notation.with_lead_marked(f))) }
                </p>
            }
            for (name, ratio) in options.targets.iter().zip(&options.map).take(MOST_SHOWN) {
                <p class="display">
                    { tex(math!("{} = {}", symbol(name), notation.ratio(ratio))) }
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
            if !options.other.is_empty() {
                <p class="display">
                    { tex(math!("J = {}", notation.ideal(&options.other, MOST_SHOWN))) }
                </p>
            }
            if let Some(other) = &options.congruent {
                <p class="display">
                    { prose(&prose!("To compare with: {}", notation.with_lead_marked(other))) }
                </p>
            }
            <p class="aside">{ prose(&ring) }</p>
        </>
    }
}

fn symbol(name: &str) -> Formula {
    Name::new(name).into()
}

fn generator(setup: &Setup, notation: &Notation, i: usize) -> Html {
    let f = &setup.generators[i];
    let name = if setup.f.is_some() || setup.tool.is_told() {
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
            <span class="formula">{ tex(equation) }</span>
        </li>
    }
}
