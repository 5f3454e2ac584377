//! The Share dialog: a link, its QR code, and a frame for a course page.

use std::rc::Rc;

use lesson::problem::{Key, Playlist, Problem};
use lesson::scene::counted;
use lesson::share::{iframe, qr_code};
use lesson::trace::TraceCursor;
use yew::prelude::*;

use super::links::{is_private_copy, public_link, public_problem, site};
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
    let (open, close) = (is_open.setter(), is_open.setter());
    html! {
        <>
            <button class="primary" onclick={move |_| open.set(true)}>{ "Share" }</button>
            if *is_open {
                <Dialog title="Share" on_close={move |()| close.set(false)}><Choices {problem} cursor={cursor.clone()} /></Dialog>
            }
        </>
    }
}

#[component]
fn Choices(ShareProps { problem, cursor }: &ShareProps) -> Html {
    let (navigator, is_from_start, redraw) =
        (use_navigator(), use_state(|| false), use_force_update());
    let cursor = cursor.as_ref().filter(|_| !*is_from_start);
    let choice = |label: &'static str, from_start: bool| {
        let setter = is_from_start.setter();
        html! { <label><input type="radio" name="share-from" checked={*is_from_start == from_start} onchange={move |_| setter.set(from_start)} />{ " " }{ label }</label> }
    };
    let (mut playlist, entry) = (Playlist::of(problem), public_problem(problem, None));
    let (count, is_listed) = (
        playlist.problems.len(),
        playlist
            .problems
            .iter()
            .any(|listed| listed.mathematics() == entry.mathematics()),
    );
    playlist.problems.push(entry);
    let address = public_link(problem, cursor);
    html! {
        <>
            if problem.tool.has_steps() {
                <div class="choices" role="radiogroup" aria-label="Where the link opens">{ choice("At this step", false) }{ choice("From the start", true) }</div>
            }
            <div class="sharing">
                <div>
                    <CopyBox label="Link" text={address.clone()} />
                    <CopyBox label="Frame for a course page" text={iframe(&site(), &public_problem(problem, cursor))} />
                </div>
                <Qr {address} />
            </div>
            <SiteField on_change={move |()| redraw.force_update()} />
            <div class="dialog-foot">
                <button onclick={move |_| navigator.dispatch(Go::Adjust(Key::Playlist, playlist.write()))}>{ "Add to playlist" }</button>
                <span class="aside" role="status">
                    { match (count, is_listed) {
                        (0, _) => "A playlist puts several problems in one link.".to_owned(),
                        (_, true) => format!("It is in the playlist, which has {}.", counted(count, "problem")),
                        (_, false) => format!("The playlist has {}.", counted(count, "problem")),
                    } }
                </span>
            </div>
        </>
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
            { "This copy runs on your own computer. For links that others can open, enter the address of a hosted one:" }
            <input type="url" aria-label="Address of a hosted copy" placeholder="https://" value={Slot::Site.read().unwrap_or_default()} {oninput} />
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct QrProps {
    pub address: AttrValue,
}

#[component]
pub fn Qr(QrProps { address }: &QrProps) -> Html {
    match qr_code(address) {
        None => html! { <p class="qr too-long">{ "This link is too long for a QR code." }</p> },
        Some(code) => html! {
            <svg class="qr" role="img" aria-label="QR code of the link" viewBox={format!("0 0 {0} {0}", code.side)} shape-rendering="crispEdges">
                <rect width="100%" height="100%" fill="#fff" /><path d={code.path} />
            </svg>
        },
    }
}
