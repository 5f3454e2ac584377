//! The gallery.

use std::rc::Rc;

use lesson::gallery::CHAPTERS;
use lesson::problem::link::{self, Page};
use lesson::problem::{Key, Playlist, Problem};
use yew::prelude::*;

use super::thumbnail::{Summary, Thumbnail, use_glances};
use crate::address::{Go, use_navigator};
use crate::header::Header;

#[derive(Properties, PartialEq)]
pub struct ExamplesPageProps {
    pub problem: Rc<Problem>,
}

#[component]
pub fn ExamplesPage(ExamplesPageProps { problem }: &ExamplesPageProps) -> Html {
    let examples = use_memo((), |()| {
        CHAPTERS
            .iter()
            .flat_map(|chapter| chapter.examples())
            .map(|(_, example)| example)
            .collect::<Vec<_>>()
    });
    let (navigator, glances, playlist) = (
        use_navigator(),
        use_glances(&examples),
        Playlist::of(problem),
    );
    let state = if glances.iter().all(Option::is_some) {
        "done"
    } else {
        "working"
    };
    let card = |(example, glance): (&Problem, _)| {
        let (title, mut changed, navigator) =
            (example.get(Key::Title), playlist.clone(), navigator.clone());
        let listed = changed.problems.iter().position(|listed| listed == example);
        match listed {
            Some(place) => drop(changed.problems.remove(place)),
            None => changed.problems.push(example.clone()),
        }
        html! {
            <li class="card example">
                <Thumbnail glance={Option::clone(&glance)} axes={example.get(Key::Axes).to_owned()} />
                <div>
                    <h3><a href={link::write(&example.clone().with(Key::Playlist, problem.get(Key::Playlist)))}>{ title }</a></h3>
                    <Summary {glance} />
                    <p class="aside">{ example.get(Key::Note) }</p>
                </div>
                <button class="icon quiet listing" aria-label={format!("In the playlist: {title}")} aria-pressed={listed.is_some().to_string()}
                    title={if listed.is_some() { "Take out of the playlist" } else { "Add to the playlist" }}
                    onclick={move |_| navigator.dispatch(Go::Adjust(Key::Playlist, changed.write()))} />
            </li>
        }
    };
    let mut cards = examples.iter().zip(glances).map(card);
    html! {
        <>
            <Header {problem} page={Page::Examples} />
            <main class="reading" data-state={state}>
                for (number, chapter) in (1..).zip(CHAPTERS) {
                    <section>
                        <h2>{ format!("{number}. {}", chapter.title) }</h2>
                        <ul class="gallery">{ for cards.by_ref().take(chapter.examples().count()) }</ul>
                    </section>
                }
            </main>
        </>
    }
}
