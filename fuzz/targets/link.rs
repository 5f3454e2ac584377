//! Any text as a link: no panic, and what is recovered survives being written and read again.
#![no_main]

use problem::{Key, Playlist, Position, link};
use tools::CATALOG;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (problem, _) = link::read(text, CATALOG);
    let step = Position::parse(problem.get(Key::Step)).expect("a bad step is dropped");
    let problem = problem.with(Key::Step, step.to_string());
    assert_eq!(
        link::read(&link::write(&problem, CATALOG), CATALOG),
        (problem.clone(), Vec::new())
    );
    let playlist = Playlist::of(&problem, CATALOG);
    assert_eq!(
        Playlist::of(
            &problem.clone().with(Key::Playlist, playlist.write(CATALOG)),
            CATALOG
        )
        .problems
        .len(),
        playlist.problems.len()
    );
    if let Ok(setup) = tools::preview(&problem.clone().with(Key::Ideal, "1")) {
        assert!(
            tools::view(&problem, &setup.variables)
                .axes
                .iter()
                .all(|&axis| axis < setup.variables.len())
        );
    }
});
