//! The row of buttons beneath the panes, and playing.

use gloo_timers::callback::Timeout;
use tools::{TraceCursor, progress};
use yew::prelude::*;

use super::keys;
use super::timeline::Timeline;
use crate::browser::{keyboard, value_of};
use crate::hooks::{Move, use_listener};

struct Speed {
    name: &'static str,
    /// Milliseconds for one sub-step.
    delay: u32,
}

impl Speed {
    const fn new(name: &'static str, delay: u32) -> Self {
        Self { name, delay }
    }
}

const USUAL_DELAY: u32 = 2000;
const SPEEDS: [Speed; 5] = [
    Speed::new("½×", 4000),
    Speed::new("1×", USUAL_DELAY),
    Speed::new("2×", 1000),
    Speed::new("4×", 500),
    Speed::new("10×", 200),
];

#[derive(Properties, PartialEq)]
pub struct ControlsProps {
    pub cursor: TraceCursor,
    pub go: Callback<Move>,
    /// Whether more steps are on their way.
    pub is_working: bool,
}

#[component]
pub fn Controls(props: &ControlsProps) -> Html {
    let cursor = &props.cursor;
    let delay = use_state_eq(|| USUAL_DELAY);
    let player = use_player(props, *delay);
    use_listener("keydown", key_handler(player.clone()));

    let button = |id, label, key, chosen| {
        let onclick = player.move_by_hand.reform(move |_| chosen);
        move_button(id, label, key, chosen, cursor, onclick)
    };
    let mut previous_pair = None;
    let mut next_pair = None;
    if cursor.tool().has_pairs() {
        previous_pair = Some(button(
            "previous-pair",
            "Previous pair",
            "Shift ←",
            Move::PreviousStep,
        ));
        next_pair = Some(button("next-pair", "Next pair", "Shift →", Move::NextStep));
    }
    html! {
        <div class="controls" role="group" aria-label="Steps" onmousedown={keyboard::keep_focus}>
            { button("restart", "Restart", "Home", Move::Start) }
            { previous_pair }
            { button("back", "Back", "←", Move::Back) }
            { button("next", "Next", "→", Move::Next) }
            { next_pair }
            <span class="player">
                <button id="play" title="Key: Space" onclick={player.toggle.reform(|_| ())}>
                    { if player.is_playing { "Pause" } else { "Play" } }
                </button>
                { speed_select(&delay) }
            </span>
            { button("result", "Result", "End", Move::End) }
            <Timeline cursor={cursor.clone()} go={&player.move_by_hand} />
            <span class="progress">{ progress(cursor) }</span>
        </div>
    }
}

#[derive(Clone)]
struct Player {
    is_playing: bool,
    toggle: Callback<()>,
    /// Stops playing, and moves.
    move_by_hand: Callback<Move>,
}

/// While playing, moves on every `delay` milliseconds, until the trace ends.
#[hook]
fn use_player(props: &ControlsProps, delay: u32) -> Player {
    let is_playing = use_state_eq(|| false);
    let has_next = Move::Next.from(&props.cursor).is_some();
    let situation = (
        *is_playing,
        delay,
        props.cursor.place,
        has_next,
        props.is_working,
    );
    use_effect_with(situation, {
        let go = props.go.clone();
        let is_playing = is_playing.setter();
        move |&(should_play, delay, _, has_next, is_working)| {
            is_playing.set(should_play && (has_next || is_working));
            let timer = should_play.then(|| Timeout::new(delay, move || go.emit(Move::Next)));
            move || drop(timer)
        }
    });
    let move_by_hand = use_callback(
        (props.go.clone(), is_playing.setter()),
        |chosen: Move, (go, is_playing)| {
            is_playing.set(false);
            go.emit(chosen);
        },
    );
    let toggle = {
        let go = props.go.clone();
        let is_playing = is_playing.clone();
        Callback::from(move |()| {
            if !*is_playing {
                go.emit(if has_next { Move::Next } else { Move::Start });
            }
            is_playing.set(!*is_playing);
        })
    };
    Player {
        is_playing: *is_playing,
        toggle,
        move_by_hand,
    }
}

fn key_handler(player: Player) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if !keyboard::is_for_page(&event) {
            return;
        }
        if let Some(chosen) = keys::movement(&event) {
            player.move_by_hand.emit(chosen);
            event.prevent_default();
        } else if event.key() == " " {
            player.toggle.emit(());
            event.prevent_default();
        }
    })
}

fn move_button(
    id: &'static str,
    label: &'static str,
    key: &'static str,
    chosen: Move,
    cursor: &TraceCursor,
    onclick: Callback<MouseEvent>,
) -> Html {
    // Not `disabled`, which would take the focus away at the end of the trace.
    let leads_nowhere = chosen.from(cursor).is_none();
    html! {
        <button
            {id}
            title={format!("Key: {key}")}
            aria-disabled={leads_nowhere.then_some("true")}
            class={(chosen == Move::Next).then_some("primary")}
            {onclick}
        >
            <span class="label">{ label }</span>
        </button>
    }
}

fn speed_select(delay: &UseStateHandle<u32>) -> Html {
    let setter = delay.setter();
    let onchange = move |event: Event| {
        if let Ok(chosen) = value_of(&event).parse() {
            setter.set(chosen);
        }
    };
    html! {
        <select aria-label="Speed" {onchange}>
            for speed in SPEEDS {
                <option value={speed.delay.to_string()} selected={speed.delay == **delay}>
                    { speed.name }
                </option>
            }
        </select>
    }
}
