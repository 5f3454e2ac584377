//! A presentation: the stage, with its keys and what can cover it.

use std::rc::Rc;

use problem::{Key, Look, Playlist, Problem, Switch};
use tools::{CATALOG, TraceCursor};
use yew::prelude::*;

use super::commands::{Command, Cover, KEYS};
use super::opening::has_opening;
use super::pace::Pace;
use super::presenter::{Presenter, go_to_start};
use super::stage::{PlaylistPlace, Stage};
use super::toolbar::Toolbar;
use crate::address::{Go, Navigator, use_navigator};
use crate::browser::{keyboard, set_full_screen, target_within};
use crate::components::Dialog;
use crate::help::key_table;
use crate::hooks::{Move, use_listener};
use crate::props::When;
use crate::share::{Qr, link_to_scan};

/// Browsers allow full screen only straight after a click or a key, so this is called from one.
pub fn begin(navigator: &Navigator, cursor: Option<&TraceCursor>) {
    set_full_screen(true);
    // Such a tool shows its answer unasked, but a room should see the question first.
    if let Some(cursor) = cursor
        && cursor.event().is_end()
        && (cursor.tool().opens_at_end || !cursor.tool().has_steps)
    {
        go_to_start(navigator);
    }
    navigator.dispatch(Go::Adjust(Key::Mode, "present".into()));
}

#[derive(Properties, PartialEq)]
pub struct PresentationProps {
    pub cursor: Option<TraceCursor>,
    pub problem: Rc<Problem>,
    pub go: Callback<Move>,
    /// Whether the address names the start, or no step.
    pub is_at_start: bool,
    /// Whether the trace has stopped growing, so that its last step is the last.
    pub is_settled: bool,
}

#[component]
pub fn Presentation(props: &PresentationProps) -> Html {
    let problem = &props.problem;
    let cursor = props.cursor.as_ref();
    let navigator = use_navigator();
    let cover = use_state_eq(|| None::<Cover>);
    let asked_at = use_state_eq(|| None::<TraceCursor>);
    let pace = use_state_eq(Pace::default);
    let has_begun = use_state_eq(|| false);
    let is_at_opening = props.is_at_start
        && !*has_begun
        && cursor.is_some_and(|cursor| has_opening(cursor) && cursor.place.step == 0);
    let playlist = use_memo(problem.clone(), |problem| Playlist::of(problem, CATALOG));
    let look = Look::of(problem);
    let answer = match cursor {
        Some(cursor) if look.has(Switch::Ask) => following(cursor),
        _ => None,
    };
    let is_asking = answer.is_some() && is_same_step(asked_at.as_ref(), cursor);
    let presenter = Presenter {
        navigator,
        problem: problem.clone(),
        playlist: playlist.clone(),
        cursor: cursor.cloned(),
        go: props.go.clone(),
        is_settled: props.is_settled,
        cover: cover.clone(),
        asked_at: asked_at.setter(),
        can_ask: answer.is_some(),
        is_asking,
        pace: pace.clone(),
        has_begun: has_begun.setter(),
        is_at_start: props.is_at_start,
        is_at_opening,
    };
    let run = Callback::from(move |command| presenter.run(command));
    use_listener("keydown", run.when(command_for_key));

    let question = match &answer {
        Some(answer) if is_asking => Some(pace.question(answer)),
        _ => None,
    };
    let item = playlist.place_of(problem).map(|place| PlaylistPlace {
        number: place + 1,
        count: playlist.problems.len(),
    });
    let onclick = run.when(command_for_click);
    html! {
        <div class={classes!("presentation", look.has(Switch::Contrast).then_some("contrast"))}>
            if let Some(cursor) = cursor {
                <Stage
                    cursor={cursor.clone()}
                    {problem}
                    {item}
                    {is_at_opening}
                    {question}
                    remark={pace.remark(cursor)}
                    {onclick}
                />
            }
            <Toolbar tool={tools::info(&problem.tool)} {look} pace={*pace} run={&run} />
            { cover_view(*cover, props, run.reform(|()| Command::Leave)) }
        </div>
    }
}

fn following(cursor: &TraceCursor) -> Option<TraceCursor> {
    let next = cursor.trace.next(cursor.place)?;
    Some(cursor.moved(cursor.trace.clone(), next))
}

/// The trace may have grown in between.
fn is_same_step(earlier: Option<&TraceCursor>, now: Option<&TraceCursor>) -> bool {
    let (Some(earlier), Some(now)) = (earlier, now) else {
        return false;
    };
    earlier.place == now.place && Rc::ptr_eq(&earlier.trace.setup, &now.trace.setup)
}

fn command_for_key(event: KeyboardEvent) -> Option<Command> {
    let command = Command::of(&event)?;
    if !keyboard::is_for_page(&event) {
        return None;
    }
    event.prevent_default();
    Some(command)
}

fn command_for_click(event: MouseEvent) -> Option<Command> {
    if target_within(&event, "button").is_some() {
        return None;
    }
    Some(Command::Move(Move::Next))
}

fn cover_view(cover: Option<Cover>, props: &PresentationProps, uncover: Callback<()>) -> Html {
    match (cover, &props.cursor) {
        (Some(Cover::Blank), _) => html! {
            <div
                class="cover blank"
                role="img"
                aria-label="The screen is blanked. Press B to bring it back."
                onclick={uncover.reform(|_| ())}
            />
        },
        (Some(Cover::Qr), Some(cursor)) => html! {
            <div class="cover" onclick={uncover.reform(|_| ())}>
                <Qr address={link_to_scan(&props.problem, Some(cursor))} />
            </div>
        },
        (Some(Cover::Keys), _) => html! {
            <Dialog title="Keys" on_close={uncover}>{ key_table(KEYS) }</Dialog>
        },
        (Some(Cover::Qr), None) | (None, _) => html! {},
    }
}
