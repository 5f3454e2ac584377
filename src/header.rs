//! The header: the tools, and what can be done with the page.

use std::rc::Rc;

use problem::link::Page;
use problem::{Key, Mode, Playlist, Problem, link};
use tools::{CATALOG, Setup, ToolInfo, switch_tool};
use yew::prelude::*;

use crate::browser::storage::Slot;
use crate::browser::{document, media_query};
use crate::components::Menu;
use crate::help::Help;
use crate::props::Shared;

/// An item of the Teach menu.
struct TeachingPage {
    page: Page,
    summary: &'static str,
}

const TEACHING: [TeachingPage; 3] = [
    TeachingPage {
        page: Page::Playlist,
        summary: "Several problems in a row, for a lecture",
    },
    TeachingPage {
        page: Page::WorksheetEditor,
        summary: "Exercises for a class, as a link or on paper",
    },
    TeachingPage {
        page: Page::HandIns,
        summary: "Mark the answers that a class has saved",
    },
];

const HALF_DISC: &str = "M8 0a8 8 0 0 0 0 16A8 8 0 0 0 8 0zm0 1.5v13a6.5 6.5 0 0 0 0-13z";

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    /// The ideal and the playlist travel from page to page.
    pub problem: Rc<Problem>,
    /// How it was read, from which another tool can be given what it needs.
    #[prop_or_default]
    pub setup: Option<Shared<Setup>>,
    #[prop_or_default]
    pub page: Option<Page>,
    #[prop_or_default]
    pub has_panes: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    html! {
        <header class="site-header">
            <h1>
                <svg viewBox="0 0 21 21" aria-hidden="true"><path d="M0 0h7v7h7v7h7v7H0z" /></svg>
                { "Staircase" }
            </h1>
            <NavigationBar problem={&props.problem} page={props.page} setup={props.setup.clone()} />
            <div class="actions">
                <Help has_panes={props.has_panes} />
                <button
                    class="icon quiet"
                    aria-label="Switch between light and dark"
                    title="Light or dark"
                    onclick={|_| switch_theme()}
                >
                    <svg viewBox="0 0 16 16" aria-hidden="true">
                        <path fill-rule="evenodd" d={HALF_DISC} />
                    </svg>
                </button>
                { props.children.clone() }
            </div>
        </header>
    }
}

#[derive(Properties, PartialEq)]
struct NavigationBarProps {
    problem: Rc<Problem>,
    page: Option<Page>,
    setup: Option<Shared<Setup>>,
}

/// A component of its own, so that a step does not draw it again.
#[component]
fn NavigationBar(props: &NavigationBarProps) -> Html {
    let navigation = Navigation::new(&props.problem, props.page, props.setup.clone());
    html! { <nav aria-label="Site">{ navigation.view() }</nav> }
}

/// Where the reader is, from which the links to everywhere else are written.
#[derive(Clone, PartialEq)]
struct Navigation {
    /// Without the student's own work, which stays behind.
    problem: Problem,
    /// `None` for the page of the problem's tool.
    page: Option<Page>,
    setup: Option<Shared<Setup>>,
}

impl Navigation {
    fn new(problem: &Problem, page: Option<Page>, setup: Option<Shared<Setup>>) -> Self {
        let mut problem = problem.without_task().with(Key::Moves, "");
        if Mode::of(&problem, CATALOG) == Mode::Turn {
            problem = problem.with(Key::Mode, "");
        }
        Self {
            problem,
            page,
            setup,
        }
    }

    fn view(&self) -> Html {
        let listed = Playlist::of(&self.problem, CATALOG).problems.len();
        html! {
            <>
                { self.page_anchor(Page::Learn, Page::Learn.title()) }
                <Menu label={self.tools_label()}>
                    <ToolLinks navigation={self.clone()} />
                </Menu>
                { self.page_anchor(Page::Practice, Page::Practice.title()) }
                { self.teach_menu(listed > 0) }
                if listed > 0 {
                    { self.page_anchor(Page::Playlist, &format!("Playlist ({listed})")) }
                }
            </>
        }
    }

    fn tools_label(&self) -> Html {
        let is_at_tool = self.page.is_none();
        html! {
            <>
                { menu_label("Tools", is_at_tool || self.page == Some(Page::Examples)) }
                if is_at_tool {
                    <span class="tool-in-use" aria-hidden="true">
                        { tools::info(&self.problem.tool).label }
                    </span>
                }
            </>
        }
    }

    fn teach_menu(&self, has_playlist: bool) -> Html {
        let is_here = match self.page {
            // A playlist with problems in it has a link of its own.
            Some(Page::Playlist) => !has_playlist,
            page => TEACHING.iter().any(|item| page == Some(item.page)),
        };
        html! {
            <Menu label={menu_label("Teach", is_here)}>
                for TeachingPage { page, summary } in TEACHING {
                    { self.page_item(page, summary) }
                }
            </Menu>
        }
    }

    fn page_item(&self, page: Page, summary: &'static str) -> Html {
        let is_here = self.page == Some(page);
        menu_item(self.link_to_page(page), page.title(), summary, is_here)
    }

    fn tool_item(&self, tool: &ToolInfo) -> Html {
        let is_here = self.page.is_none() && tool.name == self.problem.tool;
        menu_item(self.link_to_tool(tool), tool.label, tool.summary, is_here)
    }

    fn page_anchor(&self, page: Page, label: &str) -> Html {
        let current = (self.page == Some(page)).then_some("page");
        html! { <a href={self.link_to_page(page)} aria-current={current}>{ label }</a> }
    }

    fn link_to_page(&self, page: Page) -> String {
        page.link(&self.problem.clone().with(Key::Step, ""), CATALOG)
    }

    fn link_to_tool(&self, tool: &ToolInfo) -> String {
        let mut moved = match &self.setup {
            Some(setup) => switch_tool(&self.problem, setup, tool),
            None => self.problem.restarted(),
        };
        moved.tool = tool.name.to_owned();
        link::write(&moved, CATALOG)
    }
}

fn menu_item(href: String, label: &'static str, summary: &'static str, is_here: bool) -> Html {
    html! {
        <a class="option closes" {href} aria-current={is_here.then_some("page")}>
            <strong>{ label }</strong>{ " " }<span>{ summary }</span>
        </a>
    }
}

fn menu_label(words: &'static str, is_here: bool) -> Html {
    if is_here {
        html! { <b>{ words }</b> }
    } else {
        html! { words }
    }
}

#[derive(Properties, PartialEq)]
struct ToolLinksProps {
    navigation: Navigation,
}

/// A component, so that its links are written only when their menu is open.
#[component]
fn ToolLinks(ToolLinksProps { navigation }: &ToolLinksProps) -> Html {
    html! {
        <div class="tool-groups">
            <div class="whole-row">
                { navigation.page_item(Page::Examples, "Worked problems for every tool") }
            </div>
            for group in tools::groups::ALL {
                <div role="group" aria-label={group}>
                    <p class="group-name" aria-hidden="true">{ group }</p>
                    for tool in tools::ALL.iter().filter(|tool| tool.group == group) {
                        { navigation.tool_item(tool) }
                    }
                </div>
            }
        </div>
    }
}

fn switch_theme() {
    let Some(root) = document().document_element() else {
        return;
    };
    let is_dark = match root.get_attribute("data-theme").as_deref() {
        Some("dark") => true,
        Some("light") => false,
        _ => media_query("(prefers-color-scheme: dark)").is_some_and(|query| query.matches()),
    };
    let theme = if is_dark { "light" } else { "dark" };
    let _ = root.set_attribute("data-theme", theme);
    Slot::Theme.write(theme);
}
