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
    html! { <nav aria-label="Tools">{ navigation.view() }</nav> }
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
        let tool = tools::info(&self.problem.tool);
        let is_in_menu = self.page.is_none() && !is_in_header(tool);
        let (applications, others): (Vec<&ToolInfo>, Vec<&ToolInfo>) =
            tools::ALL.iter().partition(|tool| is_application(tool));
        let more_label = html! {
            <>
                <span class="if-wide">
                    { menu_label("More", is_in_menu && !is_application(tool)) }
                </span>
                <span class="if-narrow">{ "Tools" }</span>
            </>
        };
        let listed = Playlist::of(&self.problem, CATALOG).problems.len();
        html! {
            <>
                for tool in tools::ALL.iter().filter(|tool| is_in_header(tool)) {
                    <a
                        class="if-wide"
                        href={self.link_to_tool(tool)}
                        aria-current={self.is_at_tool(tool).then_some("page")}
                    >
                        { tool.label }
                    </a>
                }
                <Menu label={more_label}>
                    <ToolLinks tools={others} navigation={self.clone()} />
                </Menu>
                <Menu label={menu_label("Use a basis", is_in_menu && is_application(tool))}>
                    <ToolLinks tools={applications} navigation={self.clone()} />
                </Menu>
                for page in [Page::Practice, Page::Examples] {
                    { self.page_anchor(page, page.title()) }
                }
                { self.teach_menu(listed > 0) }
                if listed > 0 {
                    { self.page_anchor(Page::Playlist, &format!("Playlist ({listed})")) }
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
                    <a
                        class="option closes"
                        href={self.link_to_page(page)}
                        aria-current={(self.page == Some(page)).then_some("page")}
                    >
                        <strong>{ page.title() }</strong>{ " " }<span>{ summary }</span>
                    </a>
                }
            </Menu>
        }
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

    fn is_at_tool(&self, tool: &ToolInfo) -> bool {
        self.page.is_none() && tool.name == self.problem.tool
    }
}

fn is_in_header(tool: &ToolInfo) -> bool {
    tool.menu == tools::Menu::Header
}

fn is_application(tool: &ToolInfo) -> bool {
    tool.menu == tools::Menu::Applications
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
    tools: Vec<&'static ToolInfo>,
    navigation: Navigation,
}

/// A component, so that its links are written only when their menu is open.
#[component]
fn ToolLinks(ToolLinksProps { tools, navigation }: &ToolLinksProps) -> Html {
    html! {
        for &tool in tools {
            <a
                class={classes!("option", "closes", is_in_header(tool).then_some("if-narrow"))}
                href={navigation.link_to_tool(tool)}
                aria-current={navigation.is_at_tool(tool).then_some("page")}
            >
                <strong>{ tool.label }</strong>{ " " }<span>{ tool.summary }</span>
            </a>
        }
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
