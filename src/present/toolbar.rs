//! The buttons of a presentation. They fade when the pointer rests.

use gloo_timers::callback::Timeout;
use problem::{Look, Switch};
use tools::ToolInfo;
use yew::prelude::*;

use super::commands::{Command, Cover};
use super::pace::{Pace, Shortcut};
use crate::browser::keyboard;
use crate::hooks::{Move, use_listener};

/// In milliseconds.
const AWAKE: u32 = 2500;

#[derive(Properties, PartialEq)]
pub(super) struct ToolbarProps {
    pub tool: &'static ToolInfo,
    pub look: Look,
    pub pace: Pace,
    pub run: Callback<Command>,
}

#[component]
pub(super) fn Toolbar(props: &ToolbarProps) -> Html {
    let is_awake = use_awake();
    let button = |label, name, command| command_button(label, name, command, props);
    html! {
        <div
            class={classes!("toolbar", is_awake.then_some("awake"))}
            role="group"
            aria-label="Presenting"
            onmousedown={keyboard::keep_focus}
        >
            { button("←", "Back", Command::Move(Move::Back)) }
            { button("→", "Next", Command::Move(Move::Next)) }
            { button("Ask the room", "Ask the room", Command::Toggle(Switch::Ask)) }
            if props.tool.has_pairs() {
                { button("Whole pairs", "Whole pairs", Command::TogglePace(Shortcut::WholePairs)) }
                { button("Skip zeros", "Skip zeros", Command::TogglePace(Shortcut::SkipZeros)) }
            }
            { button("A−", "Smaller text", Command::Resize(-10)) }
            { button("A+", "Larger text", Command::Resize(10)) }
            { button("Contrast", "High contrast", Command::Toggle(Switch::Contrast)) }
            { button("Staircase", "Show the staircase", Command::Toggle(Switch::NoStaircase)) }
            if props.tool.has_lists() {
                { button("Basis", "Show the basis", Command::Toggle(Switch::NoBasis)) }
                { button("Queue", "Show the queue", Command::Toggle(Switch::NoQueue)) }
            }
            { button("QR", "QR code", Command::Show(Cover::Qr)) }
            { button("?", "Keys", Command::Show(Cover::Keys)) }
            { button("Exit", "Exit", Command::Leave) }
        </div>
    }
}

/// Whether the pointer has been used lately.
#[hook]
fn use_awake() -> bool {
    let is_awake = use_state_eq(|| true);
    let timer = use_mut_ref(|| None);
    let wake = use_callback(is_awake.setter(), move |(), is_awake| {
        let later = is_awake.clone();
        is_awake.set(true);
        timer.replace(Some(Timeout::new(AWAKE, move || later.set(false))));
    });
    use_effect_with(wake.clone(), |wake| wake.emit(()));
    use_listener("pointermove", wake.reform(|_: Event| ()));
    use_listener("pointerdown", wake.reform(|_: Event| ()));
    *is_awake
}

fn command_button(
    label: &'static str,
    name: &'static str,
    command: Command,
    props: &ToolbarProps,
) -> Html {
    let is_pressed = match command {
        Command::Toggle(switch @ (Switch::Ask | Switch::Contrast)) => Some(props.look.has(switch)),
        Command::Toggle(hidden) => Some(!props.look.has(hidden)),
        Command::TogglePace(shortcut) => Some(props.pace.has(shortcut)),
        _ => None,
    };
    html! {
        <button
            aria-label={name}
            title={name}
            aria-pressed={is_pressed.map(|is_pressed| is_pressed.to_string())}
            onclick={props.run.reform(move |_| command)}
        >
            { label }
        </button>
    }
}
