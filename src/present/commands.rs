//! What a lecturer can do, and the keys for it.

use problem::Switch;
use yew::KeyboardEvent;

use super::pace::Shortcut;
use crate::hooks::Move;

/// What lies over the stage.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cover {
    Blank,
    Qr,
    Keys,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Command {
    Move(Move),
    NextProblem,
    PreviousProblem,
    Show(Cover),
    Toggle(Switch),
    TogglePace(Shortcut),
    /// By so many percent.
    Resize(i32),
    FullScreen,
    Leave,
}

pub(super) const KEYS: &[(&str, &str)] = &[
    (
        "→ ↓ Space PageDown",
        "Next; at the end, the next problem of a playlist",
    ),
    ("← ↑ PageUp", "Back"),
    ("Shift+→ Shift+←", "A whole pair forward or back"),
    ("W", "Whole pairs: each press shows a pair"),
    (
        "Z",
        "Skip zeros: one press passes the pairs that add nothing",
    ),
    ("Home End", "The start, or the result"),
    ("] [", "The next or previous problem"),
    ("A", "Ask the room: a question comes before each result"),
    ("B", "Blank the screen"),
    ("Q", "A QR code of this step"),
    ("+ −", "Larger or smaller text"),
    ("C", "High contrast"),
    ("1 2 3", "Hide or show the picture, the basis, the queue"),
    ("F", "Full screen"),
    ("Esc P", "Stop presenting"),
];

impl Command {
    /// Clickers send Page Down and Page Up or arrows, a full stop to blank, and F5 to begin.
    pub fn of(event: &KeyboardEvent) -> Option<Self> {
        Some(match event.key().to_lowercase().as_str() {
            "arrowright" if event.shift_key() => Self::Move(Move::NextStep),
            "arrowleft" if event.shift_key() => Self::Move(Move::PreviousStep),
            "arrowright" | "arrowdown" | "pagedown" | " " | "enter" => Self::Move(Move::Next),
            "arrowleft" | "arrowup" | "pageup" => Self::Move(Move::Back),
            "home" => Self::Move(Move::Start),
            "end" => Self::Move(Move::End),
            "]" => Self::NextProblem,
            "[" => Self::PreviousProblem,
            "b" | "." => Self::Show(Cover::Blank),
            "q" => Self::Show(Cover::Qr),
            "?" => Self::Show(Cover::Keys),
            "a" => Self::Toggle(Switch::Ask),
            "w" => Self::TogglePace(Shortcut::WholePairs),
            "z" => Self::TogglePace(Shortcut::SkipZeros),
            "c" => Self::Toggle(Switch::Contrast),
            "1" => Self::Toggle(Switch::NoStaircase),
            "2" => Self::Toggle(Switch::NoBasis),
            "3" => Self::Toggle(Switch::NoQueue),
            "+" | "=" => Self::Resize(10),
            "-" => Self::Resize(-10),
            "f" | "f5" => Self::FullScreen,
            "escape" | "p" => Self::Leave,
            _ => return None,
        })
    }
}
