//! The header: the tools, and what can be done with the page.

use std::rc::Rc;

use lesson::problem::link::{self, Page};
use lesson::problem::{Key, Playlist, Problem, Tool};
use yew::prelude::*;

use super::Menu;
use crate::browser::storage::Slot;
use crate::browser::{document, window};
use crate::help::Help;
use crate::props::Shared;
use lesson::answer::Setup;

/// So many tools have a place in the header; the rest are in a menu.
const MAIN_TOOLS: usize = 3;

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
    let links = use_memo((props.problem.clone(), props.page, props.setup.clone()), |(problem, page, setup)| {
        let carried = Problem::clone(problem).with(Key::Step, "");
        let is_here = |tool: Tool| page.is_none() && tool == problem.tool;
        let href = |tool: Tool| {
            let mut moved = setup.as_ref().map_or_else(|| carried.restarted(), |setup| setup.carried_to(tool, problem));
            moved.tool = tool;
            link::write(&moved)
        };
        let (main, more) = Tool::ALL.split_at(MAIN_TOOLS);
        let label = more.iter().find(|tool| is_here(**tool)).map_or(html! { "More" }, |_| html! { <b>{ "More" }</b> });
        let playlist = match Playlist::of(problem).problems.len() {
            0 => "Playlist".to_owned(),
            count => format!("Playlist ({count})"),
        };
        html! {
            <>
                for &tool in main {
                    <a href={href(tool)} aria-current={is_here(tool).then_some("page")}>{ tool.label() }</a>
                }
                <Menu {label}>
                    for &tool in more {
                        <a class="option closes" href={href(tool)} aria-current={is_here(tool).then_some("page")}>
                            <strong>{ tool.label() }</strong>{ " " }<span>{ tool.summary() }</span>
                        </a>
                    }
                </Menu>
                for (to, label) in [(Page::Examples, "Examples".to_owned()), (Page::Playlist, playlist)] {
                    <a href={to.link(&carried)} aria-current={(*page == Some(to)).then_some("page")}>{ label }</a>
                }
            </>
        }
    });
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

fn switch_theme() {
    let Some(root) = document().document_element() else { return };
    let is_dark = match root.get_attribute("data-theme").as_deref() {
        Some(chosen @ ("dark" | "light")) => chosen == "dark",
        _ => window().match_media("(prefers-color-scheme: dark)").ok().flatten().is_some_and(|query| query.matches()),
    };
    let theme = if is_dark { "light" } else { "dark" };
    root.set_attribute("data-theme", theme).ok();
    Slot::Theme.write(theme);
}
