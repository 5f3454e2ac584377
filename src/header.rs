//! The header: the tools, and what can be done with the page.

use std::rc::Rc;

use problem::link::Page;
use problem::{Key, Mode, Playlist, Problem, link};
use tools::{CATALOG, Setup, ToolInfo};
use yew::prelude::*;

use crate::browser::storage::Slot;
use crate::browser::{document, window};
use crate::components::Menu;
use crate::help::Help;
use crate::props::Shared;

const TEACHING: [(Page, &str); 3] = [
    (Page::Playlist, "Several problems in a row, for a lecture"),
    (
        Page::WorksheetEditor,
        "Exercises for a class, as a link or on paper",
    ),
    (Page::HandIns, "Mark the answers that a class has saved"),
];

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
    let links = use_memo(
        (props.problem.clone(), props.page, props.setup.clone()),
        |(problem, page, setup)| {
            let problem = &problem.without_task().with(Key::Moves, "");
            let problem = &if Mode::of(problem, CATALOG) == Mode::Turn {
                problem.clone().with(Key::Mode, "")
            } else {
                problem.clone()
            };
            let carried = problem.clone().with(Key::Step, "");
            let is_here = |tool: &ToolInfo| page.is_none() && tool.name == problem.tool;
            let (is_more, is_use) = (
                page.is_none() && tools::info(&problem.tool).menu != tools::Menu::Header,
                tools::info(&problem.tool).is_application(),
            );
            let tools = |tools: Vec<&'static ToolInfo>| html! { <ToolLinks {tools} problem={problem.clone()} setup={setup.clone()} is_here={page.is_none()} /> };
            let (uses, more) = tools::ALL.iter().partition(|tool| tool.is_application());
            let label = |words: &'static str, is_here: bool| {
                if is_here {
                    html! { <b>{ words }</b> }
                } else {
                    html! { words }
                }
            };
            let current = |to: Page| (*page == Some(to)).then_some("page");
            let listed = Playlist::of(problem, CATALOG).problems.len();
            let is_teaching = TEACHING
                .iter()
                .any(|(to, _)| *page == Some(*to) && (*to != Page::Playlist || listed == 0));
            html! {
                <>
                    for &tool in tools::ALL.iter().filter(|tool| tool.menu == tools::Menu::Header) {
                        <a class="if-wide" href={href(tool, problem, setup.as_deref())} aria-current={is_here(tool).then_some("page")}>{ tool.label }</a>
                    }
                    <Menu label={html! { <><span class="if-wide">{ label("More", is_more && !is_use) }</span><span class="if-narrow">{ label("Tools", false) }</span></> }}>{ tools(more) }</Menu>
                    <Menu label={label("Use a basis", is_more && is_use)}>{ tools(uses) }</Menu>
                    for to in [Page::Practice, Page::Examples] {
                        <a href={to.link(&carried, CATALOG)} aria-current={current(to)}>{ to.title() }</a>
                    }
                    <Menu label={label("Teach", is_teaching)}>
                        for (to, summary) in TEACHING {
                            <a class="option closes" href={to.link(&carried, CATALOG)} aria-current={current(to)}>
                                <strong>{ to.title() }</strong>{ " " }<span>{ summary }</span>
                            </a>
                        }
                    </Menu>
                    if listed > 0 {
                        <a href={Page::Playlist.link(&carried, CATALOG)} aria-current={current(Page::Playlist)}>{ format!("Playlist ({listed})") }</a>
                    }
                </>
            }
        },
    );
    html! {
        <header class="site-header">
            <h1>
                <svg viewBox="0 0 21 21" aria-hidden="true"><path d="M0 0h7v7h7v7h7v7H0z" /></svg>
                { "Staircase" }
            </h1>
            <nav aria-label="Tools">{ Html::clone(&links) }</nav>
            <div class="actions">
                <Help has_panes={props.has_panes} />
                <button class="icon quiet" aria-label="Switch between light and dark" title="Light or dark" onclick={|_| switch_theme()}>
                    <svg viewBox="0 0 16 16" aria-hidden="true">
                        <path fill-rule="evenodd" d="M8 0a8 8 0 0 0 0 16A8 8 0 0 0 8 0zm0 1.5v13a6.5 6.5 0 0 0 0-13z" />
                    </svg>
                </button>
                { props.children.clone() }
            </div>
        </header>
    }
}

fn href(tool: &ToolInfo, problem: &Problem, setup: Option<&Setup>) -> String {
    let mut moved = setup.map_or_else(
        || problem.restarted(),
        |setup| tools::switch_tool(problem, setup, tool),
    );
    moved.tool = tool.name.to_owned();
    link::write(&moved, CATALOG)
}

#[derive(Properties, PartialEq)]
struct ToolLinksProps {
    tools: Vec<&'static ToolInfo>,
    problem: Problem,
    setup: Option<Shared<Setup>>,
    /// Whether the page is that of the problem's tool.
    is_here: bool,
}

/// A component, so that its links are written only when their menu is open.
#[component]
fn ToolLinks(
    ToolLinksProps {
        tools,
        problem,
        setup,
        is_here,
    }: &ToolLinksProps,
) -> Html {
    html! {
        for &tool in tools {
            <a class={classes!("option", "closes", (tool.menu == tools::Menu::Header).then_some("if-narrow"))} href={href(tool, problem, setup.as_deref())}
                aria-current={(*is_here && tool.name == problem.tool).then_some("page")}>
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
        Some(chosen @ ("dark" | "light")) => chosen == "dark",
        _ => window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches()),
    };
    let theme = if is_dark { "light" } else { "dark" };
    root.set_attribute("data-theme", theme).ok();
    Slot::Theme.write(theme);
}
