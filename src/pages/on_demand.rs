//! The pages whose code is fetched when they are first opened.

use problem::link::Page;
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use yew::prelude::*;

use super::examples::ExamplesPage;
use super::playlist::PlaylistPage;
use crate::address::Address;
use crate::exercises::{HandInsPage, PracticePage, TurnPage, WorksheetEditor, WorksheetPage};
use crate::header::Header;
use crate::hooks::{Loaded, use_loaded};
use crate::learn::LearnPage;

/// static/start/link.js knows which part a link needs, and asks for it at once.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Examples,
    Exercises,
    Lessons,
    Teaching,
}

type View = fn(Address) -> Html;

#[derive(Properties, PartialEq)]
pub struct OnDemandProps {
    /// One with no page is that of Your turn.
    pub address: Address,
}

#[component]
pub fn OnDemand(OnDemandProps { address }: &OnDemandProps) -> Html {
    let part = match address.page {
        Some(Page::Examples | Page::Playlist) => Part::Examples,
        Some(Page::WorksheetEditor | Page::HandIns) => Part::Teaching,
        Some(Page::Learn) => Part::Lessons,
        _ => Part::Exercises,
    };
    let (state, status) = match use_loaded(part, load) {
        Loaded::Ready(view) => return view(address.clone()),
        Loaded::Waiting => (
            "working",
            html! { <p class="page-loading" role="status">{ "Loading this page…" }</p> },
        ),
        Loaded::Failed { try_again } => (
            "error",
            html! {
                <div class="status error" role="alert">
                    <span>{ "This page could not be fetched. Check the network." }</span>
                    <button onclick={try_again.reform(|_| ())}>{ "Try again" }</button>
                </div>
            },
        ),
    };
    html! {
        <>
            <Header problem={&address.problem} page={address.page} />
            <main data-state={state}>{ status }</main>
        </>
    }
}

async fn load(part: Part) -> Result<View, SplitLoaderError> {
    match part {
        Part::Examples => example_pages().await,
        Part::Exercises => exercise_pages().await,
        Part::Lessons => lesson_pages().await,
        Part::Teaching => teaching_pages().await,
    }
}

#[wasm_split(examples, fallible)]
fn example_pages() -> Result<View, SplitLoaderError> {
    Ok(example_page)
}

#[wasm_split(exercises, fallible)]
fn exercise_pages() -> Result<View, SplitLoaderError> {
    Ok(exercise_page)
}

#[wasm_split(lessons, fallible)]
fn lesson_pages() -> Result<View, SplitLoaderError> {
    Ok(lesson_page)
}

#[wasm_split(teaching, fallible)]
fn teaching_pages() -> Result<View, SplitLoaderError> {
    Ok(teaching_page)
}

// A page with the visit as its key starts afresh whenever something is opened.

fn example_page(address: Address) -> Html {
    let key = address.visit;
    match address.page {
        Some(Page::Playlist) => html! { <PlaylistPage {key} {address} /> },
        _ => html! { <ExamplesPage problem={address.problem} /> },
    }
}

fn exercise_page(address: Address) -> Html {
    let key = address.visit;
    match address.page {
        Some(Page::Practice) => html! { <PracticePage {address} /> },
        Some(Page::Worksheet) => html! { <WorksheetPage {key} {address} /> },

        _ => html! { <TurnPage {address} /> },
    }
}

fn lesson_page(address: Address) -> Html {
    let key = address.visit;
    html! { <LearnPage {key} {address} /> }
}

fn teaching_page(address: Address) -> Html {
    let key = address.visit;
    match address.page {
        Some(Page::HandIns) => html! { <HandInsPage problem={address.problem} /> },
        _ => html! { <WorksheetEditor {key} {address} /> },
    }
}
