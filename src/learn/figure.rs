//! One pane of a tool, live inside a lesson.

use std::rc::Rc;

use document::{Detail, EntryState};
use lessons::Pane;
use problem::{Key, Problem, Stage, link};
use tools::{CATALOG, LayoutLimits, LeadIdeal, TraceCursor};
use yew::prelude::*;

use crate::address::{Address, Navigator};
use crate::components::{
    PolynomialList, SceneView, formula_view, note_view, sentence_view, width_in_ems,
};
use crate::hooks::{Move, Run, Status, use_cursor, use_run, use_size};
use crate::pictures::{Picture, use_figure};

const SUBTRACTIONS: usize = 8;

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub pane: Pane,
    pub problem: Problem,
}

#[component]
pub fn Figure(FigureProps { pane, problem }: &FigureProps) -> Html {
    let href = link::write(&problem.clone().with(Key::Title, ""), CATALOG);
    html! {
        <figure class="card lesson-figure">
            <figcaption>
                { note_view(problem.get(Key::Title)) }{ " " }
                <a {href}>{ "Open in the tool" }</a>
            </figcaption>
            <LivePane pane={*pane} problem={problem.clone()} />
        </figure>
    }
}

/// It has an address of its own for its step and its view, so that the page's stays as it is.
#[component]
pub fn LivePane(FigureProps { pane, problem }: &FigureProps) -> Html {
    let address = use_reducer(|| Address::of_figure(problem.clone()));
    let mut viewed = Problem::clone(&address.problem);
    for (key, value) in problem.mathematics().settings() {
        viewed.set(key, value);
    }
    html! {
        <ContextProvider<Navigator> context={address.dispatcher()}>
            <RunningPane pane={*pane} problem={viewed} />
        </ContextProvider<Navigator>>
    }
}

/// Why a run has nothing to show.
pub fn fault(run: &Run) -> Option<Html> {
    let message = match &run.status {
        Status::Working | Status::Done => return None,
        Status::Refused(error) => &error.message,
        _ => "This could not be worked out here.",
    };
    Some(html! { <p class="mistake" role="alert">{ message }</p> })
}

#[component]
fn RunningPane(FigureProps { pane, problem }: &FigureProps) -> Html {
    let run = use_run(problem).run;
    let handle = use_cursor(problem, &run);
    if let Some(fault) = fault(&run) {
        return fault;
    }
    let Some(cursor) = handle.cursor else {
        return html! { <div class="figure-waiting" aria-busy="true" /> };
    };
    let has_steps = cursor.tool().has_steps && matches!(pane, Pane::Step | Pane::Staircase);
    let buttons = has_steps.then(|| step_buttons(&cursor, *pane, &handle.go));
    let problem = Rc::new(problem.clone());
    html! {
        <>
            { buttons }
            { match pane {
                Pane::Step => html! { <StepPane {cursor} {problem} /> },
                Pane::Basis => basis(&cursor),
                Pane::Picture | Pane::Staircase => html! { <PicturePane {cursor} {problem} /> },
            } }
        </>
    }
}

/// They stand above the step, whose height changes.
fn step_buttons(cursor: &TraceCursor, pane: Pane, go: &Callback<Move>) -> Html {
    // The subtractions of a pair change little on its staircase.
    let (back, next) = if pane == Pane::Staircase && cursor.tool().has_pairs() {
        (Move::PreviousStep, Move::NextStep)
    } else {
        (Move::Back, Move::Next)
    };
    let button = |label: &'static str, chosen: Move| {
        html! {
            <button
                class={(chosen == next).then_some("primary")}
                aria-disabled={chosen.from(cursor).is_none().then_some("true")}
                onclick={go.reform(move |_| chosen)}
            >
                { label }
            </button>
        }
    };
    html! {
        <div class="buttons figure-steps">
            { button("Back", back) }
            { button("Next", next) }
            <span class="aside">{ tools::progress(cursor) }</span>
        </div>
    }
}

fn basis(cursor: &TraceCursor) -> Html {
    let mut entries = cursor.entries();
    entries.retain(|entry| entry.state != EntryState::Dropped);
    html! { <PolynomialList setup={&cursor.trace.setup} {entries} detail={Detail::PAGE} are_inputs={cursor.shows_inputs()} /> }
}

#[derive(Properties, PartialEq)]
struct PaneProps {
    cursor: TraceCursor,
    problem: Rc<Problem>,
}

#[component]
fn StepPane(PaneProps { cursor, .. }: &PaneProps) -> Html {
    let frame = use_node_ref();
    use_size(&frame);
    let width = width_in_ems(&frame, 0.0).unwrap_or(30.0);
    let scene = Rc::new(tools::scene(
        cursor,
        LayoutLimits::screen(width, SUBTRACTIONS, Detail::PAGE),
    ));
    html! {
        <div class="figure-step" ref={frame}>
            if cursor.tool().has_pairs() && cursor.stage() != Stage::End {
                { basis(cursor) }
            }
            <SceneView scene={&scene} setup={&cursor.trace.setup} explains=true />
            <p class="unseen" aria-live="polite">{ scene.announcement().text() }</p>
        </div>
    }
}

#[component]
fn PicturePane(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let (view, figure) = use_figure(cursor, problem);
    let notation = cursor.setup().notation(Detail::BRIEF);
    html! {
        <div class="figure-picture">
            if figure.topic.is_none() {
                <p class="generators">{ formula_view(LeadIdeal::of(cursor).generators(&notation)) }</p>
            }
            <Picture cursor={cursor.clone()} figure={&figure} {view} />
            if figure.topic.is_none() && cursor.tool().has_pairs() {
                <p role="status">{ sentence_view(&tools::scene(cursor, LayoutLimits::screen(30.0, 1, Detail::BRIEF)).title) }</p>
            }
            // A lecturer's caption takes the place of the tool's, which has letters of its own.
            if let Some(topic) = figure.topic.as_ref().filter(|_| !problem.has(Key::Title)) {
                <p class="census">{ sentence_view(&topic.caption) }</p>
            }
        </div>
    }
}
