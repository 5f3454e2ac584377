//! The Share dialog: a link, its QR code, and a frame for a course page.

use std::rc::Rc;

use document::counted;
use problem::{Key, Playlist, Problem, link};
use tools::{CATALOG, TraceCursor};
use yew::prelude::*;

use super::embed_code::EmbedCode;
use super::links::{is_private_copy, public_link, public_problem, site};
use super::qr::Qr;
use crate::address::{Go, use_navigator};
use crate::browser::storage::Slot;
use crate::browser::value_of;
use crate::components::{CopyBox, Dialog};

#[derive(Properties, PartialEq)]
pub struct ShareProps {
    pub problem: Rc<Problem>,
    pub cursor: Option<TraceCursor>,
}

#[component]
pub fn ShareButton(ShareProps { problem, cursor }: &ShareProps) -> Html {
    let is_open = use_state(|| false);
    let setter = is_open.setter();
    let set_open = Callback::from(move |is_open| setter.set(is_open));
    html! {
        <>
            <button class="primary" onclick={set_open.reform(|_| true)}>{ "Share" }</button>
            if *is_open {
                <Dialog title="Share" on_close={set_open.reform(|()| false)}>
                    <Choices {problem} cursor={cursor.clone()} />
                </Dialog>
            }
        </>
    }
}

#[component]
fn Choices(ShareProps { problem, cursor }: &ShareProps) -> Html {
    let navigator = use_navigator();
    let is_from_start = use_state(|| false);
    let redraw = use_force_update();
    let cursor = if *is_from_start {
        None
    } else {
        cursor.as_ref()
    };
    let address = public_link(problem, cursor);
    let embedded = public_problem(problem, cursor).with(Key::Mode, "embed");
    let frame = site() + &link::write(&embedded, CATALOG);
    let title = match problem.get(Key::Title) {
        "" => tools::info(&problem.tool).summary,
        title => title,
    };

    let mut playlist = Playlist::of(problem, CATALOG);
    // With no step, it opens where its tool does, and is presented from its question.
    let entry = public_problem(problem, None).with(Key::Step, "");
    let status = playlist_status(&playlist, &entry);
    playlist.problems.push(entry);
    let add_to_playlist =
        move |_| navigator.dispatch(Go::Adjust(Key::Playlist, playlist.write(CATALOG)));
    html! {
        <>
            if tools::info(&problem.tool).has_steps {
                <div class="choices" role="radiogroup" aria-label="Where the link opens">
                    { radio_button("At this step", &is_from_start, false) }
                    { radio_button("From the start", &is_from_start, true) }
                </div>
            }
            <div class="sharing">
                <div>
                    <CopyBox label="Link" text={address.clone()} />
                    <EmbedCode address={frame} title={title.to_owned()} />
                </div>
                <Qr {address} />
            </div>
            <SiteField on_change={move |()| redraw.force_update()} />
            <div class="dialog-foot">
                <button onclick={add_to_playlist}>{ "Add to playlist" }</button>
                <span class="aside" role="status">{ status }</span>
            </div>
        </>
    }
}

fn radio_button(label: &'static str, state: &UseStateHandle<bool>, value: bool) -> Html {
    let setter = state.setter();
    let onchange = move |_| setter.set(value);
    html! {
        <label>
            <input type="radio" name="share-from" checked={**state == value} {onchange} />
            { " " }{ label }
        </label>
    }
}

fn playlist_status(playlist: &Playlist, entry: &Problem) -> String {
    if playlist.problems.is_empty() {
        return "A playlist puts several problems in one link.".to_owned();
    }
    let size = counted(playlist.problems.len(), "problem");
    let is_listed = playlist
        .problems
        .iter()
        .any(|listed| listed.mathematics() == entry.mathematics());
    if is_listed {
        format!("It is in the playlist, which has {size}.")
    } else {
        format!("The playlist has {size}.")
    }
}

#[derive(Properties, PartialEq)]
pub struct SiteFieldProps {
    pub on_change: Callback<()>,
}

#[component]
pub fn SiteField(SiteFieldProps { on_change }: &SiteFieldProps) -> Html {
    let oninput = on_change.reform(|event: InputEvent| Slot::Site.write(&value_of(&event)));
    html! {
        <label class="site-field aside" hidden={!is_private_copy()}>
            { "This copy runs on your own computer. For links that others can open, enter the \
               address of a hosted one:" }
            <input
                type="url"
                aria-label="Address of a hosted copy"
                placeholder="https://"
                value={Slot::Site.read().unwrap_or_default()}
                {oninput}
            />
        </label>
    }
}
