//! The polynomials, typeset as they were read.

use document::{Detail, Formula, Letter, Name, Notation, TONES, counted, formula, sentence};
use problem::{Key, Problem};
use syntax::order_name;
use tools::Setup;
use yew::prelude::*;

use super::reading::Reading;
use crate::components::{formula_view, sentence_view};

const MOST_SHOWN: usize = 30;
const MOST_PASSED_OVER: usize = 200;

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
    let second_ideal = notation.letter(Letter::SECOND_IDEAL);
    let count = setup.generators.len();
    let ring = sentence!(
        "In {order} with {ranking}, over {field}.",
        order = order_name(&setup.order),
        ranking = setup.ranking(),
        field = setup.field_symbol()
    );
    html! {
        <>
            if let Some(f) = &setup.f {
                { definition(notation.dividend(), notation.with_lead_marked(f)) }
            }
            for (name, ratio) in setup.targets.iter().zip(&setup.map).take(MOST_SHOWN) {
                { definition(Name::new(name).into(), notation.ratio(ratio)) }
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
                { definition(second_ideal, notation.ideal(other, MOST_SHOWN)) }
            }
            if let Some(other) = &setup.congruent {
                { comparison(notation.with_lead_marked(other)) }
            }
            <p class="aside">{ sentence_view(&ring) }</p>
            { eliminated(setup) }
        </>
    }
}

fn eliminated(setup: &Setup) -> Html {
    let dropped = setup.pin(&Problem::default());
    let dropped: Vec<&str> = dropped.get(Key::Drop).split(',').collect();
    let (going, staying): (Vec<&String>, _) = setup
        .variables
        .iter()
        .partition(|name| dropped.contains(&name.as_str()));
    let listed =
        |names: Vec<&String>| Formula::list(names.into_iter().map(|name| Name::new(name).into()));
    let line = if going.is_empty() {
        return html! {};
    } else if staying.is_empty() {
        sentence!("Every variable is eliminated.")
    } else {
        sentence!(
            "Eliminating {going}, and keeping {staying}.",
            going = listed(going),
            staying = listed(staying)
        )
    };
    html! { <p>{ sentence_view(&line) }</p> }
}

/// The pieces of the text that are no part of the problem.
pub fn passed_over(setup: &Setup) -> Html {
    let pieces = &setup.passed_over;
    html! {
        <section class="passed-over" aria-label="Passed over" hidden={pieces.is_empty()}>
            <h3 class="pane-title">{ "Passed over" }</h3>
            <ul tabindex="0">
                for piece in pieces.iter().take(MOST_PASSED_OVER) {
                    <li>{ piece }</li>
                }
            </ul>
            if pieces.len() > MOST_PASSED_OVER {
                <p class="aside">{ format!("… {} in all.", counted(pieces.len(), "piece")) }</p>
            }
        </section>
    }
}

fn definition(name: Formula, value: Formula) -> Html {
    let equation = formula!("{name} = {value}", name, value);
    html! { <p class="display">{ formula_view(equation) }</p> }
}

fn comparison(other: Formula) -> Html {
    let line = sentence!("To compare with: {other}", other);
    html! { <p class="display">{ sentence_view(&line) }</p> }
}

fn generator(setup: &Setup, notation: &Notation, i: usize) -> Html {
    let f = &setup.generators[i];
    let name = if tools::info(&setup.tool).generator_letter == Letter::INPUT {
        notation.input(i)
    } else {
        notation.element(i)
    };
    let equation = formula!("{name} = {f}", name, f = notation.with_lead_marked(f));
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
