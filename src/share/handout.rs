//! What goes on paper: the whole worked solution in place of the panes. It is built only for
//! printing.

use std::rc::Rc;

use document::Detail;
use document::figure::{View, WIDTH};
use gloo_events::EventListener;
use problem::{Key, Problem};
use tools::solution::{Chapter, caveat, chapters, statement, title};
use tools::{LayoutLimits, LeadIdeal, Trace, TraceCursor};
use yew::prelude::*;

use super::links::link_to_scan;
use super::qr::Qr;
use crate::browser::media_query;
use crate::components::{SceneView, Shapes, formula_view, hatching, note_view, sentence_view};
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
    let (ideal, settings) = statement(&trace.setup);
    let view = tools::view(problem, &trace.setup.variables);
    let limits = LayoutLimits::whole(38.0);
    // Of a long run, the first steps and the very last are printed.
    let count = trace.steps().len();
    let first_count = count.min(MOST_STEPS);
    let left_out = count.saturating_sub(MOST_STEPS + 1);
    html! {
        <article class="handout">
            <svg class="patterns">{ hatching("print") }</svg>
            <header>
                <Qr address={link_to_scan(problem, None)} />
                <h1>{ title(problem) }</h1>
                <p>{ note_view(problem.get(Key::Note)) }</p>
                <p class="display">{ formula_view(ideal) }</p>
                <p class="aside">{ sentence_view(&settings) }</p>
            </header>
            for chapter in chapters(&trace.0, 0..first_count, limits) {
                { section(chapter, &view) }
            }
            if left_out > 0 {
                <p class="callout">
                    { format!("Steps left out here: {left_out}. The LaTeX export has them all.") }
                </p>
            }
            for chapter in chapters(&trace.0, first_count + left_out..count, limits) {
                { section(chapter, &view) }
            }
            <p>{ caveat(trace) }</p>
        </article>
    }
}

fn section(chapter: Chapter, view: &View) -> Html {
    let has_figure = chapter.has_figure();
    let scene = Rc::new(chapter.scene);
    let setup = &chapter.cursor.trace.setup;
    html! {
        <section>
            <SceneView scene={&scene} {setup} explains=false is_whole=true />
            if has_figure {
                { captioned_figure(&chapter.cursor, view) }
            }
        </section>
    }
}

fn captioned_figure(cursor: &TraceCursor, view: &View) -> Html {
    let figure = Rc::new(tools::figure(cursor, view));
    let notation = cursor.setup().notation(Detail::PAGE);
    let caption = LeadIdeal::of(cursor).caption(&figure, &notation);
    html! {
        <figure>
            <svg class="figure" viewBox={format!("0 0 {WIDTH} {:.0}", figure.height)}>
                <Shapes figure={&figure} beat="" />
            </svg>
            <figcaption>{ sentence_view(&caption) }</figcaption>
        </figure>
    }
}

#[hook]
fn use_printing() -> bool {
    let is_printing = use_state_eq(|| media_query("print").is_some_and(|query| query.matches()));
    let setter = is_printing.setter();
    let set_printing = Callback::from(move |is_printing| setter.set(is_printing));
    use_listener("beforeprint", set_printing.reform(|_: Event| true));
    use_listener("afterprint", set_printing.reform(|_: Event| false));
    // Some ways of printing send neither event.
    use_effect_with((), move |()| {
        let listener = watch_print_media(set_printing);
        move || drop(listener)
    });
    *is_printing
}

fn watch_print_media(on_change: Callback<bool>) -> Option<EventListener> {
    let query = media_query("print")?;
    let target = query.clone();
    Some(EventListener::new(&target, "change", move |_| {
        on_change.emit(query.matches())
    }))
}
