//! What goes on paper: the whole worked solution in place of the panes. It is built only for printing.

use std::rc::Rc;

use gloo_events::EventListener;
use lesson::export::{Chapter, caveat, chapters, statement, title};
use lesson::figure::{Figure, View, WIDTH};
use lesson::notation::Detail;
use lesson::problem::{Key, Problem};
use lesson::scene::{LayoutLimits, LeadIdeal};
use lesson::trace::Trace;
use yew::prelude::*;

use super::{Qr, link_to_scan};
use crate::browser::window;
use crate::components::{SceneView, Shapes, hatching, prose, tex};
use crate::hooks::use_listener;
use crate::props::Shared;

/// Some forty pages. The browser waits while they are typeset.
const MOST_STEPS: usize = 120;

#[derive(Properties, PartialEq)]
pub struct HandoutProps {
    pub problem: Rc<Problem>,
    pub trace: Shared<Trace>,
}

#[component]
pub fn Handout(HandoutProps { problem, trace }: &HandoutProps) -> Html {
    if !use_printing() {
        return html! { <article class="handout" /> };
    }
    let (setup, (ideal, settings), count) =
        (&trace.setup, statement(&trace.setup), trace.steps().len());
    let (view, notation) = (
        View::of(problem, &setup.variables),
        setup.notation(Detail::PAGE),
    );
    let section = |chapter: Chapter| {
        let figure = chapter
            .has_figure()
            .then(|| Rc::new(Figure::of(&chapter.cursor, &view)));
        html! {
            <section>
                <SceneView scene={&Rc::new(chapter.scene)} {setup} explains=false is_whole=true />
                if let Some(figure) = &figure {
                    <figure>
                        <svg class="figure" viewBox={format!("0 0 {WIDTH} {:.0}", figure.height)}><Shapes {figure} beat="" /></svg>
                        <figcaption>{ prose(&LeadIdeal::of(&chapter.cursor).caption(figure, &notation)) }</figcaption>
                    </figure>
                }
            </section>
        }
    };
    let (limits, left_out) = (
        LayoutLimits::whole(38.0),
        count.saturating_sub(MOST_STEPS + 1),
    );
    html! {
        <article class="handout">
            <svg class="patterns">{ hatching("print") }</svg>
            <header>
                <Qr address={link_to_scan(problem, None)} />
                <h1>{ title(problem) }</h1>
                <p>{ problem.get(Key::Note) }</p>
                <p class="display">{ tex(ideal) }</p>
                <p class="aside">{ prose(&settings) }</p>
            </header>
            { for chapters(&trace.0, 0..count.min(MOST_STEPS), limits).map(section) }
            if left_out > 0 {
                <p class="callout">{ format!("Steps left out here: {left_out}. The LaTeX export has them all.") }</p>
            }
            { for chapters(&trace.0, count.min(MOST_STEPS) + left_out..count, limits).map(section) }
            <p>{ caveat(trace) }</p>
        </article>
    }
}

#[hook]
fn use_printing() -> bool {
    let query = || window().match_media("print").ok().flatten();
    let is_printing = use_state_eq(|| query().is_some_and(|query| query.matches()));
    let set = |is_now: bool| {
        let is_printing = is_printing.setter();
        Callback::from(move |_: Event| is_printing.set(is_now))
    };
    use_listener("beforeprint", set(true));
    use_listener("afterprint", set(false));
    // Some ways of printing send neither event.
    use_effect_with(is_printing.setter(), move |is_printing| {
        let is_printing = is_printing.clone();
        let listener = query().map(|query| {
            EventListener::new(&query.clone(), "change", move |_| {
                is_printing.set(query.matches())
            })
        });
        move || drop(listener)
    });
    *is_printing
}
