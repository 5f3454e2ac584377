//! The gallery.

use std::rc::Rc;

use problem::link::Page;
use problem::{Key, Playlist, Problem, link};
use tools::CATALOG;
use tools::gallery::CHAPTERS;
use yew::prelude::*;

use super::quick_result::{QuickResult, page_state, use_quick_results};
use super::thumbnail::{Summary, Thumbnail};
use crate::address::use_adjust;
use crate::header::Header;

#[derive(Properties, PartialEq)]
pub struct ExamplesPageProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn ExamplesPage(ExamplesPageProps { problem }: &ExamplesPageProps) -> Html {
    let examples = use_memo((), |()| all_examples());
    let results = use_quick_results(&examples);
    let state = page_state(&results);
    let playlist = Playlist::of(problem, CATALOG);
    let on_playlist =
        use_adjust().reform(|changed: Playlist| (Key::Playlist, changed.write(CATALOG)));
    let mut cards = Vec::new();
    for (example, result) in examples.iter().zip(results) {
        let opened = example
            .clone()
            .with(Key::Playlist, problem.get(Key::Playlist));
        let button = playlist_button(example, &playlist, &on_playlist);
        cards.push(card(&opened, result, button));
    }
    let mut cards = cards.into_iter();
    html! {
        <>
            <Header {problem} page={Page::Examples} />
            <main class="reading" data-state={state}>
                for (number, chapter) in (1..).zip(CHAPTERS) {
                    <section>
                        <h2>{ format!("{number}. {}", chapter.title) }</h2>
                        <ul class="gallery">
                            { for cards.by_ref().take(chapter.examples().count()) }
                        </ul>
                    </section>
                }
            </main>
        </>
    }
}

fn all_examples() -> Vec<Problem> {
    CHAPTERS
        .iter()
        .flat_map(|chapter| chapter.examples())
        .map(|(_, example)| example)
        .collect()
}

fn card(example: &Problem, result: QuickResult, button: Html) -> Html {
    html! {
        <li class="card example">
            <Thumbnail
                result={result.clone()}
                axes={example.get(Key::Axes).to_owned()}
                picture={example.get(Key::Picture).to_owned()}
            />
            <div>
                <h3><a href={link::write(example, CATALOG)}>{ example.get(Key::Title) }</a></h3>
                <Summary {result} />
                <p class="aside">{ example.get(Key::Note) }</p>
            </div>
            { button }
        </li>
    }
}

/// Adds the example to the playlist, or takes it out.
fn playlist_button(example: &Problem, playlist: &Playlist, on_change: &Callback<Playlist>) -> Html {
    let position = playlist
        .problems
        .iter()
        .position(|listed| listed == example);
    let mut changed = playlist.clone();
    let title = if let Some(position) = position {
        changed.problems.remove(position);
        "Take out of the playlist"
    } else {
        changed.problems.push(example.clone());
        "Add to the playlist"
    };
    html! {
        <button
            class="icon quiet listing"
            aria-label={format!("In the playlist: {}", example.get(Key::Title))}
            aria-pressed={position.is_some().to_string()}
            {title}
            onclick={on_change.reform(move |_| changed.clone())}
        />
    }
}
