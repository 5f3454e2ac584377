//! The problem on show, which the address bar mirrors.

use std::rc::Rc;

use document::Offer;
use problem::link::Page;
use problem::{Key, Mode, Note, Playlist, Problem, link};
use tools::{CATALOG, follow, gallery};
use yew::prelude::*;

use crate::browser::{history, playlists, window};

#[derive(Clone, PartialEq)]
pub struct Address {
    /// `None` for the page of the problem's tool.
    pub page: Option<Page>,
    pub problem: Rc<Problem>,
    /// What there is to say about the link or file that it came from.
    pub notes: Vec<Note>,
    /// Counts the problems opened, so that opening the same one again is still a change.
    pub visit: u32,
    /// Whether it is that of a figure within a page, which the address bar does not mirror.
    is_figure: bool,
}

pub enum Go {
    /// The browser has moved to another address. The playlist comes along, as with `Open`.
    Arrive,
    /// To another problem, with an entry in the history. The playlist comes along, unless it
    /// brings its own.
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
        let (mut problem, mut notes) = link::read(&fragment, CATALOG);
        notes.extend(Playlist::mistake(problem.get(Key::Playlist), CATALOG).map(Note::new));
        let page = match Mode::of(&problem, CATALOG) {
            Mode::Page => Page::of(&fragment),
            Mode::Embed => {
                Page::of(&fragment).filter(|page| page.can_be_embedded() && has_questions(&problem))
            }
            _ => None,
        };
        if page.is_none() {
            problem = Playlist::resolve(problem, CATALOG);
            let is_blank = !problem.has_polynomials() && problem.get(Key::Vars).is_empty();
            if is_blank && notes.is_empty() {
                fill_from_example(&mut problem);
            }
        }
        Self {
            page,
            problem: problem.into(),
            notes,
            visit: 0,
            is_figure: false,
        }
    }

    pub fn of_figure(problem: Problem) -> Self {
        Self {
            page: None,
            problem: problem.into(),
            notes: Vec::new(),
            visit: 0,
            is_figure: true,
        }
    }

    fn arrive(&self) -> Self {
        history::abandon();
        let arrived = Self {
            visit: self.visit + 1,
            ..Self::from_browser()
        };
        if self.problem.has(Key::Playlist) && !arrived.problem.has(Key::Playlist) {
            return arrived.adjust(Key::Playlist, self.problem.get(Key::Playlist).to_owned());
        }
        arrived
    }

    fn open(&self, mut problem: Problem, notes: Vec<Note>) -> Self {
        let page = match Page::fitting(&problem) {
            Some(Page::Worksheet) if self.page == Some(Page::WorksheetEditor) => self.page,
            fitting => fitting,
        };
        if problem.get(Key::Playlist).is_empty() {
            problem.set(Key::Playlist, self.problem.get(Key::Playlist));
        }
        if self.is_figure {
            let _ = window().location().set_hash(&link_to(page, &problem));
            return self.clone();
        }
        history::push(&link_to(page, &problem));
        Self {
            page,
            problem: problem.into(),
            notes,
            visit: self.visit + 1,
            is_figure: false,
        }
    }

    fn adjust(&self, key: Key, value: String) -> Self {
        let problem = Problem::clone(&self.problem).with(key, value);
        // A tool's page writes its own address, once the settings can be spelt out.
        if let Some(page) = self.page {
            history::replace(page.link(&problem, CATALOG));
        }
        Self {
            problem: problem.into(),
            ..self.clone()
        }
    }
}

impl Reducible for Address {
    type Action = Go;

    fn reduce(self: Rc<Self>, go: Go) -> Rc<Self> {
        let next = match go {
            Go::Arrive => self.arrive(),
            Go::Open(problem, notes) => self.open(problem, notes),
            Go::Follow(offer) => self.open(follow(&offer, &self.problem), Vec::new()),
            Go::Adjust(key, value) if self.problem.get(key) == value => return self,
            Go::Adjust(Key::Playlist, changed) => {
                playlists::replace(self.problem.get(Key::Playlist), &changed);
                self.adjust(Key::Playlist, changed)
            }
            Go::Adjust(key, value) => self.adjust(key, value),
        };
        Rc::new(next)
    }
}

fn has_questions(problem: &Problem) -> bool {
    [Key::Task, Key::Sheet, Key::Lesson, Key::Markdown]
        .into_iter()
        .any(|key| problem.has(key))
}

/// Takes each setting that is missing from the example that the problem's tool opens with.
fn fill_from_example(problem: &mut Problem) {
    for (key, value) in gallery::opening(tools::info(&problem.tool)).settings() {
        if problem.get(key).is_empty() {
            problem.set(key, value);
        }
    }
}

/// The link to a problem on `page`, or with `None`, on the page of its tool.
pub fn link_to(page: Option<Page>, problem: &Problem) -> String {
    match page {
        Some(page) => page.link(problem, CATALOG),
        None => link::write(problem, CATALOG),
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
