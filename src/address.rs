//! The problem on show, which the address bar mirrors.

use std::rc::Rc;

use lesson::problem::link::{self, Page};
use lesson::problem::{Key, Mode, Playlist, Problem};
use lesson::scene::Offer;
use lesson::{Note, gallery};
use yew::prelude::*;

use crate::browser::history;

#[derive(Clone, PartialEq)]
pub struct Address {
    /// `None` for the page of the problem's tool.
    pub page: Option<Page>,
    pub problem: Rc<Problem>,
    /// What there is to say about the link or file that it came from.
    pub notes: Vec<Note>,
    /// Counts the problems opened, so that opening the same one again is still a change.
    pub visit: u32,
}

pub enum Go {
    /// The browser has moved to another address.
    Arrive,
    /// To another problem, with an entry in the history. The playlist comes along, unless it brings its own.
    Open(Problem, Vec<Note>),
    /// To where a step offers to go.
    Follow(Offer),
    /// To another view of the same problem.
    Adjust(Key, String),
}

pub type Navigator = UseReducerDispatcher<Address>;

impl Address {
    pub fn from_browser() -> Self {
        let fragment = history::fragment();
        let (problem, notes) = link::read(&fragment);
        let page = Page::of(&fragment).filter(|_| Mode::of(&problem) == Mode::Page);
        let mut problem = if page.is_none() {
            Playlist::resolve(problem)
        } else {
            problem
        };
        if page.is_none()
            && !problem.has_polynomials()
            && problem.get(Key::Vars).is_empty()
            && notes.is_empty()
        {
            for (key, value) in gallery::opening(problem.tool).settings() {
                if problem.get(key).is_empty() {
                    problem.set(key, value);
                }
            }
        }
        Self {
            page,
            problem: problem.into(),
            notes,
            visit: 0,
        }
    }
}

impl Reducible for Address {
    type Action = Go;

    fn reduce(self: Rc<Self>, go: Go) -> Rc<Self> {
        let visit = self.visit + 1;
        Rc::new(match go {
            Go::Arrive => {
                history::abandon();
                Self {
                    visit,
                    ..Self::from_browser()
                }
            }
            Go::Open(mut problem, notes) => {
                let page = match Page::fitting(&problem) {
                    Some(Page::Worksheet) if self.page == Some(Page::WorksheetEditor) => self.page,
                    fitting => fitting,
                };
                if problem.get(Key::Playlist).is_empty() {
                    problem.set(Key::Playlist, self.problem.get(Key::Playlist));
                }
                history::push(
                    &page.map_or_else(|| link::write(&problem), |page| page.link(&problem)),
                );
                Self {
                    page,
                    problem: problem.into(),
                    notes,
                    visit,
                }
            }
            Go::Follow(offer) => {
                let taken = offer.taken(&self.problem);
                return self.reduce(Go::Open(taken, Vec::new()));
            }
            Go::Adjust(key, value) if self.problem.get(key) == value => return self,
            Go::Adjust(key, value) => {
                let problem = Problem::clone(&self.problem).with(key, value);
                // A tool's page writes its own address, once the settings can be spelt out.
                self.page
                    .iter()
                    .for_each(|page| history::replace(page.link(&problem)));
                Self {
                    problem: problem.into(),
                    ..Self::clone(&self)
                }
            }
        })
    }
}

#[hook]
pub fn use_navigator() -> Navigator {
    use_context().expect("the app provides it")
}

/// Changes one setting of the problem on show.
#[hook]
pub fn use_adjust() -> Callback<(Key, String)> {
    let navigator = use_navigator();
    use_callback(navigator, |(key, value), navigator| {
        navigator.dispatch(Go::Adjust(key, value))
    })
}
