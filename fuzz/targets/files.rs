//! The other files that users bring: lessons, hand-ins, zips, class lists and stored work.

#![no_main]

use exercises::hand_in::{HandIn, Roster, archive, saved};
use exercises::{progress, resume};
use lessons::Lesson;
use libfuzzer_sys::fuzz_target;

fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    assert!(!Lesson::parse(&text).title.is_empty());
    if let Ok(hand_in) = HandIn::read(bytes) {
        let again = HandIn::read(hand_in.write().as_bytes()).expect("what is written can be read");
        assert_eq!(again.work, hand_in.work);
    }
    if let Ok(roster) = Roster::read(bytes) {
        assert_eq!(roster.students(&[]).len(), roster.size());
    }
    // These must only come back.
    let _ = archive::unpack(bytes);
    let _ = progress::import(bytes);
    let _ = saved::read(&text);
    let _ = resume::read(&text, 1);
});
