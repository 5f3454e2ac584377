//! Any text as a link: no panic, and what is recovered survives being written and read again.
#![no_main]

use document::figure::View;
use lesson::problem::{Key, Playlist, Position, link};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (problem, _) = link::read(text);
    let step = Position::parse(problem.get(Key::Step)).expect("a bad step is dropped");
    let problem = problem.with(Key::Step, step.to_string());
    assert_eq!(
        link::read(&link::write(&problem)),
        (problem.clone(), Vec::new())
    );
    let playlist = Playlist::of(&problem);
    assert_eq!(
        Playlist::of(&problem.clone().with(Key::Playlist, playlist.write()))
            .problems
            .len(),
        playlist.problems.len()
    );
    if let Ok(setup) = lesson::answer::preview(&problem.clone().with(Key::Ideal, "1")) {
        assert!(
            lesson::figure::view_of(&problem, &setup.variables)
                .axes
                .iter()
                .all(|&axis| axis < setup.variables.len())
        );
    }
});
