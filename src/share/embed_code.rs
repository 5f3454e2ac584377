//! The code that puts a link into a frame on another page.

use export::share::Host;
use yew::prelude::*;

use crate::components::CopyBox;

#[derive(Properties, PartialEq)]
pub struct EmbedCodeProps {
    /// Under mode `embed`.
    pub address: AttrValue,
    pub title: AttrValue,
}

#[component]
pub fn EmbedCode(EmbedCodeProps { address, title }: &EmbedCodeProps) -> Html {
    let chosen = use_state_eq(|| Host::Page);
    let button = |host: Host| {
        let (is_chosen, chosen) = (*chosen == host, chosen.setter());
        html! {
            <button aria-pressed={is_chosen.to_string()} onclick={move |_| chosen.set(host)}>
                { host.name() }
            </button>
        }
    };
    html! {
        <>
            <CopyBox label="Frame for a course page" text={chosen.snippet(address, title)} />
            <span class="toggles" role="group" aria-label="Where the frame goes">
                { for Host::ALL.map(button) }
            </span>
        </>
    }
}
