//! A presentation: the stage, with its keys and what can cover it.

use std::rc::Rc;

use problem::{Key, Look, Playlist, Problem, Switch};
use tools::{CATALOG, TraceCursor, question};
use yew::prelude::*;

use super::commands;
use super::commands::{Command, Cover};
use super::stage::Stage;
use super::toolbar::Toolbar;
use crate::address::{Go, Navigator, use_navigator};
use crate::browser::{document, keyboard, set_full_screen, target_within};
use crate::components::Dialog;
use crate::help::key_table;
use crate::hooks::{Move, use_listener};
use crate::props::When;
use crate::share::{Qr, link_to_scan};

/// Browsers allow full screen only straight after a click or a key, so this is called from one.
pub fn begin(navigator: &Navigator) {
    set_full_screen(true);
    navigator.dispatch(Go::Adjust(Key::Mode, "present".into()));
}

#[derive(Properties, PartialEq)]
pub struct PresentationProps {
    pub cursor: Option<TraceCursor>,
    pub problem: Rc<Problem>,
    pub go: Callback<Move>,
    /// Whether the trace has stopped growing, so that its last step is the last.
    pub is_settled: bool,
}

#[component]
pub fn Presentation(
    PresentationProps {
        cursor,
        problem,
        go,
        is_settled,
    }: &PresentationProps,
) -> Html {
    let (navigator, cover, asked) = (
        use_navigator(),
        use_state_eq(|| None::<Cover>),
        use_state_eq(|| None::<TraceCursor>),
    );
    let (look, playlist) = (
        Look::of(problem),
        use_memo(problem.clone(), |problem| Playlist::of(problem, CATALOG)),
    );
    let answer = cursor.as_ref().and_then(|cursor| {
        Some(cursor.moved(cursor.trace.clone(), cursor.trace.next(cursor.place)?))
    });
    let answer = answer.filter(|_| look.has(Switch::Ask));
    let is_asking = matches!((&*asked, cursor), (Some(asked), Some(now)) if asked.place == now.place && Rc::ptr_eq(&asked.trace.setup, &now.trace.setup));
    let (is_asking, can_ask) = (is_asking && answer.is_some(), answer.is_some());

    let run = {
        let (cursor, problem, go, is_settled) =
            (cursor.clone(), problem.clone(), go.clone(), *is_settled);
        let (cover, asked, look, playlist) = (
            cover.clone(),
            asked.setter(),
            look.clone(),
            playlist.clone(),
        );
        Callback::from(move |command: Command| {
            let neighbour = |is_later: bool| {
                let item = playlist
                    .place_of(&problem)?
                    .checked_add_signed(if is_later { 1 } else { -1 })?;
                playlist.open(item, &problem, CATALOG)
            };
            let open = |problem: Option<Problem>| {
                problem
                    .into_iter()
                    .for_each(|problem| navigator.dispatch(Go::Open(problem, Vec::new())))
            };
            let restyle = |look: Look| navigator.dispatch(Go::Adjust(Key::Look, look.setting()));
            let is_stuck = |chosen: Move| {
                is_settled
                    && cursor
                        .as_ref()
                        .is_none_or(|cursor| chosen.from(cursor).is_none())
            };
            match command {
                Command::Show(wanted) => cover.set(Some(wanted).filter(|_| *cover != Some(wanted))),
                // The room has not seen the step since it was covered, so it comes back unchanged.
                Command::Move(_) | Command::Leave if cover.is_some() => cover.set(None),
                Command::Move(Move::Next) if can_ask && !is_asking => asked.set(cursor.clone()),
                Command::Move(Move::Back) if is_asking => asked.set(None),
                Command::Move(Move::Next) if is_stuck(Move::Next) => open(neighbour(true)),
                Command::Move(Move::Back) if is_stuck(Move::Back) => {
                    open(neighbour(false).map(|before| before.with(Key::Step, "end")))
                }
                Command::Move(chosen) => {
                    asked.set(None);
                    go.emit(chosen);
                }
                Command::Problem { is_later } => open(neighbour(is_later)),
                Command::Toggle(switch) => restyle(look.toggled(switch)),
                Command::Resize(change) => {
                    restyle(look.sized(look.size.saturating_add_signed(change)))
                }
                Command::FullScreen => set_full_screen(document().fullscreen_element().is_none()),
                Command::Leave => {
                    set_full_screen(false);
                    navigator.dispatch(Go::Adjust(Key::Mode, String::new()));
                }
            }
        })
    };
    use_listener(
        "keydown",
        run.when(|event: KeyboardEvent| {
            Command::of(&event)
                .filter(|_| keyboard::is_for_page(&event))
                .inspect(|_| event.prevent_default())
        }),
    );

    let next = run.when(|event: MouseEvent| {
        target_within(&event, "button")
            .is_none()
            .then_some(Command::Move(Move::Next))
    });
    let item = playlist
        .place_of(problem)
        .map(|item| (item + 1, playlist.problems.len()));
    let uncover = run.reform(|()| Command::Leave);
    html! {
        <div class={classes!("presentation", look.has(Switch::Contrast).then_some("contrast"))}>
            if let Some(cursor) = cursor {
                <Stage cursor={cursor.clone()} {problem} {item} question={answer.as_ref().filter(|_| is_asking).map(question)} onclick={next} />
            }
            <Toolbar {look} run={&run} />
            if *cover == Some(Cover::Blank) {
                <div class="cover blank" role="img" aria-label="The screen is blanked. Press B to bring it back." onclick={uncover.reform(drop)} />
            } else if let (Some(Cover::Qr), Some(cursor)) = (*cover, cursor) {
                <div class="cover" onclick={uncover.reform(drop)}><Qr address={link_to_scan(problem, Some(cursor))} /></div>
            } else if *cover == Some(Cover::Keys) {
                <Dialog title="Keys" on_close={uncover}>{ key_table(commands::KEYS) }</Dialog>
            }
        </div>
    }
}
