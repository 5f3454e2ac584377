//! The playlist: its problems in order, to edit, present, share and save.

use std::rc::Rc;

use problem::file::ProblemFile;
use problem::link::Page;
use problem::{Fix, Key, Note, Playlist, Problem};
use tools::CATALOG;
use yew::prelude::*;

use super::playlist_history::EarlierPlaylists;
use super::playlist_item::{Edit, Item};
use super::playlist_sheet::on_paper;
use super::quick_result::{page_state, use_quick_results};
use crate::address::{Address, Go, Navigator, use_navigator};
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
    let problem = &address.problem;
    let navigator = use_navigator();
    let state = use_playlist(problem);
    let notes = use_state(|| address.notes.clone());
    let playlist = &state.playlist;
    let results = use_quick_results(&playlist.problems);
    let is_empty = playlist.problems.is_empty();
    let shared = if is_empty {
        None
    } else {
        Some(Problem::default().with(Key::Playlist, playlist.write(CATALOG)))
    };
    html! {
        <>
            <Header {problem} page={Page::Playlist}>
                { present_button(playlist.clone(), problem, navigator) }
                <LinkButton title="Share the playlist" page={Page::Playlist} problem={shared} />
            </Header>
            <main class="reading playlist" data-state={page_state(&results)}>
                <Notes notes={Vec::clone(&notes)} on_fix={Callback::<Fix>::noop()} />
                { name_and_files(&state, notes.setter()) }
                if let Some(before) = state.before_removal.clone() {
                    { undo_notice(before, &state.set) }
                }
                <ol aria-label="Problems">
                    for (index, result) in results.iter().cloned().enumerate() {
                        <Item {playlist} {index} {result} from={problem} edit={state.edit(index)} />
                    }
                </ol>
                { instructions(is_empty) }
                <EarlierPlaylists current={problem.get(Key::Playlist).to_owned()} />
            </main>
            { on_paper(playlist, &results) }
        </>
    }
}

/// The address holds tidied text, so what is being typed is kept here.
#[derive(Clone)]
struct PlaylistState {
    playlist: Rc<Playlist>,
    before_removal: Option<Rc<Playlist>>,
    set: Callback<Playlist>,
    set_before_removal: UseStateSetter<Option<Rc<Playlist>>>,
}

#[hook]
fn use_playlist(problem: &Problem) -> PlaylistState {
    let navigator = use_navigator();
    let playlist = use_state(|| Rc::new(Playlist::of(problem, CATALOG)));
    let before_removal = use_state(|| None);
    let set = use_callback(
        (playlist.setter(), before_removal.setter(), navigator),
        |changed: Playlist, (playlist, before_removal, navigator)| {
            navigator.dispatch(Go::Adjust(Key::Playlist, changed.write(CATALOG)));
            navigator.dispatch(Go::Adjust(Key::Item, String::new()));
            before_removal.set(None);
            playlist.set(changed.into());
        },
    );
    PlaylistState {
        playlist: Rc::clone(&playlist),
        before_removal: Option::clone(&before_removal),
        set,
        set_before_removal: before_removal.setter(),
    }
}

impl PlaylistState {
    fn edit(&self, index: usize) -> Callback<Edit> {
        let state = self.clone();
        Callback::from(move |edit: Edit| {
            let mut changed = Playlist::clone(&state.playlist);
            let mut before_removal = None;
            match edit {
                Edit::Set(key, value) => changed.problems[index].set(key, value),
                Edit::SwapWith(other) => changed.problems.swap(index, other),
                Edit::Remove => {
                    changed.problems.remove(index);
                    before_removal = Some(state.playlist.clone());
                }
            }
            state.set.emit(changed);
            state.set_before_removal.set(before_removal);
        })
    }
}

fn present_button(playlist: Rc<Playlist>, problem: &Problem, navigator: Navigator) -> Html {
    let disabled = playlist.problems.is_empty();
    let presenting = problem.clone().with(Key::Mode, "present");
    let onclick = move |_| {
        set_full_screen(true);
        if let Some(first) = playlist.open(0, &presenting, CATALOG) {
            navigator.dispatch(Go::Open(first, Vec::new()));
        }
    };
    html! { <button {disabled} {onclick}>{ "Present" }</button> }
}

fn name_and_files(state: &PlaylistState, notes: UseStateSetter<Vec<Note>>) -> Html {
    let playlist = state.playlist.clone();
    let rename = state.set.reform(move |event: InputEvent| Playlist {
        name: value_of(&event),
        ..Playlist::clone(&playlist)
    });
    let on_file = {
        let state = state.clone();
        move |file: Result<ProblemFile, String>| match file {
            Ok(file) => {
                notes.set(file.notes);
                state
                    .set
                    .emit(Playlist::clone(&state.playlist).extended(&file.problem, CATALOG));
            }
            Err(message) => notes.set(vec![Note::new(message)]),
        }
    };
    let playlist = state.playlist.clone();
    let save = move |_| {
        let name = files::file_stem(&playlist.name, "playlist") + ".txt";
        files::save_text(&name, "text/plain", &playlist.write(CATALOG));
    };
    html! {
        <div class="buttons">
            <input
                class="name"
                aria-label="Name of the playlist"
                placeholder="Name of the playlist"
                value={state.playlist.name.clone()}
                oninput={rename}
            />
            <OpenFile label="Add from a file" {on_file} />
            <button class="quiet" disabled={state.playlist.problems.is_empty()} onclick={save}>
                { "Save file" }
            </button>
        </div>
    }
}

fn undo_notice(before: Rc<Playlist>, set: &Callback<Playlist>) -> Html {
    let undo = set.reform(move |_| Playlist::clone(&before));
    html! {
        <p class="status undo" role="status">
            <span>{ "A problem was removed." }</span>
            <button onclick={undo}>{ "Undo" }</button>
        </p>
    }
}

fn instructions(is_empty: bool) -> Html {
    html! {
        <p class="aside">
            if is_empty {
                { "A playlist contains several problems for a lecture or a class. " }
            }
            { "To add one, press + on an example, or choose Add to playlist under Share on any \
               problem. " }
            { "This browser remembers the playlist. To take it elsewhere, share it or save the \
               file." }
        </p>
    }
}
