//! The row of buttons beneath the panes, and playing.

use gloo_timers::callback::Timeout;
use tools::{TraceCursor, progress};
use yew::prelude::*;

use super::keys;
use super::timeline::Timeline;
use crate::browser::{keyboard, value_of};
use crate::hooks::{Move, use_listener};

/// Each speed's name, and its milliseconds for one sub-step.
const SPEEDS: [(&str, u32); 5] = [
    ("½×", 4000),
    ("1×", 2000),
    ("2×", 1000),
    ("4×", 500),
    ("10×", 200),
];

#[derive(Properties, PartialEq)]
pub struct ControlsProps {
    pub cursor: TraceCursor,
    pub go: Callback<Move>,
    /// Whether more steps are on their way.
    pub is_working: bool,
}

#[component]
pub fn Controls(
    ControlsProps {
        cursor,
        go,
        is_working,
    }: &ControlsProps,
) -> Html {
    let (is_playing, delay) = (use_state_eq(|| false), use_state_eq(|| SPEEDS[1].1));
    let has_pairs = cursor.tool().has_pairs();
    let has_next = Move::Next.from(cursor).is_some();
    use_effect_with(
        (*is_playing, *delay, cursor.place, has_next, *is_working),
        {
            let (go, is_playing) = (go.clone(), is_playing.setter());
            move |&(should_play, delay, _, has_next, is_working)| {
                is_playing.set(should_play && (has_next || is_working));
                let timer = should_play.then(|| Timeout::new(delay, move || go.emit(Move::Next)));
                move || drop(timer)
            }
        },
    );
    let by_hand = use_callback(
        (go.clone(), is_playing.setter()),
        |chosen: Move, (go, is_playing)| {
            is_playing.set(false);
            go.emit(chosen);
        },
    );
    let toggle_play = {
        let (go, is_playing) = (go.clone(), is_playing.clone());
        Callback::from(move |()| {
            if !*is_playing {
                go.emit(if has_next { Move::Next } else { Move::Start });
            }
            is_playing.set(!*is_playing);
        })
    };
    use_listener(
        "keydown",
        Callback::from({
            let (by_hand, toggle_play) = (by_hand.clone(), toggle_play.clone());
            move |event: KeyboardEvent| {
                match keys::movement(&event) {
                    _ if !keyboard::is_for_page(&event) => return,
                    Some(chosen) => by_hand.emit(chosen),
                    None if event.key() == " " => toggle_play.emit(()),
                    None => return,
                }
                event.prevent_default();
            }
        }),
    );

    // Not `disabled`, which would take the focus away at the end of the trace.
    let button = |id: &'static str, label: &'static str, key: &'static str, chosen: Move| {
        html! {
            <button {id} title={format!("Key: {key}")} aria-disabled={chosen.from(cursor).is_none().then_some("true")}
                class={(chosen == Move::Next).then_some("primary")} onclick={by_hand.reform(move |_| chosen)}>
                <span class="label">{ label }</span>
            </button>
        }
    };
    let set_speed = {
        let delay = delay.setter();
        move |event: Event| {
            value_of(&event)
                .parse()
                .into_iter()
                .for_each(|chosen| delay.set(chosen))
        }
    };
    html! {
        <div class="controls" role="group" aria-label="Steps" onmousedown={keyboard::keep_focus}>
            { button("restart", "Restart", "Home", Move::Start) }
            { has_pairs.then(|| button("previous-pair", "Previous pair", "Shift ←", Move::PreviousStep)) }
            { button("back", "Back", "←", Move::Back) }
            { button("next", "Next", "→", Move::Next) }
            { has_pairs.then(|| button("next-pair", "Next pair", "Shift →", Move::NextStep)) }
            <span class="player">
                <button id="play" title="Key: Space" onclick={toggle_play.reform(drop)}>{ if *is_playing { "Pause" } else { "Play" } }</button>
                <select aria-label="Speed" onchange={set_speed}>
                    for (name, milliseconds) in SPEEDS {
                        <option value={milliseconds.to_string()} selected={milliseconds == *delay}>{ name }</option>
                    }
                </select>
            </span>
            { button("result", "Result", "End", Move::End) }
            <Timeline cursor={cursor.clone()} go={by_hand.clone()} />
            <span class="progress">{ progress(cursor) }</span>
        </div>
    }
}
