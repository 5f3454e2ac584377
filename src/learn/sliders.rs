//! Figures that follow a slider: a combination of two equations, and weights on the variables.

use document::{Detail, Formula, Name, formula, sentence};
use lessons::Pane;
use problem::{Key, Problem};
use tools::TraceCursor;
use yew::prelude::*;

use super::figure::{LivePane, fault};
use crate::components::{PolynomialList, Slider, SliderRange, formula_view, sentence_view};
use crate::hooks::{use_cursor, use_run};

fn in_the_plane(tool: &str, order: &str) -> Problem {
    Problem::new(tool)
        .with(Key::Vars, "x, y")
        .with(Key::Order, order)
}

/// The start of the stepper's run, where the polynomials are as they were given. While the next
/// run is on its way, it is that of the last.
#[hook]
fn use_start(order: &str, polynomials: &str) -> Result<Option<TraceCursor>, Html> {
    let problem = in_the_plane("steps", order)
        .with(Key::Conventions, "raw")
        .with(Key::Ideal, polynomials);
    let run = use_run(&problem).run;
    let cursor = use_cursor(&problem, &run).cursor;
    fault(&run).map_or(Ok(cursor), Err)
}

fn list(cursor: &TraceCursor) -> Html {
    let entries = cursor.entries();
    html! { <PolynomialList setup={&cursor.trace.setup} {entries} detail={Detail::PAGE} are_inputs=true /> }
}

#[derive(Properties, PartialEq)]
pub struct CombinationProps {
    pub first: String,
    pub second: String,
    pub times: String,
}

#[component]
pub fn Combination(
    CombinationProps {
        first,
        second,
        times,
    }: &CombinationProps,
) -> Html {
    let c = use_state_eq(|| "0".to_owned());
    let ideal = format!("{first}\n({second}) + ({c})*({times})*({first})", c = *c);
    let start = use_start("grlex", &ideal);
    let problem = in_the_plane("solve", "lex")
        .with(Key::Ideal, ideal)
        .with(Key::Step, "end");
    let setter = c.setter();
    html! {
        <figure class="card lesson-figure play">
            <Slider
                name="The number c"
                symbol={Formula::from(Name::new("c"))}
                value={String::clone(&c)}
                range={SliderRange::new(-3.0..=3.0, 0.25)}
                is_exact=true
                on_change={move |value| setter.set(value)}
            />
            if let Ok(Some(cursor)) = &start {
                { equations(cursor) }
            }
            <LivePane pane={Pane::Picture} {problem} />
        </figure>
    }
}

fn equations(cursor: &TraceCursor) -> Html {
    let notation = cursor.setup().notation(Detail::PAGE);
    html! {
        <ul class="equations" aria-live="polite">
            for entry in cursor.entries() {
                <li data-tone={entry.number.to_string()}>
                    { formula_view(formula!("{left} = 0", left = notation.polynomial(&entry.listed.polynomial))) }
                </li>
            }
        </ul>
    }
}

#[derive(Properties, PartialEq)]
pub struct WeightsProps {
    pub polynomial: String,
}

#[component]
pub fn Weights(WeightsProps { polynomial }: &WeightsProps) -> Html {
    let weights = use_state_eq(|| [3_u32, 1]);
    let [of_x, of_y] = *weights;
    let start = use_start(&format!("weights({of_x},{of_y})"), polynomial);
    let slider = |place: usize, name: &'static str| {
        let weights = weights.clone();
        let value = weights[place].to_string();
        let on_change = move |value: String| {
            let mut changed = *weights;
            changed[place] = value.parse().unwrap_or(1).clamp(1, 99);
            weights.set(changed);
        };
        html! { <Slider {name} {value} range={SliderRange::new(1.0..=9.0, 1.0)} {on_change} /> }
    };
    html! {
        <figure class="card lesson-figure play">
            { slider(0, "Weight of x") }
            { slider(1, "Weight of y") }
            { match &start {
                Ok(Some(cursor)) => html! { <>{ list(cursor) }{ weighed_terms(cursor, *weights) }</> },
                Ok(None) => html! { <div class="figure-waiting" aria-busy="true" /> },
                Err(fault) => fault.clone(),
            } }
        </figure>
    }
}

/// A bar for each monomial, in an order that the weights do not change.
fn weighed_terms(cursor: &TraceCursor, weights: [u32; 2]) -> Html {
    let notation = cursor.setup().notation(Detail::PAGE);
    let entries = cursor.entries();
    let terms = entries
        .iter()
        .flat_map(|entry| entry.listed.polynomial.terms());
    let mut monomials: Vec<_> = terms.map(|term| &term.monomial).collect();
    let Some(&leading) = monomials.first() else {
        return html! {};
    };
    monomials.sort_by_key(|monomial| std::cmp::Reverse(monomial.exponents().to_vec()));
    let weight_of = |exponents: &[u32]| -> u64 {
        exponents
            .iter()
            .zip(weights)
            .map(|(&exponent, weight)| u64::from(exponent) * u64::from(weight))
            .sum()
    };
    let heaviest = monomials
        .iter()
        .map(|monomial| weight_of(monomial.exponents()))
        .max()
        .unwrap_or(1);
    let is_tie = monomials
        .iter()
        .filter(|monomial| weight_of(monomial.exponents()) == heaviest)
        .count()
        > 1;
    let leader: Formula = notation.monomial(leading);
    let verdict = if is_tie {
        sentence!(
            "It is a tie, which a second rule must break. Here {leader} leads.",
            leader
        )
    } else {
        sentence!("{leader} is the heaviest, so it leads.", leader)
    };
    html! {
        <>
            <ul class="weighed" aria-label="Weights of the terms">
                for monomial in monomials {
                    <li class={(monomial == leading).then_some("leads")}>
                        { formula_view(notation.monomial(monomial)) }
                        <progress aria-hidden="true" max={heaviest.max(1).to_string()} value={weight_of(monomial.exponents()).to_string()} />
                        { weight_of(monomial.exponents()) }
                    </li>
                }
            </ul>
            <p role="status">{ sentence_view(&verdict) }</p>
        </>
    }
}
