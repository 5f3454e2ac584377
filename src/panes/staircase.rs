//! The leading-term ideal: its generators, its staircase, and the chain that led to it.

use std::rc::Rc;

use algebra::Monomial;
use document::figure::{Figure, Paint, Topic};
use document::{Detail, Notation, Sentence, TONES, formula};
use problem::Problem;
use tools::MarkNames;
use tools::{Arm, AscendingChain, LeadIdeal, ListRole, TraceCursor};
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
pub fn StaircasePane(props: &StaircasePaneProps) -> Html {
    let cursor = &props.cursor;
    let (view, figure) = use_figure(cursor, &props.problem);
    let picture = html! {
        <Picture
            cursor={cursor.clone()}
            figure={&figure}
            view={view.clone()}
            marked={props.marked.clone()}
            on_point={&props.on_point}
        />
    };
    if let Some(Topic { heading, caption }) = &figure.topic {
        let live = Arm::is_drawn(cursor, &view).then_some("polite");
        return html! {
            <section class="card staircase" aria-label={*heading}>
                <div class="scrolls" tabindex="0">
                    <h2 class="pane-title">{ in_course_wording((*heading).into(), cursor) }</h2>
                    { picture }
                    <p class="census" aria-live={live}>{ sentence_view(caption) }</p>
                </div>
            </section>
        };
    }

    let setup = cursor.setup();
    let notation = setup.notation(Detail::BRIEF);
    let ideal = LeadIdeal::of(cursor);
    let caption = match &props.marked {
        Some(monomial) => ideal.describe_monomial(monomial, &notation),
        None => Sentence::paragraph([
            ideal.describe_outside(&notation),
            ideal.describe_slice(&figure, &notation),
        ]),
    };
    html! {
        <section class="card staircase with-lattice" aria-label="Staircase">
            <div class="scrolls" tabindex="0">
                <h2 class="pane-title">{ in_course_wording(heading(cursor), cursor) }</h2>
                <p class="generators">{ formula_view(ideal.generators(&notation)) }</p>
                if setup.variables.len() > view.axes.len() {
                    <SlicePicker
                        words={figure.slice_in_words(&notation).unwrap_or_default()}
                        variables={setup.variables.clone()}
                        view={tools::with_useful_axes(cursor, &view)}
                        base={figure.base().clone()}
                    />
                }
                { picture }
                { legend(&figure, cursor, view.axes.len() == 3) }
                <p class="census">{ sentence_view(&caption) }</p>
                if cursor.tool().list_role == ListRole::Growing && !cursor.shows_inputs() {
                    { chain(&ideal, &notation) }
                }
            </div>
        </section>
    }
}

/// With "term" and "monomial" as the reader's course uses them.
fn in_course_wording(sentence: Sentence, cursor: &TraceCursor) -> Html {
    sentence_view(&sentence.worded(cursor.setup().course.swaps_words))
}

fn heading(cursor: &TraceCursor) -> Sentence {
    if let Some(stairs) = cursor.stairs()
        && let Some(heading) = &stairs.heading
    {
        heading.clone()
    } else if cursor.is_groebner() {
        "Leading-term ideal".into()
    } else if cursor.tool().list_role == ListRole::Growing {
        "Leading-term ideal so far".into()
    } else {
        "What the leading terms generate".into()
    }
}

fn legend(figure: &Figure, cursor: &TraceCursor, is_solid: bool) -> Html {
    let outside = if cursor.is_groebner() {
        "standard monomial"
    } else if cursor.tool().list_role == ListRole::Growing {
        "still outside"
    } else {
        "outside"
    };
    let MarkNames {
        diamond,
        full_square,
        open_square,
    } = cursor.mark_names();
    let mut items = Vec::new();
    let mut explain = |class: &'static str, words: &str| {
        items.push(html! { <li><i {class} />{ in_course_wording(words.into(), cursor) }</li> });
    };
    explain(if is_solid { "cube" } else { "ring" }, outside);
    if is_solid {
        explain("void", "empty space: multiples of a corner");
    } else if figure.uses(Paint::Ideal) {
        explain("shaded", "multiples of a corner");
    }
    if figure.uses(Paint::Lcm) {
        explain("diamond", diamond);
    }
    if figure.uses(Paint::New) || figure.uses(Paint::Ghost) {
        explain("hatch", "newly covered");
    }
    if figure.uses(Paint::Term) {
        explain("square", full_square);
    }
    if figure.uses(Paint::TermFrame) {
        explain("frame", &format!("{full_square}, at a corner"));
    }
    if figure.uses(Paint::Cancelled) {
        explain("cross", "just cancelled");
    }
    if figure.uses(Paint::Counted) {
        explain("counted", "counted");
    }
    if figure.uses(Paint::RemainderTerm) {
        explain("open-square", open_square);
    }
    if is_solid && figure.uses(Paint::Face { axis: 2, fade: 3 }) {
        explain("fading", "goes on for ever");
    }
    let tone = cursor.added().map(|element| (element % TONES).to_string());
    html! { <ul class="legend" aria-hidden="true" data-tone={tone}>{ for items }</ul> }
}

fn chain(ideal: &LeadIdeal, notation: &Notation) -> Html {
    let AscendingChain { left_out, ideals } = ideal.ascending_chain(CHAIN_LINKS);
    if ideals.len() < 2 {
        return html! {};
    }
    let mut links = Vec::new();
    for (place, ideal) in ideals.iter().enumerate() {
        let ideal = ideal.generators(notation);
        let link = if place > 0 {
            formula!("⊊ {ideal}", ideal)
        } else if left_out > 0 {
            formula!("⋯ ⊊ {ideal}", ideal)
        } else {
            ideal
        };
        links.push(html! { <li key={left_out + place}>{ formula_view(link) }</li> });
    }
    let lemma = "No new corner is a multiple of an earlier one, so this ideal keeps growing. \
                 By Dickson’s lemma, that cannot go on for ever.";
    let proof = "Each new corner lies left of or below the first, so in one of finitely many \
                 columns and rows. Within one of those, each lies nearer to the axis than the \
                 last, so there is room for only finitely many.";
    let is_plane = notation.names().len() == 2;
    html! {
        <div class="chain">
            <h3 class="pane-title">{ "Why the algorithm must stop" }</h3>
            <ol>{ for links }</ol>
            <p class="aside">{ lemma }</p>
            if is_plane {
                <details><summary>{ "Why not?" }</summary>{ proof }</details>
            }
        </div>
    }
}
