//! The header: the tools, and what can be done with the page.

use std::rc::Rc;

use lesson::problem::link::{self, Page};
use lesson::problem::{Key, Playlist, Problem, Tool};
use yew::prelude::*;

use crate::browser::storage::Slot;
use crate::browser::{document, window};
use crate::help::Help;

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    /// The ideal and the playlist travel from page to page.
    pub problem: Rc<Problem>,
    #[prop_or_default]
    pub page: Option<Page>,
    #[prop_or_default]
    pub has_panes: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let links = use_memo((props.problem.clone(), props.page), |(problem, page)| {
        let link_to = |href: String, label: String, is_here: bool| html! { <a {href} aria-current={is_here.then_some("page")}>{ label }</a> };
        let carried = Problem::clone(problem).with(Key::Step, "");
        let tools = Tool::ALL.iter().map(|&tool| {
            let mut moved = carried.clone();
            moved.tool = tool;
            link_to(link::write(&moved), tool.label().into(), page.is_none() && tool == problem.tool)
        });
        let playlist = match Playlist::of(problem).problems.len() {
            0 => "Playlist".to_owned(),
            count => format!("Playlist ({count})"),
        };
        let pages = [(Page::Examples, "Examples".to_owned()), (Page::Playlist, playlist)];
        tools.chain(pages.map(|(to, label)| link_to(to.link(&carried), label, *page == Some(to)))).collect::<Html>()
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
