//! The playlist: its problems in order, to edit, present, share and save.

use std::rc::Rc;

use lesson::problem::file::ProblemFile;
use lesson::problem::link::Page;
use lesson::problem::{Key, Playlist, Problem};
use lesson::{Fix, Note};
use yew::prelude::*;

use super::playlist_item::{Edit, Item};
use super::thumbnail::{Summary, use_glances};
use crate::address::{Address, Go, use_navigator};
use crate::browser::{files, set_full_screen, value_of};
use crate::components::{Notes, OpenFile};
use crate::header::Header;
use crate::share::LinkButton;

#[derive(Properties, PartialEq)]
pub struct PlaylistPageProps {
    pub address: Address,
}

#[component]
pub fn PlaylistPage(PlaylistPageProps { address }: &PlaylistPageProps) -> Html {
    let (problem, navigator) = (&address.problem, use_navigator());
    // The address holds tidied text, so what is being typed is kept here, with the list before a removal.
    let playlist = use_state(|| Rc::new(Playlist::of(problem)));
    let (removed, notes) = (
        use_state(|| None::<Rc<Playlist>>),
        use_state(|| address.notes.clone()),
    );
    let glances = use_glances(&playlist.problems);
    let set = use_callback(
        (playlist.setter(), removed.setter(), navigator.clone()),
        |changed: Playlist, (playlist, removed, navigator)| {
            navigator.dispatch(Go::Adjust(Key::Playlist, changed.write()));
            navigator.dispatch(Go::Adjust(Key::Item, String::new()));
            removed.set(None);
            playlist.set(changed.into());
        },
    );
    let edit = {
        let (playlist, set, removed) = (Rc::clone(&playlist), set.clone(), removed.setter());
        Callback::from(move |(item, edit): (usize, Edit)| {
            let (mut changed, is_removal) = (Playlist::clone(&playlist), edit == Edit::Remove);
            match edit {
                Edit::Set(key, value) => changed.problems[item].set(key, value),
                Edit::SwapWith(other) => changed.problems.swap(item, other),
                Edit::Remove => drop(changed.problems.remove(item)),
            }
            set.emit(changed);
            removed.set(is_removal.then(|| playlist.clone()));
        })
    };
    let on_file = {
        let (playlist, set, notes) = (Rc::clone(&playlist), set.clone(), notes.setter());
        move |file: Result<ProblemFile, String>| match file {
            Err(message) => notes.set(vec![Note::new(message)]),
            Ok(file) => {
                notes.set(file.notes);
                set.emit(Playlist::clone(&playlist).extended(&file.problem));
            }
        }
    };
    let [renamed, saved, presented] = [(); 3].map(|()| Rc::clone(&playlist));
    let rename = set.reform(move |event: InputEvent| Playlist {
        name: value_of(&event),
        ..Playlist::clone(&renamed)
    });
    let save = move |_| {
        files::save(
            &(files::file_stem(&saved.name, "playlist") + ".txt"),
            &files::text_blob("text/plain", &saved.write()),
        )
    };
    let from = Problem::clone(problem).with(Key::Mode, "present");
    let present = move |_| {
        set_full_screen(true);
        presented
            .open(0, &from)
            .into_iter()
            .for_each(|first| navigator.dispatch(Go::Open(first, Vec::new())));
    };
    let count = playlist.problems.len();
    html! {
        <>
            <Header {problem} page={Page::Playlist}>
                <button disabled={count == 0} onclick={present}>{ "Present" }</button>
                <LinkButton title="Share the playlist" page={Page::Playlist} problem={(count > 0).then(|| Problem::default().with(Key::Playlist, playlist.write()))} />
            </Header>
            <main class="reading playlist" data-state={if glances.iter().all(Option::is_some) { "done" } else { "working" }}>
                <Notes notes={Vec::clone(&notes)} on_fix={Callback::<Fix>::noop()} />
                <div class="buttons">
                    <input class="name" aria-label="Name of the playlist" placeholder="Name of the playlist" value={playlist.name.clone()} oninput={rename} />
                    <OpenFile label="Add from a file" {on_file} />
                    <button class="quiet" disabled={count == 0} onclick={save}>{ "Save file" }</button>
                </div>
                if let Some(before) = Option::clone(&removed) {
                    <p class="status undo" role="status"><span>{ "A problem was removed." }</span><button onclick={set.reform(move |_| Playlist::clone(&before))}>{ "Undo" }</button></p>
                }
                <ol aria-label="Problems">
                    for (item, glance) in glances.iter().cloned().enumerate() {
                        <Item playlist={Rc::clone(&playlist)} {item} {glance} from={problem} edit={edit.reform(move |edit| (item, edit))} />
                    }
                </ol>
                <p class="aside">
                    { if count == 0 { "A playlist holds several problems for a lecture or a class. " } else { "" } }
                    { "To add one, press + on an example, or choose Add to playlist under Share on any problem. " }
                    { "The playlist is kept in the address alone: bookmark it, or save the file." }
                </p>
            </main>
            <div class="paper">
                <article class="handout">
                    <header><h1>{ &playlist.name }</h1></header>
                    <ol class="sheet">
                        for ((number, listed), glance) in (1..).zip(&playlist.problems).zip(glances.iter().cloned()) {
                            <li><h2>{ format!("{number}. {}", listed.get(Key::Title)) }</h2><Summary {glance} /><p>{ listed.get(Key::Note) }</p></li>
                        }
                    </ol>
                </article>
            </div>
        </>
    }
}
