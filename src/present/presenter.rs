//! Carries out a lecturer's commands.

use std::rc::Rc;

use problem::{Key, Look, Playlist, Problem};
use tools::{CATALOG, TraceCursor};
use yew::prelude::*;

use super::commands::{Command, Cover};
use super::opening::has_opening;
use super::pace::Pace;
use crate::address::{Go, Navigator};
use crate::browser::{document, set_full_screen};
use crate::hooks::Move;

/// A presentation as it was last rendered, and the means to change it.
pub(super) struct Presenter {
    pub navigator: Navigator,
    pub problem: Rc<Problem>,
    pub playlist: Rc<Playlist>,
    pub cursor: Option<TraceCursor>,
    pub go: Callback<Move>,
    /// Whether the trace has stopped growing.
    pub is_settled: bool,
    pub cover: UseStateHandle<Option<Cover>>,
    /// Sets the step at which the audience is asked what comes next.
    pub asked_at: UseStateSetter<Option<TraceCursor>>,
    pub can_ask: bool,
    pub is_asking: bool,
    pub pace: UseStateHandle<Pace>,
    /// Sets whether the opening question has been left behind.
    pub has_begun: UseStateSetter<bool>,
    pub is_at_start: bool,
    pub is_at_opening: bool,
}

impl Presenter {
    pub fn run(&self, command: Command) {
        let look = Look::of(&self.problem);
        match command {
            Command::Show(cover) if *self.cover == Some(cover) => self.cover.set(None),
            Command::Show(cover) => self.cover.set(Some(cover)),
            // The audience has not seen the step since it was covered, so it comes back unchanged.
            Command::Move(_) | Command::Leave if self.cover.is_some() => self.cover.set(None),
            Command::Move(chosen) => self.take_move(chosen),
            Command::NextProblem => self.open(self.neighbour(1)),
            Command::PreviousProblem => self.open(self.neighbour(-1)),
            Command::Toggle(switch) => self.set_look(look.toggled(switch)),
            Command::TogglePace(shortcut) => self.pace.set(self.pace.toggled(shortcut)),
            Command::Resize(change) => {
                self.set_look(look.sized(look.size.saturating_add_signed(change)));
            }
            Command::FullScreen => set_full_screen(document().fullscreen_element().is_none()),
            Command::Leave => {
                set_full_screen(false);
                // With no step named, the ordinary page might open at the answer.
                if self.is_at_start {
                    self.navigator.dispatch(Go::Adjust(Key::Step, "0".into()));
                }
                self.navigator
                    .dispatch(Go::Adjust(Key::Mode, String::new()));
            }
        }
    }

    fn take_move(&self, chosen: Move) {
        let is_forward = matches!(chosen, Move::Next | Move::NextStep);
        match chosen {
            _ if self.is_at_opening && is_forward => self.has_begun.set(true),
            Move::Next if self.can_ask && !self.is_asking => self.asked_at.set(self.cursor.clone()),
            Move::Back if self.is_asking => self.asked_at.set(None),
            _ if self.leads_to_opening(chosen) => {
                self.asked_at.set(None);
                self.has_begun.set(false);
                go_to_start(&self.navigator);
            }
            Move::Next if self.leads_nowhere(chosen) => self.open(self.neighbour(1)),
            Move::Back if self.leads_nowhere(chosen) => {
                let before = self.neighbour(-1);
                self.open(before.map(|before| before.with(Key::Step, "end")));
            }
            Move::PreviousStep if self.is_at_opening => {}
            _ => {
                self.asked_at.set(None);
                self.has_begun.set(true);
                if let Some(cursor) = &self.cursor {
                    self.go.emit(self.pace.applied_to(chosen, cursor));
                }
            }
        }
    }

    fn leads_to_opening(&self, chosen: Move) -> bool {
        let Some(cursor) = &self.cursor else {
            return false;
        };
        let is_before_first = chosen == Move::Back && cursor.place.step == 0 && !self.is_at_opening;
        has_opening(cursor) && (chosen == Move::Start || is_before_first)
    }

    fn leads_nowhere(&self, chosen: Move) -> bool {
        let cursor = self.cursor.as_ref();
        self.is_settled && cursor.is_none_or(|cursor| chosen.from(cursor).is_none())
    }

    /// The problem so many places further on in the playlist.
    fn neighbour(&self, offset: isize) -> Option<Problem> {
        let here = self.playlist.place_of(&self.problem)?;
        let item = here.checked_add_signed(offset)?;
        self.playlist.open(item, &self.problem, CATALOG)
    }

    fn open(&self, problem: Option<Problem>) {
        if let Some(problem) = problem {
            self.has_begun.set(false);
            self.navigator.dispatch(Go::Open(problem, Vec::new()));
        }
    }

    fn set_look(&self, look: Look) {
        self.navigator
            .dispatch(Go::Adjust(Key::Look, look.setting()));
    }
}

pub(super) fn go_to_start(navigator: &Navigator) {
    navigator.dispatch(Go::Adjust(Key::Step, "0".into()));
    navigator.dispatch(Go::Adjust(Key::Weight, String::new()));
}
