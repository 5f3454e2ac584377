//! The way back to the other playlists that were made in this browser.

use document::counted;
use problem::link::Page;
use problem::{Key, Playlist, Problem};
use tools::CATALOG;
use yew::prelude::*;

use crate::browser::playlists;

#[derive(Properties, PartialEq)]
pub struct EarlierPlaylistsProps {
    /// The text of the one on show.
    pub current: AttrValue,
}

#[component]
pub fn EarlierPlaylists(EarlierPlaylistsProps { current }: &EarlierPlaylistsProps) -> Html {
    let redraw = use_force_update();
    let forget = Callback::from(move |text: String| {
        playlists::replace(&text, "");
        redraw.force_update();
    });
    let mut others = playlists::kept();
    others.retain(|text| text != current.as_str());
    html! {
        <section aria-label="Earlier playlists" hidden={others.is_empty()}>
            <h2>{ "Earlier playlists" }</h2>
            <ul>
                for text in others {
                    { entry(text, &forget) }
                }
            </ul>
        </section>
    }
}

fn entry(text: String, forget: &Callback<String>) -> Html {
    let problem = Problem::default().with(Key::Playlist, &text);
    let playlist = Playlist::of(&problem, CATALOG);
    let name = match playlist.name.as_str() {
        "" => "Untitled",
        name => name,
    };
    let size = counted(playlist.problems.len(), "problem");
    html! {
        <li>
            <a href={Page::Playlist.link(&problem, CATALOG)}>{ format!("{name} ({size})") }</a>
            { " " }
            <button
                class="small quiet"
                aria-label={format!("Forget {name}")}
                onclick={forget.reform(move |_| text.clone())}
            >
                { "Forget" }
            </button>
        </li>
    }
}
