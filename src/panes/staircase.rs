//! The leading-term ideal: its generators, its staircase, and the chain that led to it.

use std::rc::Rc;

use algebra::Monomial;
use document::figure::{Figure, Paint, Topic};
use document::{Detail, Notation, Sentence, TONES, math, prose};
use problem::Problem;
use tools::{Arm, LeadIdeal, ListRole, TraceCursor};
use yew::prelude::*;

use crate::components::pointing::Pointed;
use crate::components::{formula_view, sentence_view};
use crate::pictures::{Picture, SlicePicker, use_figure};

const CHAIN_LINKS: usize = 5;

#[derive(Properties, PartialEq)]
pub struct StaircasePaneProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    pub marked: Option<Monomial>,
    pub on_point: Callback<Option<Pointed>>,
}

#[component]
pub fn StaircasePane(
    StaircasePaneProps {
        cursor,
        problem,
        marked,
        on_point,
    }: &StaircasePaneProps,
) -> Html {
    let (setup, notation) = (&cursor.trace.setup, cursor.setup().notation(Detail::BRIEF));
    let (view, figure) = use_figure(cursor, problem);
    if let Some(Topic { heading, caption }) = &figure.topic {
        return html! {
            <section class="card staircase" aria-label={*heading}>
                <div class="scrolls" tabindex="0">
                    <h2 class="pane-title">{ sentence_view(&Sentence::from(*heading).worded(setup.course.swaps_words)) }</h2>
                    <Picture cursor={cursor.clone()} figure={&figure} view={view.clone()} marked={marked.clone()} {on_point} />
                    <p class="census" aria-live={Arm::is_drawn(cursor, &view).then_some("polite")}>{ sentence_view(caption) }</p>
                </div>
            </section>
        };
    }
    let heading = match cursor.tool().list_role {
        _ if cursor.is_groebner() => "Leading-term ideal",
        ListRole::Growing => "Leading-term ideal so far",
        _ => "What the leading terms generate",
    };
    let heading = cursor
        .stairs()
        .and_then(|stairs| stairs.heading.clone())
        .unwrap_or(heading.into());
    let ideal = LeadIdeal::of(cursor);
    let caption = marked.as_ref().map_or_else(
        || ideal.describe_outside(&notation),
        |monomial| ideal.describe_monomial(monomial, &notation),
    );
    html! {
        <section class="card staircase" aria-label="Staircase">
            <div class="scrolls" tabindex="0">
                <h2 class="pane-title">{ sentence_view(&heading.worded(setup.course.swaps_words)) }</h2>
                <p class="generators">{ formula_view(ideal.generators(&notation)) }</p>
                if setup.variables.len() > view.axes.len() {
                    <SlicePicker words={figure.slice_in_words(&notation).unwrap_or_default()} variables={setup.variables.clone()} view={view.clone()} base={figure.base().clone()} />
                }
                <Picture cursor={cursor.clone()} figure={&figure} view={view.clone()} marked={marked.clone()} {on_point} />
                { legend(&figure, cursor, view.axes.len() == 3) }
                <p class="census">{ sentence_view(&caption) }</p>
                if cursor.tool().list_role == ListRole::Growing && !cursor.shows_inputs() {
                    { chain(&ideal, &notation) }
                }
            </div>
        </section>
    }
}

fn legend(figure: &Figure, cursor: &TraceCursor, is_solid: bool) -> Html {
    let outside = if cursor.is_groebner() {
        "standard monomial"
    } else {
        if cursor.tool().list_role == ListRole::Growing {
            "still outside"
        } else {
            "outside"
        }
    };
    let [diamond, full, open] = cursor.marks();
    let entries = [
        (true, if is_solid { "cube" } else { "ring" }, outside),
        (figure.uses(Paint::Lcm), "diamond", diamond),
        (
            figure.uses(Paint::New) || figure.uses(Paint::Ghost),
            "hatch",
            "newly covered",
        ),
        (
            figure.uses(Paint::Term) || figure.uses(Paint::TermFrame),
            "square",
            full,
        ),
        (figure.uses(Paint::Cancelled), "cross", "just cancelled"),
        (figure.uses(Paint::Counted), "counted", "counted"),
        (figure.uses(Paint::RemainderTerm), "open-square", open),
        (
            is_solid && figure.uses(Paint::Face { axis: 2, fade: 3 }),
            "fading",
            "goes on for ever",
        ),
    ];
    html! {
        <ul class="legend" aria-hidden="true" data-tone={cursor.added().map(|element| (element % TONES).to_string())}>
            for (_, class, words) in entries.into_iter().filter(|(is_used, ..)| *is_used) {
                <li><i {class} />{ sentence_view(&Sentence::from(words).worded(cursor.setup().course.swaps_words)) }</li>
            }
        </ul>
    }
}

fn chain(ideal: &LeadIdeal, notation: &Notation) -> Html {
    let tools::AscendingChain {
        left_out: earlier,
        ideals: links,
    } = ideal.ascending_chain(CHAIN_LINKS);
    if links.len() < 2 {
        return html! {};
    }
    let link = |(place, link): (usize, &LeadIdeal)| match (place, earlier) {
        (0, 0) => link.generators(notation),
        (0, _) => math!("⋯ ⊊ {}", link.generators(notation)),
        _ => math!("⊊ {}", link.generators(notation)),
    };
    let reason = prose!(
        "Each new element makes this ideal larger, and no chain of ideals can grow for ever."
    );
    html! {
        <div class="chain">
            <h3 class="pane-title">{ "Why the algorithm must stop" }</h3>
            <ol>{ for (earlier..).zip(links.iter().enumerate().map(link)).map(|(key, math)| html! { <li {key}>{ formula_view(math) }</li> }) }</ol>
            <p class="aside">{ sentence_view(&reason) }</p>
        </div>
    }
}
