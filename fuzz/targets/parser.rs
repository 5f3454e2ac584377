//! Any bytes as a problem file: no panic, every error has a real place, and what is read reads back.
#![no_main]

use document::Detail;
use problem::{Key, file};
use tools::{CATALOG, preview};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(file::ProblemFile { problem, .. }) = file::read(bytes, CATALOG) else {
        return;
    };
    match preview(&problem) {
        Err(error) => assert!(
            error
                .span
                .is_none_or(|span| problem.get(error.key).get(span).is_some())
        ),
        Ok(setup) => {
            let pinned = setup.pin(&problem);
            assert_eq!(
                preview(&pinned)
                    .expect("spelling out the settings changes nothing")
                    .generators,
                setup.generators
            );
            let notation = setup.notation(Detail::WHOLE);
            let printed: Vec<String> = setup
                .generators
                .iter()
                .map(|f| notation.polynomial(f).text())
                .collect();
            // A short text can expand past the limit on text.
            if (1..10_000).contains(&printed.concat().len()) {
                let again = preview(
                    &pinned
                        .with(Key::Arrange, "")
                        .with(Key::Dialect, "typed")
                        .with(Key::Ideal, printed.join(", ")),
                );
                assert_eq!(
                    again.expect("what is printed can be read").generators,
                    setup.generators
                );
            }
        }
    }
});
